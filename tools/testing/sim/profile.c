// SPDX-License-Identifier: GPL-2.0-only
/* The timing of each module, from its manual */

#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

/* Cycle, high, high when reading; RS and R/W set-up, hold; DB set-up, hold, delay */
#define BUS_NS(cycle, high, read_high, as, ah, dsw, h, ddr) \
	.enable_cycle_ns = (cycle), .enable_high_ns = (high), .read_high_ns = (read_high), \
	.address_setup_ns = (as), .address_hold_ns = (ah), \
	.data_setup_ns = (dsw), .data_hold_ns = (h), .read_delay_ns = (ddr)

#define EXECUTION_US(instruction, data, clear) \
	.instruction_ns = (instruction) * NSEC_PER_USEC, .data_ns = (data) * NSEC_PER_USEC, \
	.clear_ns = (clear) * NSEC_PER_USEC

static const struct sim_profile sim_profiles[] = {
	{
		/* The worst of each figure below and of the HD44780U's at 2.7 V */
		.model = &sim_hd44780,
		.oscillator_hz = 190000,
		BUS_NS(1000, 450, 450, 100, 20, 195, 10, 360),
		.enable_low_ns = 450,
		EXECUTION_US(40, 43, 1640),
	}, {
		.name = "htm2002a",
		.model = &sim_hd44780,
		.oscillator_hz = 270000,
		BUS_NS(1000, 450, 450, 100, 10, 100, 10, 190),
		EXECUTION_US(40, 40, 1640),
	}, {
		/* A KS0066 at 3 V */
		.name = "mtc-s16205",
		.model = &sim_hd44780,
		.oscillator_hz = 270000,
		BUS_NS(1000, 450, 450, 60, 20, 195, 10, 360),
		.enable_low_ns = 450,
		EXECUTION_US(39, 43, 1530),
	}, {
		/* An SPLC780A1. The manual gives no execution times, so it gets the worst. */
		.name = "tm402gff8",
		.model = &sim_hd44780,
		.oscillator_hz = 270000,
		BUS_NS(400, 150, 150, 30, 10, 40, 10, 100),
		EXECUTION_US(40, 43, 1640),
	}, {
		/* The two with I2C, at their slowest clocks */
		.model = &sim_aip31068,
		.oscillator_hz = 190000,
		EXECUTION_US(39, 43, 1530),
	}, {
		.model = &sim_st7032,
		.oscillator_hz = 350000,
		.instruction_ns = 26300,
		.data_ns = 26300,
		.clear_ns = 1080 * NSEC_PER_USEC,
	}, {
		/* Only Clear has a time. Home gets the same, and the rest the usual ten clocks. */
		.model = &sim_ws0010,
		.oscillator_hz = 250000,
		BUS_NS(500, 250, 250, 20, 0, 40, 20, 180),
		EXECUTION_US(40, 40, 6200),
	}, {
		/* The ST7920's own figures at 2.7 V, with the modules' slower Clear */
		.model = &sim_st7920,
		.oscillator_hz = 540000,
		BUS_NS(1800, 160, 320, 10, 20, 40, 20, 260),
		EXECUTION_US(72, 72, 4600),
	}, {
		.name = "st7920-128x64",
		.model = &sim_st7920,
		.oscillator_hz = 540000,
		BUS_NS(1200, 140, 140, 10, 20, 40, 20, 190),
		EXECUTION_US(72, 72, 4600),
		.old_extras = true,
	}, {
		.name = "t16032b",
		.model = &sim_st7920,
		.oscillator_hz = 540000,
		BUS_NS(1200, 140, 140, 10, 20, 40, 20, 190),
		EXECUTION_US(72, 72, 4600),
		.old_extras = true,
	},
};

const struct sim_profile *sim_profile_find(const char *controller, const char *module)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_profiles); i++) {
		const struct sim_profile *profile = &sim_profiles[i];

		if (!strcmp(profile->model->name, controller) &&
		    !strcmp(profile->name ?: "", module ?: ""))
			return profile;
	}
	return NULL;
}

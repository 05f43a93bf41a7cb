// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920's serial interface. A frame is 1 1 1 1 1 R/W RS 0, then for each
 * byte D7 D6 D5 D4 0 0 0 0 D3 D2 D1 D0 0 0 0 0.
 */

#include <linux/math64.h>
#include <linux/time64.h>

#include "sim.h"

/* At 2.7 V */
#define TSCYC_NS	600
#define TSHW_NS		300
#define TSLW_NS		300
#define TSDS_NS		40
#define TSDH_NS		40
#define TCSS_NS		60
#define TCSH_NS		60

#define SYNC_ONES	5
#define HEADER_BITS	3
#define HEADER_RS	BIT(1)
#define HEADER_ZERO	BIT(0)
#define PAYLOAD_BITS	16
#define PAYLOAD_ZEROS	0x0f0f

/* Times within a burst are kept in 65536ths of a nanosecond. */
#define FRACTION_BITS	16

static void sim_serial_payload(struct sim_panel *panel, bool rs, u16 bits)
{
	if (bits & PAYLOAD_ZEROS)
		sim_violation(panel, SIM_FRAMING, "ones among the padding: %04x", bits);
	if (sim_chip_ready(&panel->chip[0], rs))
		sim_chip_write(&panel->chip[0], rs, (bits >> 8 & 0xf0) | (bits >> 4 & 0x0f));
}

void sim_serial_bit(struct sim_panel *panel, bool bit)
{
	struct sim_serial *serial = &panel->serial;

	serial->ones = bit ? serial->ones + 1 : 0;
	if (serial->ones >= SYNC_ONES) {
		serial->phase = SIM_HEADER;
		serial->count = 0;
		return;
	}

	serial->shift = serial->shift << 1 | bit;
	serial->count++;

	if (serial->phase == SIM_PAYLOAD && serial->count == PAYLOAD_BITS) {
		serial->count = 0;
		sim_serial_payload(panel, serial->rs, serial->shift);
	} else if (serial->phase == SIM_HEADER && serial->count == HEADER_BITS) {
		if (serial->shift & HEADER_ZERO)
			sim_violation(panel, SIM_FRAMING, "the sync byte ends in a one");
		serial->rs = serial->shift & HEADER_RS;
		serial->phase = SIM_PAYLOAD;
		serial->count = 0;
	}
}

/* Whether a rising edge of SCLK, now, is heeded */
static bool sim_serial_listens(struct sim_panel *panel)
{
	const struct sim_chip *chip = &panel->chip[0];

	if (!(panel->pins & PIN_CS)) {
		sim_violation(panel, SIM_DESELECTED, "SCLK moved while CS was low");
		return false;
	}
	if (!sim_pins_awake(panel)) {
		sim_violation(panel, SIM_POWER_UP, "clock while off, starting or in reset");
		return false;
	}

	sim_require(panel, SIM_CS_SETUP, panel->edges.select_ns, TCSS_NS);
	sim_require(panel, SIM_SID_SETUP, panel->edges.sid_ns, TSDS_NS);
	sim_require(panel, SIM_CLOCK_WIDTH, chip->fall_ns, TSLW_NS);
	sim_require(panel, SIM_CLOCK_CYCLE, chip->rise_ns, TSCYC_NS);
	return true;
}

void sim_serial_edges(struct sim_panel *panel, u16 before)
{
	u16 pins = panel->pins, changed = before ^ pins;
	struct sim_chip *chip = &panel->chip[0];

	if (changed & pins & PIN_CS) {
		panel->edges.select_ns = panel->now;
	} else if (changed & PIN_CS) {
		sim_require(panel, SIM_CS_HOLD, chip->rise_ns, TCSH_NS);
		panel->serial = (struct sim_serial){};
	}

	if (changed & PIN_SID) {
		sim_require(panel, SIM_SID_HOLD, chip->rise_ns, TSDH_NS);
		panel->edges.sid_ns = panel->now;
	}

	if (changed & pins & PIN_SCLK) {
		if (sim_serial_listens(panel)) {
			chip->rise_ns = panel->now;
			sim_pins_pulse(panel, pins);
		}
	} else if (changed & PIN_SCLK) {
		sim_require(panel, SIM_CLOCK_WIDTH, chip->rise_ns, TSHW_NS);
		chip->fall_ns = panel->now;
	}

	if (!((before | pins) & PIN_CS) && changed & (PIN_SID | (before & PIN_SCLK)) &&
	    sim_pins_awake(panel))
		sim_violation(panel, SIM_DESELECTED, "SID or SCLK moved while CS was low");
}

/* The clock is even, so its first cycle is checked for all: a benchmark must not measure us. */
void sim_serial_burst(struct sim_panel *panel, const u8 *bytes, size_t length, u32 hz)
{
	u64 half = DIV_ROUND_UP_ULL((u64)NSEC_PER_SEC / 2 << FRACTION_BITS, hz), elapsed = half;
	struct sim_chip *chip = &panel->chip[0];
	s64 start_ns = panel->now;
	unsigned int mask;
	size_t i;

	panel->edges.sid_ns = start_ns;
	panel->now = start_ns + (half >> FRACTION_BITS);
	if (!length || !sim_serial_listens(panel))
		return;

	sim_require(panel, SIM_CLOCK_WIDTH, start_ns, TSHW_NS);

	for (i = 0; i < length; i++) {
		u8 byte = bytes ? bytes[i] : 0;

		for (mask = BIT(7); mask; mask >>= 1, elapsed += 2 * half) {
			panel->now = start_ns + (elapsed >> FRACTION_BITS);
			sim_pins_pulse(panel, byte & mask ? PIN_SID : 0);
		}
	}

	chip->rise_ns = panel->now;
	panel->now = start_ns + ((elapsed - half) >> FRACTION_BITS);
	chip->fall_ns = panel->now;
}

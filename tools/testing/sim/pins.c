// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector: takes levels, and hands their edges to the interface in use */

#include "sim.h"

#define ST7920_RESET_LOW_NS	10000

bool sim_pins_serial(const struct sim_panel *panel)
{
	return panel->model == &sim_st7920 && !(panel->pins & PIN_PSB);
}

bool sim_pins_awake(const struct sim_panel *panel)
{
	return panel->powered && panel->now >= panel->deaf_until_ns && panel->pins & PIN_RESET;
}

static void sim_pins_reset_edge(struct sim_panel *panel)
{
	if (panel->pins & PIN_RESET) {
		sim_require(panel, SIM_RESET_WIDTH, panel->edges.reset_ns, ST7920_RESET_LOW_NS);
		return;
	}

	panel->edges.reset_ns = panel->now;
	panel->counters.resets++;
	panel->serial = (struct sim_serial){};
	sim_chip_reset(&panel->chip[0]);
	sim_glass_changed(panel);
}

void sim_pins_drive(struct sim_panel *panel, u16 mask, u16 driven, u16 levels)
{
	u16 before = panel->pins, changed;

	if (panel->model != &sim_st7920)
		mask &= ~PIN_RESET;

	levels = (levels & driven) | (panel->pulled_up & ~driven);
	panel->driven = (panel->driven & ~mask) | (driven & mask);
	panel->pins = (before & ~mask) | (levels & mask);
	changed = panel->pins ^ before;

	if (changed & PIN_BACKLIGHT)
		sim_glass_changed(panel);
	if (changed & PIN_RESET)
		sim_pins_reset_edge(panel);

	if (sim_pins_serial(panel))
		sim_serial_edges(panel, before);
	else
		sim_parallel_edges(panel, before);

	if (changed & panel->pins & PIN_RCLK && panel->backpack.is_74hc595)
		sim_backpack_latch(panel);
}

u16 sim_pins_read(struct sim_panel *panel)
{
	return sim_pins_serial(panel) ? panel->pins : sim_parallel_read(panel);
}

static void sim_pins_deliver(struct sim_panel *panel, u16 pins)
{
	if (sim_pins_serial(panel))
		sim_serial_bit(panel, pins & PIN_SID);
	else
		sim_parallel_strobe(panel, pins);
}

/* Noise is made to land even on a busy chip, so that every injected fault is one. */
void sim_pins_inject(struct sim_panel *panel, u16 pins)
{
	if (!sim_pins_awake(panel))
		return;

	panel->injecting = true;
	sim_pins_deliver(panel, pins | PIN_E | PIN_E2);
	panel->injecting = false;
}

void sim_pins_pulse(struct sim_panel *panel, u16 pins)
{
	struct sim_faults *faults = &panel->faults;

	panel->counters.pulses++;
	if (likely(!faults->drop_in) || --faults->drop_in)
		sim_pins_deliver(panel, pins);
	if (unlikely(faults->stray_in) && !--faults->stray_in)
		sim_pins_inject(panel, pins);
}

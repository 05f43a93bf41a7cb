// SPDX-License-Identifier: GPL-2.0-only
/* The 4-bit and 8-bit interface, which all but the I2C controllers have */

#include "sim.h"

static u16 sim_enable_pin(const struct sim_chip *chip)
{
	return chip->index ? PIN_E2 : PIN_E;
}

static u16 sim_enable_pins(const struct sim_panel *panel)
{
	return panel->chips > 1 ? PIN_E | PIN_E2 : PIN_E;
}

static void sim_parallel_write_strobe(struct sim_chip *chip, bool rs, u8 db)
{
	const struct sim_model *model = chip->panel->model;
	struct sim_registers *reg = &chip->reg;

	if (!sim_chip_ready(chip, rs))
		return;
	if (model->strobe && model->strobe(chip, rs, db))
		return;

	if (reg->eight_bit) {
		sim_chip_write(chip, rs, db);
	} else if (reg->half_byte) {
		reg->half_byte = false;
		sim_chip_write(chip, rs, (reg->latch & PIN_DB_HIGH) | db >> 4);
	} else {
		reg->half_byte = true;
		reg->latch = db;
	}
}

/* Reads and writes share one nibble counter, so half a read upsets the writes after it. */
static void sim_parallel_read_strobe(struct sim_chip *chip, bool rs)
{
	struct sim_registers *reg = &chip->reg;

	if (rs && !sim_chip_ready(chip, rs))
		return;

	reg->half_byte = !reg->eight_bit && !reg->half_byte;
	if (reg->half_byte) {
		reg->latch = sim_chip_peek(chip, rs);
		return;
	}

	chip->panel->counters.reads++;
	if (rs)
		sim_chip_ram_read(chip);
}

void sim_parallel_strobe(struct sim_panel *panel, u16 pins)
{
	unsigned int i;

	for (i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];

		if (!(pins & sim_enable_pin(chip)))
			continue;

		if (pins & PIN_RW)
			sim_parallel_read_strobe(chip, pins & PIN_RS);
		else
			sim_parallel_write_strobe(chip, pins & PIN_RS, pins & PIN_DB);
	}
}

static void sim_parallel_check(struct sim_chip *chip, u16 before)
{
	struct sim_panel *panel = chip->panel;
	const struct sim_profile *profile = panel->profile;
	u16 enable = sim_enable_pin(chip), changed = before ^ panel->pins;
	bool reading = before & PIN_RW;

	if (changed & before & enable) {
		sim_require(panel, SIM_ENABLE_WIDTH, chip->rise_ns,
			    reading ? profile->read_high_ns : profile->enable_high_ns);
		if (!reading)
			sim_require(panel, SIM_DATA_SETUP, panel->edges.data_ns,
				    profile->data_setup_ns);
		chip->fall_ns = panel->now;
	}

	if (changed & (PIN_RS | PIN_RW)) {
		if (before & panel->pins & enable)
			sim_violation(panel, SIM_ADDRESS_HOLD, "RS or R/W moved while E was high");
		else
			sim_require(panel, SIM_ADDRESS_HOLD, chip->fall_ns,
				    profile->address_hold_ns);
		panel->edges.address_ns = panel->now;
	}

	if (changed & PIN_DB && !reading)
		sim_require(panel, SIM_DATA_HOLD, chip->fall_ns, profile->data_hold_ns);

	if (changed & panel->pins & enable) {
		sim_require(panel, SIM_ADDRESS_SETUP, panel->edges.address_ns,
			    profile->address_setup_ns);
		sim_require(panel, SIM_ENABLE_CYCLE, chip->rise_ns, profile->enable_cycle_ns);
		sim_require(panel, SIM_ENABLE_WIDTH, chip->fall_ns, profile->enable_low_ns);
		chip->rise_ns = panel->now;
	}
}

void sim_parallel_edges(struct sim_panel *panel, u16 before)
{
	u16 enables = sim_enable_pins(panel), high = panel->pins & enables;
	u16 fallen = before & enables & ~high;
	unsigned int i;

	if (!sim_pins_awake(panel)) {
		if (fallen && !(before & PIN_RW))
			sim_violation(panel, SIM_POWER_UP, "write while off, starting or in reset");
		return;
	}

	for (i = 0; i < panel->chips; i++)
		sim_parallel_check(&panel->chip[i], before);
	if ((before ^ panel->pins) & PIN_DB)
		panel->edges.data_ns = panel->now;

	if (high && panel->pins & PIN_RW) {
		if (panel->driven & PIN_DB)
			sim_violation(panel, SIM_CONTENTION, "the host drives DB during a read");
		else if (high == (PIN_E | PIN_E2) && (before & enables) != high)
			sim_violation(panel, SIM_CONTENTION, "both chips are read at once");
	}

	if (fallen)
		sim_pins_pulse(panel, (before & ~enables) | fallen);
}

u16 sim_parallel_read(struct sim_panel *panel)
{
	u16 pins = panel->pins;
	unsigned int i;

	if (!(pins & PIN_RW) || !sim_pins_awake(panel))
		return pins;

	for (i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];
		u8 db;

		if (!(pins & sim_enable_pin(chip)))
			continue;

		sim_require(panel, SIM_READ_DELAY, chip->rise_ns, panel->profile->read_delay_ns);
		db = chip->reg.half_byte ? chip->reg.latch << 4 :
					   sim_chip_peek(chip, pins & PIN_RS);
		if (!chip->reg.eight_bit)
			db |= PIN_DB_LOW;
		pins &= ~PIN_DB | db;
	}
	return pins;
}

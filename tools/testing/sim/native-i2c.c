// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C interface of the AiP31068 and the ST7032. A control byte says whether
 * instructions or data follow: one byte if it has Co set, else all until STOP.
 * Neither chip stretches the clock, so a byte that comes early is lost.
 */

#include <linux/i2c.h>

#include "sim.h"

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

static bool sim_native_start(struct sim_panel *panel, bool read)
{
	struct sim_registers *reg = &panel->chip[0].reg;

	reg->have_control = false;
	return panel->powered;
}

static void sim_native_write(struct sim_panel *panel, size_t index, u8 byte)
{
	struct sim_chip *chip = &panel->chip[0];
	struct sim_registers *reg = &chip->reg;
	bool rs = reg->control & CONTROL_RS;

	if (!reg->have_control) {
		if (byte & ~(CONTROL_CO | CONTROL_RS))
			sim_violation(panel, SIM_FRAMING, "control byte %02x", byte);
		reg->control = byte;
		reg->have_control = true;
		return;
	}

	reg->have_control = !(reg->control & CONTROL_CO);
	if (!sim_pins_awake(panel))
		sim_violation(panel, SIM_POWER_UP, "write while off or starting");
	else if (sim_chip_ready(chip, rs))
		sim_chip_write(chip, rs, byte);
}

/* Reading hangs some AiP31068 modules until their power is cycled. */
static bool sim_aip31068_start(struct sim_panel *panel, bool read)
{
	struct sim_registers *reg = &panel->chip[0].reg;

	if (read) {
		sim_violation(panel, SIM_READ, "an AiP31068 was read");
		reg->hung = true;
	}
	return sim_native_start(panel, read) && !reg->hung;
}

const struct sim_i2c_chip sim_aip31068_i2c = {
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.start = sim_aip31068_start,
	.write = sim_native_write,
};

const struct sim_i2c_chip sim_st7032_i2c = {
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.start = sim_native_start,
	.write = sim_native_write,
};

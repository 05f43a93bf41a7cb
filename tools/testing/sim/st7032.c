// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7032: an HD44780 that makes its own LCD voltage. A second instruction
 * table sets that up, and takes the opcodes of the shifts and the CGRAM address.
 */

#include <linux/minmax.h>
#include <linux/time64.h>

#include "hd44780.h"

#define FUNCTION_TEST		BIT(1)
#define FUNCTION_IS		BIT(0)
#define DISPLAY_ON		0x0c
#define DISPLAY_ON_MASK		0xfc

/* IS = 1 */
#define OPCODE_MASK		0xf0
#define BIAS_AND_OSCILLATOR	0x10
#define BIAS_QUARTER		BIT(3)
#define SET_ICON_ADDRESS	0x40
#define POWER_CONTROL		0x50
#define POWER_BON		BIT(2)
#define POWER_CONTRAST		0x03
#define FOLLOWER_CONTROL	0x60
#define FOLLOWER_FON		BIT(3)
#define FOLLOWER_RAB		0x07
#define CONTRAST_SET		0x70
#define CONTRAST_LOW		0x0f

#define RESET_CONTRAST		0x20
#define RESET_GAIN		2
#define BOOSTER_MAX_MV		3500
#define LCD_MIN_MV		2700
#define SETTLING_NS		(200 * NSEC_PER_MSEC)

unsigned int sim_st7032_v0_mv(const struct sim_chip *chip)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_modes *modes = &chip->reg.modes;
	unsigned int vdd_mv = chip->panel->supply_mv;
	unsigned int reference_mv = vdd_mv * (modes->contrast + 36) / 100;

	if (!modes->follower)
		return 0;
	return min(reference_mv * gain_percent[modes->gain] / 100,
		   modes->booster ? 2 * vdd_mv : vdd_mv);
}

static void st7032_reset(struct sim_chip *chip)
{
	chip->reg.modes.contrast = RESET_CONTRAST;
	chip->reg.modes.gain = RESET_GAIN;
}

static void st7032_function_set(struct sim_chip *chip, u8 byte)
{
	if (!(byte & FUNCTION_DL) || byte & FUNCTION_TEST ||
	    (byte & FUNCTION_N && byte & FUNCTION_F))
		sim_violation(chip->panel, SIM_FUNCTION_SET, "%02x is forbidden on I2C", byte);

	chip->reg.extended = byte & FUNCTION_IS;
	sim_hd44780_instruction(chip, byte);
}

/* Returns false for the instructions that both tables have. */
static bool st7032_extended(struct sim_chip *chip, u8 byte)
{
	struct sim_modes *modes = &chip->reg.modes;
	struct sim_panel *panel = chip->panel;

	switch (byte & OPCODE_MASK) {
	case BIAS_AND_OSCILLATOR:
		modes->quarter_bias = byte & BIAS_QUARTER;
		return true;
	case SET_ICON_ADDRESS:
		sim_chip_set_address(chip, SIM_IRAM, byte & ~OPCODE_MASK);
		return true;
	case POWER_CONTROL:
		modes->booster = byte & POWER_BON;
		modes->contrast = (byte & POWER_CONTRAST) << 4 | (modes->contrast & CONTRAST_LOW);
		if (modes->booster && panel->supply_mv > BOOSTER_MAX_MV)
			sim_violation(panel, SIM_BOOSTER, "on at %u mV", panel->supply_mv);
		return true;
	case FOLLOWER_CONTROL:
		if (!modes->follower)
			chip->reg.settled_ns = panel->now + SETTLING_NS;
		modes->follower = byte & FOLLOWER_FON;
		modes->gain = byte & FOLLOWER_RAB;
		return true;
	case CONTRAST_SET:
		modes->contrast = (modes->contrast & ~CONTRAST_LOW) | (byte & CONTRAST_LOW);
		return true;
	default:
		return false;
	}
}

static void st7032_instruction(struct sim_chip *chip, u8 byte)
{
	const struct sim_registers *reg = &chip->reg;
	struct sim_panel *panel = chip->panel;

	if ((byte & DISPLAY_ON_MASK) == DISPLAY_ON && reg->modes.follower &&
	    panel->now < reg->settled_ns)
		sim_violation(panel, SIM_INIT_GAP, "display on %lld ns before V0 is stable",
			      reg->settled_ns - panel->now);

	if ((byte & FUNCTION_SET_MASK) == FUNCTION_SET)
		st7032_function_set(chip, byte);
	else if (!reg->extended || !st7032_extended(chip, byte))
		sim_hd44780_instruction(chip, byte);
}

static void st7032_render(const struct sim_chip *chip, struct sim_glass *glass)
{
	unsigned int v0_mv = sim_st7032_v0_mv(chip);

	if (v0_mv < LCD_MIN_MV || chip->panel->now < chip->reg.settled_ns)
		return;

	glass->v0_mv = v0_mv;
	sim_hd44780_render(chip, glass);
}

const struct sim_model sim_st7032 = {
	SIM_HD44780_FAMILY,
	.name = "st7032",
	.default_rom = "st7032",
	.nominal_hz = 380000,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.i2c = &sim_st7032_i2c,
	.reset = st7032_reset,
	.instruction = st7032_instruction,
	.advance = sim_hd44780_advance,
	.render = st7032_render,
};

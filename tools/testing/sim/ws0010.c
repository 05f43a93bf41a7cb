// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010 of character OLEDs: an HD44780 with four fonts, a DC-DC converter,
 * a graphics mode, and its own way of putting a 4-bit bus in step.
 */

#include <linux/time64.h>

#include "hd44780.h"

#define RETURN_HOME		0x02
#define RETURN_HOME_MASK	0xfe
#define MODE			0x13
#define MODE_MASK		0xf3
#define MODE_GC			BIT(3)
#define MODE_PWR		BIT(2)
#define FUNCTION_FT		0x03

#define SYNC_ZEROS		5

const char *sim_ws0010_rom(const struct sim_chip *chip)
{
	static const char *const fonts[] = { "a00", "western-1", "cyrillic", "european" };

	return fonts[chip->reg.modes.font];
}

/* The datasheet gives the converter as both off and on after reset. */
static void ws0010_reset(struct sim_chip *chip)
{
	chip->reg.increment = false;
	chip->reg.modes.sleep = true;
}

/* After five zeros, whatever the phase was, the next nibble is a low one. */
static bool ws0010_strobe(struct sim_chip *chip, bool rs, u8 db)
{
	struct sim_registers *reg = &chip->reg;

	reg->four_wires = (db & PIN_DB_LOW) == PIN_DB_LOW;
	if (rs || db & PIN_DB_HIGH)
		reg->zeros = 0;
	else if (reg->zeros < SYNC_ZEROS)
		reg->zeros++;

	if (reg->zeros < SYNC_ZEROS || reg->eight_bit)
		return false;

	reg->half_byte = true;
	reg->latch = 0;
	reg->restarted = true;
	return true;
}

static void ws0010_function_set(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	bool eight_bit = byte & FUNCTION_DL;

	chip->panel->counters.function_sets++;

	/* Users report that the HD44780's 3, 3, 3, 2 does not put these modules in step. */
	if (eight_bit && !reg->eight_bit && reg->four_wires)
		return;

	if (!reg->modes.display || reg->restarted) {
		reg->modes.two_lines = byte & FUNCTION_N;
		reg->tall_font = byte & FUNCTION_F;
		reg->modes.font = byte & FUNCTION_FT;
	}
	reg->restarted = reg->eight_bit != eight_bit;
	reg->eight_bit = eight_bit;
}

static void ws0010_instruction(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if ((byte & FUNCTION_SET_MASK) == FUNCTION_SET) {
		ws0010_function_set(chip, byte);
	} else if ((byte & MODE_MASK) == MODE) {
		reg->modes.graphics = byte & MODE_GC;
		reg->modes.sleep = !(byte & MODE_PWR);
	} else if ((byte & RETURN_HOME_MASK) == RETURN_HOME && reg->restarted) {
		/* The last zero and the 2 after it, for which the datasheet has no wait */
		sim_chip_set_address(chip, SIM_DDRAM, 0);
	} else {
		sim_hd44780_instruction(chip, byte);
	}
}

/* The datasheet gives a line both 40 and 64 bytes, so what follows the 40th is unknown. */
static void ws0010_advance(struct sim_chip *chip)
{
	struct sim_registers *reg = &chip->reg;

	sim_hd44780_advance(chip);
	reg->past_row_end = reg->ram == SIM_DDRAM && reg->increment && reg->modes.two_lines &&
			    !(reg->address % SECOND_LINE);
}

/* What graphics mode would show is not drawn. */
static void ws0010_render(const struct sim_chip *chip, struct sim_glass *glass)
{
	if (chip->reg.modes.graphics)
		return;

	glass->font = chip->reg.modes.font;
	sim_hd44780_render(chip, glass);
}

const struct sim_model sim_ws0010 = {
	SIM_HD44780_FAMILY,
	.name = "ws0010",
	.nominal_hz = 250000,
	.power_up_ns = 500 * NSEC_PER_MSEC,
	.reset = ws0010_reset,
	.strobe = ws0010_strobe,
	.instruction = ws0010_instruction,
	.advance = ws0010_advance,
	.render = ws0010_render,
};

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920. All its RAM is addressed in 16-bit words, high byte first. It
 * drives 32 rows of 256 dots, out of a ring of 64 rows of GDRAM and four lines
 * of text. A 128x64 module folds the right half of those under the left.
 */

#include <linux/time64.h>

#include "sim.h"

#define FUNCTION_SET		0x20
#define FUNCTION_SET_MASK	0xe0
#define FUNCTION_DL		BIT(4)
#define FUNCTION_RE		BIT(2)
#define FUNCTION_G		BIT(1)

/* RE = 0 */
#define CLEAR_DISPLAY		0x01
#define DISPLAY_CONTROL		0x08
#define DISPLAY_CONTROL_MASK	0xf8
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

/* RE = 1 */
#define STANDBY			0x01
#define SCROLL_SELECT		0x02
#define SCROLL_SELECT_SR	BIT(0)
#define REVERSE			0x04
#define REVERSE_LINE		0x03
#define SLEEP			0x08
#define SLEEP_SL		BIT(2)
#define UNASSIGNED		0x10
#define SET_SCROLL_OR_IRAM	0x40
#define SET_GDRAM_ADDRESS	0x80

#define WORD_DOTS		16
#define LINE_WORDS		16
#define LINE_ROWS		16
#define RING_ROWS		64
#define DRIVEN_ROWS		32
#define TEXT_WORDS		64	/* of DDRAM, and of CGRAM */
#define GLYPHS			4
#define GLYPH_CODES		0x10
#define FOLDED_WIDTH		128

/* The waits of the initialisation flow charts. The modules' is for the parallel bus only. */
#define FIRST_FUNCTION_SET_NS	(100 * NSEC_PER_USEC)
#define MODULE_FUNCTION_SET_NS	(4100 * NSEC_PER_USEC)
#define FIRST_DISPLAY_NS	(100 * NSEC_PER_USEC)
#define FIRST_CLEAR_NS		(10 * NSEC_PER_MSEC)

static bool st7920_set_size(struct sim_panel *panel, u32 width, u32 height)
{
	if (!width || width % WORD_DOTS || width > SIM_MAX_WIDTH)
		return false;
	if (height != DRIVEN_ROWS && (height != 2 * DRIVEN_ROWS || width != FOLDED_WIDTH))
		return false;

	panel->width = width;
	panel->height = height;
	panel->columns = width / BITS_PER_BYTE;
	panel->rows = height / LINE_ROWS;
	panel->chips = 1;
	return true;
}

static void st7920_move(struct sim_chip *chip, bool forwards)
{
	struct sim_registers *reg = &chip->reg;
	unsigned int words = reg->ram == SIM_DDRAM || reg->ram == SIM_CGRAM ? TEXT_WORDS :
									      LINE_WORDS;

	reg->address = (reg->address + (forwards ? 1 : words - 1)) % words;
	reg->low_byte = false;
}

/* Anything but another function set, after one that did not get all it asked for */
static void st7920_check_function(struct sim_chip *chip)
{
	if (chip->reg.function_unmet)
		sim_violation(chip->panel, SIM_FUNCTION_SET,
			      "DL, G and RE must change one at a time");
	chip->reg.function_unmet = false;
}

static void st7920_advance(struct sim_chip *chip)
{
	struct sim_registers *reg = &chip->reg;

	st7920_check_function(chip);
	reg->modes.standby = false;
	reg->expect_x = false;

	if (!reg->low_byte) {
		reg->low_byte = true;
		return;
	}

	st7920_move(chip, reg->increment || reg->ram == SIM_GDRAM);
	reg->past_row_end = chip->panel->quirks.no_gdram_wrap && reg->ram == SIM_GDRAM &&
			    !reg->address;
}

static u8 *st7920_locate(struct sim_chip *chip)
{
	const struct sim_registers *reg = &chip->reg;
	unsigned int word = reg->address;

	if (reg->ram == SIM_GDRAM)
		word += reg->gdram_row * LINE_WORDS;
	return sim_chip_ram(chip, reg->ram) + 2 * word + reg->low_byte;
}

/* Change one of DL, G and RE. Only the extended form of the instruction has G. */
static void st7920_function_step(struct sim_chip *chip, bool eight_bit, bool graphics,
				 bool extended)
{
	enum sim_function_rule rule = chip->panel->quirks.function_rule;
	struct sim_registers *reg = &chip->reg;

	if (reg->eight_bit != eight_bit) {
		reg->eight_bit = eight_bit;
		/* Klipper starts with 24 on the serial bus, where DL has no meaning. */
		if (rule == SIM_G_FIRST || !sim_pins_serial(chip->panel))
			return;
	}

	if (reg->modes.graphics == graphics || reg->extended == extended) {
		reg->modes.graphics = graphics;
		reg->extended = extended;
	} else if (rule == SIM_G_FIRST) {
		reg->modes.graphics = graphics;
	} else if (rule == SIM_RE_FIRST) {
		reg->extended = extended;
	}
}

static void st7920_function_set(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	struct sim_panel *panel = chip->panel;
	bool eight_bit = byte & FUNCTION_DL, extended = byte & FUNCTION_RE;
	bool graphics = extended ? byte & FUNCTION_G : reg->modes.graphics;

	/* Going between the two instruction sets is everyday traffic. */
	if (reg->extended == extended)
		panel->counters.function_sets++;

	if (panel->faults.tolerant) {
		reg->function_unmet = (reg->eight_bit != eight_bit) + (reg->extended != extended) +
				      (reg->modes.graphics != graphics) > 1;
		reg->eight_bit = eight_bit;
		reg->modes.graphics = graphics;
		reg->extended = extended;
	} else {
		st7920_function_step(chip, eight_bit, graphics, extended);
		reg->function_unmet = reg->eight_bit != eight_bit || reg->extended != extended ||
				      reg->modes.graphics != graphics;
	}
	if (panel->injecting)
		reg->function_unmet = false;

	sim_chip_function_set_gap(chip, sim_pins_serial(panel) ? FIRST_FUNCTION_SET_NS :
								 MODULE_FUNCTION_SET_NS);
}

static void st7920_first_time_gap(struct sim_chip *chip, bool *had, u32 gap_ns)
{
	if (!*had)
		chip->reg.gap_until_ns = chip->panel->now + gap_ns;
	*had = true;
}

static void st7920_basic(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (byte & SET_DDRAM_ADDRESS) {
		sim_chip_set_address(chip, SIM_DDRAM, byte % TEXT_WORDS);
	} else if (byte & SET_CGRAM_ADDRESS) {
		if (reg->scroll_select)
			sim_violation(chip->panel, SIM_UNDEFINED, "CGRAM address with SR = 1");
		else
			sim_chip_set_address(chip, SIM_CGRAM, byte % TEXT_WORDS);
	} else {
		sim_chip_basic_instruction(chip, byte);
		if (byte == CLEAR_DISPLAY)
			st7920_first_time_gap(chip, &reg->had_clear, FIRST_CLEAR_NS);
		else if ((byte & DISPLAY_CONTROL_MASK) == DISPLAY_CONTROL)
			st7920_first_time_gap(chip, &reg->had_display_control, FIRST_DISPLAY_NS);
	}
}

/* Returns false if this module has no such instruction. */
static bool st7920_extended(struct sim_chip *chip, u8 byte, bool expect_x)
{
	const struct sim_panel *panel = chip->panel;
	struct sim_registers *reg = &chip->reg;

	if (byte & SET_GDRAM_ADDRESS) {
		u8 x = expect_x ? byte : reg->address;

		if (!expect_x)
			reg->gdram_row = byte % RING_ROWS;
		sim_chip_set_address(chip, SIM_GDRAM, x % LINE_WORDS);
		reg->expect_x = !expect_x;
	} else if (byte & SET_SCROLL_OR_IRAM) {
		if (reg->scroll_select)
			reg->modes.scroll = byte % RING_ROWS;
		else if (panel->has_icon_ram)
			sim_chip_set_address(chip, SIM_IRAM, byte % ST7920_ICON_WORDS);
		else
			return false;
	} else if (byte & UNASSIGNED) {
		return false;
	} else if (byte & SLEEP) {
		if (!panel->has_sleep_mode)
			return false;
		reg->modes.sleep = !(byte & SLEEP_SL);
	} else if (byte & REVERSE) {
		reg->modes.reverse ^= BIT(byte & REVERSE_LINE);
	} else if (byte & SCROLL_SELECT) {
		reg->scroll_select = byte & SCROLL_SELECT_SR;
	} else if (byte & STANDBY) {
		reg->modes.standby = true;
	}
	return true;
}

static void st7920_instruction(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	bool expect_x = reg->expect_x;

	reg->modes.standby = false;
	reg->expect_x = false;

	if ((byte & FUNCTION_SET_MASK) == FUNCTION_SET) {
		st7920_function_set(chip, byte);
		return;
	}

	st7920_check_function(chip);
	if (!reg->extended)
		st7920_basic(chip, byte);
	else if (!st7920_extended(chip, byte, expect_x))
		sim_violation(chip->panel, SIM_UNDEFINED, "instruction %02x with RE = 1", byte);
}

static bool st7920_is_glyph(const u8 *word)
{
	return !word[0] && word[1] < GLYPH_CODES;
}

/* The first row of the glyph that a CGRAM character shows, as a word address */
static unsigned int st7920_glyph_address(const u8 *word)
{
	return word[1] / 2 % GLYPHS * LINE_ROWS;
}

static bool st7920_on_show(const struct sim_chip *chip)
{
	const struct sim_panel *panel = chip->panel;
	unsigned int words = panel->width / WORD_DOTS * (panel->height / DRIVEN_ROWS);
	const struct sim_registers *reg = &chip->reg;
	unsigned int i, last_row;

	switch (reg->ram) {
	case SIM_GDRAM:
		return reg->modes.graphics && reg->address < words &&
		       (reg->gdram_row + RING_ROWS - reg->modes.scroll) % RING_ROWS < DRIVEN_ROWS;
	case SIM_DDRAM:
		last_row = reg->address / LINE_WORDS * LINE_ROWS + LINE_ROWS - 1;
		return (reg->address + LINE_WORDS - reg->modes.shift) % LINE_WORDS < words &&
		       (last_row + RING_ROWS - reg->modes.scroll) % RING_ROWS <
		       DRIVEN_ROWS + LINE_ROWS - 1;
	case SIM_CGRAM:
		for (i = 0; i < 2 * TEXT_WORDS; i += 2)
			if (st7920_is_glyph(&chip->ddram[i]) &&
			    reg->address - st7920_glyph_address(&chip->ddram[i]) < LINE_ROWS)
				return true;
		return false;
	default:
		return false;
	}
}

/* Draw the 16 dots that start at byte @column of row @y. */
static void st7920_render_word(const struct sim_chip *chip, struct sim_glass *glass,
			       unsigned int y, unsigned int column)
{
	const struct sim_modes *modes = &chip->reg.modes;
	unsigned int word = column / 2 + y / DRIVEN_ROWS * (FOLDED_WIDTH / WORD_DOTS);
	unsigned int row = (y % DRIVEN_ROWS + modes->scroll) % RING_ROWS;
	unsigned int line = row / LINE_ROWS, half;
	unsigned int address = line * LINE_WORDS + (word + modes->shift) % LINE_WORDS;
	const u8 *text = &chip->ddram[2 * address];

	for (half = 0; half < 2; half++) {
		u8 dots = modes->reverse & BIT(line) ? 0xff : 0;

		if (modes->graphics)
			dots ^= chip->gdram[2 * (row * LINE_WORDS + word) + half];
		if (st7920_is_glyph(text))
			dots ^= chip->cgram[2 * (st7920_glyph_address(text) + row % LINE_ROWS) +
					    half];
		glass->dots[y][column + half] = dots;

		/* A line of text belongs to the row of cells whose top it covers. */
		if (y % LINE_ROWS == 0)
			glass->cell[y / LINE_ROWS][column + half] = text[half];
	}

	if (y % LINE_ROWS == 0 && address == chip->reg.address)
		sim_chip_render_cursor(chip, glass, y / LINE_ROWS, column);
}

static void st7920_render(const struct sim_chip *chip, struct sim_glass *glass)
{
	unsigned int y, column;

	for (y = 0; y < chip->panel->height; y++)
		for (column = 0; column < chip->panel->columns; column += 2)
			st7920_render_word(chip, glass, y, column);
}

const struct sim_model sim_st7920 = {
	.name = "st7920",
	.default_rom = "big5",
	.nominal_hz = 540000,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.ram_bytes = {
		[SIM_DDRAM] = 2 * TEXT_WORDS,
		[SIM_CGRAM] = 2 * TEXT_WORDS,
		[SIM_GDRAM] = 2 * LINE_WORDS * RING_ROWS,
		[SIM_IRAM] = 2 * ST7920_ICON_WORDS,
	},
	.line_length = LINE_WORDS,
	.set_size = st7920_set_size,
	.instruction = st7920_instruction,
	.locate = st7920_locate,
	.on_show = st7920_on_show,
	.advance = st7920_advance,
	.move = st7920_move,
	.render = st7920_render,
};

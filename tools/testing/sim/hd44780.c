// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780: its addresses, and how modules lay them out on the glass */

#include <linux/time64.h>

#include "hd44780.h"

#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

#define GLYPH_DOTS		0x1f
#define ICON_BYTES		16	/* ST7032 */

#define FIRST_FUNCTION_SET_NS	(4100 * NSEC_PER_USEC)

bool sim_hd44780_set_size(struct sim_panel *panel, u32 columns, u32 rows)
{
	if (!rows || rows > SIM_MAX_ROWS)
		return false;
	if (!columns || columns > (rows == 1 ? HD44780_DDRAM_BYTES : LINE_BYTES))
		return false;
	if (panel->split_line && (rows != 1 || columns % 2))
		return false;

	panel->columns = columns;
	panel->rows = rows;
	panel->chips = rows > 2 && 2 * columns > LINE_BYTES ? 2 : 1;
	return panel->chips == 1 || !panel->model->i2c;
}

/* The byte of DDRAM at the address counter. An address in a gap leads to the next line. */
static unsigned int hd44780_index(const struct sim_chip *chip)
{
	unsigned int address = chip->reg.address;

	if (!chip->reg.modes.two_lines)
		return address < HD44780_DDRAM_BYTES ? address : 0;
	if (address < SECOND_LINE)
		return min_t(unsigned int, address, LINE_BYTES);
	return address < SECOND_LINE + LINE_BYTES ? address - SECOND_LINE + LINE_BYTES : 0;
}

static u8 hd44780_address(const struct sim_chip *chip, unsigned int index)
{
	if (chip->reg.modes.two_lines && index >= LINE_BYTES)
		return SECOND_LINE + index - LINE_BYTES;
	return index;
}

void sim_hd44780_move(struct sim_chip *chip, bool forwards)
{
	struct sim_registers *reg = &chip->reg;
	unsigned int index;

	if (reg->ram != SIM_DDRAM) {
		unsigned int size = reg->ram == SIM_CGRAM ? CGRAM_BYTES : ICON_BYTES;

		reg->address = (reg->address + (forwards ? 1 : size - 1)) % size;
		return;
	}

	index = hd44780_index(chip) + (forwards ? 1 : HD44780_DDRAM_BYTES - 1);
	reg->address = hd44780_address(chip, index % HD44780_DDRAM_BYTES);
}

void sim_hd44780_advance(struct sim_chip *chip)
{
	sim_hd44780_move(chip, chip->reg.increment);
}

u8 *sim_hd44780_locate(struct sim_chip *chip)
{
	if (chip->reg.ram != SIM_DDRAM)
		return sim_chip_ram(chip, chip->reg.ram) + chip->reg.address;
	return &chip->ddram[hd44780_index(chip)];
}

void sim_hd44780_instruction(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (byte & SET_DDRAM_ADDRESS) {
		sim_chip_set_address(chip, SIM_DDRAM, byte & ~SET_DDRAM_ADDRESS);
		if (hd44780_address(chip, hd44780_index(chip)) != reg->address)
			sim_violation(chip->panel, SIM_UNDEFINED, "no DDRAM at %02x", reg->address);
	} else if (byte & SET_CGRAM_ADDRESS) {
		sim_chip_set_address(chip, SIM_CGRAM, byte & ~SET_CGRAM_ADDRESS);
	} else if (byte & FUNCTION_SET) {
		reg->eight_bit = byte & FUNCTION_DL;
		reg->modes.two_lines = byte & FUNCTION_N;
		reg->tall_font = byte & FUNCTION_F;
		chip->panel->counters.function_sets++;
		if (!chip->panel->model->i2c)
			sim_chip_function_set_gap(chip, FIRST_FUNCTION_SET_NS);
	} else {
		sim_chip_basic_instruction(chip, byte);
	}
}

/*
 * Where a byte of DDRAM shows, if it does. On a four-row module with one chip,
 * rows 2 and 3 continue rows 0 and 1. A split line is two lines side by side.
 */
static bool hd44780_place(const struct sim_chip *chip, unsigned int index, unsigned int *row,
			  unsigned int *column)
{
	unsigned int length = chip->reg.modes.two_lines ? LINE_BYTES : HD44780_DDRAM_BYTES;
	unsigned int offset = (index + HD44780_DDRAM_BYTES - chip->reg.modes.shift) % length;
	const struct sim_panel *panel = chip->panel;
	unsigned int line = index / length;

	if (panel->split_line) {
		*row = 0;
		*column = line * panel->columns / 2 + offset;
		return offset < panel->columns / 2;
	}

	*row = line + 2 * (offset / panel->columns);
	*column = offset % panel->columns;
	if (panel->chips > 1 && *row >= 2)
		return false;

	*row += 2 * chip->index;
	return *row < panel->rows;
}

bool sim_hd44780_on_show(const struct sim_chip *chip)
{
	unsigned int index, row, column;

	if (chip->reg.ram == SIM_DDRAM)
		return hd44780_place(chip, hd44780_index(chip), &row, &column);
	if (chip->reg.ram == SIM_IRAM)
		return false;

	/* Codes 8 to 15 show glyphs 0 to 7 again. */
	for (index = 0; index < HD44780_DDRAM_BYTES; index++)
		if ((chip->ddram[index] & ~HD44780_GLYPHS) ==
		    chip->reg.address / HD44780_GLYPH_ROWS &&
		    hd44780_place(chip, index, &row, &column))
			return true;
	return false;
}

void sim_hd44780_render(const struct sim_chip *chip, struct sim_glass *glass)
{
	unsigned int index, row, column;

	for (index = 0; index < HD44780_DDRAM_BYTES; index++)
		if (hd44780_place(chip, index, &row, &column))
			glass->cell[row][column] = chip->ddram[index];

	for (index = 0; index < CGRAM_BYTES; index++)
		glass->glyph[chip->index][index / HD44780_GLYPH_ROWS][index % HD44780_GLYPH_ROWS] =
			chip->cgram[index] & GLYPH_DOTS;

	if (hd44780_place(chip, hd44780_index(chip), &row, &column))
		sim_chip_render_cursor(chip, glass, row, column);
}

const struct sim_model sim_hd44780 = {
	SIM_HD44780_FAMILY,
	.name = "hd44780",
	.default_rom = "a00",
	.nominal_hz = 270000,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.instruction = sim_hd44780_instruction,
	.advance = sim_hd44780_advance,
	.render = sim_hd44780_render,
};

/* The same behind an I2C interface, where DL has no effect */
const struct sim_model sim_aip31068 = {
	SIM_HD44780_FAMILY,
	.name = "aip31068",
	.default_rom = "a00",
	.nominal_hz = 270000,
	.power_up_ns = 15 * NSEC_PER_MSEC,
	.i2c = &sim_aip31068_i2c,
	.instruction = sim_hd44780_instruction,
	.advance = sim_hd44780_advance,
	.render = sim_hd44780_render,
};

// SPDX-License-Identifier: GPL-2.0-only
/* Turning cells into ROM codes. */
#include <linux/ctype.h>
#include <linux/string.h>

#include "charset/internal.h"

/* The first letter beyond ASCII */
#define CH_LETTERS_FIRST	0x00c0

static void render_wide(const struct dotlcd_charset *charset, const struct dotlcd_cell *cell,
			u8 *codes)
{
	int code;

	/* The ST7920 shows its CGRAM for the words 0000, 0002, 0004 and 0006. */
	if (dotlcd_is_wide_glyph(cell->ch))
		code = (cell->ch - CH_WIDE_GLYPH) * 2;
	else if (dotlcd_unicode_voicing(cell->mark))
		code = dotlcd_chinese_voiced(charset, cell->ch, cell->mark);
	else
		code = dotlcd_chinese_code(charset, cell->ch);

	/* The ROM has been changed since the character was written. */
	if (code < 0)
		code = '?' << 8 | ' ';

	codes[0] = code >> 8;
	codes[1] = code;
}

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

static bool is_letter(u32 ch)
{
	return ch < 0x80 ? isalpha(ch) : ch >= CH_LETTERS_FIRST && ch < CH_SYMBOLS_FIRST;
}

/*
 * Whether a look-alike would read as a number, or change the one beside it:
 * "4" will do for "ч" inside a word, but not in "12ч" or "12 ч".
 */
static bool reads_as_number(const struct dotlcd_grid *grid, unsigned int column, unsigned int row,
			    u8 code)
{
	u32 before = column ? grid->cell(grid, column - 1, row)->ch : ' ';
	u32 after = column + 1 < grid->columns ? grid->cell(grid, column + 1, row)->ch : ' ';

	if (is_digit(before) || is_digit(after))
		return is_digit(code) || strchr(".+-<>", code);
	return is_digit(code) && !is_letter(before) && !is_letter(after);
}

static void render_row(const struct dotlcd_charset *charset, const struct dotlcd_grid *grid,
		       unsigned int row, u8 *codes, struct dotlcd_shape *shapes)
{
	for (unsigned int column = 0; column < grid->columns; column++) {
		const struct dotlcd_cell *cell = grid->cell(grid, column, row);
		struct dotlcd_shape *shape = &shapes[column];

		if (dotlcd_grid_is_wide(grid, column, row)) {
			render_wide(charset, cell, &codes[column++]);
			continue;
		}

		*shape = dotlcd_charset_shape(charset, cell);
		if (shape->loss == LOSS_SHAPE && reads_as_number(grid, column, row, shape->code)) {
			shape->code = '?';
			shape->loss = LOSS_ALL;
		}

		/* A graphic display XORs what is drawn with its text, which stays blank. */
		codes[column] = shape->glyph && charset->graphic ? ' ' : shape->code;
	}
}

void dotlcd_charset_render(struct dotlcd_charset *charset, const struct dotlcd_grid *grid,
			   bool lend_slots, struct dotlcd_text_ram *ram)
{
	struct dotlcd_shape shapes[DOTLCD_MAX_CELLS] = {};

	if (charset->small_font) {
		memset(ram->codes, ' ', sizeof(ram->codes));
		return;
	}

	for (unsigned int row = 0; row < grid->rows; row++)
		render_row(charset, grid, row, &ram->codes[row * grid->columns],
			   &shapes[row * grid->columns]);

	if (charset->graphic)
		memcpy(ram->wide_glyphs, charset->glyphs.wide, sizeof(ram->wide_glyphs));
	else
		dotlcd_slots_assign(charset, shapes, grid->columns * grid->rows, lend_slots, ram);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Turning cells into ROM codes. */
#include <linux/string.h>

#include "charset/internal.h"

static void render_wide(const struct dotlcd_charset *charset, u32 ch, u8 *codes)
{
	int code;

	/* The ST7920 shows its CGRAM for the words 0000, 0002, 0004 and 0006. */
	if (dotlcd_is_wide_glyph(ch))
		code = (ch - CH_WIDE_GLYPH) * 2;
	else
		code = dotlcd_chinese_code(charset, ch);

	/* The ROM has been changed since the character was written. */
	if (code < 0)
		code = '?' << 8 | ' ';

	codes[0] = code >> 8;
	codes[1] = code;
}

static void render_row(const struct dotlcd_charset *charset, const struct dotlcd_grid *grid,
		       unsigned int row, u8 *codes, u16 *glyphs)
{
	for (unsigned int column = 0; column < grid->columns; column++) {
		const struct dotlcd_cell *cell = grid->cell(grid, column, row);
		struct dotlcd_shape shape;

		if (dotlcd_grid_is_wide(grid, column, row)) {
			render_wide(charset, cell->ch, &codes[column++]);
			continue;
		}

		/* A graphic display XORs what is drawn with its text, which stays blank. */
		shape = dotlcd_charset_shape(charset, cell);
		codes[column] = shape.glyph && charset->graphic ? ' ' : shape.code;
		glyphs[column] = shape.glyph;
	}
}

void dotlcd_charset_render(struct dotlcd_charset *charset, const struct dotlcd_grid *grid,
			   bool lend_slots, struct dotlcd_text_ram *ram)
{
	u16 glyphs[DOTLCD_MAX_CELLS] = {};

	for (unsigned int row = 0; row < grid->rows; row++)
		render_row(charset, grid, row, &ram->codes[row * grid->columns],
			   &glyphs[row * grid->columns]);

	if (charset->graphic)
		memcpy(ram->wide_glyphs, charset->glyphs.wide, sizeof(ram->wide_glyphs));
	else
		dotlcd_slots_assign(charset, glyphs, grid->columns * grid->rows, lend_slots, ram);
}

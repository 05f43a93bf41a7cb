// SPDX-License-Identifier: GPL-2.0-only
/* Draw text in the ST7920's graphics plane, in cells of 8x16 or 6x8 dots. */
#include <linux/string.h>

#include "charset/internal.h"

/*
 * The row of a letter that each row of the cell shows, or -1. This gives it
 * the size of the ROM's letters, with their thin horizontal strokes.
 */
static const s8 letter_rows[DOTLCD_CELL_HEIGHT] = {
	-1, -1, 0, 1, 1, 2, 3, 3, 4, 5, 5, 6, 7, 7, -1, -1
};

/* Double the outer dots, as the ROM's stems are, and leave the last for a gap. */
static u8 widen(u8 row)
{
	return (row & BIT(4)) << 3 | (row & GENMASK(4, 0)) << 2 | (row & BIT(0)) << 1;
}

/* @ch is a character of the font, or the code of a program's glyph. */
static void get_glyph(const struct dotlcd_charset *charset, u32 ch, u8 *rows)
{
	if (dotlcd_is_code(ch))
		memcpy(rows, charset->glyphs.small[ch - CH_CODE], DOTLCD_GLYPH_ROWS);
	else
		dotlcd_font_glyph(ch, rows);
}

static void draw_large(const struct dotlcd_charset *charset, u32 ch, u8 *dots, unsigned int stride)
{
	bool block = dotlcd_is_block(ch);
	u8 rows[DOTLCD_CELL_HEIGHT];

	if (block)
		dotlcd_block_draw(ch, DOTLCD_CELL_WIDTH, DOTLCD_CELL_HEIGHT, rows);
	else
		get_glyph(charset, ch, rows);

	for (unsigned int y = 0; y < DOTLCD_CELL_HEIGHT; y++, dots += stride) {
		if (block)
			*dots ^= rows[y];
		else if (dotlcd_is_code(ch))
			*dots ^= widen(rows[y / 2]);
		else if (letter_rows[y] >= 0)
			*dots ^= widen(rows[letter_rows[y]]);
	}
}

/* The cell starts @x dots into the row at @dots, and may straddle two bytes. */
static void draw_small(const struct dotlcd_charset *charset, u32 ch, u8 *dots, unsigned int x)
{
	unsigned int shift = 16 - DOTLCD_SMALL_WIDTH - x % 8;
	u8 rows[DOTLCD_SMALL_HEIGHT];

	if (dotlcd_is_block(ch)) {
		dotlcd_block_draw(ch, DOTLCD_SMALL_WIDTH, DOTLCD_SMALL_HEIGHT, rows);
	} else {
		get_glyph(charset, ch, rows);
		for (unsigned int y = 0; y < DOTLCD_SMALL_HEIGHT; y++)
			rows[y] = (rows[y] & GENMASK(DOTLCD_GLYPH_COLUMNS - 1, 0)) << 1;
	}

	for (unsigned int y = 0; y < DOTLCD_SMALL_HEIGHT; y++, dots += charset->stride) {
		dots[x / 8] ^= rows[y] << shift >> 8;
		if (shift < 8)
			dots[x / 8 + 1] ^= rows[y] << shift;
	}
}

void dotlcd_charset_draw(const struct dotlcd_charset *charset, const struct dotlcd_grid *grid,
			 u8 *dots)
{
	unsigned int row_bytes = charset->small_font ? DOTLCD_SMALL_HEIGHT * charset->stride :
						       DOTLCD_CELL_HEIGHT * grid->columns;

	for (unsigned int row = 0; row < grid->rows; row++, dots += row_bytes) {
		for (unsigned int column = 0; column < grid->columns; column++) {
			u32 ch;

			if (!charset->small_font && dotlcd_grid_is_wide(grid, column, row))
				continue;

			ch = dotlcd_charset_shape(charset, grid->cell(grid, column, row)).glyph;
			if (charset->small_font)
				draw_small(charset, ch, dots, column * DOTLCD_SMALL_WIDTH);
			else if (ch)
				draw_large(charset, ch, dots + column, grid->columns);
		}
	}
}

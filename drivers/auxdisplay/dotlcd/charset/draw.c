// SPDX-License-Identifier: GPL-2.0-only
/* Draw 5x8 glyphs in the ST7920's 8x16 cells, for its graphics plane. */
#include "charset/internal.h"

/* Block elements grow by eighths: upwards to the full block, then leftwards. */
#define CH_LOWER_EIGHTH		0x2581
#define CH_FULL_BLOCK		0x2588
#define CH_LEFT_EIGHTH		0x258f
#define CH_BLOCKS_FIRST		0x2580
#define CH_BLOCKS_LAST		0x259f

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

static u8 bar_row(u32 ch, unsigned int y)
{
	if (ch > CH_FULL_BLOCK)
		return 0xff << (ch - CH_FULL_BLOCK);
	return y / 2 >= CH_FULL_BLOCK - ch ? 0xff : 0;
}

static void draw_cell(const struct dotlcd_charset *charset, u32 ch, u8 *dots, unsigned int stride)
{
	bool fills_cell = dotlcd_is_code(ch) || (ch >= CH_BLOCKS_FIRST && ch <= CH_BLOCKS_LAST);
	u8 font_rows[DOTLCD_GLYPH_ROWS];
	const u8 *rows = font_rows;

	if (dotlcd_is_code(ch))
		rows = charset->glyphs.small[ch - CH_CODE];
	else
		dotlcd_font_glyph(ch, font_rows);

	for (unsigned int y = 0; y < DOTLCD_CELL_HEIGHT; y++, dots += stride) {
		if (ch >= CH_LOWER_EIGHTH && ch <= CH_LEFT_EIGHTH)
			*dots ^= bar_row(ch, y);
		else if (fills_cell)
			*dots ^= widen(rows[y / 2]);
		else if (letter_rows[y] >= 0)
			*dots ^= widen(rows[letter_rows[y]]);
	}
}

void dotlcd_charset_draw(const struct dotlcd_charset *charset, const struct dotlcd_grid *grid,
			 u8 *dots)
{
	unsigned int stride = grid->columns;

	for (unsigned int row = 0; row < grid->rows; row++, dots += DOTLCD_CELL_HEIGHT * stride) {
		for (unsigned int column = 0; column < grid->columns; column++) {
			u32 ch;

			if (dotlcd_grid_is_wide(grid, column, row)) {
				column++;
				continue;
			}
			ch = dotlcd_charset_shape(charset, grid->cell(grid, column, row)).glyph;
			if (ch)
				draw_cell(charset, ch, dots + column, stride);
		}
	}
}

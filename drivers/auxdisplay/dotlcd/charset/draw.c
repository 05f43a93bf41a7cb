// SPDX-License-Identifier: GPL-2.0-only
/* Draw text in the ST7920's graphics plane, in cells of 8x16 or 6x8 dots. */
#include <linux/kernel.h>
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

#define CH_LINES_FIRST		0x2500
#define CH_BLOCKS_FIRST		0x2580
#define CH_BLOCKS_LAST		0x259f

/* Bars grow by eighths: upwards to the full block, then they shrink leftwards. */
#define CH_LOWER_EIGHTH		0x2581
#define CH_FULL_BLOCK		0x2588
#define CH_LEFT_EIGHTH		0x258f
#define CH_LIGHT_SHADE		0x2591
#define CH_MEDIUM_SHADE		0x2592
#define CH_DARK_SHADE		0x2593
#define CH_UPPER_EIGHTH		0x2594
#define CH_RIGHT_EIGHTH		0x2595

enum { LEFT = 1, RIGHT = 2, UP = 4, DOWN = 8 };

/* By the edges that they reach. Heavy, double and round lines are drawn as light ones. */
static const wchar_t *const box_lines[] = {
	[LEFT] = L"╴╸",
	[RIGHT] = L"╶╺",
	[LEFT | RIGHT] = L"─━┄┅┈┉╌╍═╼╾",
	[UP] = L"╵╹",
	[LEFT | UP] = L"┘┙┚┛╛╜╝╯",
	[RIGHT | UP] = L"└┕┖┗╘╙╚╰",
	[LEFT | RIGHT | UP] = L"┴┵┶┷┸┹┺┻╧╨╩",
	[DOWN] = L"╷╻",
	[LEFT | DOWN] = L"┐┑┒┓╕╖╗╮",
	[RIGHT | DOWN] = L"┌┍┎┏╒╓╔╭",
	[LEFT | RIGHT | DOWN] = L"┬┭┮┯┰┱┲┳╤╥╦",
	[UP | DOWN] = L"│┃┆┇┊┋╎╏║╽╿",
	[LEFT | UP | DOWN] = L"┤┥┦┧┨┩┪┫╡╢╣",
	[RIGHT | UP | DOWN] = L"├┝┞┟┠┡┢┣╞╟╠",
	[LEFT | RIGHT | UP | DOWN] = L"┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬",
};

/* The blocks that cover each quarter of the cell */
static const wchar_t *const quarters[2][2] = {
	{ L"▀▘▙▚▛▜", L"▀▐▛▜▝▞▟" },
	{ L"▖▙▛▞▟", L"▐▗▙▚▜▟" },
};

static unsigned int edges_of(u32 ch)
{
	if (ch < CH_LINES_FIRST || ch >= CH_BLOCKS_FIRST)
		return 0;

	for (unsigned int edges = LEFT; edges < ARRAY_SIZE(box_lines); edges++)
		if (dotlcd_find(box_lines[edges], ch) >= 0)
			return edges;
	return 0;
}

u32 dotlcd_block_light_line(u32 ch)
{
	unsigned int edges = edges_of(ch);

	return edges ? box_lines[edges][0] : 0;
}

bool dotlcd_is_block(u32 ch)
{
	return edges_of(ch) || (ch >= CH_BLOCKS_FIRST && ch <= CH_BLOCKS_LAST);
}

/* @x and @y count from the dot where the lines meet. */
static bool line_dot(unsigned int edges, int x, int y)
{
	if (x && y)
		return false;
	if (x)
		return edges & (x < 0 ? LEFT : RIGHT);
	return !y || edges & (y < 0 ? UP : DOWN);
}

static int eighths(int count, int size)
{
	return (count * size + 4) / 8;
}

static bool block_dot(u32 ch, int x, int y, int width, int height)
{
	switch (ch) {
	case CH_LOWER_EIGHTH ... CH_FULL_BLOCK:
		return y >= eighths(CH_FULL_BLOCK - ch, height);
	case CH_FULL_BLOCK + 1 ... CH_LEFT_EIGHTH:
		return x < eighths(CH_LEFT_EIGHTH + 1 - ch, width);
	case CH_LIGHT_SHADE:
		return !(x % 2) && !(y % 2);
	case CH_MEDIUM_SHADE:
		return x % 2 == y % 2;
	case CH_DARK_SHADE:
		return x % 2 || y % 2;
	case CH_UPPER_EIGHTH:
		return y < eighths(1, height);
	case CH_RIGHT_EIGHTH:
		return x >= eighths(7, width);
	default:
		return dotlcd_find(quarters[2 * y >= height][2 * x >= width], ch) >= 0;
	}
}

void dotlcd_block_draw(u32 ch, int width, int height, u8 *rows)
{
	unsigned int edges = edges_of(ch);

	for (int y = 0; y < height; y++) {
		rows[y] = 0;
		for (int x = 0; x < width; x++)
			if (edges ? line_dot(edges, x - (width - 1) / 2, y - (height - 1) / 2) :
				    block_dot(ch, x, y, width, height))
				rows[y] |= BIT(width - 1 - x);
	}
}

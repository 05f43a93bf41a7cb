// SPDX-License-Identifier: GPL-2.0-only
/* From a glass's character codes to its dots and their colours */

#include <string.h>

#include "view.h"

#define LEFTMOST_DOT	0x8000
#define HALF_WIDTH	8
#define GLYPH_CODES	0x10

static const struct symbol blank;

static const struct symbol *small_symbol(const struct glass *glass, uint8_t code)
{
	static const char *const names[SMALL_ROMS] = {
		[ROM_A00] = "a00",
		[ROM_A02] = "a02",
		[ROM_CYRILLIC] = "cyrillic",
		[ROM_EUROPEAN] = "european",
		[ROM_ST7032] = "st7032",
	};

	for (int rom = 0; rom < SMALL_ROMS; rom++)
		if (!strcmp(glass->rom, names[rom]))
			return &font_small[rom][code];

	/* Any other ROM is right for ASCII this way. */
	return &font_small[ROM_A00][code];
}

const struct symbol *dots_symbol(const struct glass *glass, int row, int column, int *cells)
{
	enum wide_rom rom = strcmp(glass->rom, "gb2312") ? ROM_BIG5 : ROM_GB2312;
	const uint8_t *code = &glass->cell[row][column];

	*cells = 1;
	if (!glass->width)
		return small_symbol(glass, code[0]);

	/* A CGRAM character is among the glass's dots already. */
	if (column % 2 == 0 && (code[0] >= LEAD_FIRST || (!code[0] && code[1] < GLYPH_CODES))) {
		*cells = 2;
		if (!code[0] || code[0] > LEAD_LAST || code[1] < TRAIL_FIRST ||
		    code[1] > TRAIL_LAST)
			return &blank;
		return &font_wide[rom][code[0] - LEAD_FIRST][code[1] - TRAIL_FIRST];
	}
	return code[0] < HALF_CODES ? &font_half[code[0]] : &blank;
}

/* A blinking cursor is drawn in its dark phase. */
static bool cursor_covers(const struct glass *glass, int row, int column, bool last_row)
{
	if (glass->width)
		column &= ~1;
	return glass->cursors && row == glass->cursor_row && column == glass->cursor_column &&
	       (glass->blink || (glass->underline && last_row));
}

static void draw_small_cell(struct dots *dots, const struct glass *glass, int row, int column)
{
	const struct symbol *symbol = small_symbol(glass, glass->cell[row][column]);
	const uint8_t *glyph = glass_glyph(glass, row, column);

	for (int y = 0; y < SMALL_HEIGHT; y++) {
		unsigned int bits = glyph ? glyph[y] << (16 - SMALL_WIDTH) : symbol->rows[y];

		if (cursor_covers(glass, row, column, y == SMALL_HEIGHT - 1))
			bits = ~0U;
		for (int x = 0; x < SMALL_WIDTH; x++)
			dots->dot[row * CELL_PITCH_Y + y][column * CELL_PITCH_X + x] =
				bits & (LEFTMOST_DOT >> x) ? DOT_ON : DOT_OFF;
	}
}

/* The ST7920 XORs its text with its graphics. Returns the cells drawn. */
static int draw_tall_cell(struct dots *dots, const struct glass *glass, int row, int column)
{
	int cells, top = row * TALL_HEIGHT, left = column * HALF_WIDTH;
	const struct symbol *symbol = dots_symbol(glass, row, column, &cells);

	for (int y = 0; y < TALL_HEIGHT; y++) {
		unsigned int bits = symbol->rows[y];

		if (cursor_covers(glass, row, column, y == TALL_HEIGHT - 1))
			bits = ~bits;
		for (int x = 0; x < cells * HALF_WIDTH; x++)
			dots->dot[top + y][left + x] =
				!!(bits & (LEFTMOST_DOT >> x)) != glass->dot[top + y][left + x] ?
				DOT_ON : DOT_OFF;
	}
	return cells;
}

void dots_draw(struct dots *dots, const struct glass *glass)
{
	memset(dots, DOT_NONE, sizeof(*dots));
	dots->width = glass->width ?: glass->columns * CELL_PITCH_X - 1;
	dots->height = glass->height ?: glass->rows * CELL_PITCH_Y - 1;

	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns;) {
			if (glass->width)
				column += draw_tall_cell(dots, glass, row, column);
			else
				draw_small_cell(dots, glass, row, column++);
		}
	}
}

struct colour colour_mix(struct colour from, struct colour to, double share)
{
	return (struct colour){
		from.red + (to.red - from.red) * share + 0.5,
		from.green + (to.green - from.green) * share + 0.5,
		from.blue + (to.blue - from.blue) * share + 0.5,
		from.alpha + (to.alpha - from.alpha) * share + 0.5,
	};
}

/* Character modules are dark on yellow-green and graphic ones white on blue, as most are sold. */
struct colour dots_paper(const struct glass *glass)
{
	static const struct colour unlit[] = { { 124, 142, 92, 255 }, { 18, 28, 84, 255 } };
	static const struct colour lit[] = { { 168, 208, 48, 255 }, { 28, 72, 226, 255 } };

	return colour_mix(unlit[!!glass->width], lit[!!glass->width], glass->light / 1000.0);
}

struct colour dots_ink(const struct glass *glass)
{
	static const struct colour unlit[] = { { 20, 30, 24, 255 }, { 160, 172, 204, 255 } };
	static const struct colour lit[] = { { 22, 44, 20, 255 }, { 236, 244, 255, 255 } };

	return colour_mix(unlit[!!glass->width], lit[!!glass->width], glass->light / 1000.0);
}

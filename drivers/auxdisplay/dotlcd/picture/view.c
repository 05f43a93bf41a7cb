// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which cell shows where, once the display is shifted.
 *
 * An HD44780 shifts each of its lines as a ring of 40 positions, or 80 if it
 * has one line. With four rows on one chip, rows 2 and 3 continue the lines of
 * rows 0 and 1, so text that leaves one row enters another. The ST7920 is given
 * a ring for each row.
 */
#include <linux/minmax.h>

#include "internal.h"

static const struct dotlcd_cell blank = { .ch = ' ' };

static unsigned int ring_size(const struct dotlcd_text *text)
{
	if (text->geometry.columns > HD44780_LINE_CELLS ||
	    (text->geometry.rows == 1 && !text->two_lines))
		return HD44780_CELLS;
	return HD44780_LINE_CELLS;
}

static bool rows_share_lines(const struct dotlcd_text *text)
{
	return text->geometry.rows > 2 && text->geometry.chips < 2 &&
	       !dotlcd_is_st7920(&text->charset);
}

/* The position in its ring at which @row starts. */
static unsigned int row_start(const struct dotlcd_text *text, unsigned int row)
{
	return row >= 2 && rows_share_lines(text) ? text->geometry.buffer_width : 0;
}

/* Turn a position in the ring of *@row into a column, perhaps of another row. */
static bool locate(const struct dotlcd_text *text, unsigned int position,
		   unsigned int *column, unsigned int *row)
{
	position %= ring_size(text);
	if (rows_share_lines(text))
		*row = *row % 2 + (position >= text->geometry.buffer_width ? 2 : 0);
	*column = position - row_start(text, *row);
	return *column < text->geometry.columns && *row < text->geometry.rows;
}

/* Wide characters exist in even columns only: their row moves in double steps. */
static unsigned int row_shift(const struct dotlcd_text *text, unsigned int row)
{
	const struct dotlcd_cell *cells = &text->screen.cells[row * text->geometry.columns];
	unsigned int shift = text->screen.shift;

	if (shift % 2 && dotlcd_is_st7920(&text->charset))
		for (unsigned int x = 1; x < text->geometry.columns; x += 2)
			if (cells[x].ch == CH_TAIL)
				return shift - 1;
	return shift;
}

/* Shift to the left, or to the right if @cells is negative. */
void dotlcd_view_shift(struct dotlcd_text *text, int cells)
{
	text->screen.shift = (text->screen.shift + HD44780_CELLS + cells) % HD44780_CELLS;
}

const struct dotlcd_cell *dotlcd_view_cell(const struct dotlcd_text *text, unsigned int column,
					   unsigned int row)
{
	if (text->screen.shift &&
	    !locate(text, row_start(text, row) + column + row_shift(text, row), &column, &row))
		return &blank;
	return &text->screen.cells[row * text->geometry.columns + column];
}

bool dotlcd_view_is_wide(const struct dotlcd_text *text, unsigned int column, unsigned int row)
{
	return dotlcd_is_st7920(&text->charset) && column + 1 < text->geometry.columns &&
	       dotlcd_view_cell(text, column + 1, row)->ch == CH_TAIL;
}

/* Returns false, and sets nothing, if the cursor is off the glass. */
bool dotlcd_view_cursor(const struct dotlcd_text *text, u8 *column, u8 *row)
{
	const struct dotlcd_screen *screen = &text->screen;
	unsigned int end = rows_share_lines(text) ? text->geometry.buffer_width : ring_size(text);
	unsigned int x = min(screen->x - screen->held, end - 1);
	unsigned int y = screen->y;

	if (y >= text->geometry.rows ||
	    !locate(text, row_start(text, y) + x + HD44780_CELLS - row_shift(text, y), &x, &y))
		return false;

	*column = x;
	*row = y;
	return true;
}

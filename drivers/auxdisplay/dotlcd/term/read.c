// SPDX-License-Identifier: GPL-2.0-only
/* The screen as UTF-8. */
#include <linux/container_of.h>
#include <linux/nls.h>

#include "term/internal.h"

/* A character and two marks */
#define CELL_MAX_BYTES	(3 * UTF8_MAX_BYTES)

/* A grid that is as wide as the row being read. */
struct line {
	struct dotlcd_grid grid;
	const struct dotlcd_term *term;
};

/* A marquee is read whole and from its start, wherever it has got to. */
static const struct dotlcd_cell *line_cell(const struct dotlcd_grid *grid, unsigned int column,
					   unsigned int row)
{
	const struct dotlcd_term *term = container_of(grid, struct line, grid)->term;

	if (grid->columns > term->geometry.columns)
		return dotlcd_screen_row(&term->screen, row) + column;
	return dotlcd_view_cell(term, column, row);
}

static u8 *put_utf8(u8 *out, u32 ch)
{
	return ch ? out + utf32_to_utf8(ch, out, UTF8_MAX_BYTES) : out;
}

size_t dotlcd_term_read_size(const struct dotlcd_term *term)
{
	return term->geometry.rows * (term->screen.width * CELL_MAX_BYTES + 1);
}

size_t dotlcd_term_read(const struct dotlcd_term *term, char *buf)
{
	struct line line = { { .rows = term->geometry.rows, .cell = line_cell }, term };
	u8 *out = (u8 *)buf;

	for (unsigned int y = 0; y < line.grid.rows; y++) {
		line.grid.columns = dotlcd_marquee_length(term, y);
		for (unsigned int x = 0; x < line.grid.columns; x++) {
			const struct dotlcd_cell *cell = line_cell(&line.grid, x, y);

			out = put_utf8(out, dotlcd_charset_read(&term->charset, &line.grid, x, y));
			out = put_utf8(out, cell->mark);
			out = put_utf8(out, cell->mark2);
		}
		*out++ = '\n';
	}
	return out - (u8 *)buf;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Rows that are too long to fit. Each is a ring of its text and a gap, and turns by itself. */
#include <linux/ctype.h>

#include "term/internal.h"

#define GAP_CELLS	4

/* Steps that a row sits out at its start, so that its first words can be read. */
#define REST_STEPS	3

#define HASH_FACTOR	0x01000193

/* The cell's character if it is ASCII, however it was written; or else zero. */
static u8 ascii_of(const struct dotlcd_cell *cell)
{
	u32 ch = dotlcd_is_code(cell->ch) ? cell->ch - CH_CODE : cell->ch;

	return ch < ASCII_DEL ? ch : 0;
}

/* The cells of @row up to the end of its text, and never fewer than show. */
unsigned int dotlcd_marquee_length(const struct dotlcd_term *term, unsigned int row)
{
	const struct dotlcd_cell *cells = dotlcd_screen_row(&term->screen, row);
	unsigned int length = term->screen.width;

	while (length > term->geometry.columns && ascii_of(&cells[length - 1]) == ' ')
		length--;
	return length;
}

static void update_row(struct dotlcd_term *term, unsigned int row)
{
	const struct dotlcd_cell *cells = dotlcd_screen_row(&term->screen, row);
	unsigned int length = dotlcd_marquee_length(term, row);
	struct dotlcd_marquee *old = &term->marquee[row];
	struct dotlcd_marquee new = {};

	if (length > term->geometry.columns) {
		/* Digits do not count, or a row with a clock in it would never get going. */
		for (unsigned int x = 0; x < length; x++) {
			if (!isdigit(ascii_of(&cells[x])))
				new.hash = (new.hash ^ cells[x].ch) * HASH_FACTOR;
			new.wide |= cells[x].ch == CH_TAIL;
		}
		new.period = length + GAP_CELLS + (new.wide && length % 2);
		if (new.hash == old->hash && old->step < REST_STEPS + new.period)
			new.step = old->step;
	}
	*old = new;
}

/* Take up the text as it is now. Returns true if any row is too long. */
bool dotlcd_marquee_update(struct dotlcd_term *term)
{
	bool moving = false;

	for (unsigned int row = 0; row < term->geometry.rows; row++) {
		update_row(term, row);
		moving |= term->marquee[row].period > 0;
	}
	return moving;
}

void dotlcd_term_step(struct dotlcd_term *term)
{
	for (unsigned int row = 0; row < term->geometry.rows; row++) {
		struct dotlcd_marquee *marquee = &term->marquee[row];

		if (marquee->period)
			marquee->step = (marquee->step + 1) % (REST_STEPS + marquee->period);
	}
}

/* Wide characters exist in even columns only: their row moves in double steps. */
static unsigned int cells_moved(const struct dotlcd_marquee *marquee)
{
	unsigned int cells = marquee->step > REST_STEPS ? marquee->step - REST_STEPS : 0;

	return marquee->wide ? cells - cells % 2 : cells;
}

struct dotlcd_cell dotlcd_marquee_cell(const struct dotlcd_term *term, unsigned int column,
				       unsigned int row)
{
	const struct dotlcd_marquee *marquee = &term->marquee[row];
	unsigned int x = (column + cells_moved(marquee)) % marquee->period;

	return x < term->screen.width ? dotlcd_screen_row(&term->screen, row)[x] : BLANK_CELL;
}

/* The cursor moves with its text. Returns false, and sets nothing, if it is out of sight. */
bool dotlcd_marquee_cursor(const struct dotlcd_term *term, u8 *column, u8 *row)
{
	const struct dotlcd_screen *screen = &term->screen;
	const struct dotlcd_marquee *marquee = &term->marquee[screen->y];
	unsigned int x = (screen->x + marquee->period - cells_moved(marquee)) % marquee->period;

	if (screen->x >= marquee->period || x >= term->geometry.columns)
		return false;

	*column = x;
	*row = screen->y;
	return true;
}

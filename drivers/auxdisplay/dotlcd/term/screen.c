// SPDX-License-Identifier: GPL-2.0-only
/*
 * Edits to the cells and the cursor. Nothing wraps and nothing scrolls.
 *
 * A wide character is a cell in an even column followed by a CH_TAIL, and no
 * edit leaves one without the other.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "term/internal.h"

#define CH_JOINER	0x200d
#define CH_FLAG_A	0x1f1e6
#define CH_FLAG_Z	0x1f1ff

static struct dotlcd_cell *row_of(struct dotlcd_term *term, unsigned int y)
{
	return &term->screen.cells[y * term->geometry.columns];
}

void dotlcd_screen_move(struct dotlcd_term *term, unsigned int x, unsigned int y)
{
	struct dotlcd_screen *screen = &term->screen;

	screen->x = x;
	screen->y = y;
	screen->last = NULL;
	screen->returned = false;
	screen->at_edge = false;
}

/* Blank columns @from up to @to of row @y, as far as they exist. */
void dotlcd_screen_erase(struct dotlcd_term *term, unsigned int y, unsigned int from,
			 unsigned int to)
{
	unsigned int columns = term->geometry.columns;
	struct dotlcd_cell *row;

	term->screen.last = NULL;
	to = min(to, columns);
	if (y >= term->geometry.rows || from >= to)
		return;

	row = row_of(term, y);
	if (row[from].ch == CH_TAIL)
		from--;
	if (to < columns && row[to].ch == CH_TAIL)
		to++;
	while (from < to)
		row[from++] = (struct dotlcd_cell){ .ch = ' ' };
}

/* The caller has checked that @width cells are left in the row. */
static void put(struct dotlcd_term *term, u32 ch, unsigned int width)
{
	struct dotlcd_screen *screen = &term->screen;

	dotlcd_screen_erase(term, screen->y, screen->x, screen->x + width);
	if (screen->y < term->geometry.rows) {
		screen->last = row_of(term, screen->y) + screen->x;
		screen->last[0].ch = ch;
		if (width == 2)
			screen->last[1].ch = CH_TAIL;
	}
	screen->x += width;
	screen->at_edge = screen->x == term->geometry.columns;
}

static void put_wide(struct dotlcd_term *term, u32 ch)
{
	struct dotlcd_screen *screen = &term->screen;

	if (screen->x % 2)
		put(term, ' ', 1);

	if (screen->x + 2 <= term->geometry.columns)
		put(term, ch, 2);
	else
		screen->last = NULL;
}

static bool is_flag_letter(u32 ch)
{
	return ch >= CH_FLAG_A && ch <= CH_FLAG_Z;
}

/* Whether @ch is a further part of the emoji that was printed last. */
static bool extends_emoji(const struct dotlcd_screen *screen, u32 ch)
{
	const struct dotlcd_cell *last = screen->last;

	if (!last || !dotlcd_unicode_is_emoji(last->ch))
		return false;
	if (is_flag_letter(ch))
		return is_flag_letter(last->ch) && !last->mark;
	return ch == CH_JOINER || (screen->joining && dotlcd_unicode_is_emoji(ch));
}

/* Returns true if @ch takes no cell of its own. */
static bool absorb(struct dotlcd_screen *screen, u32 ch)
{
	if (!dotlcd_unicode_is_mark(ch) && !extends_emoji(screen, ch))
		return dotlcd_unicode_is_invisible(ch);

	screen->joining = ch == CH_JOINER;
	if (screen->last && !screen->last->mark)
		screen->last->mark = ch;
	else if (screen->last && !screen->last->mark2)
		screen->last->mark2 = ch;
	return true;
}

void dotlcd_screen_print(struct dotlcd_term *term, u32 ch)
{
	struct dotlcd_screen *screen = &term->screen;
	bool ascii = ch < 0x80;

	if (!ascii && absorb(screen, ch))
		return;

	term->events |= DOTLCD_EVENT_PRINTED;
	screen->returned = false;
	screen->joining = false;

	if (screen->x >= term->geometry.columns)
		screen->last = NULL;
	else if (!ascii && dotlcd_charset_is_wide(&term->charset, ch))
		put_wide(term, ch);
	else
		put(term, ch, 1);
}

void dotlcd_screen_left(struct dotlcd_term *term)
{
	const struct dotlcd_screen *screen = &term->screen;

	dotlcd_screen_move(term, screen->x ? screen->x - 1 : 0, screen->y);
}

/* Where a newline starts to pad: after CR it must spare the text of its row. */
static unsigned int end_of_text(const struct dotlcd_screen *screen)
{
	return screen->returned ? screen->return_x : screen->x;
}

void dotlcd_screen_return(struct dotlcd_term *term)
{
	struct dotlcd_screen *screen = &term->screen;

	screen->return_x = end_of_text(screen);
	dotlcd_screen_move(term, 0, screen->y);
	screen->returned = true;
}

void dotlcd_screen_newline(struct dotlcd_term *term)
{
	const struct dotlcd_screen *screen = &term->screen;

	dotlcd_screen_erase(term, screen->y, end_of_text(screen), term->geometry.columns);
	dotlcd_screen_move(term, 0, (screen->y + 1) % term->geometry.rows);
}

/*
 * Move the rest of the row right by @cells, or left if that is negative.
 * Wide characters that it cuts, or would leave in odd columns, are blanked.
 */
void dotlcd_screen_slide(struct dotlcd_term *term, int cells)
{
	unsigned int columns = term->geometry.columns;
	unsigned int x = term->screen.x;
	unsigned int y = term->screen.y;
	unsigned int gap, kept, from, to;
	struct dotlcd_cell *row;

	if (x >= columns || y >= term->geometry.rows)
		return;

	row = row_of(term, y);
	gap = min_t(unsigned int, cells < 0 ? -cells : cells, columns - x);
	kept = columns - x - gap;
	from = cells < 0 ? x + gap : x;
	to = cells < 0 ? x : x + gap;

	for (unsigned int i = x; i < columns; i++)
		if (row[i].ch == CH_TAIL && (gap % 2 || i <= from || i >= from + kept))
			dotlcd_screen_erase(term, y, i, i + 1);

	memmove(row + to, row + from, kept * sizeof(*row));
	for (unsigned int i = x; i < columns; i++)
		if (i < to || i >= to + kept)
			row[i] = (struct dotlcd_cell){ .ch = ' ' };
	term->screen.last = NULL;
}

void dotlcd_screen_clear(struct dotlcd_term *term)
{
	for (unsigned int y = 0; y < term->geometry.rows; y++)
		dotlcd_screen_erase(term, y, 0, term->geometry.columns);
	dotlcd_screen_move(term, 0, 0);
	term->screen.shift = 0;
}

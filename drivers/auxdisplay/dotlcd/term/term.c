// SPDX-License-Identifier: GPL-2.0-only
/* A terminal's life, its settings, its input and its output. */
#include <linux/build_bug.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "term/internal.h"

/* Any larger, it would take a slab object of twice the size. */
static_assert(sizeof(struct dotlcd_term) <= 2048);

/* Everything that a program can set goes back to how it was at probe. */
void dotlcd_term_reset(struct dotlcd_term *term)
{
	dotlcd_charset_reset(&term->charset);
	dotlcd_screen_clear(term);
	term->screen.saved_x = 0;
	term->screen.saved_y = 0;
	term->modes = (struct dotlcd_modes) {
		.display = true,
		.two_lines = dotlcd_has_two_lines(&term->geometry),
	};
}

struct dotlcd_term *dotlcd_term_new(const struct dotlcd_geometry *geometry,
				    const struct dotlcd_rom *rom)
{
	struct dotlcd_term *term = kzalloc(sizeof(*term), GFP_KERNEL);

	if (!term)
		return NULL;

	term->geometry = *geometry;
	term->view = (struct dotlcd_grid) {
		.columns = geometry->columns,
		.rows = geometry->rows,
		.cell = dotlcd_view_cell,
	};
	term->charset.rom = rom;
	term->charset.graphic = geometry->graphic;
	dotlcd_term_reset(term);
	return term;
}

void dotlcd_term_free(struct dotlcd_term *term)
{
	kfree(term);
}

void dotlcd_term_write(struct dotlcd_term *term, const u8 *bytes, size_t count)
{
	while (count--)
		dotlcd_escape_feed(term, *bytes++);

	if (dotlcd_decode_impatient(&term->decoder))
		term->events |= DOTLCD_EVENT_UNFINISHED;
	else
		term->events &= ~DOTLCD_EVENT_UNFINISHED;
}

/* End whatever character or sequence is being received. */
void dotlcd_term_interrupt(struct dotlcd_term *term)
{
	dotlcd_decode_flush(term);
	term->escape.state = ESCAPE_NONE;
}

void dotlcd_term_expire(struct dotlcd_term *term)
{
	if (dotlcd_decode_impatient(&term->decoder))
		dotlcd_decode_flush(term);
}

unsigned int dotlcd_term_take_events(struct dotlcd_term *term)
{
	unsigned int events = term->events;

	term->events = 0;
	return events;
}

void dotlcd_term_set_rom(struct dotlcd_term *term, const struct dotlcd_rom *rom,
			 const struct nls_table *nls)
{
	dotlcd_decode_flush(term);
	term->charset.rom = rom;
	term->charset.nls = nls;
}

void dotlcd_term_set_encoding(struct dotlcd_term *term, enum dotlcd_encoding encoding)
{
	dotlcd_decode_flush(term);
	term->decoder.encoding = encoding;
}

void dotlcd_term_render(struct dotlcd_term *term, struct dotlcd_text_frame *frame)
{
	/* The 5x10 font lays CGRAM out differently, and we have no glyphs for it. */
	bool lend_slots = !term->modes.large_font || term->modes.two_lines;

	memset(frame, 0, sizeof(*frame));
	dotlcd_charset_render(&term->charset, &term->view, lend_slots, &frame->ram);

	frame->modes = term->modes;
	if (!dotlcd_view_cursor(term, &frame->cursor_column, &frame->cursor_row)) {
		frame->modes.cursor = false;
		frame->modes.blink = false;
	}
}

void dotlcd_term_draw(const struct dotlcd_term *term, u8 *dots)
{
	dotlcd_charset_draw(&term->charset, &term->view, dots);
}

// SPDX-License-Identifier: GPL-2.0-only
/* A picture's life, its settings and its input. */
#include <linux/build_bug.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

/* Any larger, it would take a slab object of twice the size. */
static_assert(sizeof(struct dotlcd_text) <= 2048);

/* Everything that a program can set goes back to how it was at probe. */
void dotlcd_text_reset(struct dotlcd_text *text)
{
	memset(&text->slots, 0, sizeof(text->slots));
	dotlcd_screen_clear(text);
	text->screen.saved_x = 0;
	text->screen.saved_y = 0;
	text->display_on = true;
	text->cursor_on = false;
	text->blink_on = false;
	text->two_lines = dotlcd_has_two_lines(&text->geometry);
	text->large_font = false;
}

struct dotlcd_text *dotlcd_text_new(const struct dotlcd_geometry *geometry)
{
	struct dotlcd_text *text = kzalloc(sizeof(*text), GFP_KERNEL);

	if (!text)
		return NULL;

	text->geometry = *geometry;
	dotlcd_text_reset(text);
	return text;
}

void dotlcd_text_free(struct dotlcd_text *text)
{
	kfree(text);
}

void dotlcd_text_write(struct dotlcd_text *text, const u8 *bytes, size_t count)
{
	while (count--)
		dotlcd_escape_feed(text, *bytes++);

	if (dotlcd_decode_impatient(&text->decoder))
		text->events |= DOTLCD_EVENT_UNFINISHED;
	else
		text->events &= ~DOTLCD_EVENT_UNFINISHED;
}

void dotlcd_text_expire(struct dotlcd_text *text)
{
	if (dotlcd_decode_impatient(&text->decoder))
		dotlcd_decode_flush(text);
}

unsigned int dotlcd_text_take_events(struct dotlcd_text *text)
{
	unsigned int events = text->events;

	text->events = 0;
	return events;
}

void dotlcd_text_set_rom(struct dotlcd_text *text, enum dotlcd_rom rom,
			 const struct nls_table *nls)
{
	dotlcd_decode_flush(text);
	text->charset.rom = rom;
	text->charset.nls = nls;
}

void dotlcd_text_set_encoding(struct dotlcd_text *text,
			      enum dotlcd_encoding encoding)
{
	dotlcd_decode_flush(text);
	text->decoder.encoding = encoding;
}

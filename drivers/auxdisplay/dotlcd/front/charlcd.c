// SPDX-License-Identifier: GPL-2.0-only
/* A display behind the charlcd core's /dev/lcd, by way of dotlcd-charlcd.ko. */
#include "front/charlcd-glue.h"
#include "front/front.h"

/* The core hands a write over piecemeal, and does not say when it has ended. */
static void display_write(struct dotlcd *lcd, const u8 *bytes, size_t count)
{
	dotlcd_text_write(dotlcd_edit_begin(lcd), bytes, count);
	dotlcd_edit_end(lcd, DOTLCD_WHEN_QUIET);
}

static bool display_is_lit(struct dotlcd *lcd)
{
	bool lit;

	mutex_lock(&lcd->lock);
	lit = dotlcd_light_is_on(lcd);
	mutex_unlock(&lcd->lock);
	return lit;
}

int dotlcd_charlcd_attach(struct dotlcd *lcd)
{
	const struct dotlcd_glue_display display = {
		.lcd = lcd,
		.write = display_write,
		.is_lit = display_is_lit,
		.two_lines = dotlcd_has_two_lines(&lcd->panel.geometry),
	};

	return dotlcd_glue_attach(&display);
}

void dotlcd_charlcd_detach(struct dotlcd *lcd)
{
	dotlcd_glue_detach(lcd);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* What dotlcd-charlcd.ko offers to dotlcd.ko. */
#ifndef DOTLCD_FRONT_CHARLCD_GLUE_H
#define DOTLCD_FRONT_CHARLCD_GLUE_H

#include "term/term.h"

struct dotlcd;

/**
 * struct dotlcd_glue_display - a display for the charlcd core's /dev/lcd
 * @lcd: the first argument of the functions, which may sleep
 * @print: take one byte of text
 * @act: as dotlcd_term_act()
 * @define_glyph: as dotlcd_term_define_glyph()
 * @is_lit: whether the backlight is switched on
 * @two_lines: its controller normally runs with two lines
 */
struct dotlcd_glue_display {
	struct dotlcd *lcd;
	void (*print)(struct dotlcd *lcd, u8 byte);
	void (*act)(struct dotlcd *lcd, enum dotlcd_action action, unsigned int value);
	void (*define_glyph)(struct dotlcd *lcd, const u8 *code);
	bool (*is_lit)(struct dotlcd *lcd);
	bool two_lines;
};

/**
 * dotlcd_glue_attach() - put a display behind /dev/lcd, in place of any other
 * @display: copied
 *
 * Return: 0, or -EBUSY if another driver has the core, or -ENOMEM.
 */
int dotlcd_glue_attach(const struct dotlcd_glue_display *display);

/**
 * dotlcd_glue_detach() - wait for calls to a display to end, and make no more
 * @lcd: the display; nothing happens if it is not the one behind /dev/lcd
 */
void dotlcd_glue_detach(struct dotlcd *lcd);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The sheets that font.c cuts its glyphs from. */
#ifndef DOTLCD_CHARSET_FONT_H
#define DOTLCD_CHARSET_FONT_H

#include "charset/internal.h"

/**
 * struct dotlcd_strip - glyphs drawn side by side
 * @chars: their characters; NULL ends a sheet
 * @art: their rows, five dots and a space for each glyph, '#' where it is dark.
 *	Blank rows at the bottom may be left out.
 */
struct dotlcd_strip {
	const wchar_t *chars;
	const char *art[DOTLCD_GLYPH_ROWS];
};

extern const struct dotlcd_strip dotlcd_font_whole[];
extern const struct dotlcd_strip dotlcd_font_bases[];
extern const struct dotlcd_strip dotlcd_font_accents[];
extern const struct dotlcd_strip dotlcd_font_tone_bases[];
extern const struct dotlcd_strip dotlcd_font_tones[];

#endif

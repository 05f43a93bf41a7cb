// SPDX-License-Identifier: GPL-2.0-only
/* Find a character's glyph on the sheet, or build it from a letter and an accent. */
#include <linux/string.h>

#include "charset/font.h"

/* OR the glyph of @ch into @rows. */
static bool stamp(const struct dotlcd_strip *strip, u32 ch, u8 *rows)
{
	for (; strip->chars; strip++) {
		int i = dotlcd_find(strip->chars, ch);

		if (i < 0)
			continue;

		for (unsigned int y = 0; rows && y < DOTLCD_GLYPH_ROWS && strip->art[y]; y++) {
			const char *dots = strip->art[y] + i * (DOTLCD_GLYPH_COLUMNS + 1);

			for (unsigned int x = 0; x < DOTLCD_GLYPH_COLUMNS; x++)
				if (dots[x] == '#')
					rows[y] |= BIT(DOTLCD_GLYPH_COLUMNS - 1 - x);
		}
		return true;
	}
	return false;
}

bool dotlcd_font_glyph(u32 ch, u8 *rows)
{
	u32 base, mark;

	if (rows)
		memset(rows, 0, DOTLCD_GLYPH_ROWS);
	if (stamp(dotlcd_font_whole, ch, rows))
		return true;

	base = dotlcd_accent_split(ch, &mark);
	if (!base || !stamp(dotlcd_font_accents, mark, rows))
		return false;
	return stamp(dotlcd_font_bases, base, rows) ||
	       stamp(dotlcd_font_bases, dotlcd_unicode_twin(base), rows);
}

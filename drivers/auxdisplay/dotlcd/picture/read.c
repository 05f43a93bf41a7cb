// SPDX-License-Identifier: GPL-2.0-only
/* The picture as UTF-8. */
#include <linux/build_bug.h>

#include "internal.h"

#define UTF8_MAX_BYTES	4

/* A character, two marks and a newline for each cell is more than is ever needed. */
static_assert(DOTLCD_MAX_CELLS * (3 * UTF8_MAX_BYTES + 1) <= DOTLCD_TEXT_READ_MAX);

/* A ROM code reads as the character that it shows, if Unicode has that. */
static u32 to_unicode(const struct dotlcd_charset *charset, u32 ch)
{
	if (ch >= CH_PAIR)
		return dotlcd_chinese_char(charset, ch - CH_PAIR) ?: CH_REPLACEMENT;
	if (dotlcd_is_code(ch) && ch - CH_CODE >= DOTLCD_GLYPHS)
		return dotlcd_rom_char(charset->rom, ch - CH_CODE) ?: ch;
	return ch;
}

static u8 *put_utf8(u8 *out, u32 ch)
{
	return out + utf32_to_utf8(ch, out, UTF8_MAX_BYTES);
}

size_t dotlcd_text_read(const struct dotlcd_text *text, char *buf)
{
	u8 *out = (u8 *)buf;

	for (unsigned int row = 0; row < text->geometry.rows; row++) {
		for (unsigned int column = 0; column < text->geometry.columns; column++) {
			const struct dotlcd_cell *cell = dotlcd_view_cell(text, column, row);

			if (cell->ch == CH_TAIL)
				continue;
			out = put_utf8(out, to_unicode(&text->charset, cell->ch));
			if (cell->mark)
				out = put_utf8(out, cell->mark);
			if (cell->mark2)
				out = put_utf8(out, cell->mark2);
		}
		*out++ = '\n';
	}
	return out - (u8 *)buf;
}

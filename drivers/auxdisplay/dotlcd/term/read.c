// SPDX-License-Identifier: GPL-2.0-only
/* The screen as UTF-8. */
#include <linux/build_bug.h>
#include <linux/nls.h>

#include "term/internal.h"

#define UTF8_MAX_BYTES	4

/* A character, two marks and a newline for each cell is more than is ever needed. */
static_assert(DOTLCD_MAX_CELLS * (3 * UTF8_MAX_BYTES + 1) <= DOTLCD_TERM_READ_MAX);

static u8 *put_utf8(u8 *out, u32 ch)
{
	return out + utf32_to_utf8(ch, out, UTF8_MAX_BYTES);
}

size_t dotlcd_term_read(const struct dotlcd_term *term, char *buf)
{
	u8 *out = (u8 *)buf;

	for (unsigned int row = 0; row < term->geometry.rows; row++) {
		for (unsigned int column = 0; column < term->geometry.columns; column++) {
			const struct dotlcd_cell *cell = dotlcd_view_cell(&term->view, column, row);

			if (cell->ch == CH_TAIL)
				continue;
			out = put_utf8(out, dotlcd_charset_unicode(&term->charset, cell->ch));
			if (cell->mark)
				out = put_utf8(out, cell->mark);
			if (cell->mark2)
				out = put_utf8(out, cell->mark2);
		}
		*out++ = '\n';
	}
	return out - (u8 *)buf;
}

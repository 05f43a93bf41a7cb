// SPDX-License-Identifier: GPL-2.0-only
/* The picture as ROM codes. */
#include <linux/string.h>

#include "internal.h"

static void render_wide(const struct dotlcd_charset *charset, u32 ch, u8 *codes)
{
	int code;

	/* The ST7920 shows its CGRAM for the words 0000, 0002, 0004 and 0006. */
	if (dotlcd_is_wide_glyph(ch))
		code = (ch - CH_WIDE_GLYPH) * 2;
	else
		code = dotlcd_chinese_code(charset, ch);

	/* The ROM has been changed since the character was written. */
	if (code < 0)
		code = '?' << 8 | ' ';

	codes[0] = code >> 8;
	codes[1] = code;
}

static void render_row(const struct dotlcd_text *text, unsigned int row, u8 *codes, u16 *glyphs)
{
	const struct dotlcd_charset *charset = &text->charset;

	for (unsigned int column = 0; column < text->geometry.columns; column++) {
		const struct dotlcd_cell *cell = dotlcd_view_cell(text, column, row);
		struct dotlcd_look look;

		if (dotlcd_view_is_wide(text, column, row)) {
			render_wide(charset, cell->ch, &codes[column++]);
			continue;
		}

		/* The ST7920 XORs what is drawn with its text, which stays blank. */
		look = dotlcd_charset_look(charset, cell);
		codes[column] = look.glyph && dotlcd_is_st7920(charset) ? ' ' : look.code;
		glyphs[column] = look.glyph;
	}
}

void dotlcd_text_render(struct dotlcd_text *text, struct dotlcd_text_frame *frame)
{
	unsigned int columns = text->geometry.columns;
	u16 glyphs[DOTLCD_MAX_CELLS] = {};
	bool cursor_shows;

	memset(frame, 0, sizeof(*frame));
	for (unsigned int row = 0; row < text->geometry.rows; row++)
		render_row(text, row, &frame->codes[row * columns], &glyphs[row * columns]);

	if (dotlcd_is_st7920(&text->charset))
		memcpy(frame->wide_glyphs, text->slots.wide, sizeof(frame->wide_glyphs));
	else
		dotlcd_slots_assign(text, glyphs, frame);

	cursor_shows = dotlcd_view_cursor(text, &frame->cursor_column, &frame->cursor_row);
	frame->display_on = text->display_on;
	frame->cursor_on = text->cursor_on && cursor_shows;
	frame->blink_on = text->blink_on && cursor_shows;
	frame->two_lines = text->two_lines;
	frame->large_font = text->large_font;
}

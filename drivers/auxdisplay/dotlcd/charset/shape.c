// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choose how to show a character: the ROM's own glyph or one that looks the
 * same, else a glyph from our font, else the nearest plain letter, else '?'.
 */
#include "charset/internal.h"

/* Letters of the alphabets come before this, and always take one cell. */
#define CH_SYMBOLS_FIRST	0x2000
/* From here on the Chinese ROMs' characters are meant to be wide. */
#define CH_CJK_FIRST		0x2e80

/* The ROM's code for *@ch or a twin. Failing that, *@ch is the last twin. */
static int code_or_twin(const struct dotlcd_rom *rom, u32 *ch)
{
	for (;;) {
		int code = dotlcd_rom_code(rom, *ch);
		u32 twin;

		if (code >= 0)
			return code;
		twin = dotlcd_unicode_twin(*ch);
		if (!twin)
			return -1;
		*ch = twin;
	}
}

static int nearest_code(const struct dotlcd_rom *rom, u32 ch)
{
	while (ch) {
		u32 capital = dotlcd_unicode_capital(ch);
		int code = code_or_twin(rom, &ch);
		u32 mark;

		/* Small Russian letters are, for the most part, small capitals. */
		if (code < 0 && capital)
			code = code_or_twin(rom, &capital);
		if (code >= 0)
			return code;
		ch = dotlcd_unicode_plain(ch) ?: dotlcd_accent_split(ch, &mark);
	}
	return '?';
}

static struct dotlcd_shape shape_of_char(const struct dotlcd_rom *rom, u32 ch)
{
	u32 drawn = ch;
	int code = code_or_twin(rom, &drawn);

	if (code >= 0)
		return (struct dotlcd_shape){ .code = code };

	return (struct dotlcd_shape){
		.glyph = dotlcd_font_glyph(drawn, NULL) ? drawn : 0,
		.code = nearest_code(rom, ch),
	};
}

/*
 * Programs written for an HD44780 send glyphs 0 to 7, and lone high bytes such
 * as the degree sign and the block of ROM A00. A graphic display shows the same.
 */
static struct dotlcd_shape shape_of_graphic_code(const struct dotlcd_rom *rom, u8 code)
{
	if (code < DOTLCD_GLYPHS)
		return (struct dotlcd_shape){ .glyph = CH_CODE + code, .code = ' ' };
	if (code < 0x80)
		return (struct dotlcd_shape){ .code = code };
	return shape_of_char(rom, dotlcd_rom_char(&dotlcd_rom_a00, code) ?: '?');
}

/* For a cell that is no part of a wide character. */
struct dotlcd_shape dotlcd_charset_shape(const struct dotlcd_charset *charset,
					 const struct dotlcd_cell *cell)
{
	u32 ch = cell->ch;

	if (dotlcd_is_code(ch)) {
		if (charset->graphic)
			return shape_of_graphic_code(charset->rom, ch - CH_CODE);
		return (struct dotlcd_shape){ .code = ch - CH_CODE };
	}

	if (cell->mark) {
		ch = dotlcd_accent_compose(ch, cell->mark) ?: ch;
		ch = dotlcd_accent_compose(ch, cell->mark2) ?: ch;
	}
	return shape_of_char(charset->rom, ch);
}

bool dotlcd_charset_is_wide(const struct dotlcd_charset *charset, u32 ch)
{
	struct dotlcd_shape shape;

	if (!charset->graphic || ch < CH_SYMBOLS_FIRST)
		return false;
	if (dotlcd_is_wide_glyph(ch))
		return true;
	if (dotlcd_chinese_code(charset, ch) < 0)
		return false;
	if (ch >= CH_CJK_FIRST)
		return true;

	/* A symbol takes two cells only if there is no way to show it in one. */
	shape = shape_of_char(charset->rom, ch);
	return !shape.glyph && shape.code == '?';
}

u32 dotlcd_charset_unicode(const struct dotlcd_charset *charset, u32 ch)
{
	if (ch >= CH_PAIR)
		return dotlcd_chinese_char(charset, ch - CH_PAIR) ?: CH_REPLACEMENT;
	if (dotlcd_is_code(ch) && ch - CH_CODE >= DOTLCD_GLYPHS)
		return dotlcd_rom_char(charset->rom, ch - CH_CODE) ?: ch;
	return ch;
}

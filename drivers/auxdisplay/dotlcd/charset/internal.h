/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the character set share. */
#ifndef DOTLCD_CHARSET_INTERNAL_H
#define DOTLCD_CHARSET_INTERNAL_H

#include <linux/nls.h>

#include "charset/charset.h"

#define ROM_ROWS	16
#define ROM_COLUMNS	16
#define ALIKE_LINES	5

/**
 * struct dotlcd_rom_chart - the one-byte codes of a ROM
 * @rows: its characters, sixteen to a row. A space, other than code 20, stands
 *	for a code that is blank or has no character in Unicode.
 * @alike: pairs of a character that it lacks, and one of its own that will do
 */
struct dotlcd_rom_chart {
	const wchar_t *rows[ROM_ROWS];
	const wchar_t *alike[ALIKE_LINES + 1];
};

/**
 * struct dotlcd_rom - one character ROM
 * @name: its name in sysfs and in the device tree
 * @chart: its one-byte codes
 * @doubtful_slots: the CGRAM slots that some modules with this ROM lack
 * @code_page: the NLS table that its two-byte codes are part of, or NULL
 * @last_pair: the highest two-byte code that it has
 * @ascii_trails: the second byte of such a code may be from 40 to 7E
 * @gaps: first and last codes of ranges that only the code page has, up to a zero
 */
struct dotlcd_rom {
	const char *name;
	const struct dotlcd_rom_chart *chart;
	u8 doubtful_slots;
	const char *code_page;
	u16 last_pair;
	bool ascii_trails;
	u16 gaps[7];
};

/**
 * struct dotlcd_shape - how to show a cell
 * @glyph: the character to draw, if the ROM lacks it and the font has it
 * @code: the ROM code; with @glyph, the one to fall back on
 */
struct dotlcd_shape {
	u32 glyph;
	u8 code;
};

/* Where @ch is in @string, or -1. */
static inline int dotlcd_find(const wchar_t *string, u32 ch)
{
	for (int i = 0; string[i]; i++)
		if (string[i] == ch)
			return i;
	return -1;
}

/* Search @lines of pairs, up to a NULL, for @ch. Returns its partner, or zero. */
static inline u32 dotlcd_find_pair(const wchar_t *const *lines, u32 ch)
{
	for (; *lines; lines++)
		for (const wchar_t *pair = *lines; *pair; pair += 2)
			if (pair[0] == ch)
				return pair[1];
	return 0;
}

/* Whether a cell is the left half of a wide character. */
static inline bool dotlcd_grid_is_wide(const struct dotlcd_grid *grid, unsigned int column,
				       unsigned int row)
{
	return column + 1 < grid->columns && grid->cell(grid, column + 1, row)->ch == CH_TAIL;
}

/* shape.c */
struct dotlcd_shape dotlcd_charset_shape(const struct dotlcd_charset *charset,
					 const struct dotlcd_cell *cell);

/* slots.c */
void dotlcd_slots_assign(struct dotlcd_charset *charset, const u16 *glyphs, unsigned int cells,
			 bool lend_slots, struct dotlcd_text_ram *ram);

/* rom.c: codes are negative, and characters zero, where there is none. */
int dotlcd_rom_code(const struct dotlcd_rom *rom, u32 ch);
u32 dotlcd_rom_char(const struct dotlcd_rom *rom, u8 code);

/* chinese.c: likewise, for two-byte codes. */
int dotlcd_chinese_code(const struct dotlcd_charset *charset, u32 ch);
u32 dotlcd_chinese_char(const struct dotlcd_charset *charset, u16 code);

/* unicode.c: zero where there is none. */
u32 dotlcd_unicode_twin(u32 ch);
u32 dotlcd_unicode_plain(u32 ch);
u32 dotlcd_unicode_capital(u32 ch);

/* accents.c: zero where there is no such letter. */
u32 dotlcd_accent_compose(u32 base, u32 mark);
u32 dotlcd_accent_split(u32 ch, u32 *mark);

/* font.c: @rows may be NULL, to ask whether there is a glyph. */
bool dotlcd_font_glyph(u32 ch, u8 *rows);

#endif

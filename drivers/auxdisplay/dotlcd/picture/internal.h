/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the files of the picture layer share.
 *
 * Bytes pass through escape.c (which hands sequences to lcd-codes.c and
 * ansi.c) and decode.c, and end as characters in the cells of screen.c.
 * Cells never hold what a ROM makes of a character: render.c and draw.c ask
 * charset.c each time, so the ROM and the glyph slots can change under a text.
 */
#ifndef DOTLCD_PICTURE_INTERNAL_H
#define DOTLCD_PICTURE_INTERNAL_H

#include <linux/nls.h>

#include "picture.h"

#define ASCII_ESC		0x1b
#define ASCII_DEL		0x7f

/*
 * Characters are Unicode. As on the Linux console, U+F000 and up go straight
 * to the font. The last two lie outside Unicode, so no input can name them.
 */
#define CH_CODE			0xf000		/* plus a one-byte ROM code */
#define CH_WIDE_GLYPH		0xf100		/* plus a 16x16 glyph's number */
#define CH_REPLACEMENT		0xfffd
#define CH_PAIR			0x110000	/* plus a two-byte ROM code */
#define CH_TAIL			0x120000	/* right half of a wide one */

#define GLYPH_COLUMNS		5

/* The longest sequence that is kept: ESC[LW, a digit, 64 more and ';'. */
#define ESCAPE_MAX_BYTES	72
#define CSI_PARAMS		2

/**
 * struct dotlcd_cell - one position of the text
 * @ch: the character
 * @mark: an accent or emoji part that followed it, or zero
 * @mark2: a second one
 */
struct dotlcd_cell {
	u64 ch : 22;
	u64 mark : 21;
	u64 mark2 : 21;
};

/**
 * struct dotlcd_screen - the cells and the cursor
 * @cells: row after row, before display shift
 * @last: the cell just printed, which takes any accent that follows; or NULL
 * @x: the cursor's column; may be off the glass, where text is dropped
 * @y: its row; likewise
 * @saved_x: where ESC 8 returns to
 * @saved_y: likewise
 * @return_x: the column that a carriage return came from, if @returned
 * @shift: cells that the display has moved to the left
 * @returned: the last thing done was a carriage return
 * @held: printing filled the row, and the cursor shows on its last cell
 * @joining: @last is an emoji that waits for its next part
 */
struct dotlcd_screen {
	struct dotlcd_cell cells[DOTLCD_MAX_CELLS];
	struct dotlcd_cell *last;
	unsigned int x;
	unsigned int y;
	unsigned int saved_x;
	unsigned int saved_y;
	unsigned int return_x;
	unsigned int shift;
	bool returned;
	bool held;
	bool joining;
};

enum dotlcd_escape_state {
	ESCAPE_NONE,
	ESCAPE_START,		/* ESC */
	ESCAPE_INTERMEDIATE,	/* ESC ( */
	ESCAPE_CSI,		/* ESC [ */
	ESCAPE_LCD,		/* ESC [ L */
	ESCAPE_OSC,		/* ESC ] */
	ESCAPE_STRING,		/* a title, a link or a device command */
	ESCAPE_AFTER_SGR,	/* ESC [ m has just ended */
	ESCAPE_AFTER_ERASE,	/* ESC [ J has just ended */
};

/**
 * struct dotlcd_escape - the sequence being received
 * @state: which kind it is
 * @length: bytes so far; in a string, bytes that may still come
 * @params: the first numbers of a control sequence, zero where left out
 * @param: which number is being received
 * @foreign: the control sequence is a private or extended one
 * @bytes: what followed ESC[L
 */
struct dotlcd_escape {
	enum dotlcd_escape_state state;
	unsigned int length;
	unsigned int params[CSI_PARAMS];
	unsigned int param;
	bool foreign;
	u8 bytes[ESCAPE_MAX_BYTES];
};

/**
 * struct dotlcd_decoder - the character being received
 * @encoding: how to read bytes
 * @bytes: the start of a UTF-8 sequence
 * @count: how many of @bytes there are
 * @lead: the first byte of a two-byte ROM code, or zero
 */
struct dotlcd_decoder {
	enum dotlcd_encoding encoding;
	u8 bytes[4];
	u8 count;
	u8 lead;
};

/**
 * struct dotlcd_slots - glyphs, both the program's and those made on demand
 * @defined: bit n is set once a program has defined glyph n
 * @rows: the program's glyphs
 * @wide: the program's 16x16 glyphs
 * @loaded: the character last given each slot, or zero
 */
struct dotlcd_slots {
	u8 defined;
	u8 rows[DOTLCD_GLYPHS][DOTLCD_GLYPH_ROWS];
	u8 wide[DOTLCD_WIDE_GLYPHS][DOTLCD_WIDE_GLYPH_BYTES];
	u32 loaded[DOTLCD_GLYPHS];
};

/**
 * struct dotlcd_charset - what the controller can show
 * @rom: its character ROM
 * @nls: the code page of an ST7920's ROM, or NULL
 */
struct dotlcd_charset {
	enum dotlcd_rom rom;
	const struct nls_table *nls;
};

/* The modes are those of &struct dotlcd_text_frame. */
struct dotlcd_text {
	struct dotlcd_geometry geometry;
	struct dotlcd_charset charset;
	struct dotlcd_escape escape;
	struct dotlcd_decoder decoder;
	struct dotlcd_screen screen;
	struct dotlcd_slots slots;
	unsigned int events;
	bool display_on;
	bool cursor_on;
	bool blink_on;
	bool two_lines;
	bool large_font;
};

/**
 * struct dotlcd_look - how to show a cell
 * @glyph: the character to draw, if the ROM lacks it and the font has it
 * @code: the ROM code; with @glyph, the one to fall back on
 */
struct dotlcd_look {
	u32 glyph;
	u8 code;
};

static inline bool dotlcd_is_st7920(const struct dotlcd_charset *charset)
{
	return dotlcd_rom_is_st7920(charset->rom);
}

static inline bool dotlcd_is_code(u32 ch)
{
	return ch >= CH_CODE && ch <= CH_CODE + 0xff;
}

static inline bool dotlcd_is_wide_glyph(u32 ch)
{
	return ch >= CH_WIDE_GLYPH && ch < CH_WIDE_GLYPH + DOTLCD_WIDE_GLYPHS;
}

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

/* text.c */
void dotlcd_text_reset(struct dotlcd_text *text);

/* escape.c */
void dotlcd_escape_feed(struct dotlcd_text *text, u8 byte);

/* lcd-codes.c: act on what followed ESC[L; false if more has to come. */
bool dotlcd_lcd_code(struct dotlcd_text *text, const u8 *code, unsigned int length);

/* ansi.c */
void dotlcd_ansi_escape(struct dotlcd_text *text, u8 final);
void dotlcd_ansi_control(struct dotlcd_text *text, u8 final, const unsigned int *params);

/* decode.c */
void dotlcd_decode(struct dotlcd_text *text, u8 byte);
void dotlcd_decode_flush(struct dotlcd_text *text);
bool dotlcd_decode_impatient(const struct dotlcd_decoder *decoder);

/* screen.c */
void dotlcd_screen_print(struct dotlcd_text *text, u32 ch);
void dotlcd_screen_move(struct dotlcd_text *text, unsigned int x, unsigned int y);
void dotlcd_screen_left(struct dotlcd_text *text);
void dotlcd_screen_return(struct dotlcd_text *text);
void dotlcd_screen_newline(struct dotlcd_text *text);
void dotlcd_screen_erase(struct dotlcd_text *text, unsigned int y, unsigned int from,
			 unsigned int to);
void dotlcd_screen_slide(struct dotlcd_text *text, int cells);
void dotlcd_screen_clear(struct dotlcd_text *text);

/* view.c */
void dotlcd_view_shift(struct dotlcd_text *text, int cells);
const struct dotlcd_cell *dotlcd_view_cell(const struct dotlcd_text *text, unsigned int column,
					   unsigned int row);
bool dotlcd_view_is_wide(const struct dotlcd_text *text, unsigned int column, unsigned int row);
bool dotlcd_view_cursor(const struct dotlcd_text *text, u8 *column, u8 *row);

/* slots.c */
void dotlcd_slots_assign(struct dotlcd_text *text, const u16 *glyphs,
			 struct dotlcd_text_frame *frame);

/* charset.c */
struct dotlcd_look dotlcd_charset_look(const struct dotlcd_charset *charset,
				       const struct dotlcd_cell *cell);
bool dotlcd_charset_is_wide(const struct dotlcd_charset *charset, u32 ch);

/* rom.c: codes are negative, and characters zero, where there is none. */
int dotlcd_rom_code(enum dotlcd_rom rom, u32 ch);
u32 dotlcd_rom_char(enum dotlcd_rom rom, u8 code);

/* chinese.c: likewise, for the ST7920's two-byte codes. */
bool dotlcd_chinese_is_lead(enum dotlcd_rom rom, u8 byte);
bool dotlcd_chinese_is_pair(enum dotlcd_rom rom, u8 lead, u8 trail);
int dotlcd_chinese_code(const struct dotlcd_charset *charset, u32 ch);
u32 dotlcd_chinese_char(const struct dotlcd_charset *charset, u16 code);

/* unicode.c: the last three return zero where there is none. */
bool dotlcd_unicode_is_invisible(u32 ch);
bool dotlcd_unicode_is_mark(u32 ch);
bool dotlcd_unicode_is_emoji(u32 ch);
u32 dotlcd_unicode_twin(u32 ch);
u32 dotlcd_unicode_plain(u32 ch);
u32 dotlcd_unicode_capital(u32 ch);

/* accents.c: zero where there is no such letter. */
u32 dotlcd_accent_compose(u32 base, u32 mark);
u32 dotlcd_accent_split(u32 ch, u32 *mark);

/* font.c: @rows may be NULL, to ask whether there is a glyph. */
bool dotlcd_font_glyph(u32 ch, u8 *rows);

#endif

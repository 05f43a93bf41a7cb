/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The picture: the text that programs have asked for, held in memory.
 *
 * Nothing here touches a bus, sleeps, allocates after dotlcd_text_new() or
 * takes a lock. The caller serialises all calls on one &struct dotlcd_text.
 */
#ifndef DOTLCD_PICTURE_H
#define DOTLCD_PICTURE_H

#include <linux/bits.h>
#include <linux/types.h>

#define DOTLCD_MAX_CELLS	160
#define DOTLCD_GLYPHS		8
#define DOTLCD_GLYPH_ROWS	8
#define DOTLCD_WIDE_GLYPHS	4
#define DOTLCD_WIDE_GLYPH_BYTES	32

/* An HD44780's cells, which make one line or two. */
#define HD44780_CELLS		80
#define HD44780_LINE_CELLS	40

/* Its codes 0-7 show the glyphs, and 8-15 show them again. */
#define HD44780_GLYPH_CODES	16

/* An ST7920 half-width cell, in dots. */
#define DOTLCD_CELL_WIDTH	8
#define DOTLCD_CELL_HEIGHT	16

/* How long an unfinished UTF-8 sequence waits for the rest of its bytes. */
#define DOTLCD_UTF8_TIMEOUT_MS	50

enum dotlcd_rom {
	DOTLCD_ROM_A00,
	DOTLCD_ROM_A02,
	DOTLCD_ROM_CYRILLIC,
	DOTLCD_ROM_BIG5,	/* this and what follows: ST7920 */
	DOTLCD_ROM_GB2312,
};

static inline bool dotlcd_rom_is_st7920(enum dotlcd_rom rom)
{
	return rom >= DOTLCD_ROM_BIG5;
}

enum dotlcd_encoding {
	DOTLCD_ENCODING_AUTO,
	DOTLCD_ENCODING_UTF8,
	DOTLCD_ENCODING_RAW,
};

/**
 * enum dotlcd_event - what a program asked for that is not part of the picture
 * @DOTLCD_EVENT_PRINTED: a character was written
 * @DOTLCD_EVENT_REINIT: initialise the controller again
 * @DOTLCD_EVENT_LIGHT_ON: backlight on; replaces an earlier _OFF
 * @DOTLCD_EVENT_LIGHT_OFF: backlight off; replaces an earlier _ON
 * @DOTLCD_EVENT_LIGHT_FLASH: backlight on for a few seconds
 * @DOTLCD_EVENT_UNFINISHED: the input ends inside a UTF-8 sequence; call
 *	dotlcd_text_expire() if no more comes in %DOTLCD_UTF8_TIMEOUT_MS
 */
enum dotlcd_event {
	DOTLCD_EVENT_PRINTED		= BIT(0),
	DOTLCD_EVENT_REINIT		= BIT(1),
	DOTLCD_EVENT_LIGHT_ON		= BIT(2),
	DOTLCD_EVENT_LIGHT_OFF		= BIT(3),
	DOTLCD_EVENT_LIGHT_FLASH	= BIT(4),
	DOTLCD_EVENT_UNFINISHED		= BIT(5),
};

/**
 * struct dotlcd_geometry - the shape of the text
 * @columns: visible cells in a row (half-width cells on the ST7920)
 * @rows: visible rows
 * @buffer_width: "internal-buffer-width": where row 2 starts within the line
 *	that it shares with row 0; @columns unless the device tree says so
 * @chips: 2 if rows 2 and 3 have a controller of their own
 * @split_line: a single row whose right half is the controller's second line
 */
struct dotlcd_geometry {
	u8 columns;
	u8 rows;
	u8 buffer_width;
	u8 chips;
	bool split_line;
};

/* Whether the controller normally runs with two lines. */
static inline bool dotlcd_has_two_lines(const struct dotlcd_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split_line;
}

/**
 * struct dotlcd_text_frame - the text as the controller has to hold it
 * @codes: the ROM code of each visible cell, row after row, display shift
 *	applied. On the ST7920 every even-aligned pair is a valid DDRAM word.
 * @glyphs: HD44780: CGRAM, with zeroes in slots that were never used
 * @wide_glyphs: ST7920: CGRAM, in the order that it is sent
 * @cursor_column: where the cursor shows; always a visible cell
 * @cursor_row: likewise
 * @display_on: the text is shown
 * @cursor_on: underline; false while the cursor is off the glass
 * @blink_on: blinking block; likewise
 * @two_lines: HD44780: the function set's N, as the program left it
 * @large_font: HD44780: the function set's F
 */
struct dotlcd_text_frame {
	u8 codes[DOTLCD_MAX_CELLS];
	u8 glyphs[DOTLCD_GLYPHS][DOTLCD_GLYPH_ROWS];
	u8 wide_glyphs[DOTLCD_WIDE_GLYPHS][DOTLCD_WIDE_GLYPH_BYTES];
	u8 cursor_column;
	u8 cursor_row;
	bool display_on;
	bool cursor_on;
	bool blink_on;
	bool two_lines;
	bool large_font;
};

struct dotlcd_text;
struct nls_table;

/* A blank picture with display on, cursor off, ROM A00 and encoding auto; or NULL. */
struct dotlcd_text *dotlcd_text_new(const struct dotlcd_geometry *geometry);
void dotlcd_text_free(struct dotlcd_text *text);

/* Feed bytes of the terminal language, cut anywhere. */
void dotlcd_text_write(struct dotlcd_text *text, const u8 *bytes, size_t count);

/* Give up waiting for the rest of a UTF-8 sequence. */
void dotlcd_text_expire(struct dotlcd_text *text);

/* The &enum dotlcd_event bits gathered since the last call. */
unsigned int dotlcd_text_take_events(struct dotlcd_text *text);

/*
 * Choose the ROM; text on the screen follows. @nls is the code page of an
 * ST7920 ROM, kept alive by the caller, or NULL if there is none.
 */
void dotlcd_text_set_rom(struct dotlcd_text *text, enum dotlcd_rom rom,
			 const struct nls_table *nls);
void dotlcd_text_set_encoding(struct dotlcd_text *text,
			      enum dotlcd_encoding encoding);

/* Fill all of @frame. This is where on-demand glyphs get their slots. */
void dotlcd_text_render(struct dotlcd_text *text,
			struct dotlcd_text_frame *frame);

/*
 * ST7920: XOR the cells that its ROM cannot show into @dots, which has one
 * byte per column in each pixel row, leftmost dot in the high bit.
 */
void dotlcd_text_draw(const struct dotlcd_text *text, u8 *dots);

/* The screen as UTF-8, a line per row. Returns the length. */
#define DOTLCD_TEXT_READ_MAX	4096
size_t dotlcd_text_read(const struct dotlcd_text *text, char *buf);

#endif

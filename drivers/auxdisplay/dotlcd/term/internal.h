/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the files of the terminal share.
 *
 * Bytes pass through escape.c (which hands sequences to lcd-codes.c and
 * ansi.c) and decode.c, and end as characters in the cells of screen.c.
 * Cells never hold what a ROM makes of a character, so the ROM and the glyph
 * slots can change under a text.
 */
#ifndef DOTLCD_TERM_INTERNAL_H
#define DOTLCD_TERM_INTERNAL_H

#include "term/term.h"

#define ASCII_ESC		0x1b
#define ASCII_DEL		0x7f

/* The longest sequence that is kept: ESC[LW, a digit, 64 more and ';'. */
#define ESCAPE_MAX_BYTES	72
#define CSI_PARAMS		2

/* Far off any screen; a larger coordinate is taken for this one. */
#define COORDINATE_MAX		99999

/**
 * struct dotlcd_screen - the cells and the cursor
 * @cells: row after row, before display shift
 * @last: the cell just printed, which takes any accent that follows; or NULL
 * @x: the cursor's column; may be off the screen, where text is dropped
 * @y: its row; likewise
 * @saved_x: where ESC 8 returns to
 * @saved_y: likewise
 * @return_x: the column that a carriage return came from, if @returned
 * @shift: cells that the display has moved to the left
 * @returned: the last thing done was a carriage return
 * @at_edge: printing filled the row, and the cursor shows on its last cell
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
	bool at_edge;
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
 * struct dotlcd_term - a terminal
 * @geometry: its shape
 * @view: the cells as they show, after the display shift
 * @charset: what the display makes of them, and the programs' glyphs
 * @escape: the sequence being received
 * @decoder: the character being received
 * @screen: the cells and the cursor
 * @modes: the switches that programs set
 * @events: the &enum dotlcd_event bits that have not been taken yet
 */
struct dotlcd_term {
	struct dotlcd_geometry geometry;
	struct dotlcd_grid view;
	struct dotlcd_charset charset;
	struct dotlcd_escape escape;
	struct dotlcd_decoder decoder;
	struct dotlcd_screen screen;
	struct dotlcd_modes modes;
	unsigned int events;
};

/* term.c */
void dotlcd_term_reset(struct dotlcd_term *term);
void dotlcd_term_interrupt(struct dotlcd_term *term);

/* escape.c */
void dotlcd_escape_feed(struct dotlcd_term *term, u8 byte);

/* lcd-codes.c: act on what followed ESC[L; false if more has to come. */
bool dotlcd_lcd_code(struct dotlcd_term *term, const u8 *code, unsigned int length);

/* ansi.c */
void dotlcd_ansi_escape(struct dotlcd_term *term, u8 final);
void dotlcd_ansi_control(struct dotlcd_term *term, u8 final, const unsigned int *params);

/* decode.c */
void dotlcd_decode(struct dotlcd_term *term, u8 byte);
void dotlcd_decode_flush(struct dotlcd_term *term);
bool dotlcd_decode_impatient(const struct dotlcd_decoder *decoder);

/* screen.c */
void dotlcd_screen_print(struct dotlcd_term *term, u32 ch);
void dotlcd_screen_move(struct dotlcd_term *term, unsigned int x, unsigned int y);
void dotlcd_screen_left(struct dotlcd_term *term);
void dotlcd_screen_return(struct dotlcd_term *term);
void dotlcd_screen_newline(struct dotlcd_term *term);
void dotlcd_screen_erase(struct dotlcd_term *term, unsigned int y, unsigned int from,
			 unsigned int to);
void dotlcd_screen_slide(struct dotlcd_term *term, int cells);
void dotlcd_screen_clear(struct dotlcd_term *term);

/* view.c */
void dotlcd_view_shift(struct dotlcd_term *term, int cells);
const struct dotlcd_cell *dotlcd_view_cell(const struct dotlcd_grid *view, unsigned int column,
					   unsigned int row);
bool dotlcd_view_cursor(const struct dotlcd_term *term, u8 *column, u8 *row);

#endif

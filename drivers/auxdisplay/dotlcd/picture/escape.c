// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tell text from control characters and escape sequences.
 *
 * Sequences are framed as ECMA-48 frames them, so that one which means nothing
 * here still ends where its sender meant it to. ESC[L is the exception: it
 * opens a charlcd code.
 */
#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "internal.h"

#define ASCII_BEL		0x07
#define ASCII_SO		0x0e
#define ASCII_SI		0x0f

#define CSI_PARAM_MAX		9999

/* Enough for a link to any path; a string that never ends loses no more. */
#define STRING_MAX_BYTES	4096

/* The Linux console's ESC]P has seven digits and no terminator. */
#define PALETTE_DIGITS		7

static bool is_intermediate(u8 byte)
{
	return byte >= ' ' && byte <= '/';
}

static void open_string(struct dotlcd_escape *escape, unsigned int limit)
{
	escape->state = ESCAPE_STRING;
	escape->length = limit;
}

static void after_escape(struct dotlcd_text *text, u8 byte)
{
	struct dotlcd_escape *escape = &text->escape;

	switch (byte) {
	case '[':
		*escape = (struct dotlcd_escape){ .state = ESCAPE_CSI };
		break;
	case ']':
		escape->state = ESCAPE_OSC;
		break;
	case 'P':
	case 'X':
	case '^':
	case '_':
		open_string(escape, STRING_MAX_BYTES);
		break;
	default:
		escape->state = is_intermediate(byte) ? ESCAPE_INTERMEDIATE : ESCAPE_NONE;
		dotlcd_ansi_escape(text, byte);
	}
}

static void in_control_sequence(struct dotlcd_text *text, u8 byte)
{
	struct dotlcd_escape *escape = &text->escape;

	if (byte == 'L' && !escape->length) {
		escape->state = ESCAPE_LCD;
		return;
	}

	escape->length = 1;
	if (isdigit(byte)) {
		unsigned int *param = &escape->params[escape->param];

		if (escape->param < CSI_PARAMS)
			*param = min_t(unsigned int, *param * 10 + byte - '0', CSI_PARAM_MAX);
	} else if (byte == ';') {
		if (escape->param < CSI_PARAMS)
			escape->param++;
	} else if (byte < '@') {
		escape->foreign = true;
	} else {
		escape->state = byte == 'm' ? ESCAPE_AFTER_SGR : ESCAPE_NONE;
		if (byte == 'J' && !escape->params[0])
			escape->state = ESCAPE_AFTER_ERASE;
		if (!escape->foreign)
			dotlcd_ansi_control(text, byte, escape->params);
	}
}

static void in_lcd_code(struct dotlcd_text *text, u8 byte)
{
	struct dotlcd_escape *escape = &text->escape;

	escape->bytes[escape->length++] = byte;
	if (dotlcd_lcd_code(text, escape->bytes, escape->length) ||
	    escape->length == ESCAPE_MAX_BYTES)
		escape->state = ESCAPE_NONE;
}

/* Returns false, having dropped the sequence, if @byte cannot be part of it. */
static bool in_sequence(struct dotlcd_text *text, u8 byte)
{
	struct dotlcd_escape *escape = &text->escape;
	enum dotlcd_escape_state state = escape->state;

	/*
	 * The terminfo entries of the console, screen and tmux end their
	 * colours with a shift code, which would otherwise show glyph 6 or 7.
	 */
	if (state == ESCAPE_AFTER_SGR) {
		escape->state = ESCAPE_NONE;
		return byte == ASCII_SO || byte == ASCII_SI;
	}

	/* For a VT100, clear(1) follows its erase with NULs to pass the time. */
	if (state == ESCAPE_AFTER_ERASE) {
		if (byte)
			escape->state = ESCAPE_NONE;
		return !byte;
	}

	if (byte < ' ' || (byte >= ASCII_DEL && state != ESCAPE_STRING)) {
		escape->state = ESCAPE_NONE;
		return byte == ASCII_BEL && (state == ESCAPE_STRING || state == ESCAPE_OSC);
	}

	switch (state) {
	case ESCAPE_START:
		after_escape(text, byte);
		break;
	case ESCAPE_CSI:
		in_control_sequence(text, byte);
		break;
	case ESCAPE_LCD:
		in_lcd_code(text, byte);
		break;
	case ESCAPE_OSC:
		if (byte == 'R')
			escape->state = ESCAPE_NONE;
		else
			open_string(escape, byte == 'P' ? PALETTE_DIGITS : STRING_MAX_BYTES);
		break;
	case ESCAPE_STRING:
		if (!--escape->length)
			escape->state = ESCAPE_NONE;
		break;
	default:
		if (!is_intermediate(byte))
			escape->state = ESCAPE_NONE;
	}
	return true;
}

static void control_character(struct dotlcd_text *text, u8 byte)
{
	switch (byte) {
	case ASCII_ESC:
		text->escape.state = ESCAPE_START;
		break;
	case '\b':
		dotlcd_screen_left(text);
		dotlcd_screen_print(text, ' ');
		dotlcd_screen_left(text);
		break;
	case '\t':
		dotlcd_screen_print(text, ' ');
		break;
	case '\n':
		dotlcd_screen_newline(text);
		break;
	case '\f':
		dotlcd_screen_clear(text);
		break;
	case '\r':
		dotlcd_screen_return(text);
		break;
	default:
		dotlcd_screen_print(text, CH_CODE + byte);
	}
}

void dotlcd_escape_feed(struct dotlcd_text *text, u8 byte)
{
	if (text->escape.state != ESCAPE_NONE && in_sequence(text, byte))
		return;

	if (byte >= ' ') {
		dotlcd_decode(text, byte);
	} else {
		dotlcd_decode_flush(text);
		control_character(text, byte);
	}
}

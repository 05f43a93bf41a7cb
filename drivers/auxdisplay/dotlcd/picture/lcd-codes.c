// SPDX-License-Identifier: GPL-2.0-only
/* The ESC[L codes of the charlcd language, and our two for 16x16 glyphs. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "internal.h"

/* The charlcd core gives up on a code after as many bytes. */
#define LCD_CODE_MAX_BYTES	22

#define COORDINATE_MAX		99999

/* Any number of "x12" and "y3", then ';'. A malformed move is not made. */
static void go_to(struct dotlcd_text *text, const u8 *code)
{
	unsigned int x = text->screen.x;
	unsigned int y = text->screen.y;

	while (*code == 'x' || *code == 'y') {
		unsigned int *axis = *code++ == 'x' ? &x : &y;

		if (!isdigit(*code))
			return;
		for (*axis = 0; isdigit(*code); code++)
			*axis = min_t(unsigned int, *axis * 10 + *code - '0', COORDINATE_MAX);
	}
	if (*code == ';')
		dotlcd_screen_move(text, x, y);
}

/* Pairs of hex digits up to ';'. Bytes that are left out keep their value. */
static void read_hex(const u8 *digits, u8 *bytes, unsigned int size)
{
	int high = -1;

	for (; *digits != ';' && size; digits++) {
		int digit = isdigit(*digits) ? *digits - '0' : tolower(*digits) - 'a' + 10;

		if (!isxdigit(*digits))
			continue;
		if (high < 0) {
			high = digit;
			continue;
		}
		*bytes++ = high << 4 | digit;
		size--;
		high = -1;
	}
}

static void define_glyph(struct dotlcd_text *text, const u8 *code)
{
	unsigned int n = code[1] - '0';

	if (n >= DOTLCD_GLYPHS)
		return;

	read_hex(code + 2, text->slots.rows[n], DOTLCD_GLYPH_ROWS);
	text->slots.defined |= BIT(n);
	/* Mainline addresses the cursor anew here, which lets it off the edge. */
	text->screen.held = false;
}

static void define_wide_glyph(struct dotlcd_text *text, const u8 *code)
{
	unsigned int n = code[1] - '0';

	if (n < DOTLCD_WIDE_GLYPHS)
		read_hex(code + 2, text->slots.wide[n], DOTLCD_WIDE_GLYPH_BYTES);
}

static void print_wide_glyph(struct dotlcd_text *text, u8 digit)
{
	u32 ch = CH_WIDE_GLYPH + digit - '0';

	if (dotlcd_is_wide_glyph(ch))
		dotlcd_screen_print(text, ch);
}

static void switch_light(struct dotlcd_text *text, enum dotlcd_event event)
{
	text->events &= ~(DOTLCD_EVENT_LIGHT_ON | DOTLCD_EVENT_LIGHT_OFF);
	text->events |= event;
}

static void single_letter(struct dotlcd_text *text, u8 letter)
{
	const struct dotlcd_screen *screen = &text->screen;

	switch (letter) {
	case 'D':
	case 'd':
		text->display_on = isupper(letter);
		break;
	case 'C':
	case 'c':
		text->cursor_on = isupper(letter);
		break;
	case 'B':
	case 'b':
		text->blink_on = isupper(letter);
		break;
	case 'F':
	case 'f':
		text->large_font = isupper(letter);
		break;
	case 'N':
	case 'n':
		text->two_lines = isupper(letter);
		break;
	case '+':
		switch_light(text, DOTLCD_EVENT_LIGHT_ON);
		break;
	case '-':
		switch_light(text, DOTLCD_EVENT_LIGHT_OFF);
		break;
	case '*':
		text->events |= DOTLCD_EVENT_LIGHT_FLASH;
		break;
	case 'l':
		dotlcd_screen_left(text);
		break;
	case 'r':
		if (screen->x < text->geometry.columns)
			dotlcd_screen_move(text, screen->x + 1, screen->y);
		break;
	case 'L':
		dotlcd_view_shift(text, 1);
		break;
	case 'R':
		dotlcd_view_shift(text, -1);
		break;
	case 'k':
		dotlcd_screen_erase(text, screen->y, screen->x, text->geometry.columns);
		dotlcd_screen_move(text, screen->x, screen->y);
		break;
	case 'I':
		text->events |= DOTLCD_EVENT_REINIT;
		break;
	}
}

bool dotlcd_lcd_code(struct dotlcd_text *text, const u8 *code, unsigned int length)
{
	bool ended = code[length - 1] == ';';

	switch (code[0]) {
	case 'x':
	case 'y':
		if (ended)
			go_to(text, code);
		return ended || length == LCD_CODE_MAX_BYTES;
	case 'G':
		if (ended)
			define_glyph(text, code);
		return ended || length == LCD_CODE_MAX_BYTES;
	case 'W':
		if (ended)
			define_wide_glyph(text, code);
		return ended;
	case 'w':
		if (length == 2)
			print_wide_glyph(text, code[1]);
		return length == 2;
	default:
		single_letter(text, code[0]);
		return true;
	}
}

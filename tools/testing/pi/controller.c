// SPDX-License-Identifier: GPL-2.0-only
/*
 * Just enough of an HD44780 and an ST7920 to say what they show. The rules of
 * the chips are for tools/testing/sim to check.
 */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "decode.h"

#define CLEAR		0x01
#define HOME		0x02
#define ENTRY_MODE	0x04
#define DISPLAY_CONTROL	0x08
#define DISPLAY_ON	BIT(2)
#define SHIFT		0x10
#define FUNCTION_SET	0x20
#define EIGHT_BIT	BIT(4)
#define EXTENDED	BIT(2)
#define GRAPHICS_ON	BIT(1)
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80

#define WIDTH		128
#define HEIGHT		64

static bool st7920, eight_bit = true, extended, display_on, graphics_on;
static enum { DDRAM, GDRAM, OTHER_RAM } selected;
static unsigned char ddram[128], gdram[64][32];
static unsigned int address, gdram_row;

void controller_power_on(const char *name)
{
	st7920 = !strcmp(name, "st7920");
	if (!st7920 && strcmp(name, "hd44780"))
		errx(2, "no controller \"%s\"", name);
	memset(ddram, ' ', sizeof(ddram));
}

static void function_set(unsigned int code)
{
	eight_bit = code & EIGHT_BIT;
	if (extended && code & EXTENDED)
		graphics_on = code & GRAPHICS_ON;
	extended = st7920 && code & EXTENDED;
}

static void basic_instruction(unsigned int code)
{
	if (code >= SET_DDRAM) {
		selected = DDRAM;
		address = (code - SET_DDRAM) * (st7920 ? 2 : 1);
	} else if (code >= SET_CGRAM) {
		selected = OTHER_RAM;
	} else if (code >= DISPLAY_CONTROL && code < SHIFT) {
		display_on = code & DISPLAY_ON;
	} else if (code >= CLEAR && code < ENTRY_MODE) {
		selected = DDRAM;
		address = 0;
		if (code < HOME)
			memset(ddram, ' ', sizeof(ddram));
	}
}

void controller_write(bool rs, unsigned int byte)
{
	/* A GDRAM address is two instructions in a row: the row, then the word. */
	static bool has_row;
	bool gdram_address = !rs && extended && byte >= SET_DDRAM;

	if (rs && selected == DDRAM) {
		ddram[address++ % sizeof(ddram)] = byte;
	} else if (rs && selected == GDRAM) {
		gdram[gdram_row][address++ % sizeof(*gdram)] = byte;
	} else if (gdram_address && has_row) {
		selected = GDRAM;
		address = byte % 16 * 2;
	} else if (gdram_address) {
		gdram_row = byte % 64;
	} else if (!rs && byte >= FUNCTION_SET && byte < SET_CGRAM) {
		function_set(byte);
	} else if (!rs && !extended) {
		basic_instruction(byte);
	}
	has_row = gdram_address && !has_row;
}

/* E has fallen on the parallel bus. */
void controller_strobe(bool rs, unsigned int db)
{
	static unsigned int high;
	static bool second;

	if (eight_bit) {
		controller_write(rs, db);
		return;
	}
	if (second)
		controller_write(rs, high | db >> 4);
	high = db & 0xf0;
	second = !second;
}

/* The lower half of a 128x64 panel lies to the right of the upper half. */
static bool pixel(int x, int y)
{
	return gdram[y % 32][y / 32 * WIDTH / 8 + x / 8] & 0x80 >> x % 8;
}

/* Prints all of the text memory as one line, then any graphics as rows of # and dots. */
void controller_print(void)
{
	int length = sizeof(ddram);
	bool drawn = false;

	if (!display_on)
		return;

	while (length && ddram[length - 1] == ' ')
		length--;
	for (int i = 0; i < length; i++)
		putchar(ddram[i] >= ' ' && ddram[i] <= '~' ? ddram[i] : '?');
	if (length)
		putchar('\n');

	for (int i = 0; i < WIDTH * HEIGHT; i++)
		drawn |= graphics_on && pixel(i % WIDTH, i / WIDTH);
	for (int y = 0; drawn && y < HEIGHT; y++) {
		for (int x = 0; x < WIDTH; x++)
			putchar(pixel(x, y) ? '#' : '.');
		putchar('\n');
	}
}

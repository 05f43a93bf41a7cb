/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated panel's "glass" file, parsed. The suites and the viewer share it. */
#ifndef DOTLCD_TEST_GLASS_H
#define DOTLCD_TEST_GLASS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define GLASS_MAX_COLUMNS	80
#define GLASS_MAX_ROWS		4
#define GLASS_MAX_WIDTH		256
#define GLASS_MAX_HEIGHT	64
#define GLASS_GLYPHS		8
#define GLASS_GLYPH_ROWS	8

/**
 * struct glass - what a person looking at a panel sees
 * @name: the panel's name
 * @rom: "a00", "a02", "cyrillic", "big5" or "gb2312"
 * @columns: cells in a row; half-width ones on an ST7920
 * @rows: rows of cells
 * @width: dots across an ST7920; 0 for an HD44780
 * @height: dots down an ST7920
 * @light: the backlight's level in thousandths, from its pin or its PWM
 * @cursors: how many cursors show; two is a fault that a 40x4 can have
 * @cursor_column: where the last of them is
 * @cursor_row: likewise
 * @underline: it is drawn as a line
 * @blink: it is drawn as a blinking block
 * @cell: the code in each cell, after any shift; spaces while the display is off
 * @glyph: HD44780 CGRAM of each chip. The second serves rows 2 and 3 of a 40x4.
 * @chips: how many HD44780s there are
 * @dot: ST7920: 1 for a driven dot. It is the graphics plane as scrolled, XOR
 *	 CGRAM characters, XOR reversed lines. Characters from the ROM are in
 *	 @cell alone.
 */
struct glass {
	char name[32];
	char rom[16];
	int columns;
	int rows;
	int width;
	int height;
	int light;
	int cursors;
	int cursor_column;
	int cursor_row;
	int underline;
	int blink;
	uint8_t cell[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
	uint8_t glyph[2][GLASS_GLYPHS][GLASS_GLYPH_ROWS];
	int chips;
	uint8_t dot[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH];
};

/**
 * glass_parse() - read one glass
 * @glass: the result
 * @file: text from a "glass" file. Lines before its first are skipped.
 *
 * Return: false if there is no whole and well-formed glass.
 */
bool glass_parse(struct glass *glass, FILE *file);

/**
 * glass_glyph() - the CGRAM pattern that an HD44780 cell shows
 * @glass: the glass
 * @row: the cell's row
 * @column: the cell's column
 *
 * Return: eight rows with the leftmost dot in bit 4, or NULL for a ROM character.
 */
const uint8_t *glass_glyph(const struct glass *glass, int row, int column);

/**
 * glass_count_dots() - count the driven dots of an ST7920
 * @glass: the glass
 *
 * Return: the count.
 */
int glass_count_dots(const struct glass *glass);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* The parser of a simulated panel's "glass" file */

#include <ctype.h>
#include <string.h>

#include "glass.h"

#define LINE_BYTES 256

static int hex_digit(char c)
{
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

/* Read a line of @key and @length bytes in hexadecimal. */
static bool parse_hex(FILE *file, const char *key, uint8_t *bytes, int length)
{
	char line[LINE_BYTES];
	const char *digits = line + strlen(key);

	if (!fgets(line, sizeof(line), file) || strncmp(line, key, strlen(key)))
		return false;

	for (int i = 0; i < length; i++, digits += 2) {
		if (!isxdigit(digits[0]) || !isxdigit(digits[1]))
			return false;
		bytes[i] = hex_digit(digits[0]) << 4 | hex_digit(digits[1]);
	}
	return true;
}

static bool within(int value, int min, int max)
{
	return value >= min && value <= max;
}

static bool parse_header(struct glass *glass, FILE *file)
{
	char line[LINE_BYTES];

	do {
		if (!fgets(line, sizeof(line), file))
			return false;
	} while (sscanf(line, "glass %31s %15s cells %d %d dots %d %d chips %d light %d",
			glass->name, glass->rom, &glass->columns, &glass->rows, &glass->width,
			&glass->height, &glass->chips, &glass->light) != 8);

	if (!fgets(line, sizeof(line), file) ||
	    sscanf(line, "cursors %d at %d %d underline %d blink %d", &glass->cursors,
		   &glass->cursor_column, &glass->cursor_row, &glass->underline,
		   &glass->blink) != 5)
		return false;

	if (!within(glass->columns, 1, GLASS_MAX_COLUMNS) ||
	    !within(glass->rows, 1, GLASS_MAX_ROWS) || !within(glass->chips, 1, 2) ||
	    !within(glass->light, 0, 1000) ||
	    !within(glass->cursor_column, 0, glass->columns - 1) ||
	    !within(glass->cursor_row, 0, glass->rows - 1))
		return false;

	if (!glass->width)
		return !glass->height;
	return glass->width <= GLASS_MAX_WIDTH && glass->width % 16 == 0 &&
	       glass->width == 8 * glass->columns && glass->height == 16 * glass->rows;
}

bool glass_parse(struct glass *glass, FILE *file)
{
	uint8_t packed[GLASS_MAX_WIDTH / 8];

	memset(glass, 0, sizeof(*glass));
	if (!parse_header(glass, file))
		return false;

	for (int row = 0; row < glass->rows; row++)
		if (!parse_hex(file, "cells ", glass->cell[row], glass->columns))
			return false;

	for (int chip = 0; !glass->width && chip < glass->chips; chip++)
		if (!parse_hex(file, "glyphs ", (uint8_t *)&glass->glyph[chip],
			       sizeof(glass->glyph[chip])))
			return false;

	for (int y = 0; y < glass->height; y++) {
		if (!parse_hex(file, "dots ", packed, glass->width / 8))
			return false;
		for (int x = 0; x < glass->width; x++)
			glass->dot[y][x] = packed[x / 8] >> (7 - x % 8) & 1;
	}
	return true;
}

const uint8_t *glass_glyph(const struct glass *glass, int row, int column)
{
	uint8_t code = glass->cell[row][column];

	if (glass->width || code >= 2 * GLASS_GLYPHS)
		return NULL;
	return glass->glyph[glass->chips > 1 && row >= 2][code % GLASS_GLYPHS];
}

int glass_count_dots(const struct glass *glass)
{
	int count = 0;

	for (int y = 0; y < glass->height; y++)
		for (int x = 0; x < glass->width; x++)
			count += glass->dot[y][x];
	return count;
}

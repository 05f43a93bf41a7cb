// SPDX-License-Identifier: GPL-2.0-only
/* A panel in a UTF-8 terminal: as characters, or dot for dot in Braille patterns */

#include <string.h>

#include "view.h"

#define BRAILLE		0x2800
#define BRAILLE_WIDTH	2
#define BRAILLE_HEIGHT	4
#define EDGES		2

/* From here on a terminal draws characters two cells wide, but for half-width katakana. */
#define FIRST_WIDE	0x2e80
#define KATAKANA	0xff61

static void put_utf8(FILE *file, unsigned int unicode)
{
	if (unicode < 0x80)
		fputc(unicode, file);
	else if (unicode < 0x800)
		fprintf(file, "%c%c", 0xc0 | unicode >> 6, 0x80 | (unicode & 0x3f));
	else
		fprintf(file, "%c%c%c", 0xe0 | unicode >> 12, 0x80 | (unicode >> 6 & 0x3f),
			0x80 | (unicode & 0x3f));
}

static bool only_rom_text(const struct glass *glass)
{
	for (int row = 0; row < glass->rows; row++)
		for (int column = 0; column < glass->columns; column++)
			if (glass_glyph(glass, row, column))
				return false;
	return !glass_count_dots(glass);
}

static void put_text_line(FILE *file, const struct glass *glass, int row, bool in_colour)
{
	for (int column = 0, cells; column < glass->columns; column += cells) {
		unsigned int unicode = dots_symbol(glass, row, column, &cells)->unicode;
		bool cursor = in_colour && glass->cursors && row == glass->cursor_row &&
			      column == glass->cursor_column;

		if (cursor)
			fputs(glass->blink ? "\033[7m" : "\033[4m", file);
		put_utf8(file, unicode ?: ' ');
		if (cells == 2 && (unicode < FIRST_WIDE || unicode >= KATAKANA))
			fputc(' ', file);
		if (cursor)
			fputs("\033[24;27m", file);
	}
}

static void put_braille_line(FILE *file, const struct dots *dots, int line)
{
	static const uint8_t bits[BRAILLE_HEIGHT][BRAILLE_WIDTH] = {
		{ 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 },
	};

	for (int left = 0; left < dots->width; left += BRAILLE_WIDTH) {
		unsigned int pattern = 0;

		for (int y = 0; y < BRAILLE_HEIGHT; y++)
			for (int x = 0; x < BRAILLE_WIDTH; x++)
				if (dots->dot[line * BRAILLE_HEIGHT + y][left + x] == DOT_ON)
					pattern |= bits[y][x];
		put_utf8(file, pattern ? BRAILLE | pattern : ' ');
	}
}

static void put_rule(FILE *file, const char *left, const char *title, int width, const char *right)
{
	fprintf(file, "%s%.*s", left, width, title);
	for (int i = strlen(title); i < width; i++)
		fputs("─", file);
	fprintf(file, "%s\n", right);
}

void terminal_measure(const struct glass *glass, int *columns, int *lines)
{
	struct dots dots;

	dots_draw(&dots, glass);
	*columns = (dots.width + BRAILLE_WIDTH - 1) / BRAILLE_WIDTH + EDGES;
	*lines = (dots.height + BRAILLE_HEIGHT - 1) / BRAILLE_HEIGHT + EDGES;
}

void terminal_draw(FILE *file, const struct glass *glass, const struct box *box)
{
	struct colour paper = dots_paper(glass);
	struct colour ink = colour_mix(dots_ink(glass), paper, box->fade);
	int columns = glass->columns + EDGES, lines = glass->rows + EDGES;
	bool as_dots = box->as_dots || !only_rom_text(glass);
	struct dots dots;

	if (as_dots) {
		dots_draw(&dots, glass);
		terminal_measure(glass, &columns, &lines);
	}

	put_rule(file, "┌", box->title, columns - EDGES, "┐");
	for (int line = 0; line < lines - EDGES; line++) {
		fputs("│", file);
		if (box->in_colour)
			fprintf(file, "\033[38;2;%d;%d;%d;48;2;%d;%d;%dm", ink.red, ink.green,
				ink.blue, paper.red, paper.green, paper.blue);
		if (as_dots)
			put_braille_line(file, &dots, line);
		else
			put_text_line(file, glass, line, box->in_colour);
		fputs(box->in_colour ? "\033[m│\n" : "│\n", file);
	}
	put_rule(file, "└", box->caption ?: "", columns - EDGES, "┘");
}

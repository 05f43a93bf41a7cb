// SPDX-License-Identifier: GPL-2.0-only
/* Running tables of text cases */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "textcase.h"

#define CELL_WIDTH	8
#define CELL_HEIGHT	16
#define LETTERS		26

bool text_has_core(void)
{
	return !strcmp(getenv("VM_CONFIG") ?: "", "core");
}

bool text_send(struct panel *panel, const char *node, const void *data, size_t length)
{
	int fd = open(node, O_WRONLY);
	bool ok;

	if (!check(fd >= 0, "cannot open %s: %m", node))
		return false;

	ok = write(fd, data, length) == (ssize_t)length;
	check(ok, "cannot write to %s: %m", node);
	close(fd);
	return ok && panel_sync(panel);
}

bool text_print(struct panel *panel, const char *node, const char *string)
{
	return text_send(panel, node, string, strlen(string));
}

/* The dots of a cell that do not come from the ROM. Returns false if it has none. */
static bool cell_pattern(const struct glass *glass, int row, int column, uint8_t *pattern)
{
	const uint8_t *glyph = glass->width ? NULL : glass_glyph(glass, row, column);
	uint8_t any = 0;

	memset(pattern, 0, CELL_HEIGHT);
	for (int y = 0; glyph && y < GLASS_GLYPH_ROWS; y++)
		pattern[y] = glyph[y] & 0x1f;

	for (int y = 0; y < CELL_HEIGHT; y++) {
		const uint8_t *dots = glass->dot[row * CELL_HEIGHT + y];

		for (int x = 0; glass->width && x < CELL_WIDTH; x++)
			pattern[y] |= dots[column * CELL_WIDTH + x] << x;
		any |= pattern[y];
	}
	return any;
}

/* @letters has the letter of each cell that must be drawn, and zero elsewhere. */
static bool expect_patterns(const struct glass *glass, const char *letters)
{
	uint8_t seen[LETTERS][CELL_HEIGHT] = {}, pattern[CELL_HEIGHT];
	bool met[LETTERS] = {};

	for (int i = 0; i < glass->rows * glass->columns; i++) {
		bool drawn = cell_pattern(glass, i / glass->columns, i % glass->columns, pattern);
		int n = letters[i] - 'a';

		if (!check(drawn == !!letters[i], "cell %d is %sdrawn", i, drawn ? "" : "not "))
			return false;
		if (!drawn)
			continue;

		for (int other = 0; other < LETTERS; other++) {
			bool same = !memcmp(seen[other], pattern, CELL_HEIGHT);

			if (met[other] && (other == n ? !same : same))
				return check(false, "cell %d has the wrong glyph", i);
		}
		memcpy(seen[n], pattern, CELL_HEIGHT);
		met[n] = true;
	}
	return true;
}

bool text_expect(struct panel *panel, const char *expected)
{
	char letters[GLASS_MAX_ROWS * GLASS_MAX_COLUMNS] = {};
	const struct glass *glass = &panel->glass;
	uint8_t cells[sizeof(letters)];
	int row = 0, column = 0;

	if (!panel_look(panel))
		return false;

	memset(cells, ' ', sizeof(cells));
	for (; *expected; expected++) {
		int i = row * glass->columns + column;

		if (*expected == '\n') {
			row++;
			column = 0;
			continue;
		}
		if (*expected != '@') {
			cells[i] = *expected;
		} else {
			/* Any slot will do, and the ST7920 draws over a space. */
			letters[i] = *++expected;
			if (!glass->width)
				cells[i] = glass->cell[row][column] % (2 * GLASS_GLYPHS);
		}
		column++;
	}
	return panel_expect_cells(panel, cells) && expect_patterns(glass, letters);
}

bool text_expect_read(struct panel *panel, const char *rows)
{
	char text[4096], *end = text;
	ssize_t length = pread(panel->fd, text, sizeof(text) - 1, 0);

	if (!check(length > 0, "cannot read %s: %m", panel->dev))
		return false;

	for (ssize_t i = 0; i < length; i++) {
		while (text[i] == '\n' && end > text && end[-1] == ' ')
			end--;
		*end++ = text[i];
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	return check(!strcmp(text, rows), "read \"%s\", not \"%s\"", text, rows);
}

static void expect_art(const struct glass *glass, const struct text_case *c)
{
	const char *mark = strstr(c->glass, "@a");
	char art[2 * GLASS_GLYPH_ROWS + 1];
	uint8_t pattern[CELL_HEIGHT];

	/* It is the first glyph of the first row. */
	cell_pattern(glass, 0, mark - c->glass, pattern);
	for (int y = 0; y < GLASS_GLYPH_ROWS; y++)
		sprintf(art + 2 * y, "%02x", pattern[y]);
	check(!strcmp(art, c->art), "the glyph is %s, not %s", art, c->art);
}

static void expect_cursor(const struct glass *glass, const char *expected)
{
	/* The ST7920's cursor covers two cells. */
	int cells = glass->width ? 2 : 1;
	char *end;

	if (!check(glass->cursors == !!expected, "%d cursors show", glass->cursors) || !expected)
		return;

	check(strtol(expected, &end, 10) / cells == glass->cursor_column / cells &&
	      strtol(end + 1, &end, 10) == glass->cursor_row &&
	      !strchr(end, '_') == !glass->underline && !strchr(end, '#') == !glass->blink,
	      "the cursor is %d,%d%s%s, not %s", glass->cursor_column, glass->cursor_row,
	      glass->underline ? "_" : "", glass->blink ? "#" : "", expected);
}

static void send_input(struct panel *panel, const char *node, const char *input)
{
	char bytes[1024];
	size_t length = 0;

	while (*input) {
		if (!strncmp(input, "<>", 2)) {
			text_send(panel, node, bytes, length);
			length = 0;
			input += 2;
		} else if (!strncmp(input, "<0>", 3)) {
			bytes[length++] = '\0';
			input += 3;
		} else {
			bytes[length++] = *input++;
		}
	}
	text_send(panel, node, bytes, length);
}

static void run_case(struct panel *panel, const char *node, const struct text_case *c)
{
	/* The first is for the core, which keeps modes and half a sequence of its own. */
	text_print(panel, node, "\n\033[LD\033[Lc\033[Lb\f");
	panel_print(panel, "\033c");
	panel_set(panel, "encoding", "%s", c->encoding ?: "auto");
	panel_set(panel, "character_rom", "%s", c->rom ?: panel->glass.width ? "big5" : "a00");

	send_input(panel, node, c->input);
	if (!text_expect(panel, c->glass))
		return;

	expect_cursor(&panel->glass, c->cursor);
	if (c->art && !panel->glass.width)
		expect_art(&panel->glass, c);
	if (c->read)
		text_expect_read(panel, c->read);
}

void text_run_cases(const char *name, const struct text_case *cases, size_t count)
{
	struct panel panel;
	bool started;

	test_begin("%s: starts blank", name);
	started = panel_start(&panel, name) && panel_expect(&panel, "");
	test_end();

	for (const struct text_case *c = cases; started && c < cases + count; c++) {
		test_begin("%s: %s", name, c->name);
		run_case(&panel, text_has_core() ? "/dev/lcd" : panel.dev, c);
		panel_expect_clean(&panel);
		test_end();
	}
	panel_unbind(&panel);
}

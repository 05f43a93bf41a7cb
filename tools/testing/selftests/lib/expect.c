// SPDX-License-Identifier: GPL-2.0-only
/* Reading what a panel shows, and comparing it with what it should */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdtest.h"

#define POLL_MS		10
#define MAX_CELLS	(GLASS_MAX_ROWS * GLASS_MAX_COLUMNS)

/* Letters and digits: the same in every ROM, and a prime number of them */
static const char fill_codes[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz012345678";

bool panel_look(struct panel *panel)
{
	char path[PATH_MAX];
	FILE *file;
	bool ok;

	snprintf(path, sizeof(path), SIM_ROOT "/%s/glass", panel->name);
	file = fopen(path, "re");
	ok = file && glass_parse(&panel->glass, file);
	if (file)
		fclose(file);
	return check(ok, "cannot read %s", path);
}

static void note_row(const char *label, const uint8_t *codes, int columns)
{
	char text[4 * GLASS_MAX_COLUMNS + 1], *end = text;

	for (int i = 0; i < columns; i++)
		end += sprintf(end, codes[i] >= ' ' && codes[i] <= '~' ? "%c" : "<%02x>", codes[i]);
	test_note("%-8s |%s|", label, text);
}

void panel_dump(struct panel *panel)
{
	static const char *const blocks[] = { " ", "'", ".", ":" };
	const struct glass *glass = &panel->glass;

	if (!panel_look(panel))
		return;

	for (int row = 0; row < glass->rows; row++)
		note_row(panel->name, glass->cell[row], glass->columns);

	for (int y = 0; y < glass->height && glass_count_dots(glass); y += 2) {
		char text[GLASS_MAX_WIDTH + 1] = "";

		for (int x = 0; x < glass->width; x++)
			text[x] = *blocks[glass->dot[y][x] | glass->dot[y + 1][x] << 1];
		test_note("|%s|", text);
	}
}

static bool cells_match(const struct glass *glass, const uint8_t *cells)
{
	for (int row = 0; row < glass->rows; row++)
		if (memcmp(glass->cell[row], cells + row * glass->columns, glass->columns))
			return false;
	return true;
}

static bool compare_cells(const struct panel *panel, const uint8_t *cells)
{
	const struct glass *glass = &panel->glass;

	if (check(cells_match(glass, cells), "%s shows the wrong text", panel->name))
		return true;

	for (int row = 0; row < glass->rows; row++)
		note_row("expected", cells + row * glass->columns, glass->columns);
	for (int row = 0; row < glass->rows; row++)
		note_row("shown", glass->cell[row], glass->columns);
	return false;
}

/* Lay @rows out as cells, taking whichever of a glyph's two codes the panel has. */
static bool lay_out(const struct glass *glass, const char *rows, uint8_t *cells)
{
	int row = 0, column = 0;

	memset(cells, ' ', MAX_CELLS);
	for (const uint8_t *code = (const uint8_t *)rows; *code; code++) {
		uint8_t shown;

		if (*code == '\n') {
			row++;
			column = 0;
			continue;
		}
		if (!check(row < glass->rows && column < glass->columns,
			   "the expected text does not fit on %s", glass->name))
			return false;

		shown = glass->cell[row][column];
		if (!glass_glyph(glass, row, column) || shown != (*code ^ GLASS_GLYPHS))
			shown = *code;
		cells[row * glass->columns + column++] = shown;
	}
	return true;
}

bool panel_shows(struct panel *panel, const char *rows)
{
	uint8_t cells[MAX_CELLS];

	return panel_look(panel) && lay_out(&panel->glass, rows, cells) &&
	       cells_match(&panel->glass, cells);
}

bool panel_expect(struct panel *panel, const char *rows)
{
	uint8_t cells[MAX_CELLS];

	return panel_look(panel) && lay_out(&panel->glass, rows, cells) &&
	       compare_cells(panel, cells);
}

bool panel_await(struct panel *panel, const char *rows, int timeout_ms)
{
	long long deadline = now_ns() + timeout_ms * 1000000LL;

	while (now_ns() < deadline) {
		if (panel_shows(panel, rows))
			return true;
		sleep_ms(POLL_MS);
	}
	return panel_expect(panel, rows);
}

bool panel_expect_cells(struct panel *panel, const void *cells)
{
	return panel_look(panel) && compare_cells(panel, cells);
}

bool panel_expect_dots(struct panel *panel, const void *dots)
{
	const struct glass *glass = &panel->glass;
	const uint8_t *wanted = dots;
	int wrong = 0, first = 0;

	if (!panel_look(panel) || !check(glass->width, "%s has no dots", panel->name))
		return false;

	for (int i = 0; i < glass->width * glass->height; i++)
		if (glass->dot[i / glass->width][i % glass->width] != (wanted && wanted[i]) &&
		    !wrong++)
			first = i;

	if (!check(!wrong, "%s: %d wrong dots, the first at x %d, y %d", panel->name, wrong,
		   first % glass->width, first / glass->width))
		panel_dump(panel);
	return !wrong;
}

bool panel_expect_light(struct panel *panel, int thousandths, const char *when)
{
	long long light = panel_sync(panel) ? panel_state(panel, "light") : -1;

	return check(light == thousandths, "%s the light is %lld, not %d", when, light,
		     thousandths);
}

bool panel_expect_clean(struct panel *panel)
{
	char text[4096];
	int ret = file_read(text, sizeof(text), SIM_ROOT "/%s/violations", panel->name);

	return check(!ret, "%s: cannot read its violations", panel->name) &&
	       check(!text[0], "%s saw violations:\n%s", panel->name, text);
}

bool panel_fill(struct panel *panel, int seed)
{
	const struct glass *glass = &panel->glass;
	char text[MAX_CELLS + 32], *end = text;
	uint8_t cells[MAX_CELLS];

	if (!glass->columns && !panel_look(panel))
		return false;

	end += sprintf(end, "\033[H");
	for (int i = 0; i < glass->rows * glass->columns; i++) {
		if (i && i % glass->columns == 0)
			*end++ = '\n';
		cells[i] = fill_codes[((unsigned int)seed + i) % strlen(fill_codes)];
		*end++ = cells[i];
	}
	return panel_write(panel, text, end - text) && panel_expect_cells(panel, cells);
}

void panel_exercise(struct panel *panel)
{
	static const uint8_t pattern[] = { 0x01, 0x02, 0x04, 0x08, 0x10, 0x1f, 0x0a, 0x15 };
	const struct glass *glass = &panel->glass;
	const uint8_t *glyph;

	if (!panel_fill(panel, 0) || !panel_print(panel, "\fHello") ||
	    !panel_expect(panel, "Hello") ||
	    !panel_print(panel, "\033[LG101020408101f0a15;\033[Lx0y%d;\1", glass->rows - 1) ||
	    !panel_look(panel))
		return;

	glyph = glass_glyph(glass, glass->rows - 1, 0);
	check(glyph ? !memcmp(glyph, pattern, sizeof(pattern)) : glass_count_dots(glass),
	      "%s does not show the glyph", panel->name);

	if (panel_print(panel, "\033[LI"))
		panel_fill(panel, 1);
}

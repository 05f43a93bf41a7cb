// SPDX-License-Identifier: GPL-2.0-only
/*
 * font=6x8 on the ST7920
 *
 * vm-tree: text
 * vm-config: own core
 */
#include <string.h>
#include <sys/ioctl.h>

#include "textcase.h"

#define WIDTH	6
#define HEIGHT	8
#define COLUMNS	21
#define ROWS	8

/* A cell's dots, with the top left one highest */
#define BLOCK		0xffffffffffffULL
#define UNDERLINE	0x3fULL

static uint64_t cell_dots(const struct glass *glass, int column, int row)
{
	uint64_t dots = 0;

	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			dots = dots << 1 | glass->dot[row * HEIGHT + y][column * WIDTH + x];
	return dots;
}

/* Cells must look alike where @rows has the same letter, and only there. */
static void expect_letters(struct panel *panel, const char *rows)
{
	char letters[ROWS * COLUMNS];
	uint64_t dots[ROWS * COLUMNS];

	memset(letters, ' ', sizeof(letters));
	for (int row = 0; *rows; row++) {
		size_t length = strcspn(rows, "\n");

		memcpy(letters + row * COLUMNS, rows, length);
		rows += length + !!rows[length];
	}

	/* The ROM's layer is empty. */
	panel_sync(panel);
	panel_expect(panel, "");
	for (int i = 0; i < ROWS * COLUMNS; i++) {
		bool ok;

		dots[i] = cell_dots(&panel->glass, i % COLUMNS, i / COLUMNS);
		ok = !dots[i] == (letters[i] == ' ');
		for (int j = 0; j < i; j++)
			ok &= (dots[i] == dots[j]) == (letters[i] == letters[j]);
		if (!check(ok, "cell %d,%d is not '%c'", i % COLUMNS, i / COLUMNS, letters[i]))
			return;
	}
}

static void expect_size(struct panel *panel, int columns, int rows)
{
	struct winsize size = {};

	check(!ioctl(panel->fd, TIOCGWINSZ, &size) && size.ws_col == columns &&
	      size.ws_row == rows, "TIOCGWINSZ gives %dx%d", size.ws_col, size.ws_row);
	check(panel_get(panel, "columns") == columns && panel_get(panel, "rows") == rows,
	      "sysfs does not say %dx%d", columns, rows);
}

static void fills_the_display(struct panel *panel)
{
	expect_size(panel, 16, 4);
	panel_set(panel, "font", "6x8");
	expect_size(panel, COLUMNS, ROWS);

	text_print(panel, "/dev/lcd", "abcdefghijklmnopqrstuvw\n°C ż\n\n\n\n\n\na\e[Lx20;█");
	expect_letters(panel, "abcdefghijklmnopqrstu\n*C z\n\n\n\n\n\na                   #");
	check(cell_dots(&panel->glass, 20, 7) == BLOCK, "the last cell is not full");
}

static void keeps_the_text(struct panel *panel)
{
	panel_print(panel, "中文ab\nn\u0301\n\n0123456789abcdef");
	panel_set(panel, "font", "6x8");
	panel_print(panel, "gh\nfifth");
	expect_letters(panel, "??ab\nN\n\n0123456789abcdefgh\nfifth");
	text_expect_read(panel, "中文ab\nn\u0301\n\n0123456789abcdefgh\nfifth");

	panel_set(panel, "font", "rom");
	panel_sync(panel);
	expect_size(panel, 16, 4);
	text_expect(panel, "\244\244\244\345ab\n@a\n\n0123456789abcdef");
}

static void shows_the_cursor(struct panel *panel)
{
	int blocks = 0;

	panel_set(panel, "font", "6x8");
	panel_print(panel, "\e[LC\e[8;20Hx");
	panel_look(panel);
	check(!panel->glass.cursors, "the controller's cursor shows");
	check(cell_dots(&panel->glass, 20, 7) == UNDERLINE, "there is no underline");

	panel_print(panel, "\e[Lc\e[LB");
	for (int i = 0; i < 8; i++) {
		sleep_ms(i ? 208 : 100);
		panel_look(panel);
		blocks += cell_dots(&panel->glass, 20, 7) == BLOCK;
	}
	check(blocks == 4, "the block showed %d times in 8", blocks);
}

static void long_rows(struct panel *panel)
{
	panel_set(panel, "font", "6x8");
	panel_set(panel, "overflow", "wrap");
	text_print(panel, "/dev/lcd", "1\n2\n3\n4\n5\n6\n7\nabcdefghijklmnopqrstuvw\n");
	expect_letters(panel, "2\n3\n4\n5\n6\n7\nabcdefghijklmnopqrstu\nvw");

	panel_set(panel, "overflow", "marquee");
	text_print(panel, "/dev/lcd", "\fa b\e[Lx21;ab\nab");
	sleep_ms(1900);
	expect_letters(panel, " b                  a\nab");
}

static const struct panel_test tests[] = {
	{ "there are 21 columns and 8 rows", "st", fills_the_display },
	{ "the text outlasts a change of font", "st", keeps_the_text },
	{ "the cursor shows, and blinks", "st", shows_the_cursor },
	{ "long rows wrap, or move", "st", long_rows },
};

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	return suite_end();
}

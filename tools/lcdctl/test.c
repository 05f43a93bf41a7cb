// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl test */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define MAX_ROWS 4

struct page {
	char rows[MAX_ROWS][MAX_COLUMNS + 1];
};

/* A page holds ROM codes, so the driver must not read it as UTF-8. */
static void show(const struct display *display, const struct page *page)
{
	char bytes[sizeof(*page) + 32], encoding[NAME_SIZE];
	char *end = stpcpy(bytes, "\033[LD\f");
	int error;

	for (int row = 0; row < display->rows; row++)
		end += sprintf(end, "%s\n", page->rows[row]);

	display_get(display, "encoding", encoding);
	display_set(display, "encoding", "raw");
	error = display_send(display, bytes);
	display_set(display, "encoding", "%s", encoding);
	display_check(display, error);
}

static void show_pattern(const struct display *display)
{
	struct page page;

	for (int row = 0; row < display->rows; row++)
		pattern_row(page.rows[row], row, display->columns);
	show(display, &page);
	pattern_print(display->rows, display->columns);
}

static void show_rom(const struct display *display)
{
	static const struct page hd44780 = { { "ROM \xb1\xe0\xe4" } };
	static const struct page st7920 = { { "ROM \xb6\xaf" } };
	char rom[NAME_SIZE];

	show(display, display->st7920 ? &st7920 : &hd44780);
	puts("Give the overlay the parameter that stands beside what the display shows:\n");
	if (display->st7920)
		puts("    ROM 雄     rom=big5\n"
		     "    ROM 动     rom=gb2312\n");
	else
		puts("    ROM ｱαμ    rom=a00\n"
		     "    ROM ±àä    rom=a02\n"
		     "    ROM ЯДф    rom=cyrillic\n");
	display_get(display, "character_rom", rom);
	printf("The driver now assumes %s.\n", rom);
}

static void show_codes(const struct display *display, const char *from)
{
	/* The ST7920's higher codes are halves of Chinese characters. */
	int last = display->st7920 ? 0x7f : 0xff;
	int code = from ? parse_number("the first code", from, ' ', last) : ' ';
	int first = code;
	struct page page = { };

	for (int cell = 0; cell < display->rows * display->columns && code <= last; cell++)
		page.rows[cell / display->columns][cell % display->columns] = code++;
	show(display, &page);

	printf("The display shows codes 0x%02x to 0x%02x.\n", first, code - 1);
	if (code <= last)
		printf("Next page: lcdctl test -d %s codes 0x%02x\n", display->name, code);
}

int cmd_test(const struct request *request)
{
	const char *page = request->args[0] ?: "pattern";
	const char *from = request->args[0] ? request->args[1] : NULL;
	struct display display;

	display_find(&display, request->display, false);
	if (!strcmp(page, "pattern") && !from)
		show_pattern(&display);
	else if (!strcmp(page, "rom") && !from)
		show_rom(&display);
	else if (!strcmp(page, "codes"))
		show_codes(&display, from);
	else
		errx(EXIT_USAGE, "the pages are \"pattern\", \"rom\" and \"codes [FIRST]\"");
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The live view: panels at the top of the terminal, and a shell scrolling below.
 *
 * Panels are drawn dot for dot, so their boxes never change size. They are stacked
 * into pages as tall as the tallest, and the pages are tiled. If the terminal cannot
 * hold every page, the one that changed last is among those shown.
 */

#include <err.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "view.h"

#define PERIOD_US	100000
#define SHELL_LINES	6
#define MAX_PANELS	32

/* Below this contrast, in percent, the dots fade. */
#define FULL_CONTRAST	60

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
/* In origin mode "home" is the top of the scrolling region, so "clear" spares the panels. */
#define ORIGIN_ON	"\033[?6h"
#define ORIGIN_OFF	"\033[?6l"

/**
 * struct tile - a panel in the view
 * @source: its name, or a file
 * @title: for its box, or NULL for the panel's own name
 * @page: its page
 * @top: its first line there
 * @has_contrast: something has driven its contrast input
 * @drawn: its box, as terminal_draw() last wrote it
 */
struct tile {
	const char *source;
	const char *title;
	int page;
	int top;
	bool has_contrast;
	char *drawn;
};

/**
 * struct layout - the view
 * @tiles: the panels
 * @count: how many there are
 * @page_columns: the width of a page
 * @page_lines: its height
 * @across: how many pages fit side by side
 * @slots: how many pages are shown
 * @first: the first of those
 * @lines: the height of the whole view
 */
struct layout {
	struct tile tiles[MAX_PANELS];
	int count;
	int page_columns;
	int page_lines;
	int across;
	int slots;
	int first;
	int lines;
};

static atomic_int stopping;

static void stop(int signal_number)
{
	stopping = signal_number;
}

static const struct glass *read_glass(const struct tile *tile)
{
	FILE *file = source_open(tile->source);
	static struct glass glass;

	if (!glass_parse(&glass, file))
		errx(1, "%s: not a copy of a panel's \"glass\" file", tile->source);
	fclose(file);
	return &glass;
}

/* An HD44780's contrast in percent: it rises as V0 falls. -1 if nothing drives V0. */
static int read_contrast(struct tile *tile)
{
	char path[PATH_MAX], line[80];
	int duty = 0;
	FILE *file;

	snprintf(path, sizeof(path), SIM_ROOT "/%s/state", tile->source);
	file = fopen(path, "r");
	if (!file)
		return -1;
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "contrast_duty %d", &duty) == 1)
			break;
	fclose(file);

	tile->has_contrast |= duty > 0;
	return tile->has_contrast ? 100 - duty / 10 : -1;
}

/* Returns whether the box has changed since the last time. */
static bool redraw_tile(struct tile *tile, bool in_colour)
{
	const struct glass *glass = read_glass(tile);
	int length, contrast = glass->width ? -1 : read_contrast(tile);
	char caption[64], *drawn;
	struct box box = {
		.title = tile->title ?: glass->name,
		.caption = caption,
		.as_dots = true,
		.in_colour = in_colour,
	};
	bool changed;
	size_t size;
	FILE *file;

	length = sprintf(caption, "backlight %d%%", glass->light / 10);
	if (contrast >= 0) {
		sprintf(caption + length, ", contrast %d%%", contrast);
		box.fade = MAX(FULL_CONTRAST - contrast, 0) / (double)FULL_CONTRAST;
	}

	file = open_memstream(&drawn, &size);
	if (!file)
		err(1, "%s", tile->source);
	terminal_draw(file, glass, &box);
	fclose(file);

	changed = tile->drawn && strcmp(tile->drawn, drawn);
	free(tile->drawn);
	tile->drawn = drawn;
	return changed;
}

/* Returns the number of pages. */
static int make_pages(struct layout *layout, char **sources)
{
	int heights[MAX_PANELS], columns, page = 0, top = 0;

	for (; *sources; sources++, layout->count++) {
		struct tile *tile = &layout->tiles[layout->count];
		char *rest = *sources;

		if (layout->count == MAX_PANELS)
			errx(1, "--live takes %d panels at most", MAX_PANELS);
		tile->source = strsep(&rest, "=");
		tile->title = rest;
		terminal_measure(read_glass(tile), &columns, &heights[layout->count]);
		layout->page_columns = MAX(layout->page_columns, columns);
		layout->page_lines = MAX(layout->page_lines, heights[layout->count]);
	}

	for (int i = 0; i < layout->count; top += heights[i++]) {
		if (top + heights[i] > layout->page_lines) {
			page++;
			top = 0;
		}
		layout->tiles[i].page = page;
		layout->tiles[i].top = top;
	}
	return page + 1;
}

static void lay_out(struct layout *layout, char **sources)
{
	int down, pages = make_pages(layout, sources);
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size))
		errx(1, "--live needs a terminal");
	layout->across = size.ws_col / layout->page_columns;
	down = (size.ws_row - SHELL_LINES) / layout->page_lines;
	if (layout->across < 1 || down < 1)
		errx(1, "--live needs a terminal of %dx%d, and this one is %dx%d",
		     layout->page_columns, layout->page_lines + SHELL_LINES, size.ws_col,
		     size.ws_row);

	layout->slots = MIN(pages, layout->across * down);
	layout->lines = howmany(layout->slots, layout->across) * layout->page_lines;
}

static void put_tile(FILE *file, const struct layout *layout, const struct tile *tile)
{
	int slot = tile->page - layout->first;
	int line = slot / layout->across * layout->page_lines + tile->top;
	int column = slot % layout->across * layout->page_columns;

	if (slot < 0 || slot >= layout->slots)
		return;
	for (const char *text = tile->drawn; *text; text = strchr(text, '\n') + 1)
		fprintf(file, "\033[%d;%dH%.*s", ++line, column + 1, (int)strcspn(text, "\n"),
			text);
}

/* A frame is one write(), so that the shell's output cannot land in the middle of it. */
static void put_frame(const struct layout *layout, bool erase)
{
	char *frame;
	size_t size;
	FILE *file = open_memstream(&frame, &size);

	if (!file)
		err(1, "frame");
	/* A terminal forgets the scrolling region when it is resized or reset. */
	fprintf(file, SAVE_CURSOR ORIGIN_OFF "\033[m\033[%d;r", layout->lines + 1);
	for (int line = 1; erase && line <= layout->lines; line++)
		fprintf(file, "\033[%dH\033[K", line);
	for (int i = 0; i < layout->count; i++)
		put_tile(file, layout, &layout->tiles[i]);
	fputs(ORIGIN_ON RESTORE_CURSOR, file);
	fclose(file);

	if (write(STDOUT_FILENO, frame, size) < 0)
		err(1, "cannot draw");
	free(frame);
}

/* Draw whatever has changed, turning to its page if need be. */
static void update(struct layout *layout, bool in_colour, bool always)
{
	int first = layout->first;
	bool changed = always;

	for (int i = 0; i < layout->count; i++) {
		int page = layout->tiles[i].page;

		if (!redraw_tile(&layout->tiles[i], in_colour))
			continue;
		changed = true;
		layout->first = MAX(MIN(layout->first, page), page - layout->slots + 1);
	}
	if (changed)
		put_frame(layout, layout->first != first);
}

void live_show(char **sources, bool in_colour)
{
	struct layout layout = { };

	lay_out(&layout, sources);
	signal(SIGINT, stop);
	signal(SIGTERM, stop);

	dprintf(STDOUT_FILENO, "\033[H\033[2J\033[%d;r" ORIGIN_ON, layout.lines + 1);
	for (bool first = true; !stopping; first = false) {
		update(&layout, in_colour, first);
		usleep(PERIOD_US);
	}
	dprintf(STDOUT_FILENO, ORIGIN_OFF "\033[r\033[999H\n");
}

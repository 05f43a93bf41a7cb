// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded random streams of the charlcd language leave the same glass under
 * mainline's hd44780 driver and ours: on /dev/lcd0, and behind the core.
 * What the streams avoid is listed in Documentation/migrating.rst.
 *
 * vm-tree: text
 * vm-config: own core
 * vm-test-all: only
 */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "textcase.h"

#define STEPS		30
#define STEP_TOKENS	8
#define LINE_CELLS	40

static const struct stream {
	const char *panel;
	int columns;
	int rows;
	bool raw;
} streams[] = {
	{ "c16x1", 16, 1, true },
	{ "c8x2", 8, 2, false },
	{ "c16x2", 16, 2, true },
	{ "c40x2", 40, 2, false },
	{ "hd", 16, 4, false },
	{ "c20x4", 20, 4, true },
};

/* Just enough of the cursor to know what to avoid */
struct writer {
	const struct stream *stream;
	unsigned int seed;
	int x;
	bool returned;
	char bytes[512];
	int length;
};

struct view {
	uint8_t cell[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
	uint8_t glyph[GLASS_GLYPHS][GLASS_GLYPH_ROWS];
	char modes[64];
};

static struct view views[ARRAY_SIZE(streams)][STEPS];

static int pick(struct writer *w, int count)
{
	return rand_r(&w->seed) % count;
}

#define emit(w, ...) \
	({ struct writer *_w = (w); _w->length += sprintf(_w->bytes + _w->length, __VA_ARGS__); })

static void moved(struct writer *w, int x)
{
	w->x = x;
	w->returned = false;
}

static bool is_text(const struct stream *stream, int code)
{
	if (code && strchr("\b\n\f\r\e", code))
		return false;
	/* Under "auto", these are Unicode or would start it. */
	return stream->raw || !(code == '\\' || code == '~' || (code >= 0xc2 && code <= 0xf4));
}

static void emit_text(struct writer *w)
{
	for (int count = 1 + pick(w, 9); count; count--) {
		int code = pick(w, 3) ? ' ' + pick(w, 95) : pick(w, 256);

		emit(w, "%c", is_text(w->stream, code) ? code : '\t');
		moved(w, w->x + (w->x < w->stream->columns));
	}
}

static void emit_glyph(struct writer *w, int n, int rows)
{
	emit(w, "\e[LG%d", n);
	while (rows--)
		emit(w, pick(w, 2) ? "%02x" : "%02X", pick(w, 256));
	emit(w, ";");
}

static void emit_move(struct writer *w)
{
	int x = pick(w, w->stream->columns + 3);
	int y = pick(w, w->stream->rows);

	switch (pick(w, 4)) {
	case 0:
		emit(w, "\e[Ly%d;", y);
		return;
	case 1:
		/* Behind the core, this is a carriage return if it goes to column 0. */
		emit(w, "\e[Lx%02d;", x);
		moved(w, x);
		w->returned = !x;
		return;
	case 2:
		emit(w, "\e[Lx%dy%d;", x, y);
		break;
	default:
		emit(w, "\e[Ly%03dx%03d;", y, x);
	}
	moved(w, x);
}

static void emit_left(struct writer *w)
{
	const struct stream *stream = w->stream;

	/* Mainline loses track of its cursor when it steps back from this edge. */
	if (w->x >= stream->columns && stream->rows <= 2 && stream->columns < LINE_CELLS)
		return;

	if (w->x > stream->columns || pick(w, 2))
		emit(w, "\e[Ll");
	else
		emit(w, "\b");
	moved(w, w->x - (w->x > 0));
}

static void emit_rare(struct writer *w)
{
	static const char *const homes[] = {
		"\f", "\e[2J", "\e[H", "\e[H", "\e[LI\f\e[LD\e[Lf\e[Lc\e[Lb",
	};

	if (pick(w, 2)) {
		emit(w, "%s", homes[pick(w, ARRAY_SIZE(homes))]);
		moved(w, 0);
	} else if (pick(w, 2)) {
		emit_glyph(w, pick(w, 9), pick(w, 2) ? GLASS_GLYPH_ROWS : pick(w, 8));
	} else {
		/* The datasheet allows no writing with the wrong number of lines. */
		emit(w, w->stream->rows > 1 ? "\e[Ln\e[LN" : "\e[LN\e[Ln");
	}
}

static void emit_token(struct writer *w)
{
	static const char letters[] = "DDDdCCcBbFffLLRRk";

	switch (pick(w, 14)) {
	case 0:
		if (!w->returned) {
			emit(w, "\n");
			moved(w, 0);
		}
		break;
	case 1:
		emit(w, "\r");
		w->x = 0;
		w->returned = true;
		break;
	case 2:
		emit_left(w);
		break;
	case 3:
		emit(w, "\e[Lr");
		moved(w, w->x + (w->x < w->stream->columns));
		break;
	case 4:
		emit_rare(w);
		break;
	case 5 ... 6:
		emit_move(w);
		break;
	case 7 ... 9:
		emit(w, "\e[L%c", letters[pick(w, strlen(letters))]);
		break;
	default:
		emit_text(w);
	}
}

static void next_step(struct writer *w, int step)
{
	w->length = 0;
	/* CGRAM powers up as garbage, and the core may remember an earlier stream. */
	for (int n = 0; !step && n < GLASS_GLYPHS; n++)
		emit_glyph(w, n, GLASS_GLYPH_ROWS);
	if (!step)
		emit(w, "\e[LI\f\e[LD\e[Lf\e[Lc\e[Lb");

	for (int i = 0; i < STEP_TOKENS; i++)
		emit_token(w);
}

static void look(struct panel *panel, struct view *view)
{
	const struct glass *glass = &panel->glass;

	memset(view, 0, sizeof(*view));
	panel_look(panel);
	memcpy(view->cell, glass->cell, sizeof(view->cell));
	for (int n = 0; n < GLASS_GLYPHS; n++)
		for (int y = 0; y < GLASS_GLYPH_ROWS; y++)
			view->glyph[n][y] = glass->glyph[0][n][y] & 0x1f;
	snprintf(view->modes, sizeof(view->modes), "cursor %d,%d line %d blink %d N %lld F %lld",
		 glass->cursors ? glass->cursor_column : -1,
		 glass->cursors ? glass->cursor_row : -1,
		 glass->cursors && glass->underline, glass->cursors && glass->blink,
		 panel_state(panel, "two_lines"), panel_state(panel, "tall_font"));
}

static struct writer new_writer(const struct stream *stream)
{
	unsigned int seed = atoi(getenv("SEED") ?: "1");

	return (struct writer){ .stream = stream, .seed = seed * 100 + (stream - streams) };
}

static void record_mainline(const struct stream *stream, struct view *record)
{
	struct writer w = new_writer(stream);
	struct panel panel;
	char node[32];
	int fd;

	snprintf(node, sizeof(node), "lcd-%s", stream->panel);
	if (!panel_init(&panel, stream->panel) || !panel_control(&panel, "tolerant 1") ||
	    !check(!node_bind(node, "hd44780"), "cannot bind mainline's driver"))
		return;

	fd = open("/dev/lcd", O_WRONLY);
	for (int step = 0; step < STEPS; step++) {
		next_step(&w, step);
		if (!check(write(fd, w.bytes, w.length) == w.length, "cannot write: %m"))
			break;
		look(&panel, &record[step]);
	}
	close(fd);
	panel_unbind(&panel);
}

static bool same_view(struct panel *panel, const struct view *theirs)
{
	uint8_t cells[sizeof(theirs->cell)];
	struct view ours;

	look(panel, &ours);
	for (int row = 0; row < panel->glass.rows; row++)
		memcpy(cells + row * panel->glass.columns, theirs->cell[row], panel->glass.columns);

	return panel_expect_cells(panel, cells) &&
	       check(!memcmp(ours.glyph, theirs->glyph, sizeof(ours.glyph)), "glyphs differ") &&
	       check(!strcmp(ours.modes, theirs->modes), "ours: %s; mainline's: %s", ours.modes,
		     theirs->modes);
}

static void note_step(const struct writer *w, int step)
{
	char text[4 * sizeof(w->bytes)] = "", *end = text;

	for (int i = 0; i < w->length; i++) {
		uint8_t byte = w->bytes[i];

		end += sprintf(end, byte >= ' ' && byte <= '~' ? "%c" : "\\%03o", byte);
	}
	test_note("after step %d: %s", step, text);
}

static void compare_ours(const struct stream *stream, const struct view *record)
{
	struct writer w = new_writer(stream);
	struct panel panel;
	bool ok = panel_start(&panel, stream->panel) &&
		  panel_set(&panel, "encoding", stream->raw ? "raw" : "auto");

	for (int step = 0; ok && step < STEPS; step++) {
		next_step(&w, step);
		ok = text_send(&panel, text_has_core() ? "/dev/lcd" : panel.dev, w.bytes,
			       w.length) && same_view(&panel, &record[step]);
		if (!ok)
			note_step(&w, step);
	}
	panel_stop(&panel);
}

int main(void)
{
	suite_begin();

	/* All of mainline's first: once we have the core, we keep it. */
	test_begin("mainline's driver takes the streams");
	if (check(!run("modprobe hd44780"), "cannot load it"))
		for (size_t i = 0; i < ARRAY_SIZE(streams); i++)
			record_mainline(&streams[i], views[i]);
	test_end();

	for (size_t i = 0; i < ARRAY_SIZE(streams); i++) {
		test_begin("%dx%d shows what mainline showed", streams[i].columns, streams[i].rows);
		compare_ours(&streams[i], views[i]);
		test_end();
	}
	return suite_end();
}

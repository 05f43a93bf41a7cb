// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

/* The driver takes this plus a code for that ROM code or glyph. */
#define ROM_CODES	0xf000
/* The longest row that the driver scrolls */
#define MARQUEE_CELLS	256
#define NO_BREAK_SPACE	0xa0

/* Turn \n, \t, \e, \\ and octal codes such as \1 or \033 into what they stand for. */
static void expand_backslashes(wchar_t *text)
{
	static const wchar_t letters[] = L"nte\\", meanings[] = L"\n\t\033\\";
	wchar_t *out = text;

	while (*text) {
		size_t digits = *text == '\\' ? wcsspn(text + 1, L"01234567") : 0;
		const wchar_t *letter = *text == '\\' && text[1] ? wcschr(letters, text[1]) : NULL;
		wchar_t c = *text++;

		if (letter) {
			c = meanings[letter - letters];
			text++;
		} else if (digits) {
			c = 0;
			for (size_t i = 0; i < digits && i < 3; i++)
				c = c * 8 + *text++ - '0';
		}
		*out++ = c < GLYPHS || (digits && c > '~') ? ROM_CODES + (c & 0xff) : c;
	}
	*out = '\0';
}

/* Leave what takes cells, line ends and, if they are wanted, escape sequences. */
static void filter(wchar_t *text, bool escapes)
{
	bool dropped = false;
	wchar_t *out = text;

	for (const wchar_t *in = text; *in;) {
		size_t length = *in == ESC ? escape_length(in) : 1;

		if (*in == '\t' || *in == '\f' || *in == '\v')
			*out++ = *in == '\t' ? ' ' : '\n';
		else if (*in == ESC ? escapes : *in == '\n' || (*in >= ' ' && *in != 0x7f))
			out = wmemmove(out, in, length) + length;
		else
			dropped |= *in != ESC;
		in += length;
	}

	while (out > text && wcschr(L"\n \u00a0\u200b", out[-1]))
		out--;
	*out = '\0';
	if (dropped)
		warnx("left out control characters; see --escapes, or --encoding for UTF-16");
}

static wchar_t *get_text(const struct request *request)
{
	const char *first = request->args[0];
	wchar_t *text;

	if (first && request->file)
		errx(EXIT_USAGE, "give text or --file, not both");
	if (first && !request->args[1] && strchr(first, '/') && file_is_regular(first))
		warnx("showing the name; for what is in the file, use --file %s", first);
	if (!first && !request->file && isatty(STDIN_FILENO))
		warnx("type the text, then Ctrl-D");

	if (first)
		text = text_decode(join_words(request->args), request->encoding);
	else
		text = text_read(request->file, request->encoding);
	if (request->escapes)
		expand_backslashes(text);
	filter(text, request->escapes);
	return text;
}

/* How much of the line at @text fits in @width cells; if it can, up to the end of a word. */
static size_t fit(const struct display *display, const wchar_t *text, int width, bool whole_words)
{
	size_t at = 0, word_end = 0, cut = 0;
	int column = 0;

	while (text[at] && text[at] != '\n') {
		size_t length = cells_next(display, text + at, &column);

		if (at && text[at] == ' ' && text[at - 1] != ' ')
			word_end = at;
		/* Even a no-break space is a better place than the middle of a word. */
		if (text[at] == NO_BREAK_SPACE)
			cut = at;
		if (at && column > width) {
			cut = word_end ?: cut;
			return whole_words && cut ? cut : at;
		}
		at += length;
	}
	return at;
}

static char *make_row(const struct request *request, const struct display *display,
		      const wchar_t *text, size_t length)
{
	int spare, indent = 0;

	while (length && text[length - 1] == ' ')
		length--;
	spare = display->columns - cells_end(display, text, length, 0);
	if (spare > 0 && (request->center || request->right))
		indent = request->right ? spare : spare / 2;
	/* A Chinese character may then need a space before it. */
	if (indent && cells_end(display, text, length, indent) > display->columns)
		indent--;
	return format("%*s%s", indent, "", text_encode(text, length));
}

int cmd_print(const struct request *request)
{
	char overflow[NAME_SIZE];
	struct display display;
	const wchar_t *text;
	bool wrap, cut = false;
	int row, width;
	char *bytes;

	if ((request->center && request->right) || (request->wrap && request->no_wrap))
		errx(EXIT_USAGE, "give only one of --center and --right, or --wrap and --no-wrap");
	display_find(&display, request->display, false);
	row = display_row(&display, request->row, 0);
	text = get_text(request);

	file_read(overflow, CLASS_DIR "/%s/overflow", display.name);
	width = !strcmp(overflow, "marquee") && !request->wrap ? MARQUEE_CELLS : display.columns;
	wrap = request->wrap || (!request->no_wrap && !request->row && width == display.columns);

	bytes = request->row ? "" : CLEAR_SCREEN;
	do {
		size_t length = fit(&display, text, width, wrap);

		bytes = format("%s" CLEAR_ROW "%s", bytes, ++row,
			       make_row(request, &display, text, length));
		text += length;
		text += wcsspn(text, L" \u00a0");
		if (!wrap) {
			cut |= *text && *text != '\n';
			text += wcscspn(text, L"\n");
		}
		text += *text == '\n';
	} while (*text && row < display.rows);

	display_print(&display, bytes);
	if (cut || *text)
		warnx("not all of the text fits in %dx%d cells", display.columns, display.rows);
	return EXIT_SUCCESS;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Tables of input and expected screen, for the text suites and trees/text.dts. */
#ifndef DOTLCD_TEST_TEXTCASE_H
#define DOTLCD_TEST_TEXTCASE_H

#include "lcdtest.h"

/**
 * struct text_case - what is written to a display, and what it must then show
 * @name: the behaviour
 * @input: the bytes, with the two marks below
 * @glass: ROM codes, as for panel_expect(). '@' and a letter stand for one cell
 *	that is drawn from a glyph: the same one wherever the letter is the same,
 *	and another wherever it is not.
 * @art: HD44780: the rows of glyph "@a", as hex digits
 * @cursor: "COLUMN,ROW", then '_' for an underline and '#' for a block
 * @read: what the node reads back, but for blanks at the end of rows
 * @rom: character_rom, if not the default
 * @encoding: likewise
 */
struct text_case {
	const char *name;
	const char *input;
	const char *glass;
	const char *art;
	const char *cursor;
	const char *read;
	const char *rom;
	const char *encoding;
};

/* In an @input, "<>" ends a write and waits for the display, and "<0>" is a NUL. */

/* Whether the charlcd core serves /dev/lcd in this boot */
bool text_has_core(void);

/* Open @node, write once and close it; then wait for @panel to show it. */
bool text_send(struct panel *panel, const char *node, const void *data, size_t length);
bool text_print(struct panel *panel, const char *node, const char *string);

/* Compare the display with a text_case's @glass, and the node with its @read. */
bool text_expect(struct panel *panel, const char *glass);
bool text_expect_read(struct panel *panel, const char *rows);

/*
 * Run each case as a test on the named panel: through the charlcd core where
 * there is one, and otherwise on the panel's own node.
 */
void text_run_cases(const char *name, const struct text_case *cases, size_t count);

#endif

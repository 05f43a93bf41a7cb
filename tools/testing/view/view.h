/* SPDX-License-Identifier: GPL-2.0-only */
/* lcdview: a glass becomes dots, and the dots a terminal drawing or a picture */
#ifndef DOTLCD_VIEW_H
#define DOTLCD_VIEW_H

#include "font.h"
#include "glass.h"

#define SIM_ROOT	"/sys/kernel/debug/dotlcd-sim"

/* A character module leaves one dot's width between its cells. */
#define CELL_PITCH_X	(SMALL_WIDTH + 1)
#define CELL_PITCH_Y	(SMALL_HEIGHT + 1)

enum dot { DOT_NONE, DOT_OFF, DOT_ON };

/* Every dot of a panel, as enum dot, with the ROM's characters and the cursor drawn in */
struct dots {
	int width;
	int height;
	uint8_t dot[GLASS_MAX_HEIGHT][GLASS_MAX_COLUMNS * CELL_PITCH_X];
};

struct colour {
	uint8_t red, green, blue, alpha;
};

struct image {
	int width;
	int height;
	struct colour *pixels;
};

/**
 * struct box - how to draw a panel in a terminal
 * @title: for the top edge
 * @caption: for the bottom edge, or NULL
 * @as_dots: dot for dot, even where characters would show everything
 * @in_colour: in the panel's colours
 * @fade: how far the dots have faded into the background, from 0 to 1
 */
struct box {
	const char *title;
	const char *caption;
	bool as_dots;
	bool in_colour;
	double fade;
};

/* main.c: open a panel's "glass" file, or else the file of that name, or exit */
FILE *source_open(const char *source);

/* dots.c */
/* The ROM character that starts at a cell, and how many cells it takes */
const struct symbol *dots_symbol(const struct glass *glass, int row, int column, int *cells);
void dots_draw(struct dots *dots, const struct glass *glass);
/* The colours of the bare glass and of a driven dot, in the light as it is */
struct colour dots_paper(const struct glass *glass);
struct colour dots_ink(const struct glass *glass);
struct colour colour_mix(struct colour from, struct colour to, double share);

/* terminal.c */
void terminal_draw(FILE *file, const struct glass *glass, const struct box *box);
/* The cells that a box of dots takes, with its edges */
void terminal_measure(const struct glass *glass, int *columns, int *lines);

/* live.c: keep drawing @sources, which end with NULL, until a signal comes */
void live_show(char **sources, bool in_colour);

/* picture.c: the caller frees the pixels */
struct image picture_draw(const struct glass *glass);

/* png.c */
void png_write(FILE *file, const struct image *image);

#endif

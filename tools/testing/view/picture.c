// SPDX-License-Identifier: GPL-2.0-only
/* A picture of a module: its board, its bezel and its glass */

#include <err.h>
#include <math.h>
#include <stdlib.h>

#include "view.h"

/* In pixels */
#define DOT_PITCH	5
#define DOT_SIZE	4.4
#define GLASS_MARGIN	18
#define BEZEL		20
#define BOARD_MARGIN	38
#define HOLE_INSET	20
#define PAD_PITCH	22
#define FIRST_PAD	62

static const struct colour nothing = { 16, 96, 60, 0 };
static const struct colour board = { 16, 96, 60, 255 };
static const struct colour gold = { 216, 184, 104, 255 };
static const struct colour bezel = { 26, 27, 30, 255 };
static const struct colour white = { 255, 255, 255, 255 };
static const struct colour black = { 0, 0, 0, 255 };

/* A rectangle with rounded corners and smooth edges */
static void fill(struct image *image, double left, double top, double width, double height,
		 double radius, struct colour colour, double opacity)
{
	for (int y = fmax(top, 0); y < fmin(top + height, image->height); y++) {
		for (int x = fmax(left, 0); x < fmin(left + width, image->width); x++) {
			double dx = fabs(x + 0.5 - left - width / 2) - width / 2 + radius;
			double dy = fabs(y + 0.5 - top - height / 2) - height / 2 + radius;
			double outside = hypot(fmax(dx, 0), fmax(dy, 0)) - radius;
			struct colour *pixel = &image->pixels[y * image->width + x];

			*pixel = colour_mix(*pixel, colour,
					    opacity * fmin(fmax(0.5 - outside, 0), 1));
		}
	}
}

/* The whole image, less a margin */
static void fill_inset(struct image *image, double margin, double radius, struct colour colour)
{
	fill(image, margin, margin, image->width - 2 * margin, image->height - 2 * margin, radius,
	     colour, 1);
}

static void plated_hole(struct image *image, double x, double y, double ring, double hole)
{
	fill(image, x - ring, y - ring, 2 * ring, 2 * ring, ring, gold, 1);
	fill(image, x - hole, y - hole, 2 * hole, 2 * hole, hole, nothing, 1);
}

static void draw_board(struct image *image, int pads)
{
	for (int i = 0; i < image->width * image->height; i++)
		image->pixels[i] = nothing;
	fill_inset(image, 0, 12, colour_mix(board, black, 0.3));
	fill_inset(image, 2, 10, board);

	for (int corner = 0; corner < 4; corner++)
		plated_hole(image, corner & 1 ? image->width - HOLE_INSET : HOLE_INSET,
			    corner & 2 ? image->height - HOLE_INSET : HOLE_INSET, 13, 8);
	for (int x = FIRST_PAD; pads-- && x < image->width - FIRST_PAD; x += PAD_PITCH)
		plated_hole(image, x, HOLE_INSET - 1, 7.5, 3.5);

	fill_inset(image, BOARD_MARGIN - 2, 10, colour_mix(board, black, 0.45));
	fill_inset(image, BOARD_MARGIN, 8, colour_mix(bezel, white, 0.2));
	fill_inset(image, BOARD_MARGIN + 2, 6, bezel);
}

/* The bezel shades the edge of the glass. */
static void draw_glass(struct image *image, struct colour paper)
{
	for (int step = 0; step <= 8; step++)
		fill_inset(image, BOARD_MARGIN + BEZEL + step, 9 - step / 2,
			   colour_mix(paper, black, pow(1 - step / 8.0, 2) * 0.5));
}

struct image picture_draw(const struct glass *glass)
{
	const int border = BOARD_MARGIN + BEZEL + GLASS_MARGIN;
	struct colour ink = dots_ink(glass);
	struct image image;
	struct dots dots;

	dots_draw(&dots, glass);
	image.width = dots.width * DOT_PITCH + 2 * border;
	image.height = dots.height * DOT_PITCH + 2 * border;
	image.pixels = calloc(image.width * image.height, sizeof(*image.pixels));
	if (!image.pixels)
		err(1, "picture");

	draw_board(&image, glass->width ? 20 : 16);
	draw_glass(&image, dots_paper(glass));

	for (int y = 0; y < dots.height; y++) {
		for (int x = 0; x < dots.width; x++) {
			int left = border + x * DOT_PITCH, top = border + y * DOT_PITCH;

			if (dots.dot[y][x] != DOT_NONE)
				fill(&image, left, top, DOT_SIZE, DOT_SIZE, 0.5, black, 0.08);
			if (dots.dot[y][x] == DOT_ON)
				fill(&image, left, top, DOT_SIZE, DOT_SIZE, 0.5, ink, 1);
		}
	}
	return image;
}

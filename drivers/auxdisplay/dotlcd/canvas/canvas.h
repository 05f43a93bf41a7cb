/* SPDX-License-Identifier: GPL-2.0-only */
/* The canvas: the pixels that programs draw, and how they become dots. Pure. */
#ifndef DOTLCD_CANVAS_H
#define DOTLCD_CANVAS_H

#include <linux/types.h>

#define DOTLCD_CANVAS_MAX_DEPTH	32

/* A pixel this bright or brighter, out of 255, is a driven dot. */
#define DOTLCD_THRESHOLD	128

enum dotlcd_dither {
	DOTLCD_DITHER_THRESHOLD,
	DOTLCD_DITHER_ORDERED,
};

/**
 * struct dotlcd_canvas - a framebuffer's contents
 * @pixels: rows without padding; has room for the greatest depth
 * @width: in pixels, a multiple of 8
 * @height: likewise
 * @depth: 32 (XRGB8888), 16 (RGB565) or 1 (leftmost pixel in the low bit)
 */
struct dotlcd_canvas {
	void *pixels;
	unsigned int width;
	unsigned int height;
	unsigned int depth;
};

/* The brightness of an 8-bit colour, by ITU-R BT.601. */
static inline u8 dotlcd_luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

void dotlcd_canvas_render(const struct dotlcd_canvas *canvas, enum dotlcd_dither dither, u8 *dots);
void dotlcd_canvas_set_depth(struct dotlcd_canvas *canvas, unsigned int depth,
			     enum dotlcd_dither dither);

#endif

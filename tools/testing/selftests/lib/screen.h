/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's framebuffer, used as a program would use it. See lcdtest.h for bool. */
#ifndef DOTLCD_TEST_SCREEN_H
#define DOTLCD_TEST_SCREEN_H

#include <linux/fb.h>

#include "lcdtest.h"

#define SCREEN_MAX_DOTS	(256 * 32)

/**
 * struct screen - an open framebuffer
 * @panel: its panel
 * @fd: the file, or -1
 * @var: its mode
 * @size: the bytes of a frame in that mode
 * @dots: the image to draw and to expect: a byte for each dot, row after row
 */
struct screen {
	struct panel panel;
	int fd;
	struct fb_var_screeninfo var;
	size_t size;
	uint8_t dots[SCREEN_MAX_DOTS];
};

/* Open @path as the framebuffer of @screen->panel, whichever driver is bound to it. */
bool screen_open(struct screen *screen, const char *path);
/* panel_start() and, if it has a framebuffer, screen_open(); and their reverse. */
bool screen_start(struct screen *screen, const char *name);
void screen_stop(struct screen *screen);
bool screen_set_depth(struct screen *screen, int depth);

/* Fill @dots with noise; another @seed gives other noise. */
void screen_scatter(struct screen *screen, unsigned int seed);
void screen_invert(struct screen *screen, int x, int y, int width, int height);
/* Put @dots into @pixels, in black and white at the present depth. */
void screen_encode(const struct screen *screen, void *pixels);

/* One write() of a whole frame, then fsync(). */
bool screen_write(struct screen *screen, const void *pixels);
/* Write @dots, and compare the display with them. */
bool screen_show(struct screen *screen);
bool screen_sync(struct screen *screen);
bool screen_expect(struct screen *screen);

/* The panels of trees/graphics.dts that differ in their wiring alone */
#define ST7920_ON_GPIOS "serial nibble byte"

/**
 * struct screen_case - one behaviour
 * @name: what it is
 * @panels: the panels to try it on, between spaces
 * @try: does so
 */
struct screen_case {
	const char *name;
	const char *panels;
	void (*try)(struct screen *screen);
};

void screen_try_all(const struct screen_case *cases, size_t count);

#endif

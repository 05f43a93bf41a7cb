// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/fbN as programs use it: write, mmap, depths and dithering
 *
 * vm-tree: graphics
 * vm-kernels: stock debug
 * vm-append: fbcon=map:9
 */

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "screen.h"

static const int depths[] = { 32, 16, 1 };
static uint32_t pixels[SCREEN_MAX_DOTS];

static void *map(struct screen *screen)
{
	void *memory = mmap(NULL, screen->size, PROT_READ | PROT_WRITE, MAP_SHARED, screen->fd, 0);

	return check(memory != MAP_FAILED, "mmap: %m") ? memory : NULL;
}

static void starts_as_xrgb8888(struct screen *screen)
{
	const struct fb_var_screeninfo *var = &screen->var;
	struct fb_fix_screeninfo fix;

	check(var->xres == 128 && var->yres == 64 && var->bits_per_pixel == 32, "%ux%u at %u bpp",
	      var->xres, var->yres, var->bits_per_pixel);
	check(var->red.offset == 16 && var->green.offset == 8 && !var->blue.offset, "not RGB");
	check(!ioctl(screen->fd, FBIOGET_FSCREENINFO, &fix) && fix.line_length == 512 &&
	      fix.visual == FB_VISUAL_TRUECOLOR, "wrong stride or visual");

	screen_set_depth(screen, 1);
	check(!ioctl(screen->fd, FBIOGET_FSCREENINFO, &fix) && fix.line_length == 16 &&
	      fix.visual == FB_VISUAL_MONO10, "wrong stride or visual at 1 bpp");
}

static void writes(struct screen *screen)
{
	screen_scatter(screen, 1);
	screen_show(screen);
}

static void writes_at_each_depth(struct screen *screen)
{
	static uint8_t back[sizeof(pixels) + 1];

	for (size_t i = 0; i < ARRAY_SIZE(depths) && screen_set_depth(screen, depths[i]); i++) {
		screen_scatter(screen, depths[i]);
		screen_show(screen);

		screen_encode(screen, pixels);
		check(pread(screen->fd, back, sizeof(back), 0) == (ssize_t)screen->size &&
		      !memcmp(back, pixels, screen->size), "%d bpp reads back wrong", depths[i]);
	}
}

static void maps_at_each_depth(struct screen *screen)
{
	void *memory = map(screen);
	size_t size = screen->size;

	for (size_t i = 0; memory && i < ARRAY_SIZE(depths); i++) {
		screen_set_depth(screen, depths[i]);
		screen_scatter(screen, depths[i]);
		screen_encode(screen, memory);
		screen_sync(screen);
		screen_expect(screen);
	}
	munmap(memory, size);
}

static void each_page_shows_without_fsync(struct screen *screen)
{
	uint32_t *memory = map(screen);

	for (size_t dot = 5; memory && dot < 128 * 64; dot += 1024) {
		memory[dot] = 0xffffff;
		screen->dots[dot] = 1;
		for (int tries = 500; tries && panel_look(&screen->panel) &&
		     !screen->panel.glass.dot[dot / 128][5]; tries--)
			sleep_ms(10);
		screen_expect(screen);
	}
	munmap(memory, screen->size);
}

/* Were a program paced by the bus, every one of its frames would be sent. */
static void fast_drawing_skips_frames(struct screen *screen)
{
	void *memory = map(screen);
	const int frames = 20;

	panel_set(&screen->panel, "oscillator_hz", "100000");
	panel_control(&screen->panel, "zero");
	for (int frame = 0; memory && frame < frames; frame++) {
		screen_scatter(screen, frame);
		screen_encode(screen, memory);
		sleep_ms(20);
	}
	screen_sync(screen);
	screen_expect(screen);
	check(panel_state(&screen->panel, "data_bytes") < 1024 * frames / 2, "most were sent");
	munmap(memory, screen->size);
}

static void keeps_the_picture_between_depths(struct screen *screen)
{
	static const int tour[] = { 16, 1, 32, 1, 16, 32 };

	writes(screen);
	panel_control(&screen->panel, "zero");
	for (size_t i = 0; i < ARRAY_SIZE(tour); i++)
		if (screen_set_depth(screen, tour[i]) && panel_sync(&screen->panel))
			screen_expect(screen);
	check(!panel_state(&screen->panel, "data_bytes"), "the picture was sent again");
}

static void refuses_other_modes(struct screen *screen)
{
	struct fb_var_screeninfo var;
	const struct {
		uint32_t *field;
		uint32_t value;
	} changes[] = {
		{ &var.bits_per_pixel, 0 }, { &var.bits_per_pixel, 8 }, { &var.bits_per_pixel, 24 },
		{ &var.xres, 64 }, { &var.xres, 256 }, { &var.yres, 32 }, { &var.yres, ~0 },
		{ &var.xres_virtual, 256 }, { &var.yres_virtual, 128 }, { &var.yoffset, 8 },
	};

	writes(screen);
	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		var = screen->var;
		*changes[i].field = changes[i].value;
		check(ioctl(screen->fd, FBIOPUT_VSCREENINFO, &var) && errno == EINVAL,
		      "change %zu was not refused with EINVAL", i);
	}
	check(!ioctl(screen->fd, FBIOGET_VSCREENINFO, &var) &&
	      !memcmp(&var, &screen->var, sizeof(var)), "the mode changed");
	panel_sync(&screen->panel);
	screen_expect(screen);
}

/* Column x has the grey 2x. */
static void draw_ramp(struct screen *screen)
{
	for (int i = 0; i < 128 * 64; i++) {
		int grey = i % 128 * 2;

		if (screen->var.bits_per_pixel == 32)
			pixels[i] = grey * 0x010101;
		else
			((uint16_t *)pixels)[i] = (grey >> 3) << 11 | (grey >> 2) << 5 | grey >> 3;
	}
	screen_write(screen, pixels);
}

static void threshold_splits_in_the_middle(struct screen *screen)
{
	screen_invert(screen, 64, 0, 64, 64);
	for (int depth = 32; depth >= 16 && screen_set_depth(screen, depth); depth -= 16) {
		draw_ramp(screen);
		screen_expect(screen);
	}
}

static void weighs_colours_by_brightness(struct screen *screen)
{
	memset(pixels, 0, sizeof(pixels));
	memcpy(pixels, (uint32_t[]){ 0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xff000000 }, 20);
	screen->dots[1] = 1;
	screen->dots[3] = 1;
	screen_write(screen, pixels);
	screen_expect(screen);
}

static void expect_dithered_ramp(struct screen *screen)
{
	panel_look(&screen->panel);
	for (int band = 0; band < 8; band++) {
		int lit = 0, share = (2 * band + 1) * 64;

		for (int i = 0; i < 16 * 64; i++)
			lit += screen->panel.glass.dot[i / 16][band * 16 + i % 16];
		check(abs(lit - share) <= 32, "%d dots in band %d, not about %d", lit, band, share);
	}
}

static void hidden_greys_become_dithered_dots(struct screen *screen)
{
	draw_ramp(screen);
	if (panel_set(&screen->panel, "layer", "text") &&
	    panel_set(&screen->panel, "dither", "ordered") && screen_set_depth(screen, 1) &&
	    panel_set(&screen->panel, "layer", "graphics") && panel_sync(&screen->panel))
		expect_dithered_ramp(screen);
}

static void ordered_dither_keeps_greys(struct screen *screen)
{
	panel_set(&screen->panel, "dither", "ordered");
	for (int depth = 32; depth >= 16 && screen_set_depth(screen, depth); depth -= 16) {
		draw_ramp(screen);
		expect_dithered_ramp(screen);
		writes(screen);
	}
}

static void outlives_unbinding(struct screen *screen)
{
	uint32_t *memory = map(screen);
	int status;

	if (!memory)
		return;

	memory[0] = 0xffffff;
	panel_unbind(&screen->panel);
	panel_control(&screen->panel, "zero");
	check(write(screen->fd, pixels, 4) < 0 && errno == ENODEV, "write: %m");

	if (!fork()) {
		memset(memory, 0xff, screen->size);
		_exit(0);
	}
	wait(&status);
	check(!status || WTERMSIG(status) == SIGBUS, "drawing ended with status %#x", status);
	screen_sync(screen);
	check(!panel_state(&screen->panel, "pulses"), "the bus was used");

	panel_bind(&screen->panel);
	munmap(memory, screen->size);
	close(screen->fd);
	if (screen_open(screen, screen->panel.fb))
		writes(screen);
}

static const struct screen_case cases[] = {
	{ "starts as XRGB8888", "spi", starts_as_xrgb8888 },
	{ "write() at each depth", "spi w144", writes_at_each_depth },
	{ "mmap() at each depth", "spi w144", maps_at_each_depth },
	{ "each page shows without fsync()", "spi", each_page_shows_without_fsync },
	{ "fast drawing skips frames", "spi", fast_drawing_skips_frames },
	{ "a change of depth keeps the picture", "spi", keeps_the_picture_between_depths },
	{ "other modes are refused", "spi", refuses_other_modes },
	{ "the threshold splits a ramp in the middle", "spi", threshold_splits_in_the_middle },
	{ "colours count by their brightness", "spi", weighs_colours_by_brightness },
	{ "ordered dither keeps greys", "spi", ordered_dither_keeps_greys },
	{ "and does so going to 1 bpp under the text", "spi", hidden_greys_become_dithered_dots },
	{ "a mapping outlives unbinding", "spi", outlives_unbinding },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/* A panel's framebuffer */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "screen.h"

static bool read_mode(struct screen *screen)
{
	if (!check(!ioctl(screen->fd, FBIOGET_VSCREENINFO, &screen->var), "no mode: %m"))
		return false;

	screen->size = screen->var.xres * screen->var.yres * screen->var.bits_per_pixel / 8;
	return true;
}

bool screen_open(struct screen *screen, const char *path)
{
	memset(screen->dots, 0, sizeof(screen->dots));
	screen->fd = open(path, O_RDWR | O_CLOEXEC);
	return check(screen->fd >= 0, "cannot open \"%s\": %m", path) && read_mode(screen);
}

bool screen_start(struct screen *screen, const char *name)
{
	screen->fd = -1;
	return panel_start(&screen->panel, name) &&
	       (!screen->panel.fb[0] || screen_open(screen, screen->panel.fb));
}

void screen_stop(struct screen *screen)
{
	if (screen->fd >= 0)
		close(screen->fd);
	screen->fd = -1;
	panel_stop(&screen->panel);
}

bool screen_set_depth(struct screen *screen, int depth)
{
	screen->var.bits_per_pixel = depth;
	return check(!ioctl(screen->fd, FBIOPUT_VSCREENINFO, &screen->var), "%d bpp: %m", depth) &&
	       read_mode(screen) &&
	       check((int)screen->var.bits_per_pixel == depth, "%d bpp did not stick", depth);
}

void screen_scatter(struct screen *screen, unsigned int seed)
{
	for (size_t i = 0; i < sizeof(screen->dots); i++)
		screen->dots[i] = rand_r(&seed) >> 8 & 1;
}

void screen_invert(struct screen *screen, int x, int y, int width, int height)
{
	for (int i = 0; i < width * height; i++)
		screen->dots[(y + i / width) * screen->var.xres + x + i % width] ^= 1;
}

void screen_encode(const struct screen *screen, void *pixels)
{
	memset(pixels, 0, screen->size);
	for (size_t i = 0; i < screen->var.xres * screen->var.yres; i++) {
		if (!screen->dots[i])
			continue;
		if (screen->var.bits_per_pixel == 32)
			((uint32_t *)pixels)[i] = 0xffffff;
		else if (screen->var.bits_per_pixel == 16)
			((uint16_t *)pixels)[i] = 0xffff;
		else
			((uint8_t *)pixels)[i / 8] |= 1 << i % 8;
	}
}

bool screen_sync(struct screen *screen)
{
	return check(!fsync(screen->fd), "fsync: %m");
}

bool screen_write(struct screen *screen, const void *pixels)
{
	ssize_t written = pwrite(screen->fd, pixels, screen->size, 0);

	return check(written == (ssize_t)screen->size, "wrote %zd bytes of a frame: %m", written) &&
	       screen_sync(screen);
}

bool screen_expect(struct screen *screen)
{
	return panel_expect_dots(&screen->panel, screen->dots);
}

bool screen_show(struct screen *screen)
{
	static uint32_t pixels[SCREEN_MAX_DOTS];

	screen_encode(screen, pixels);
	return screen_write(screen, pixels) && screen_expect(screen);
}

void screen_try_all(const struct screen_case *cases, size_t count)
{
	static struct screen screen;
	char panel[32];
	int length;

	for (; count; count--, cases++) {
		for (const char *rest = cases->panels; sscanf(rest, "%31s%n", panel, &length) == 1;
		     rest += length) {
			test_begin("%s: %s", panel, cases->name);
			if (screen_start(&screen, panel))
				cases->try(&screen);
			screen_stop(&screen);
			test_end();
		}
	}
}

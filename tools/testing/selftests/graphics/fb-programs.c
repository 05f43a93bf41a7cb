// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's framebuffer programs, as they are
 *
 * vm-tree: graphics
 * vm-programs: yes
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "screen.h"

static void save_ppm(const struct screen *screen, const char *path)
{
	FILE *file = fopen(path, "w");

	fprintf(file, "P6\n%u %u\n255\n", screen->var.xres, screen->var.yres);
	for (size_t i = 0; i < 3 * screen->var.xres * screen->var.yres; i++)
		fputc(screen->dots[i / 3] ? 255 : 0, file);
	fclose(file);
}

/* Compare the glass with a PPM, or a PBM, in which 1 is black. */
static void expect_file(struct screen *screen, const char *path)
{
	FILE *file = fopen(path, "r");
	int kind, width, height, byte = 0;

	if (!check(file && fscanf(file, "P%d %d %d", &kind, &width, &height) == 3 &&
		   (kind == 4 || fscanf(file, "%d", &byte) == 1) && width == 128 && height == 64,
		   "%s is not a 128x64 picture", path))
		return;

	fgetc(file);
	for (int i = 0; i < width * height; i++) {
		if (kind != 4) {
			screen->dots[i] = fgetc(file) + fgetc(file) + fgetc(file) > 3 * 128;
			continue;
		}
		byte = i % 8 ? byte << 1 : fgetc(file);
		screen->dots[i] = !(byte & 0x80);
	}
	fclose(file);
	screen_expect(screen);
}

static void fbi_shows_a_picture(struct screen *screen)
{
	int tries = 300;

	screen_scatter(screen, 7);
	save_ppm(screen, "/tmp/picture.ppm");
	check(!run("fbi -T 2 -d %s -noverbose /tmp/picture.ppm >/tmp/fbi.log 2>&1",
		   screen->panel.fb), "fbi failed");

	while (tries-- && panel_look(&screen->panel) &&
	       memcmp(screen->panel.glass.dot[63], screen->dots + 63 * 128, 128))
		sleep_ms(100);
	panel_sync(&screen->panel);
	if (!screen_expect(screen))
		run("sed 's/^/# /' /tmp/fbi.log");
	run("killall fbi; while pidof fbi >/dev/null; do sleep 0.1; done");
}

static void fbset_and_fbcat_agree_with_the_glass(struct screen *screen)
{
	static const unsigned int depths[] = { 16, 1, 32 };
	const char *fb = screen->panel.fb;

	run("printf '\\033[?25l' >/dev/tty0");
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		check(!run("/usr/bin/fbset -fb %s -depth %u", fb, depths[i]), "fbset failed");
		close(screen->fd);
		screen_open(screen, fb);
		check(screen->var.bits_per_pixel == depths[i], "not %u bpp", depths[i]);

		screen_scatter(screen, depths[i]);
		screen_show(screen);
		check(!run("fbcat %s >/tmp/read.pnm", fb), "fbcat failed");
		memset(screen->dots, 0, sizeof(screen->dots));
		expect_file(screen, "/tmp/read.pnm");
	}
	check(run("/usr/bin/fbset -fb %s -depth 8 2>/dev/null", fb), "fbset got 8 bpp");
}

static const struct screen_case cases[] = {
	{ "fbi shows a picture", "spi", fbi_shows_a_picture },
	{ "fbset changes depth, and fbcat reads the glass", "spi",
	  fbset_and_fbcat_agree_with_the_glass },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	return suite_end();
}

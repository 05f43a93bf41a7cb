// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the nodes give away: nothing to other users, and no old memory to anyone.
 *
 * vm-tree: faults
 * vm-append: fbcon=map:9 init_on_alloc=0
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "screen.h"

#define NOBODY 65534

static bool nobody_can_open(const char *path, int flags)
{
	int fd;

	check(!seteuid(NOBODY), "seteuid: %m");
	fd = open(path, flags | O_CLOEXEC);
	check(fd >= 0 || errno == EACCES, "%s: %m", path);
	check(!seteuid(0), "seteuid: %m");
	return fd >= 0 && !close(fd);
}

static void nodes_are_private(struct screen *screen)
{
	const struct panel *panel = &screen->panel;
	const char *const nodes[] = { "/dev/lcd", panel->dev, panel->fb };
	char pattern[128];
	glob_t found;

	check(!setegid(NOBODY), "setegid: %m");
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++)
		check(!nobody_can_open(nodes[i], O_RDONLY) && !nobody_can_open(nodes[i], O_WRONLY),
		      "anyone can open %s", nodes[i]);

	snprintf(pattern, sizeof(pattern), "%s/*", panel->sysfs);
	check(!glob(pattern, GLOB_MARK, NULL, &found), "no attributes");
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		check(path[strlen(path) - 1] == '/' || !nobody_can_open(path, O_WRONLY),
		      "anyone can write %s", path);
	}
	globfree(&found);
	check(!setegid(0), "setegid: %m");
}

static bool is_zero(const char *bytes, size_t size)
{
	return !bytes[0] && !memcmp(bytes, bytes + 1, size - 1);
}

static void expect_blank_framebuffer(struct screen *screen, int depth)
{
	struct fb_fix_screeninfo fix;
	static char copy[65536];
	ssize_t length;
	char *mapped;
	size_t size;

	if (!screen_set_depth(screen, depth) ||
	    !check(!ioctl(screen->fd, FBIOGET_FSCREENINFO, &fix), "FBIOGET_FSCREENINFO: %m"))
		return;

	length = pread(screen->fd, copy, sizeof(copy), 0);
	check(length == (ssize_t)screen->size && is_zero(copy, length),
	      "%d bpp: read() gave %zd bytes, or not zeroes", depth, length);

	size = (fix.smem_len / getpagesize() + 1) * getpagesize();
	mapped = mmap(NULL, size + getpagesize(), PROT_READ, MAP_SHARED, screen->fd, 0);
	if (!check(mapped != MAP_FAILED, "mmap: %m"))
		return;
	check(is_zero(mapped, size), "%d bpp: the mapping holds old data", depth);
	check(write(screen->panel.fd, mapped + size, 1) < 0 && errno == EFAULT,
	      "%d bpp: the page after the buffer can be read", depth);
	munmap(mapped, size + getpagesize());
}

/* Bind again, into memory that has just held something else. This buffer ends in mid-page. */
static void memory_is_fresh(struct screen *screen)
{
	static const int depths[] = { 32, 1, 16, 32 };
	struct panel *panel = &screen->panel;
	char text[4096], blank[64];

	panel_fill(panel, 0);
	run("yes secret 2>/dev/null | head -c %zu >%s", screen->size, panel->fb);
	screen_stop(screen);
	check(!run("yes secret | head -c 4096 >/tmp/a; cd /tmp; for i in 1 2 3 4 5 6; do %s",
		   "cat a a a a >b; mv b a; done; rm a"), "cannot use memory");
	if (!panel_bind(panel) || !panel_sync(panel) || !screen_open(screen, panel->fb))
		return;

	snprintf(blank, sizeof(blank), "%18s\n%18s\n", "", "");
	check(read(panel->fd, text, sizeof(text)) == strlen(blank) &&
	      !memcmp(text, blank, strlen(blank)), "the text node gave more than spaces");
	check(!pread(panel->fd, text, sizeof(text), sizeof(blank)), "there is text after the end");

	for (size_t i = 0; i < ARRAY_SIZE(depths); i++)
		expect_blank_framebuffer(screen, depths[i]);
}

static const struct screen_case cases[] = {
	{ "without udev's rules, only root can use the nodes", "stspi", nodes_are_private },
	{ "no node shows old memory", "st144x32", memory_is_fresh },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	return suite_end();
}

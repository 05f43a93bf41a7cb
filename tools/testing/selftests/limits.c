// SPDX-License-Identifier: GPL-2.0-only
/*
 * Floods, many displays, and what the nodes give away. Times are in counted
 * instructions, so the host's load does not matter.
 *
 * Emulating the full 100 MB write takes minutes: ask for it with "-a FLOOD_MB=100".
 *
 * vm-tree: faults
 * vm-append: fbcon=map:9 init_on_alloc=0
 * vm-timeout: 1800
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdtest.h"

#define FULL_FLOOD_MB	100
#define QUICK_FLOOD_MB	4
#define MB		1000000
#define PIECE_BYTES	100000
#define LAST_WORDS	"\fthe end"
#define FLOOD_FRAMES	1000
#define WIDTH		128
#define HEIGHT		64
#define NOBODY		65534

/* What the kernel's own caches may move by meanwhile, and a small part of any flood */
#define NOISE_KIB	480
#define NAP_MS		20
#define MAX_DELAY_MS	100

static struct panel panel;
static int flood_mb = QUICK_FLOOD_MB;

static int ms_since(long long start_ns)
{
	return (now_ns() - start_ns) / 1000000;
}

static long free_kib(void)
{
	char text[256];

	file_read(text, sizeof(text), "/proc/meminfo");
	return atol(strstr(text, "MemFree:") + strlen("MemFree:"));
}

/* Run @flood in a child, while checking that memory lasts and that others get the CPU. */
static void watch_flood(bool (*flood)(void))
{
	long before = free_kib(), lowest = before;
	int status, naps = 0, longest_ms = 0;
	pid_t child = fork();

	if (!child)
		_exit(!flood());

	for (; !waitpid(child, &status, WNOHANG); naps++) {
		long long start_ns = now_ns();
		long left = free_kib();

		sleep_ms(NAP_MS);
		lowest = left < lowest ? left : lowest;
		if (ms_since(start_ns) > longest_ms)
			longest_ms = ms_since(start_ns);
	}

	test_note("%d looks: free memory fell by %ld KiB at most, the longest nap took %d ms", naps,
		  before - lowest, longest_ms);
	check(!status, "the flood was cut short");
	check(naps > 1, "the flood was over before it could be watched");
	check(before - lowest < NOISE_KIB, "memory was used up");
	check(longest_ms < NAP_MS + MAX_DELAY_MS, "the CPU was held");
}

/* One system call. Each piece clears the display, then runs off its right edge. */
static ssize_t write_flood(int megabytes)
{
	static struct iovec pieces[FULL_FLOOD_MB * MB / PIECE_BYTES];
	static char text[PIECE_BYTES];
	int count = megabytes * MB / PIECE_BYTES;

	memset(text, 'x', sizeof(text));
	text[0] = '\f';
	memcpy(text + sizeof(text) - strlen(LAST_WORDS), LAST_WORDS, strlen(LAST_WORDS));
	for (int i = 0; i < count; i++)
		pieces[i] = (struct iovec){ text, sizeof(text) };

	return writev(panel.fd, pieces, count);
}

static bool text_flood(void)
{
	return write_flood(flood_mb) == flood_mb * MB;
}

/* What is sent after a flood is the rest of one update, and one more. */
static void expect_no_backlog(int update_bytes)
{
	long long before = panel_state(&panel, "data_bytes");

	sleep_ms(2000);
	check(panel_state(&panel, "data_bytes") - before <= 2 * update_bytes, "work was queued");
}

static void huge_write(void)
{
	test_note("%d MB", flood_mb);
	watch_flood(text_flood);
	expect_no_backlog(20 * 4);
	panel_expect(&panel, "the end");
}

static void ignore(int number)
{
}

static void huge_write_interrupted(void)
{
	long long start_ns = now_ns();
	ssize_t written;

	signal(SIGALRM, ignore);
	ualarm(NAP_MS * 1000, 0);
	written = write_flood(FULL_FLOOD_MB);
	check(written > 0 && written < FULL_FLOOD_MB * MB, "wrote %zd", written);
	check(ms_since(start_ns) < NAP_MS + MAX_DELAY_MS, "it went on after the signal");
	panel_print(&panel, LAST_WORDS);
	panel_expect(&panel, "the end");
}

static bool frame_dot(int frame, int index)
{
	return (index + index / WIDTH + frame) % 3 == 0;
}

/* Frames alternate between write() and the mapping, and each changes every word. */
static bool draw_frames(int count)
{
	int fd = open(panel.fb, O_RDWR | O_CLOEXEC);
	static uint32_t frames[3][WIDTH * HEIGHT];
	size_t size = sizeof(frames[0]);
	void *mapped = mmap(NULL, size, PROT_WRITE, MAP_SHARED, fd, 0);

	for (int i = 0; i < 3 * WIDTH * HEIGHT; i++)
		frames[i % 3][i / 3] = frame_dot(i % 3, i / 3) ? 0xffffff : 0;

	for (int frame = 1; frame <= count; frame++) {
		if (frame % 2)
			memcpy(mapped, frames[frame % 3], size);
		else if (pwrite(fd, frames[frame % 3], size, 0) != (ssize_t)size)
			return false;
		if (frame % 10 == 1)
			sleep_ms(1);
	}
	return true;
}

static bool frame_flood(void)
{
	return draw_frames(FLOOD_FRAMES + 1);
}

static void many_frames(void)
{
	/* The last close waits for the glass, and would hide a backlog. */
	int fd = open(panel.fb, O_RDWR | O_CLOEXEC);
	static uint8_t dots[WIDTH * HEIGHT];

	watch_flood(frame_flood);
	expect_no_backlog(WIDTH * HEIGHT / 8);
	for (int i = 0; i < WIDTH * HEIGHT; i++)
		dots[i] = frame_dot(FLOOD_FRAMES + 1, i);
	panel_expect_dots(&panel, dots);
	close(fd);
}

static void many_frames_killed(void)
{
	pid_t child = fork();
	long long start_ns;

	if (!child)
		_exit(draw_frames(1000 * FLOOD_FRAMES));

	sleep_ms(NAP_MS);
	start_ns = now_ns();
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	check(ms_since(start_ns) < 2 * 88 + MAX_DELAY_MS, "it took more than two frames to die");
	check(panel_state(&panel, "data_bytes"), "nothing was drawn");
}

static bool nobody_can_open(const char *path, int flags)
{
	int fd;

	check(!seteuid(NOBODY), "seteuid: %m");
	fd = open(path, flags | O_CLOEXEC);
	check(fd >= 0 || errno == EACCES, "%s: %m", path);
	check(!seteuid(0), "seteuid: %m");
	return fd >= 0 && !close(fd);
}

static void nodes_are_private(void)
{
	const char *const nodes[] = { "/dev/lcd", panel.dev, panel.fb };
	char pattern[128];
	glob_t found;

	check(!setegid(NOBODY), "setegid: %m");
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++)
		check(!nobody_can_open(nodes[i], O_RDONLY) && !nobody_can_open(nodes[i], O_WRONLY),
		      "anyone can open %s", nodes[i]);

	snprintf(pattern, sizeof(pattern), "%s/*", panel.sysfs);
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

static void expect_blank_framebuffer(int fd, int depth)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	static char copy[65536];
	ssize_t length;
	char *mapped;
	size_t size;

	check(!ioctl(fd, FBIOGET_VSCREENINFO, &var), "FBIOGET_VSCREENINFO: %m");
	var.bits_per_pixel = depth;
	if (!check(!ioctl(fd, FBIOPUT_VSCREENINFO, &var) && !ioctl(fd, FBIOGET_FSCREENINFO, &fix),
		   "cannot set %d bpp: %m", depth))
		return;

	length = pread(fd, copy, sizeof(copy), 0);
	check(length == var.xres * var.yres * depth / 8 && is_zero(copy, length),
	      "%d bpp: read() gave %zd bytes, or not zeroes", depth, length);

	size = (fix.smem_len / getpagesize() + 1) * getpagesize();
	mapped = mmap(NULL, size + getpagesize(), PROT_READ, MAP_SHARED, fd, 0);
	if (!check(mapped != MAP_FAILED, "mmap: %m"))
		return;
	check(is_zero(mapped, size), "%d bpp: the mapping holds old data", depth);
	check(write(panel.fd, mapped + size, 1) < 0 && errno == EFAULT,
	      "%d bpp: the page after the buffer can be read", depth);
	munmap(mapped, size + getpagesize());
}

/* Bind again, into memory that has just held something else. This buffer ends in mid-page. */
static void memory_is_fresh(void)
{
	static const int depths[] = { 32, 1, 16, 32 };
	char text[4096], blank[64];
	int fd;

	panel_fill(&panel, 0);
	run("yes secret 2>/dev/null | head -c 18432 >%s", panel.fb);
	panel_unbind(&panel);
	check(!run("yes secret | head -c 4096 >/tmp/a; cd /tmp; for i in 1 2 3 4 5 6; do %s",
		   "cat a a a a >b; mv b a; done; rm a"), "cannot use memory");
	if (!panel_bind(&panel) || !panel_sync(&panel))
		return;

	snprintf(blank, sizeof(blank), "%18s\n%18s\n", "", "");
	check(read(panel.fd, text, sizeof(text)) == strlen(blank) &&
	      !memcmp(text, blank, strlen(blank)), "the text node gave more than spaces");
	check(!pread(panel.fd, text, sizeof(text), sizeof(blank)), "there is text after the end");

	fd = open(panel.fb, O_RDWR | O_CLOEXEC);
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++)
		expect_blank_framebuffer(fd, depths[i]);
	close(fd);
}

static const struct {
	const char *name;
	const char *panel;
	void (*run)(void);
} tests[] = {
	{ "a huge write takes no memory and leaves no backlog", "hdi2c", huge_write },
	{ "a signal ends a 100 MB write", "hdi2c", huge_write_interrupted },
	{ "a flood of frames takes no memory and leaves no backlog", "st128x64", many_frames },
	{ "a flood of frames can be killed", "st128x64", many_frames_killed },
	{ "without udev's rules, only root can use the nodes", "stspi", nodes_are_private },
	{ "no node shows old memory", "st144x32", memory_is_fresh },
};

/* The first three have buses that can hang. */
static const char *const crowd_names[] = {
	"hdi2c", "stspi", "hdslow", "hd4", "hd40x4", "hdi2c40x4", "hd595", "st128x64",
};

static struct panel crowd[ARRAY_SIZE(crowd_names)];

/* Write to all, then give the time until those from @first_awaited on show it. */
static int update_crowd(int round, size_t first_awaited)
{
	long long start_ns = now_ns();
	char text[16];
	int took_ms;

	for (size_t i = 0; i < ARRAY_SIZE(crowd); i++)
		check(dprintf(crowd[i].fd, "\f%zu%d%d", i, round, round) > 0, "write: %m");
	for (size_t i = first_awaited; i < ARRAY_SIZE(crowd); i++)
		panel_sync(&crowd[i]);
	took_ms = ms_since(start_ns);

	for (size_t i = first_awaited; i < ARRAY_SIZE(crowd); i++) {
		snprintf(text, sizeof(text), "%zu%d%d", i, round, round);
		panel_expect(&crowd[i], text);
	}
	return took_ms;
}

static void crowd_with_stuck_displays(size_t stuck)
{
	int healthy_ms = update_crowd(1, stuck), troubled_ms;

	for (size_t i = 0; i < stuck; i++) {
		panel_sync(&crowd[i]);
		panel_control(&crowd[i], "stall 60000");
	}
	update_crowd(2, stuck);
	troubled_ms = update_crowd(3, stuck);
	check(troubled_ms <= healthy_ms + 1, "%d ms instead of %d", troubled_ms, healthy_ms);

	for (size_t i = 0; i < stuck; i++) {
		char text[16];

		snprintf(text, sizeof(text), "%zu11", i);
		panel_expect(&crowd[i], text);
		panel_control(&crowd[i], "stall 0");
	}
	update_crowd(4, 0);
}

int main(void)
{
	const char *asked = getenv("FLOOD_MB");
	bool started = true;

	if (asked)
		flood_mb = atoi(asked) < FULL_FLOOD_MB ? atoi(asked) : FULL_FLOOD_MB;
	suite_begin();

	for (size_t i = 0; i < ARRAY_SIZE(tests); i++) {
		test_begin("%s", tests[i].name);
		if (panel_start(&panel, tests[i].panel) &&
		    panel_set(&panel, "refresh_interval_ms", "0") && panel_expect_clean(&panel) &&
		    panel_control(&panel, "zero"))
			tests[i].run();
		panel_stop(&panel);
		test_end();
	}

	test_begin("eight displays work at once, and stuck ones delay no other");
	for (size_t i = 0; i < ARRAY_SIZE(crowd); i++)
		started &= panel_start(&crowd[i], crowd_names[i]);
	if (started) {
		update_crowd(0, 0);
		crowd_with_stuck_displays(3);
	}
	for (size_t i = 0; i < ARRAY_SIZE(crowd); i++)
		panel_stop(&crowd[i]);
	test_end();

	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver under load: floods of text and of frames, and many displays. Times
 * are in counted instructions, so the host's load does not matter.
 *
 * Emulating the full 100 MB write takes minutes: ask for it with "-a FLOOD_MB=100".
 *
 * vm-tree: faults
 * vm-append: fbcon=map:9
 * vm-timeout: 1800
 */

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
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
#define FRAME_MS	88	/* on the bus */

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

	test_note("%d samples: free memory fell by %ld KiB at most, the longest nap took %d ms",
		  naps, before - lowest, longest_ms);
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

static void huge_write_interrupted(void)
{
	long long start_ns = now_ns();
	ssize_t written;

	send_signals(NAP_MS * 1000);
	written = write_flood(FULL_FLOOD_MB);
	send_signals(0);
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
	check(ms_since(start_ns) < 2 * FRAME_MS + MAX_DELAY_MS, "it took over two frames to die");
	check(panel_state(&panel, "data_bytes"), "nothing was drawn");
}

static const struct {
	const char *name;
	const char *panel;
	void (*run)(void);
	bool is_long;
} tests[] = {
	{ "a huge write takes no memory and leaves no backlog", "hdi2c", huge_write, true },
	{ "a signal ends a 100 MB write", "hdi2c", huge_write_interrupted },
	{ "a flood of frames takes no memory and leaves no backlog", "st128x64", many_frames,
	  true },
	{ "a flood of frames can be killed", "st128x64", many_frames_killed },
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
		if (tests[i].is_long && !test_all())
			continue;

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

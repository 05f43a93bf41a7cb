// SPDX-License-Identifier: GPL-2.0-only
/*
 * What befalls a program in the middle of a call: signals, bad pointers, no
 * memory, and the display going away.
 *
 * vm-tree: lifetime
 * vm-kernels: debug
 * vm-append: fbcon=map:9 init_on_alloc=1
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdtest.h"

#define SIGNAL_US	20000
/* Longer than the framebuffer waits for the glass */
#define LONG_STALL_MS	7000

static void signal_ends_fsync(struct panel *panel)
{
	panel_control(panel, "stall 60000");
	dprintf(panel->fd, "later");
	send_signals(SIGNAL_US);
	check(fsync(panel->fd) && errno == EINTR, "fsync() did not fail with EINTR");
	send_signals(0);
	panel_control(panel, "stall 0");
	panel_sync(panel);
	panel_expect(panel, "later");
}

/* If the call were restarted, or failed, the text would be written again. */
static void signal_ends_sync_write(struct panel *panel)
{
	int fd = open(panel->dev, O_WRONLY | O_SYNC | O_CLOEXEC);

	panel_control(panel, "stall 60000");
	send_signals(SIGNAL_US);
	check(write(fd, "once", 4) == 4, "write: %m");
	send_signals(0);
	panel_control(panel, "stall 0");
	panel_sync(panel);
	panel_expect(panel, "once");
	close(fd);
}

static void signals_spoil_nothing(struct panel *panel)
{
	send_signals(SIGNAL_US / 10);
	for (int i = 0; i < 50; i++) {
		check(dprintf(panel->fd, "\fHello %d", i) > 0, "write: %m");
		check(!fsync(panel->fd) || errno == EINTR, "fsync: %m");
	}
	send_signals(0);
	panel_sync(panel);
	panel_expect(panel, "Hello 49");
}

static void bad_pointers(struct panel *panel)
{
	int page = getpagesize(), fb = open(panel->fb, O_RDWR | O_CLOEXEC);
	char *good = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			  -1, 0);
	const int fds[] = { panel->fd, fb };
	char *bad = good + page;

	mprotect(bad, page, PROT_NONE);
	memset(good, '\r', page);
	memcpy(bad - 4, "good", 4);

	panel_print(panel, "kept");
	for (size_t i = 0; i < ARRAY_SIZE(fds); i++) {
		check(write(fds[i], bad, 8) < 0 && errno == EFAULT, "write() gave no EFAULT");
		check(read(fds[i], bad, 8) < 0 && errno == EFAULT, "read() gave no EFAULT");
	}
	check(write(panel->fd, bad - 4, 8) < 0 && errno == EFAULT, "half a write was taken");
	panel_sync(panel);
	panel_expect(panel, "kept");

	check(write(panel->fd, good, 2 * page) == page, "the good page was not counted");
	panel_sync(panel);
	panel_expect(panel, "good");
	munmap(good, 2 * page);
	close(fb);
}

/* Copying then faults on the display's own pages, which a lock held over it would deadlock. */
static void buffer_is_the_framebuffer(struct panel *panel)
{
	int fb = open(panel->fb, O_RDWR | O_CLOEXEC), size = getpagesize();
	char *pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);

	panel_print(panel, "loop");
	check(read(panel->fd, pixels, 4) == 4 && !fsync(fb) &&
	      write(panel->fd, pixels, 4) == 4 && !fsync(fb) &&
	      read(fb, pixels + 8, 4) == 4 && write(fb, pixels, 4) == 4, "%m");
	panel_set(panel, "layer", "text");
	panel_sync(panel);
	panel_expect(panel, "looploop");
	munmap(pixels, size);
	close(fb);
}

static void no_memory(struct panel *panel)
{
	int fail = open("/proc/thread-self/fail-nth", O_WRONLY | O_CLOEXEC);
	char text[8];

	run("cd /sys/kernel/debug/failslab && echo 0 >verbose && echo N >ignore-gfp-wait");
	check(write(fail, "1", 1) == 1 && write(panel->fd, "lost", 4) < 0 && errno == ENOMEM,
	      "write() did not fail with ENOMEM");
	check(write(fail, "1", 1) == 1 && read(panel->fd, text, 4) < 0 && errno == ENOMEM,
	      "read() did not fail with ENOMEM");
	close(fail);
	panel_print(panel, "next");
	panel_expect(panel, "next");
}

static void files_outlive_display(struct panel *panel)
{
	int fd = dup(panel->fd), alias = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
	int fb = open(panel->fb, O_RDWR | O_CLOEXEC), size = 2 * getpagesize();
	char *pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);
	char byte;

	dprintf(fd, "last");
	panel_unbind(panel);
	check(write(fd, "x", 1) < 0 && errno == ENODEV, "write() gave no ENODEV");
	check(write(alias, "x", 1) < 0 && errno == ENODEV, "/dev/lcd gave no ENODEV");
	check(read(fd, &byte, 1) < 0 && errno == ENODEV, "read() gave no ENODEV");
	check(fsync(fd) && errno == ENODEV, "fsync() gave no ENODEV");
	check(write(fb, "x", 1) < 0 && errno == ENODEV, "the framebuffer gave no ENODEV");
	memset(pixels, 0xff, size);
	fsync(fb);

	check(!run("rmmod " BUS_DRIVERS), "cannot unload the bus drivers");
	close(fd);
	close(alias);
	close(fb);
	check(run("rmmod dotlcd 2>/dev/null"), "the core was unloaded under a mapping");
	munmap(pixels, size);
	check(!run("rmmod dotlcd && modprobe -a " BUS_DRIVERS), "cannot reload the modules");
	panel_expect(panel, "last");
	panel_expect_dots(panel, NULL);
}

/* fbdev marks every page that is mapped, but unmarks only those that were written. */
static void mapping_was_only_read(struct panel *panel)
{
	int fb = open(panel->fb, O_RDONLY | O_CLOEXEC), size = getpagesize();
	char *pixels = mmap(NULL, size, PROT_READ, MAP_SHARED, fb, 0);

	check(pixels != MAP_FAILED && !pixels[0], "cannot read the mapping");
	munmap(pixels, size);
	close(fb);
	panel_unbind(panel);
	check(!klog_count("Bad page"), "a page was freed while still marked");
}

/* The display is freed at once, and any timer of its own would fire within the second. */
static void unbind_and_outwait(struct panel *panel)
{
	panel_unbind(panel);
	sleep_ms(1000);
	check(!klog_count("ODEBUG") && !klog_count("KASAN"), "a timer outlived the display");
}

static void unbind_while_moving(struct panel *panel)
{
	panel_set(panel, "font", "6x8");
	panel_set(panel, "overflow", "marquee");
	panel_print(panel, "\033[LBa row that is much too long for this display\r");
	unbind_and_outwait(panel);
}

static void unbind_before_redraw(struct panel *panel)
{
	panel_print(panel, "old");
	dprintf(panel->fd, "\f");
	unbind_and_outwait(panel);
	panel_expect(panel, "");
}

/* The framebuffer's deferred work gives up on the glass, and must not come back later. */
static void unbind_while_stuck(struct panel *panel)
{
	pid_t child;

	panel_control(panel, "stall %d", LONG_STALL_MS);
	child = fork();
	if (!child) {
		sleep_ms(LONG_STALL_MS);
		_exit(file_write("stall 0", SIM_ROOT "/st/control"));
	}

	/* sysfs reaches the framebuffer without opening it, so no close waits for the work. */
	check(!file_write("1", "/sys/class/graphics/fb0/blank"), "cannot blank");
	panel_unbind(panel);
	waitpid(child, NULL, 0);
	check(!klog_count("ODEBUG") && !klog_count("KASAN"), "the work outlived the framebuffer");
}

static const struct panel_test tests[] = {
	{ "a signal ends fsync on a stuck bus", "hdi2c", signal_ends_fsync },
	{ "a signal ends an O_SYNC write, which counts as done", "hdi2c", signal_ends_sync_write },
	{ "a hail of signals spoils no text and no timing", "hd", signals_spoil_nothing },
	{ "a bad pointer gets EFAULT and changes nothing", "st", bad_pointers },
	{ "a program's buffer may be the framebuffer", "st", buffer_is_the_framebuffer },
	{ "with no memory a call fails and changes nothing", "hd", no_memory },
	{ "files and mappings outlive the display", "st", files_outlive_display },
	{ "unbinding after a mapping that was only read", "st", mapping_was_only_read },
	{ "unbinding while a marquee moves and a drawn cursor blinks", "st", unbind_while_moving },
	{ "unbinding while a clear waits for its redraw", "hd", unbind_before_redraw },
	{ "unbinding while the bus is stuck", "st", unbind_while_stuck },
};

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Everything at once, on the kernel that checks memory and locks. Any one step
 * may fail, since its display may be gone; but each kind has to succeed often,
 * nothing may hang, and the displays must work afterwards.
 *
 * vm-tree: lifetime
 * vm-kernels: debug
 * vm-cpus: 2
 * vm-append: fbcon=map:9 suspend.pm_test_delay=0 init_on_alloc=1
 * vm-timeout: 1500
 */

#include <fcntl.h>
#include <linux/fb.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdtest.h"

#define PATIENCE_S	600
#define DISPLAYS	((int)ARRAY_SIZE(names))
#define FB_BYTES	(64 * 32 * 4)

static const char *const names[] = { "st", "hd", "hdi2c" };

/* Programs hold their files for a while, so that displays go away under them. */
#define STEPS_PER_OPEN	4
#define STEP_MS		10

static int pick(int choices)
{
	return random() % choices;
}

static bool with_file(const char *path, int flags, bool (*step)(int fd))
{
	int fd = open(path, flags | O_CLOEXEC);
	bool ok = false;

	if (fd < 0)
		return false;

	for (int i = 0; i < STEPS_PER_OPEN; i++) {
		ok |= step(fd);
		sleep_ms(pick(STEP_MS));
	}
	close(fd);
	return ok;
}

static const char *any_text_node(void)
{
	static const char *const nodes[] = { "/dev/lcd0", "/dev/lcd1", "/dev/lcd2" };

	return nodes[pick(ARRAY_SIZE(nodes))];
}

static bool write_text(int fd)
{
	static const char *const texts[] = {
		"\fhello\nworld", "\033[LI", "Größe 21°C 中文", "\xe2\x82", "\033[2;",
		"\033[L*", "\033[L-", "\033[L+", "\033[Ld", "\033[LD", "\033[LC\033[LR",
		"\033[LG0041f041f041f041f;\x01", "\f", "\033[LB",
		"\ra row that is much too long for any of these displays",
	};
	const char *text = texts[pick(ARRAY_SIZE(texts))];

	return write(fd, text, strlen(text)) > 0;
}

static bool sync_text(int fd)
{
	return write_text(fd) && !fsync(fd);
}

static bool read_some(int fd)
{
	char bytes[FB_BYTES];

	return pread(fd, bytes, sizeof(bytes), 0) > 0;
}

static bool write_pixels(int fd)
{
	char bytes[256];

	memset(bytes, pick(256), sizeof(bytes));
	return pwrite(fd, bytes, sizeof(bytes), 0) > 0 && (pick(4) || !fsync(fd));
}

static bool paint_mapping(int fd)
{
	char *pixels = mmap(NULL, FB_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	if (pixels == MAP_FAILED)
		return false;

	for (int i = 0; i < STEPS_PER_OPEN; i++) {
		memmove(pixels + pick(FB_BYTES / 2), pixels + pick(FB_BYTES), 1);
		sleep_ms(pick(STEP_MS));
	}
	return !munmap(pixels, FB_BYTES);
}

static bool change_mode(int fd)
{
	static const int depths[] = { 1, 16, 32 };
	struct fb_var_screeninfo var;

	if (ioctl(fd, FBIOGET_VSCREENINFO, &var))
		return false;
	var.bits_per_pixel = depths[pick(ARRAY_SIZE(depths))];
	return !ioctl(fd, FBIOPUT_VSCREENINFO, &var) &&
	       !ioctl(fd, FBIOBLANK, pick(4) ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN);
}

/*
 * fbcon oopses if it is made to take over the consoles while their framebuffer is
 * being unregistered, whoever's that is: mainline's vfb alone shows it. So until
 * a second framebuffer keeps fbcon in place, mapping and unbinding take turns.
 */
static bool has_second_framebuffer;

/* Returns a file to close at the end of the turn, or -1. */
static int take_turn(int lock)
{
	int turn = open("/tmp/turn", O_RDONLY | O_CREAT | O_CLOEXEC, 0600);

	if (has_second_framebuffer || !flock(turn, lock))
		return turn;
	close(turn);
	return -1;
}

static bool map_console(int fd, int console, int framebuffer)
{
	struct fb_con2fbmap map = { .console = console, .framebuffer = framebuffer };

	return !ioctl(fd, FBIOPUT_CON2FBMAP, &map);
}

static bool add_second_framebuffer(void)
{
	int fd;

	run("modprobe vfb vfb_enable=1 && echo vfb.0 >/sys/bus/platform/drivers_probe");
	fd = open("/dev/fb1", O_RDWR);
	has_second_framebuffer = map_console(fd, 2, 1);
	close(fd);
	return check(has_second_framebuffer, "cannot map a console to vfb");
}

static bool use_console(int fd)
{
	int turn = take_turn(LOCK_EX | LOCK_NB);
	bool mapped = turn >= 0 && map_console(fd, 1, 0);

	close(turn);
	return mapped && !file_write("$ ls\n\033[7mscroll\033[m\n", "/dev/tty1");
}

static bool use_sysfs(void)
{
	static const char *const settings[][2] = {
		{ "layer", "both" }, { "layer", "auto" }, { "dither", "ordered" },
		{ "encoding", "raw" }, { "encoding", "auto" }, { "contrast", "40" },
		{ "character_rom", "a02" }, { "character_rom", "gb2312" },
		{ "refresh_interval_ms", "20" }, { "refresh_interval_ms", "0" },
		{ "oscillator_hz", "180000" }, { "hardware_scroll", "1" },
		{ "backlight/brightness", "1" }, { "backlight/bl_power", "4" },
		{ "overflow", "marquee" }, { "overflow", "wrap" }, { "encoding", "cp1251" },
		{ "font", "6x8" }, { "font", "rom" }, { "refresh_mode", "redraw" },
		{ "wiring", "" }, { "state", "" },
	};
	const char *const *setting = settings[pick(ARRAY_SIZE(settings))];
	char text[64];

	return !file_read(text, sizeof(text), "/sys/class/dotlcd/lcd%d/%s", pick(DISPLAYS),
			  setting[0]) &&
	       !file_write(setting[1], "/sys/class/dotlcd/lcd%d/%s", pick(DISPLAYS), setting[0]);
}

static bool break_bus(void)
{
	return !file_write("fail 2", SIM_ROOT "/%s/control", names[pick(DISPLAYS)]);
}

static bool suspend(void)
{
	return !file_write("freeze", "/sys/power/state");
}

static void bind_all(void)
{
	for (int i = 0; i < DISPLAYS; i++) {
		char node[32];

		snprintf(node, sizeof(node), "lcd-%s", names[i]);
		node_bind(node, NULL);
	}
}

static bool rebind(void)
{
	int turn = take_turn(LOCK_SH), ret;
	char node[32];

	snprintf(node, sizeof(node), "lcd-%s", names[pick(DISPLAYS)]);
	ret = node_unbind(node);
	bind_all();
	close(turn);
	return !ret;
}

/* The core goes as soon as the last file is closed, which is the moment that matters. */
static bool reload(void)
{
	int turn = take_turn(LOCK_SH);
	bool unloaded = false;

	run("rmmod " BUS_DRIVERS " 2>/dev/null");
	for (int i = 0; i < 100 && !unloaded; i++)
		unloaded = !run("rmmod dotlcd 2>/dev/null");
	run("modprobe -a " BUS_DRIVERS);
	bind_all();
	close(turn);
	return unloaded;
}

static const struct actor {
	const char *name;
	int quota;
	int pause_ms;
	bool (*act)(void);
	bool (*step)(int fd);
	const char *path;	/* NULL for any display's text node */
	int flags;
	int niceness;		/* the long steps would starve among the short ones */
} actors[] = {
	{ "write", 15, 20, .step = write_text, .flags = O_WRONLY },
	{ "write and fsync", 8, 20, .step = sync_text, .flags = O_WRONLY },
	{ "write /dev/lcd", 8, 40, .step = write_text, "/dev/lcd", O_WRONLY },
	{ "read", 8, 40, .step = read_some },
	{ "write the framebuffer", 5, 40, .step = write_pixels, "/dev/fb0", O_WRONLY },
	{ "read the framebuffer", 5, 40, .step = read_some, "/dev/fb0" },
	{ "draw on a mapping", 3, 40, .step = paint_mapping, "/dev/fb0", O_RDWR },
	{ "change depth and blank", 3, 100, .step = change_mode, "/dev/fb0", O_RDWR },
	{ "use the console", 2, 100, .step = use_console, "/dev/fb0", O_RDWR },
	{ "use sysfs", 8, 20, use_sysfs },
	{ "break a bus", 2, 1000, break_bus },
	{ "suspend", 1, 10000, suspend },
	{ "unbind and bind", 4, 1000, rebind, .niceness = -15 },
	{ "rmmod and modprobe", 1, 10000, reload, .niceness = -15 },
};

static struct {
	atomic_bool over;
	atomic_int successes[ARRAY_SIZE(actors)];
} *shared;

static void play(size_t index)
{
	const struct actor *actor = &actors[index];
	atomic_int *successes = &shared->successes[index];

	srandom(index + 1);
	setpriority(PRIO_PROCESS, 0, actor->niceness);
	sleep_ms(actor->pause_ms);
	while (!shared->over) {
		*successes += actor->act ? actor->act() :
			with_file(actor->path ?: any_text_node(), actor->flags, actor->step);
		/* Those that have had their share carry on, but leave the CPU to the rest. */
		sleep_ms(pick(2 * actor->pause_ms) + (*successes < actor->quota ? 0 : pick(600)));
	}
	_exit(0);
}

static bool quotas_are_met(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(actors); i++)
		if (shared->successes[i] < actors[i].quota)
			return false;
	return true;
}

static void race(void)
{
	int status;

	memset(shared, 0, sizeof(*shared));
	fflush(stdout);
	for (size_t i = 0; i < ARRAY_SIZE(actors); i++)
		if (!fork())
			play(i);

	for (int seconds = 0; seconds < PATIENCE_S && !quotas_are_met(); seconds++)
		sleep_ms(1000);
	shared->over = true;
	while (wait(&status) > 0)
		check(!status, "a program ended with status %#x", status);

	for (size_t i = 0; i < ARRAY_SIZE(actors); i++)
		test_note("%5d  %s", shared->successes[i], actors[i].name);
	check(quotas_are_met(), "some kind of step hardly ever succeeded");
}

/* The mapper is queued on the console lock just as unbinding lets go of it. */
static void map_while_unbinding(void)
{
	for (int i = 0; i < 5; i++) {
		int fd = open("/dev/fb0", O_RDWR);

		if (!check(map_console(fd, 1, 0), "cannot map the console"))
			return;
		fflush(stdout);
		if (!fork()) {
			while (map_console(fd, 1, 0))
				continue;
			_exit(0);
		}
		close(fd);
		sleep_ms(100);
		check(!node_unbind("lcd-st"), "cannot unbind");
		wait(NULL);
		check(!file_write("still there\n", "/dev/tty1"), "the console is gone");
		bind_all();
	}
}

int main(void)
{
	static struct panel panel;

	suite_begin();
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		      -1, 0);

	test_begin("programs, the console, suspend, unbinding and rmmod at once");
	check(!file_write("devices", "/sys/power/pm_test"), "cannot test suspend");
	for (int i = 0; i < DISPLAYS; i++)
		if (panel_start(&panel, names[i]))
			close(panel.fd);
	race();
	test_end();

	test_begin("the same beside a second framebuffer, mapping the console at any time");
	if (add_second_framebuffer())
		race();
	test_end();

	test_begin("the console stays on that one if it is mapped during unbinding");
	if (check(has_second_framebuffer, "there is no second framebuffer"))
		map_while_unbinding();
	test_end();

	for (int i = 0; i < DISPLAYS; i++) {
		test_begin("%s works afterwards", names[i]);
		if (panel_init(&panel, names[i]) && panel_unbind(&panel) &&
		    panel_start(&panel, names[i]))
			panel_fill(&panel, i);
		panel_stop(&panel);
		test_end();
	}

	return suite_end();
}

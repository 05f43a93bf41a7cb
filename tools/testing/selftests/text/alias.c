// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd, with the charlcd core and without: whose it is, its backlight, and
 * every order of open, write, unbind and rmmod.
 *
 * vm-tree: text
 * vm-config: own core
 * vm-kernels: 6.12 6.1 7.x
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "textcase.h"

/* Only the core refuses a reader. */
static bool core_serves(void)
{
	int fd = open("/dev/lcd", O_RDWR);

	if (fd < 0)
		return errno == EPERM;
	close(fd);
	return false;
}

static bool load(const char *parameters)
{
	run("rmmod " BUS_DRIVERS " dotlcd 2> /dev/null");
	return check(!run("modprobe dotlcd %s && modprobe -a " BUS_DRIVERS, parameters),
		     "modprobe failed");
}

static void charlcd_0(struct panel *panel)
{
	if (!load("charlcd=0") || !panel_start(panel, "hd"))
		return;

	check(!core_serves(), "the core has /dev/lcd");
	text_print(panel, "/dev/lcd", "\e[1mown\e[m");
	panel_expect(panel, "own");
	panel_unbind(panel);
	check(access("/dev/lcd", F_OK), "/dev/lcd outlives its display");
	load("");
}

static void mainline_came_first(struct panel *panel)
{
	if (!check(!run("modprobe hd44780") && !node_bind("lcd-c8x2", "hd44780"),
		   "cannot bind mainline's driver"))
		return;

	if (panel_start(panel, "hd") && panel_print(panel, "still here"))
		panel_expect(panel, "still here");
	check(klog_count("another driver has /dev/lcd") == 1, "the log does not say so, once");
	node_unbind("lcd-c8x2");
}

static void expect_light(struct panel *panel, const char *codes, int wait_ms, bool lit)
{
	text_print(panel, "/dev/lcd", codes);
	sleep_ms(wait_ms);
	check(!!panel_state(panel, "light") == lit, "%d ms after \"%s\" the light is %s", wait_ms,
	      *codes ? codes + 1 : "", lit ? "off" : "on");
}

static void first_use(struct panel *panel)
{
	if (!panel_start(panel, "hd"))
		return;

	check(core_serves() == text_has_core(), "the wrong driver has /dev/lcd");
	panel_expect(panel, "");
	expect_light(panel, "", FLASH_MS + 500, true);
}

static void one_cursor(struct panel *panel)
{
	if (!panel_start(panel, "hd"))
		return;

	panel_print(panel, "a");
	text_print(panel, "/dev/lcd", "b0123456789abcdefgh");
	panel_print(panel, "\nc");
	text_print(panel, "/dev/lcd", "d\e[Lx5;e\nf");
	panel_expect(panel, "ab0123456789abcd\ncd   e\nf");
}

static void backlight(struct panel *panel)
{
	if (!panel_start(panel, "hd"))
		return;

	expect_light(panel, "\e[L*", FLASH_MS + 500, true);
	/* The core believes the light off until it has passed on an ESC[L+. */
	expect_light(panel, text_has_core() ? "\e[L+\e[L-" : "\e[L-", 0, false);
	expect_light(panel, "\e[L*", FLASH_MS - 500, true);
	expect_light(panel, "", 1000, false);
	expect_light(panel, "\e[L+", FLASH_MS + 500, true);
	expect_light(panel, "\e[L-", 0, false);
}

/* Each begins with a backlight that is on, while the core believes it off. */
static void off_during_a_flash(struct panel *panel)
{
	static const char *const starts[] = { "\e[L+", "\e[L*\e[L+" };

	if (!panel_start(panel, "hd"))
		return;

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		text_print(panel, "/dev/lcd", "\e[L-");
		panel_print(panel, "\e[L+");
		expect_light(panel, starts[i], FLASH_MS + 500, true);
		expect_light(panel, "\e[L*\e[L-", FLASH_MS + 500, false);
	}
}

static void takeover(struct panel *panel)
{
	struct panel first;

	if (panel_start(&first, "c8x2"))
		text_print(&first, "/dev/lcd", "narrow");
	panel_stop(&first);

	if (panel_start(panel, "st") && text_print(panel, "/dev/lcd", "a wider display\n\n\nhere"))
		panel_expect(panel, "a wider display\n\n\nhere");
}

/* Any step may be refused. Afterwards the driver must work as before. */
static void try_order(struct panel *panel, const char *order)
{
	bool bound = true;
	int fd = -1;

	if (!panel_init(panel, "hd") || !check(!node_bind("lcd-hd", NULL), "cannot bind"))
		return;

	for (const char *step = order; *step; step++) {
		if (*step == 'o') {
			fd = open("/dev/lcd", O_WRONLY);
		} else if (*step == 'u') {
			node_unbind("lcd-hd");
			bound = false;
		} else if (*step == 'r') {
			run("for m in %s; do rmmod $m; done 2> /dev/null",
			    BUS_DRIVERS " dotlcd dotlcd-charlcd charlcd");
			bound = false;
		} else if (fd >= 0 && write(fd, "old", 3) != 3) {
			check(!bound && errno == ENODEV, "%s: write(): %m", order);
		}
	}
	if (fd >= 0)
		close(fd);

	if (load("") && panel_start(panel, "hd") && text_print(panel, "/dev/lcd", order))
		panel_expect(panel, order);
	panel_stop(panel);
}

/* Open, write, unbind and rmmod; a write needs its open first. */
static void every_order(struct panel *panel)
{
	static const char *const orders[] = {
		"owur", "owru", "ouwr", "ourw", "orwu", "oruw",
		"uowr", "uorw", "urow", "rowu", "rouw", "ruow",
	};

	for (size_t i = 0; i < ARRAY_SIZE(orders); i++)
		try_order(panel, orders[i]);
}

/* The first two must come before the glue takes the core for good. */
static const struct {
	const char *name;
	void (*test)(struct panel *panel);
} tests[] = {
	{ "with charlcd=0 the node is our own", charlcd_0 },
	{ "/dev/lcd0 works while mainline's driver has /dev/lcd", mainline_came_first },
	{ "the display starts blank and lit, and stays lit", first_use },
	{ "/dev/lcd and /dev/lcd0 share text and cursor", one_cursor },
	{ "ESC[L+, ESC[L- and ESC[L*", backlight },
	{ "ESC[L- during a flash turns the backlight off after it", off_during_a_flash },
	{ "the next first display takes the node over", takeover },
	{ "every order of open, write, unbind and rmmod", every_order },
};

int main(void)
{
	suite_begin();
	for (size_t i = 0; i < ARRAY_SIZE(tests); i++) {
		struct panel panel;

		test_begin("%s", tests[i].name);
		if (panel_init(&panel, "hd"))
			tests[i].test(&panel);
		panel_stop(&panel);
		test_end();
	}
	return suite_end();
}

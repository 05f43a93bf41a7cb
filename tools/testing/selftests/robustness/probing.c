// SPDX-License-Identifier: GPL-2.0-only
/*
 * Probing over and over, and with each thing that it needs missing in turn.
 * The kernel looks for leaks and stale pointers meanwhile.
 *
 * Failing every allocation takes minutes, so by default only one in seven does.
 * Ask for all with "-a STRIDE=1".
 *
 * With fw_devlink on, a missing supplier would keep the driver from being called.
 *
 * vm-tree: lifetime
 * vm-kernels: debug
 * vm-append: fbcon=map:9 fw_devlink=off
 * vm-timeout: 1800
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcdtest.h"

#define FAIL_NTH	"/proc/thread-self/fail-nth"
#define ALL		INT_MAX

static struct panel panel;
static int stride = 7;

/* A bus makes its own allocations first; the rest are the same as another display's. */
static const struct display {
	const char *panel;
	const char *driver;
	int allocations;
	int rebinds;
	bool stays_on;
} displays[] = {
	{ "hdi2c", "i2c/drivers/dotlcd-i2c", 20, 140, true },
	{ "hd595", "spi/drivers/dotlcd-spi", 10, 10, true },
	{ "hd", "platform/drivers/dotlcd-gpio", ALL, 20 },
	{ "stser", "platform/drivers/dotlcd-gpio", 30, 2, true },
	{ "st", "spi/drivers/dotlcd-spi", ALL, 28, true },
};

/* A line that another user holds */
static const struct resource {
	const char *panel;
	const char *property;
	int line;
} resources[] = {
	{ "hd", "enable-gpios", 10 }, { "hd", "rw-gpios", 9 }, { "hd", "rs-gpios", 8 },
	{ "hd", "data-gpios", 4 }, { "hd", "data-gpios", 5 }, { "hd", "data-gpios", 6 },
	{ "hd", "data-gpios", 7 }, { "hd", "backlight-gpios", 12 },
	{ "stser", "sclk-gpios", 10 }, { "stser", "sid-gpios", 9 }, { "stser", "cs-gpios", 8 },
	{ "stser", "reset-gpios", 13 }, { "stser", "psb-gpios", 14 },
};

/* A supplier that has no driver */
static const struct absence {
	const char *node;
	const char *property;
} absences[] = {
	{ "lcd-nolight", "backlight" },
	{ "lcd-nosupply", "vdd-supply" },
	{ "lcd-nodac", "io-channels" },
};

static size_t count_paths(const char *pattern)
{
	glob_t found;
	size_t count = glob(pattern, 0, NULL, &found) ? 0 : found.gl_pathc;

	globfree(&found);
	return count;
}

static bool expect_nothing_left(void)
{
	return check(!count_paths("/sys/class/dotlcd/*") && !count_paths("/dev/lcd*") &&
		     !count_paths("/dev/fb[0-9]") && !count_paths("/sys/class/backlight/lcd*"),
		     "a node was left behind");
}

static void expect_working(const char *name)
{
	if (panel_start(&panel, name)) {
		check(!strcmp(panel.dev, "/dev/lcd0"), "it came back as %s", panel.dev);
		panel_fill(&panel, 0);
	}
	panel_stop(&panel);
}

/* Power the panel up, and find what to write to its driver's "bind". */
static bool prepare(const struct display *display, char *device, size_t size)
{
	char node[32], path[128];

	snprintf(node, sizeof(node), "lcd-%s", display->panel);
	return panel_init(&panel, display->panel) && panel_bind_suppliers(&panel) &&
	       check(!node_path(node, path, sizeof(path)), "no %s", node) &&
	       snprintf(device, size, "%s", strrchr(path, '/') + 1) > 0;
}

/* Unbinding comes while the worker is still initialising, and has to flush the text. */
static void rebind(const struct display *display)
{
	char device[32], text[16];
	bool ok = prepare(display, device, sizeof(device));

	for (int i = 1; i <= display->rebinds && ok; i++) {
		snprintf(text, sizeof(text), "%d", i);
		ok = check(!file_write(device, "/sys/bus/%s/bind", display->driver) &&
			   !file_write(text, "/dev/lcd0") &&
			   !file_write(device, "/sys/bus/%s/unbind", display->driver),
			   "round %d failed", i);
	}
	if (ok && display->stays_on)
		panel_expect(&panel, text);
	expect_nothing_left();
}

/* Bind with the @nth allocation failing. Returns false if there were fewer than that. */
static bool bind_failing(const struct display *display, const char *device, int nth, bool *bound)
{
	int fail = open(FAIL_NTH, O_RDWR | O_CLOEXEC), bind;
	char text[128];
	bool struck;

	snprintf(text, sizeof(text), "/sys/bus/%s/bind", display->driver);
	bind = open(text, O_WRONLY | O_CLOEXEC);
	snprintf(text, sizeof(text), "%d", nth);
	check(write(fail, text, strlen(text)) > 0, FAIL_NTH ": %m");

	*bound = write(bind, device, strlen(device)) > 0;

	/* It has counted down to 0 if it struck. If not, it may strike these calls instead. */
	struck = pread(fail, text, sizeof(text), 0) > 0 && text[0] == '0';
	check(write(fail, "0", 1) > 0 || !struck, FAIL_NTH ": %m");
	close(fail);
	close(bind);
	return struck;
}

static void fail_each_allocation(const struct display *display)
{
	int step = display->allocations == ALL ? stride : 1;
	int nth = 0, refusals = 0;
	bool bound, failed;
	char device[32];

	if (!prepare(display, device, sizeof(device)))
		return;

	do {
		nth += step;
		failed = bind_failing(display, device, nth, &bound);
		refusals += !bound;
		if (bound)
			file_write(device, "/sys/bus/%s/unbind", display->driver);
	} while (failed && nth < display->allocations && (bound || expect_nothing_left()));

	test_note("%d allocations failed in turn, and probing gave up for %d",
		  nth / step - !failed, refusals);
	check(refusals, "probing never failed");
	expect_working(display->panel);
}

/* Returns a descriptor that holds the line. */
static int hold_line(const char *name, int line)
{
	struct gpio_v2_line_request request = { .offsets = { line }, .num_lines = 1, .fd = -1 };
	char label[GPIO_MAX_NAME_SIZE], path[32];
	struct gpiochip_info chip;
	int fd = 0;

	snprintf(label, sizeof(label), "dotlcd-sim-%s", name);
	for (int i = 0; fd >= 0 && request.fd < 0; i++) {
		snprintf(path, sizeof(path), "/dev/gpiochip%d", i);
		fd = open(path, O_RDWR | O_CLOEXEC);
		if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip) && !strcmp(chip.label, label))
			ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request);
		close(fd);
	}
	check(request.fd >= 0, "cannot hold line %d of %s", line, label);
	return request.fd;
}

static void expect_refusal(const char *name, const char *property)
{
	char node[32];

	snprintf(node, sizeof(node), "lcd-%s", name);
	check(node_bind(node, NULL), "it probed all the same");
	check(klog_count(property) == 1, "not one line in the log names %s", property);
	expect_nothing_left();
}

static void withhold(const struct resource *resource)
{
	int fd;

	panel_init(&panel, resource->panel);
	fd = hold_line(resource->panel, resource->line);
	expect_refusal(resource->panel, resource->property);
	close(fd);
}

/* Binding by hand turns a deferral into EAGAIN. */
static void expect_deferral(const char *node)
{
	int ret = node_bind(node, NULL);

	if (!ret)
		node_unbind(node);
	check(ret == -EAGAIN, "binding gave %d", ret);
	expect_nothing_left();
}

/* Channel 1 of the only PWM chip is the contrast. */
static void withhold_pwm(void)
{
	if (panel_init(&panel, "st") && panel_bind_suppliers(&panel) &&
	    check(!file_write("1", "/sys/class/pwm/pwmchip0/export"), "cannot hold the PWM"))
		expect_refusal("st", "pwms");
	file_write("1", "/sys/class/pwm/pwmchip0/unexport");
}

int main(void)
{
	suite_begin();
	if (getenv("STRIDE"))
		stride = atoi(getenv("STRIDE"));
	if (stride < 1 || file_write("N", "/sys/kernel/debug/failslab/ignore-gfp-wait") ||
	    run("for file in /sys/kernel/debug/fail*/verbose; do echo 0 >$file || exit; done"))
		return 1;

	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		test_begin("%s: probing survives allocations that fail", displays[i].panel);
		fail_each_allocation(&displays[i]);
		test_end();
	}

	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		test_begin("%s: %d rebinds", displays[i].panel, displays[i].rebinds);
		rebind(&displays[i]);
		test_end();
	}

	for (size_t i = 0; i < ARRAY_SIZE(resources); i++) {
		test_begin("%s: probing fails cleanly without %s (%zu)", resources[i].panel,
			   resources[i].property, i);
		withhold(&resources[i]);
		test_end();
	}

	for (size_t i = 0; i < ARRAY_SIZE(absences); i++) {
		test_begin("probing waits cleanly for its %s", absences[i].property);
		expect_deferral(absences[i].node);
		test_end();
	}

	test_begin("st: probing fails cleanly without pwms");
	withhold_pwm();
	test_end();

	test_begin("the displays work once they have what they need");
	expect_working("hd");
	expect_working("stser");
	expect_working("st");
	test_end();

	return suite_end();
}

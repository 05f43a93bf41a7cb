// SPDX-License-Identifier: GPL-2.0-only
/* A simulated panel and the driver bound to it */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "format.h"
#include "lcdtest.h"

#define NODE_BYTES 64

/* Find the one entry of @device/@directory, and give its name after @prefix. */
static bool find_child(const char *device, const char *directory, const char *prefix, char *path,
		       size_t size)
{
	char pattern[PATH_MAX];
	glob_t found;
	bool ok;

	snprintf(pattern, sizeof(pattern), "%s/%s/*", device, directory);
	ok = !glob(pattern, 0, NULL, &found) &&
	     snprintf(path, size, "%s%s", prefix, strrchr(found.gl_pathv[0], '/')) < (int)size;
	globfree(&found);
	return ok;
}

static void node_name(const struct panel *panel, const char *role, char *node)
{
	snprintf(node, NODE_BYTES, "%s-%s", role, panel->name);
}

bool panel_init(struct panel *panel, const char *name)
{
	char node[NODE_BYTES];

	memset(panel, 0, sizeof(*panel));
	panel->fd = -1;
	snprintf(panel->name, sizeof(panel->name), "%s", name);

	/* gpio-pcf857x would not know that its chip had lost power. */
	node_name(panel, "expander", node);
	node_unbind(node);
	return panel_control(panel, "restore\nunplug\nplug\nzero");
}

bool panel_bind_suppliers(struct panel *panel)
{
	static const struct {
		const char *role;
		const char *compatible;
		const char *module;
		const char *driver;
	} suppliers[] = {
		{ "expander", "nxp,pcf8574", "gpio-pcf857x", "pcf857x" },
		{ "backlight", "pwm-backlight", "pwm_bl", "pwm-backlight" },
		{ "backlight", "gpio-backlight", "gpio_backlight", "gpio-backlight" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(suppliers); i++) {
		char node[NODE_BYTES], path[128], text[256];
		int ret;

		node_name(panel, suppliers[i].role, node);
		if (node_path(node, path, sizeof(path)) ||
		    file_read(text, sizeof(text), "%s/of_node/compatible", path) ||
		    strcmp(text, suppliers[i].compatible))
			continue;

		snprintf(text, sizeof(text), "%s/driver", path);
		if (!access(text, F_OK))
			continue;

		ret = node_bind(node, suppliers[i].driver);
		if (ret == -ENOENT && !run("modprobe %s", suppliers[i].module))
			ret = node_bind(node, suppliers[i].driver);
		if (!check(!ret, "cannot bind %s: %s", node, strerror(-ret)))
			return false;
	}
	return true;
}

bool panel_bind(struct panel *panel)
{
	char node[NODE_BYTES], path[128];
	int ret;

	if (!panel_bind_suppliers(panel))
		return false;

	node_name(panel, "lcd", node);
	ret = node_path(node, path, sizeof(path)) ?: node_bind(node, NULL);
	if (!check(!ret, "cannot bind %s: %s", node, strerror(-ret)))
		return false;

	if (!find_child(path, "dotlcd", "/dev", panel->dev, sizeof(panel->dev)) ||
	    !find_child(path, "dotlcd", "/sys/class/dotlcd", panel->sysfs, sizeof(panel->sysfs)))
		return check(false, "%s has no class device", node);
	if (!find_child(path, "graphics", "/dev", panel->fb, sizeof(panel->fb)))
		panel->fb[0] = '\0';

	panel->fd = open(panel->dev, O_RDWR | O_CLOEXEC);
	return check(panel->fd >= 0, "cannot open %s: %m", panel->dev);
}

bool panel_unbind(struct panel *panel)
{
	char node[NODE_BYTES];
	int ret;

	if (panel->fd >= 0)
		close(panel->fd);
	panel->fd = -1;

	node_name(panel, "lcd", node);
	ret = node_unbind(node);
	return check(!ret || ret == -ENOENT, "cannot unbind %s: %s", node, strerror(-ret));
}

bool panel_start(struct panel *panel, const char *name)
{
	return panel_init(panel, name) && panel_bind(panel) && panel_sync(panel);
}

bool panel_stop(struct panel *panel)
{
	bool unbound = panel_unbind(panel);

	return panel_expect_clean(panel) && unbound;
}

void panel_run_tests(const struct panel_test *tests, size_t count)
{
	struct panel panel;

	for (size_t i = 0; i < count; i++) {
		if (tests[i].test_all && !test_all())
			continue;

		test_begin("%s", tests[i].name);
		if (panel_start(&panel, tests[i].panel))
			tests[i].run(&panel);
		panel_stop(&panel);
		test_end();
	}
}

bool panel_sync(struct panel *panel)
{
	int ret = fsync(panel->fd);

	return check(!ret, "%s: fsync: %m", panel->name);
}

bool panel_write(struct panel *panel, const void *data, size_t length)
{
	ssize_t written = write(panel->fd, data, length);

	return check(written == (ssize_t)length, "%s: wrote %zd of %zu bytes: %m", panel->name,
		     written, length) && panel_sync(panel);
}

bool panel_print(struct panel *panel, const char *format, ...)
{
	char text[4097];
	int length = FORMAT(text, format);

	return check(length < (int)sizeof(text), "too much to print") &&
	       panel_write(panel, text, length);
}

bool panel_set(struct panel *panel, const char *attribute, const char *value, ...)
{
	char text[256];
	int ret;

	FORMAT(text, value);
	ret = file_write(text, "%s/%s", panel->sysfs, attribute);
	return check(!ret, "%s: cannot set %s to %s: %s", panel->name, attribute, text,
		     strerror(-ret));
}

bool panel_expect_attribute(struct panel *panel, const char *attribute, const char *value)
{
	char text[256];
	int ret = file_read(text, sizeof(text), "%s/%s", panel->sysfs, attribute);

	return check(!ret && !strcmp(text, value), "%s: %s is \"%s\", not \"%s\"", panel->name,
		     attribute, text, value);
}

int panel_get(struct panel *panel, const char *attribute)
{
	char text[32];

	return file_read(text, sizeof(text), "%s/%s", panel->sysfs, attribute) ?: atoi(text);
}

bool panel_control(struct panel *panel, const char *command, ...)
{
	char text[4096];
	int ret;

	FORMAT(text, command);
	ret = file_write(text, SIM_ROOT "/%s/control", panel->name);
	return check(!ret, "%s: the simulator refused \"%s\": %s", panel->name, text,
		     strerror(-ret));
}

/* The number after @key in one of the simulator's files; false if no line starts so. */
static bool read_value(struct panel *panel, const char *file, const char *key, long long *value)
{
	char text[4096] = "\n", pattern[64];
	const char *line;
	int ret;

	ret = file_read(text + 1, sizeof(text) - 1, SIM_ROOT "/%s/%s", panel->name, file);
	check(!ret, "%s: cannot read %s: %s", panel->name, file, strerror(-ret));

	snprintf(pattern, sizeof(pattern), "\n%s ", key);
	line = strstr(text, pattern);
	*value = line ? strtoll(line + strlen(pattern), NULL, 10) : 0;
	return line;
}

long long panel_state(struct panel *panel, const char *key)
{
	long long value;

	check(read_value(panel, "state", key, &value), "%s: no \"%s\" in its state", panel->name,
	      key);
	return value;
}

int panel_violations(struct panel *panel, const char *name)
{
	long long count;

	if (!name)
		return panel_state(panel, "violations");

	read_value(panel, "violations", name, &count);
	return count;
}

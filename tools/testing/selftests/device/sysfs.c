// SPDX-License-Identifier: GPL-2.0-only
/*
 * The class device's attributes: defaults, good and bad values, and their manual
 *
 * vm-tree: analogue
 * vm-kernels: 6.12 debug
 * vm-append: fbcon=map:9
 * vm-files: Documentation/ABI
 */

#include <dirent.h>
#include <errno.h>
#include <string.h>

#include "screen.h"

/* A NULL default means that the attribute is absent. */
static const struct attribute {
	const char *name;
	const char *on_hd44780, *on_st7920;
	const char *good;
	const char *bad[4];
} attributes[] = {
	{ "controller", "hd44780", "st7920" },
	{ "columns", "16", "16" },
	{ "rows", "2", "4" },
	{ "wiring", "gpio-4bit", "gpio-8bit" },
	{ "state", "ok", "ok" },
	{ "bus_errors", "0", "0" },
	{ "label" },
	{ "contrast" },
	{ "icons" },
	{ "backlight/brightness" },
	{ "encoding", "auto", "auto", "utf-8", { "utf", "1" } },
	{ "character_rom", "a00", "big5", NULL, { "a01", "" } },
	{ "oscillator_hz", "190000", "540000", "140000", { "0", "49999", "1000001", "fast" } },
	{ "refresh_interval_ms", "10000", "10000", "0", { "-1", "1s", "86400001" } },
	{ "refresh_mode", "full", "full", "redraw", { "none", "0" } },
	{ "on_shutdown", "keep", "keep", "blank", { "off" } },
	{ "overflow", "clip", "clip", "marquee", { "scroll", "1" } },
	{ "scroll_step_ms", "400", "400", "0", { "-1", "60001", "fast" } },
	{ "on_reinit", "keep", "keep", "clear", { "blank" } },
	{ "font", NULL, "rom", "6x8", { "5x8" } },
	{ "layer", NULL, "auto", "both", { "none" } },
	{ "dither", NULL, "threshold", "ordered", { "random" } },
	{ "hardware_scroll", NULL, "0", "1", { "2" } },
	{ "ram_write_ns", NULL, "72000", "90000", { "0", "7999", "1000001" } },
};

static void expect_value(struct panel *panel, const char *name, const char *value)
{
	if (value)
		panel_expect_attribute(panel, name, value);
	else
		check(panel_get(panel, name) == -ENOENT, "%s is there", name);
}

static const char *default_of(const struct screen *screen, const struct attribute *attribute)
{
	return screen->fd < 0 ? attribute->on_hd44780 : attribute->on_st7920;
}

static void refuses_bad_values(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_print(panel, "kept");
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		const struct attribute *attribute = &attributes[i];
		const char *value = default_of(screen, attribute);

		for (size_t bad = 0; value && bad < 4 && attribute->bad[bad]; bad++)
			check(file_write(*attribute->bad[bad] ? attribute->bad[bad] : "\n", "%s/%s",
					 panel->sysfs, attribute->name) == -EINVAL,
			      "%s took \"%s\"", attribute->name, attribute->bad[bad]);
		expect_value(panel, attribute->name, value);
	}
	check(file_write(screen->fd < 0 ? "big5" : "a02", "%s/character_rom", panel->sysfs) ==
	      -EINVAL, "took the other controller's ROM");
	panel_sync(panel);
	panel_expect(panel, "kept");
}

static void takes_good_values(struct screen *screen)
{
	static const char *const endings[] = { "", "\n", "\r\n", "\t\n" };

	for (size_t i = 0; i < ARRAY_SIZE(attributes) * ARRAY_SIZE(endings); i++) {
		const struct attribute *attribute = &attributes[i / ARRAY_SIZE(endings)];

		if (attribute->good && default_of(screen, attribute) &&
		    panel_set(&screen->panel, attribute->name, "%s%s", attribute->good,
			      endings[i % ARRAY_SIZE(endings)]))
			expect_value(&screen->panel, attribute->name, attribute->good);
	}
}

static void is_documented(struct screen *screen)
{
	DIR *directory = opendir(screen->panel.sysfs);
	struct dirent *entry;

	while ((entry = readdir(directory)))
		if (!strstr(". .. dev device power subsystem uevent", entry->d_name))
			check(!run("grep -qr '^What:.*/%s$' /src/Documentation/ABI", entry->d_name),
			      "%s is not in the manual", entry->d_name);
	closedir(directory);
}

static const struct screen_case cases[] = {
	{ "defaults stand, and bad values change nothing", "bare byte", refuses_bad_values },
	{ "good values are taken, however the line ends", "bare byte", takes_good_values },
	{ "every attribute is documented", "high low", is_documented },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	return suite_end();
}

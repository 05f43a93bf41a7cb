// SPDX-License-Identifier: GPL-2.0-only
/* The settings are whatever the driver offers in sysfs, so a new one needs nothing here. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "settings.h"

/* The kernel only says that a value is wrong. This is for the message alone. */
static const struct {
	const char *name;
	const char *values;
} hints[] = {
	{ "dither", "threshold or ordered" },
	{ "encoding", "auto, utf-8, raw, or a kernel code page such as iso8859-1 or cp1251" },
	{ "font", "rom or 6x8" },
	{ "hardware_scroll", "on or off" },
	{ "icons", "sixteen hexadecimal words" },
	{ "layer", "auto, text, graphics or both" },
	{ "on_reinit", "keep or clear" },
	{ "on_shutdown", "keep or blank" },
	{ "oscillator_hz", "from 50000 to 1000000" },
	{ "overflow", "clip, wrap or marquee" },
	{ "ram_write_ns", "from 8000 to 1000000" },
	{ "refresh_interval_ms", "from 0 to 86400000" },
	{ "refresh_mode", "full or redraw" },
	{ "reverse_line", "from 0 to 3" },
	{ "scroll_step_ms", "from 0 to 60000" },
};

static const char *accepted(const struct display *display, const char *name)
{
	if (!strcmp(name, "character_rom"))
		return list_words(rom_names(display->st7920));
	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strcmp(hints[i].name, name))
			return hints[i].values;
	return "a value that the manual lists";
}

const char *setting_names(const struct display *display, bool writable)
{
	const char *names = "";
	struct stat status;
	glob_t found;
	size_t count = file_glob(&found, CLASS_DIR "/%s/*", display->name);

	for (size_t i = 0; i < count; i++) {
		const char *name = basename(found.gl_pathv[i]);

		if (stat(found.gl_pathv[i], &status) || find_word(name, "dev uevent") >= 0)
			continue;
		if (!strcmp(name, "backlight") ||
		    (S_ISREG(status.st_mode) && (!writable || status.st_mode & 0200)))
			names = format("%s%s ", names, name);
	}
	globfree(&found);
	return format("%s" CHARLCD, names);
}

const char *setting_spell(const char *typed)
{
	char *name = lower_case(typed);

	while (strchr(name, '-'))
		*strchr(name, '-') = '_';
	return strcmp(name, "rom") ? name : "character_rom";
}

const char *setting_find(const struct display *display, const char *typed, bool writable)
{
	const char *name = setting_spell(typed), *names = setting_names(display, writable);

	if (find_word(name, names) >= 0)
		return name;
	if (find_word(name, setting_names(display, false)) >= 0)
		errx(EXIT_USAGE, "%s cannot be set: it comes from the overlay or \"lcdctl attach\"",
		     name);
	errx(EXIT_USAGE, "%s has no setting \"%s\"; try %s", display->name, typed,
	     list_words(names));
}

const char *setting_get(const struct display *display, const char *name)
{
	char value[NAME_SIZE];

	if (!strcmp(name, CHARLCD))
		return charlcd_get();
	if (!strcmp(name, "backlight"))
		return format("%d", backlight_get(display));
	if (file_read(value, CLASS_DIR "/%s/%s", display->name, name) < 0)
		return NULL;
	return format("%s", value);
}

void setting_set(const struct display *display, const char *name, const char *value)
{
	int error;

	if (!strcmp(name, "backlight")) {
		backlight_set(display, value);
	} else if (!strcmp(name, "contrast")) {
		contrast_set(display, value);
	} else {
		error = file_write(format("%s\n", lower_case(value)), CLASS_DIR "/%s/%s",
				   display->name, name);
		if (error == EINVAL)
			errx(EXIT_USAGE, "%s must be %s, not \"%s\"", name, accepted(display, name),
			     value);
		if (error)
			errx(EXIT_FAILURE, "cannot set %s: %s", name, strerror(error));
	}
}

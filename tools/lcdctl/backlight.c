// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl backlight */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

static long long get_max(const struct display *display)
{
	if (!display_has(display, "backlight"))
		errx(EXIT_FAILURE, "%s has no backlight control; wire up pin_bl or bl_pwm",
		     display->name);
	return display_get_number(display, "backlight/max_brightness");
}

int backlight_get(const struct display *display)
{
	long long max = get_max(display);
	int level = display_get_number(display, "backlight/brightness");

	if (!level || display_get_number(display, "backlight/bl_power"))
		return 0;
	return (level * 100LL + max / 2) / max ?: 1;
}

void backlight_set(const struct display *display, const char *value)
{
	long long max = get_max(display);
	int percent = 0;

	/* Through the escapes, the driver remembers the level to return to. */
	if (find_word(value, "on yes true") >= 0) {
		display_check(display, display_send(display, "\033[L+"));
		return;
	}
	if (find_word(value, "off no false") < 0)
		percent = parse_percent("the backlight, unless on or off,", value) + 0.5;
	if (!percent) {
		display_check(display, display_send(display, "\033[L-"));
	} else {
		/* Rounded up, so that any percentage lights a plain switch. */
		display_set(display, "backlight/brightness", "%lld", (percent * max + 99) / 100);
		display_set(display, "backlight/bl_power", "0");
	}
}

int cmd_backlight(const struct request *request)
{
	struct display display;

	display_find(&display, request->display, false);
	if (request->args[0])
		backlight_set(&display, request->args[0]);
	else
		printf("%d\n", backlight_get(&display));
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl backlight */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

static int get_percent(const struct display *display, long long max)
{
	int level = display_get_number(display, "backlight/brightness");

	if (!level || display_get_number(display, "backlight/bl_power"))
		return 0;
	return (level * 100LL + max / 2) / max ?: 1;
}

int cmd_backlight(const struct request *request)
{
	const char *value = request->args[0];
	struct display display;
	long long max;
	int percent;

	display_find(&display, request->display, false);
	if (!display_has(&display, "backlight"))
		errx(EXIT_FAILURE, "%s has no backlight control; wire up pin_bl or bl_pwm",
		     display.name);
	max = display_get_number(&display, "backlight/max_brightness");

	if (!value) {
		printf("%d\n", get_percent(&display, max));
		return EXIT_SUCCESS;
	}

	/* Through the escapes, the driver remembers the level to return to. */
	if (!strcmp(value, "on")) {
		display_check(&display, display_send(&display, "\033[L+"));
		return EXIT_SUCCESS;
	}
	percent = strcmp(value, "off") ? parse_number("the level", value, 0, 100) : 0;
	if (!percent) {
		display_check(&display, display_send(&display, "\033[L-"));
	} else {
		/* Rounded up, so that any percentage lights a plain switch. */
		display_set(&display, "backlight/brightness", "%lld", (percent * max + 99) / 100);
		display_set(&display, "backlight/bl_power", "0");
	}
	return EXIT_SUCCESS;
}

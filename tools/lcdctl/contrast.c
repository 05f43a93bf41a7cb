// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl contrast */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "lcdctl.h"

void contrast_set(const struct display *display, const char *value)
{
	display_set(display, "contrast", "%.0f", parse_percent("contrast", value));
}

int cmd_contrast(const struct request *request)
{
	const char *value = request->args[0];
	struct display display;

	display_find(&display, request->display, false);
	if (!display_has(&display, "contrast"))
		errx(EXIT_FAILURE,
		     "%s has no contrast control; turn its potentiometer, or wire up contrast_pwm",
		     display.name);

	if (value)
		contrast_set(&display, value);
	else
		printf("%d\n", display_get_number(&display, "contrast"));
	return EXIT_SUCCESS;
}

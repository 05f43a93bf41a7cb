// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl get */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

int cmd_get(const struct request *request)
{
	struct display display;
	const char *name, *value;

	display_find(&display, request->display, false);
	if (request->args[0]) {
		name = setting_find(&display, request->args[0], false);
		value = setting_get(&display, name);
		if (!value)
			errx(EXIT_FAILURE, "%s can be set, but not read", name);
		puts(value);
		return EXIT_SUCCESS;
	}

	for (char *names = format("%s", setting_names(&display, false)); names;) {
		name = strsep(&names, " ");
		value = setting_get(&display, name);
		if (value)
			printf("%-20s %s\n", name, value);
	}
	return EXIT_SUCCESS;
}

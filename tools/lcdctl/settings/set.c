// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl set */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

int cmd_set(const struct request *request)
{
	char *value = join_words(request->args);
	const char *name = setting_spell(strsep(&value, "= "));
	struct display display;

	if (!value)
		errx(EXIT_USAGE, "give a setting and its value, as in: lcdctl set overflow wrap");
	value += strspn(value, "= ");

	if (!strcmp(name, CHARLCD)) {
		if (!request->save)
			errx(EXIT_USAGE, CHARLCD " changes only at boot, so it needs --save");
		charlcd_save(value);
		puts("That takes effect at the next boot.");
		return EXIT_SUCCESS;
	}

	display_find(&display, request->display, false);
	name = setting_find(&display, name, true);
	if (request->save && !setting_get(&display, name))
		errx(EXIT_USAGE, "%s is an action, and cannot be saved", name);
	if (request->save)
		saved_check();

	setting_set(&display, name, value);
	if (request->save)
		saved_put(display.device, name, setting_get(&display, name));
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl forget */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

int cmd_forget(const struct request *request)
{
	const char *name = request->args[0] ? setting_spell(request->args[0]) : NULL;
	const char *device = request->display;
	struct display display;

	if (name && !strcmp(name, CHARLCD)) {
		charlcd_save(NULL);
		return EXIT_SUCCESS;
	}

	/* A display that is gone can still be named as the file names it. */
	if (!device || !saved_get(device, NULL)) {
		display_find(&display, request->display, false);
		device = display.device;
	}
	if (!saved_get(device, name))
		errx(EXIT_FAILURE, "%s has no %s for %s", SAVED_PATH, name ?: "settings", device);
	saved_put(device, name, NULL);
	return EXIT_SUCCESS;
}

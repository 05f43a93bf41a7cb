// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl list */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define COLUMNS "%-6s %-10s %-10s %-6s %-12s %-8s "

static void print_display(const struct display *display)
{
	char controller[NAME_SIZE], wiring[NAME_SIZE], state[NAME_SIZE], size[NAME_SIZE];

	display_get(display, "controller", controller);
	display_get(display, "wiring", wiring);
	display_get(display, "state", state);
	snprintf(size, sizeof(size), "%dx%d", display->columns, display->rows);

	printf(COLUMNS "/dev/%s", display->name, *display->label ? display->label : "-",
	       controller, size, wiring, state, display->name);
	if (*display->fb)
		printf(" /dev/%s", display->fb);
	putchar('\n');
}

int cmd_list(const struct request *request)
{
	struct display display;
	glob_t found;
	size_t count = display_glob(&found);

	printf(COLUMNS "NODES\n", "NAME", "LABEL", "CONTROLLER", "SIZE", "WIRING", "STATE");
	for (size_t i = 0; i < count; i++) {
		display_load(&display, basename(found.gl_pathv[i]));
		print_display(&display);
	}
	globfree(&found);
	return EXIT_SUCCESS;
}

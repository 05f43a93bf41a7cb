// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl clear */

#include <stdlib.h>

#include "lcdctl.h"

int cmd_clear(const struct request *request)
{
	struct display display;
	int row;

	display_find(&display, request->display, false);
	row = display_row(&display, request->row, 0);
	display_print(&display, request->row ? format(CLEAR_ROW, row + 1) : CLEAR_SCREEN);
	return EXIT_SUCCESS;
}

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTLCD_TEST_STATE_H
#define DOTLCD_TEST_STATE_H

#include "lcdtest.h"

/* Compare the simulator's "state" file with @values, which are "key=number key=number ...". */
bool panel_expect_state(struct panel *panel, const char *values);

#endif

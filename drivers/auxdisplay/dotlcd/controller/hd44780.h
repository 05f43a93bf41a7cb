/* SPDX-License-Identifier: GPL-2.0-only */
/* What the HD44780's files share. */
#ifndef DOTLCD_CONTROLLER_HD44780_H
#define DOTLCD_CONTROLLER_HD44780_H

#include "controller/plan.h"

/* hd44780.c */
int dotlcd_hd44780_probe(struct device *dev, struct dotlcd_panel *panel,
			 struct dotlcd_options *options);

/* hd44780-plan.c */
extern const struct dotlcd_planner dotlcd_hd44780_planner;
void dotlcd_hd44780_plan(void *state, const struct dotlcd_panel *panel,
			 const struct dotlcd_frame *frame, struct dotlcd_plan *plan);

#endif

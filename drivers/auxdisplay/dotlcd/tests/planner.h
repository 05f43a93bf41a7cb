/* SPDX-License-Identifier: GPL-2.0-only */
/* The planners' tests run each plan on a small model of the chip's memory. */
#ifndef DOTLCD_TESTS_PLANNER_H
#define DOTLCD_TESTS_PLANNER_H

#include <linux/prandom.h>

#include "controller/controller.h"

/**
 * struct planner_model - a controller, as far as plans go
 * @controller: the planner under test
 * @size: of the model's state
 * @power_on: fill the memory with garbage and reset the modes
 * @execute: carry out one byte
 * @shows: whether the display is @frame; its cursor too if @settled
 * @mutate: turn @frame into another that this controller can show
 */
struct planner_model {
	const struct dotlcd_controller *controller;
	size_t size;
	void (*power_on)(void *chip, struct rnd_state *random);
	void (*execute)(void *chip, const struct dotlcd_op *op);
	bool (*shows)(const void *chip, const struct dotlcd_panel *panel,
		      const struct dotlcd_frame *frame, bool settled);
	void (*mutate)(struct dotlcd_frame *frame, const struct dotlcd_panel *panel,
		       struct rnd_state *random);
};

extern const struct planner_model planner_hd44780;
extern const struct planner_model planner_st7920;

/* Change none, a few or all of @bytes. */
void planner_scribble(void *bytes, size_t size, struct rnd_state *random);

#endif

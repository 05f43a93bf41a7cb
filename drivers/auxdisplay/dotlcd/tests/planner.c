// SPDX-License-Identifier: GPL-2.0-only
/* Seeded properties of the update planners. */
#include <kunit/test.h>
#include <linux/module.h>

#include "tests/planner.h"

#define SEED		44780
#define SCREENS	150

static const struct planner_case {
	const char *name;
	const struct planner_model *model;
	struct dotlcd_panel panel;
} planner_cases[] = {
	{ "8x1", &planner_hd44780, { { 8, 1 }, 1 } },
	{ "80x1", &planner_hd44780, { { 80, 1 }, 1 } },
	{ "16x1 split", &planner_hd44780, { { 16, 1, 0, true }, 1 } },
	{ "16x2", &planner_hd44780, { { 16, 2 }, 1 } },
	{ "16x4", &planner_hd44780, { { 16, 4, 16 }, 1 } },
	{ "16x4 on 20", &planner_hd44780, { { 16, 4, 20 }, 1 } },
	{ "20x4", &planner_hd44780, { { 20, 4, 20 }, 1 } },
	{ "40x4", &planner_hd44780, { { 40, 4 }, 2 } },
	{ "128x64", &planner_st7920, { { 16, 4 }, 1, 128, 64 } },
	{ "160x32", &planner_st7920, { { 20, 2 }, 1, 160, 32 } },
	{ "256x32", &planner_st7920, { { 32, 2 }, 1, 256, 32 } },
};

struct planner_rig {
	const struct planner_model *model;
	struct dotlcd_panel panel;
	struct rnd_state random;
	struct dotlcd_frame frame;
	u8 dots[DOTLCD_PLANE_BYTES];
	struct dotlcd_plan *plan;
	void *shadow;
	void *chip;
};

void planner_scribble(void *bytes, size_t size, struct rnd_state *random)
{
	unsigned int count = prandom_u32_state(random) % 16;

	if (count > 12)
		prandom_bytes_state(random, bytes, size);
	for (; count > 4; count--)
		((u8 *)bytes)[prandom_u32_state(random) % size] = prandom_u32_state(random);
}

static void planner_mutate(struct planner_rig *rig)
{
	const struct dotlcd_geometry *geometry = &rig->panel.geometry;
	struct dotlcd_text_frame *text = &rig->frame.text;
	u32 dice = prandom_u32_state(&rig->random);

	planner_scribble(text->ram.codes, geometry->columns * geometry->rows, &rig->random);
	text->modes.display = true;
	text->modes.cursor = dice & BIT(0);
	text->cursor_row = (dice >> 8) % geometry->rows;
	text->cursor_column = (dice >> 16) % geometry->columns;
	rig->model->mutate(&rig->frame, &rig->panel, &rig->random);
}

static struct planner_rig *planner_rig_new(struct kunit *test)
{
	const struct planner_case *param = test->param_value;
	const struct dotlcd_controller *controller = param->model->controller;
	struct planner_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->model = param->model;
	rig->panel = param->panel;
	rig->panel.variant = controller->variant;
	rig->plan = kunit_kzalloc(test, struct_size(rig->plan, ops, controller->planner->max_ops),
				  GFP_KERNEL);
	rig->shadow = kunit_kzalloc(test, controller->planner->shadow_size, GFP_KERNEL);
	rig->chip = kunit_kzalloc(test, rig->model->size, GFP_KERNEL);
	KUNIT_ASSERT_TRUE(test, rig->plan && rig->shadow && rig->chip);

	rig->frame.dots = rig->dots;
	rig->plan->size = controller->planner->max_ops;
	prandom_seed_state(&rig->random, SEED);
	rig->model->power_on(rig->chip, &rig->random);

	return rig;
}

/* Plan and execute. With @invisibly, no byte may disturb the display. */
static void planner_update(struct kunit *test, struct planner_rig *rig, bool invisibly)
{
	const struct planner_model *model = rig->model;
	unsigned int i;

	rig->plan->count = 0;
	model->controller->planner->plan(rig->shadow, &rig->panel, &rig->frame, rig->plan);
	KUNIT_ASSERT_LT(test, rig->plan->count, rig->plan->size);

	for (i = 0; i < rig->plan->count; i++) {
		model->execute(rig->chip, &rig->plan->ops[i]);
		if (invisibly)
			KUNIT_ASSERT_TRUE(test, model->shows(rig->chip, &rig->panel, &rig->frame,
							     false));
	}
	KUNIT_ASSERT_TRUE(test, model->shows(rig->chip, &rig->panel, &rig->frame, true));
}

static void any_screen_becomes_any_other(struct kunit *test)
{
	struct planner_rig *rig = planner_rig_new(test);
	unsigned int i;

	for (i = 0; i < SCREENS; i++) {
		planner_mutate(rig);
		planner_update(test, rig, false);

		planner_update(test, rig, false);
		KUNIT_ASSERT_EQ_MSG(test, rig->plan->count, 0, "the same screen was sent again");
	}
}

static void invalidating_all_repairs_all(struct kunit *test)
{
	struct planner_rig *rig = planner_rig_new(test);
	const struct dotlcd_controller *controller = rig->model->controller;
	unsigned int i, part;

	for (i = 0; i < SCREENS / 5; i++) {
		planner_mutate(rig);
		planner_update(test, rig, false);

		rig->model->power_on(rig->chip, &rig->random);
		for (part = 0; part < controller->planner->parts; part++)
			controller->planner->invalidate(rig->shadow, part);
		planner_update(test, rig, false);
	}
}

static void healing_is_invisible(struct kunit *test)
{
	struct planner_rig *rig = planner_rig_new(test);
	const struct dotlcd_controller *controller = rig->model->controller;
	unsigned int part;

	for (part = 0; part < controller->planner->parts; part++) {
		planner_mutate(rig);
		planner_update(test, rig, false);

		controller->planner->invalidate(rig->shadow, part);
		planner_update(test, rig, true);
	}
}

static void planner_describe(const struct planner_case *param, char *description)
{
	strscpy(description, param->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(planner, planner_cases, planner_describe);

static struct kunit_case planner_tests[] = {
	KUNIT_CASE_PARAM(any_screen_becomes_any_other, planner_gen_params),
	KUNIT_CASE_PARAM(invalidating_all_repairs_all, planner_gen_params),
	KUNIT_CASE_PARAM(healing_is_invisible, planner_gen_params),
	{ }
};

static struct kunit_suite planner_suite = {
	.name = "dotlcd-planner",
	.test_cases = planner_tests,
};

kunit_test_suite(planner_suite);

MODULE_DESCRIPTION("KUnit tests for dotlcd's update planners");
MODULE_LICENSE("GPL");

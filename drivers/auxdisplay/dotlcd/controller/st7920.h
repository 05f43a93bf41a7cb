/* SPDX-License-Identifier: GPL-2.0-only */
/* What the ST7920's files share. */
#ifndef DOTLCD_CONTROLLER_ST7920_H
#define DOTLCD_CONTROLLER_ST7920_H

#include <linux/build_bug.h>
#include <linux/stddef.h>

#include "controller/plan.h"

#define ST7920_ICON_WORDS	16
#define ST7920_REVERSE_LINES	4

/**
 * struct st7920_options - the private part of &struct dotlcd_options
 * @ram_write_ns: time per byte within a run, or 0 for the execution time
 * @icons: icon RAM
 * @reversed: a bit for each line in reverse
 * @hardware_scroll: the planner may use vertical scroll
 * @has_icons: the chip has icon RAM
 * @has_sleep: it has the sleep instruction
 */
struct st7920_options {
	u32 ram_write_ns;
	u16 icons[ST7920_ICON_WORDS];
	u8 reversed;
	bool hardware_scroll;
	bool has_icons;
	bool has_sleep;
};

static_assert(sizeof(struct st7920_options) <= sizeof_field(struct dotlcd_options, private));

static inline struct st7920_options *st7920_options(struct dotlcd_options *options)
{
	return (struct st7920_options *)options->private;
}

static inline const struct st7920_options *
st7920_const_options(const struct dotlcd_options *options)
{
	return (const struct st7920_options *)options->private;
}

/* st7920-plan.c */
extern const struct dotlcd_planner dotlcd_st7920_planner;

#endif

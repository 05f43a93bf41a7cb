/* SPDX-License-Identifier: GPL-2.0-only */
/* What the KUnit tests of the picture layer share. */
#ifndef DOTLCD_TESTS_TEXT_TEST_H
#define DOTLCD_TESTS_TEXT_TEST_H

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "picture/internal.h"

#define TEST_COLUMNS	16
#define TEST_ROWS	4

/* A 16x4 picture that lasts as long as @test. */
static inline struct dotlcd_text *test_text(struct kunit *test, enum dotlcd_rom rom)
{
	static const struct dotlcd_geometry geometry = { TEST_COLUMNS, TEST_ROWS, TEST_COLUMNS, 1 };
	struct dotlcd_text *text = kunit_kmalloc(test, sizeof(*text), GFP_KERNEL);
	struct dotlcd_text *made;

	KUNIT_ASSERT_NOT_NULL(test, text);
	made = dotlcd_text_new(&geometry);
	KUNIT_ASSERT_NOT_NULL(test, made);
	*text = *made;
	dotlcd_text_free(made);
	dotlcd_text_set_rom(text, rom, NULL);
	return text;
}

static inline void test_print(struct dotlcd_text *text, const char *string)
{
	dotlcd_text_write(text, (const u8 *)string, strlen(string));
}

static inline u32 test_pick(struct rnd_state *random, u32 count)
{
	return prandom_u32_state(random) % count;
}

#endif

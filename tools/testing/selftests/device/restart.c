// SPDX-License-Identifier: GPL-2.0-only
/*
 * A module that kept its power comes up right from whatever state it was left in.
 *
 * vm-tree: wirings
 * vm-append: fbcon=map:9
 */

#include "lcdtest.h"

/* Shift, one line, decrement with shift, cursor, a CGRAM address; on an ST7920, RE */
static const int leftovers[] = { 0x18, 0x20, 0x05, 0x0f, 0x48, 0x24, 0x1c };

/* A waiting nibble and the driver's first make an instruction that nobody chose. */
static bool expect_clean_but_for_slip(struct panel *panel)
{
	if (panel_violations(panel, "undefined") == panel_violations(panel, NULL))
		panel_control(panel, "zero");
	return panel_expect_clean(panel);
}

/* Each round leaves a different mess, and every other one half a byte as well. */
static void rebind(struct panel *panel, int rounds)
{
	int slipped = 0;

	for (int round = 0; round < rounds; round++) {
		int leftover = leftovers[round % ARRAY_SIZE(leftovers)];

		if (!panel_fill(panel, round) || !panel_unbind(panel))
			return;

		if (leftover & 0x20 && panel_state(panel, "eight_bit"))
			leftover |= 0x10;
		panel_control(panel, "instruction %d", leftover);
		if (round % 2)
			panel_control(panel, "stray");
		slipped += panel_state(panel, "half_byte");

		if (!panel_bind(panel) || !panel_sync(panel) || !panel_expect(panel, "") ||
		    !check(!panel->glass.cursors && !glass_count_dots(&panel->glass),
			   "a cursor or dots are left") ||
		    !(round % 2 ? expect_clean_but_for_slip(panel) : panel_expect_clean(panel))) {
			test_note("in round %d", round);
			return;
		}
	}

	if (!panel_state(panel, "eight_bit"))
		check(slipped == rounds / 2, "only %d rounds began in mid-byte", slipped);
}

static void rebind_50_times(struct panel *panel)
{
	rebind(panel, 50);
}

static void rebind_after_each_mess(struct panel *panel)
{
	rebind(panel, 2 * ARRAY_SIZE(leftovers));
}

static void rebind_after_each_nibble(struct panel *panel)
{
	for (int nibble = 0; nibble < 16; nibble++) {
		if (!panel_fill(panel, nibble) || !panel_unbind(panel) ||
		    !panel_control(panel, "nibble %d", nibble) ||
		    !check(panel_state(panel, "half_byte"), "not in mid-byte") ||
		    !panel_bind(panel) || !panel_fill(panel, nibble + 1) ||
		    !check(!glass_count_dots(&panel->glass), "dots are left") ||
		    !expect_clean_but_for_slip(panel)) {
			test_note("after nibble %x", nibble);
			return;
		}
	}
}

static void rebind_twice(struct panel *panel)
{
	rebind(panel, 2);
}

static const struct panel_test tests[] = {
	{ "each mess: HD44780 on 4 bits", "hd4", rebind_after_each_mess },
	{ "in mid-byte: PCF8574", "hdi2c", rebind_twice },
	{ "in mid-byte: ST7920 on SPI", "stspi", rebind_twice },
};

static const struct panel_test sweeps[] = {
	{ "50 rebinds: HD44780 on 4 bits", "hd4", rebind_50_times },
	{ "each mess: HD44780 on 8 bits", "hd8", rebind_after_each_mess },
	{ "each mess: 40x4", "hd40x4", rebind_after_each_mess },
	{ "50 rebinds: PCF8574", "hdi2c", rebind_50_times },
	{ "each mess: PCF8574 through gpiolib", "hdexp", rebind_after_each_mess },
	{ "each mess: 74HC595", "hd595", rebind_after_each_mess },
	{ "50 rebinds: ST7920 on 4 bits", "st4", rebind_50_times },
	{ "each mess: ST7920 on 8 bits", "st8", rebind_after_each_mess },
	{ "each mess: ST7920 on three GPIOs", "stser", rebind_after_each_mess },
	{ "each mess: ST7920 on SPI", "stspi", rebind_after_each_mess },
	{ "each half-sent nibble: HD44780", "hd4", rebind_after_each_nibble },
	{ "each half-sent nibble: PCF8574", "hdi2c", rebind_after_each_nibble },
	{ "each half-sent nibble: ST7920", "st4", rebind_after_each_nibble },
};

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	if (test_all())
		panel_run_tests(sweeps, ARRAY_SIZE(sweeps));
	return suite_end();
}

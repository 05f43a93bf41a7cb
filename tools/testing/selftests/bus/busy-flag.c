// SPDX-License-Identifier: GPL-2.0-only
/*
 * Polling the busy flag, and giving up on one that sticks.
 *
 * vm-tree: busy-flag
 */

#include "lcdtest.h"

static void polls(struct panel *panel)
{
	panel_exercise(panel);
	check(panel_state(panel, "reads"), "the flag was never read");
}

static void never_reads(struct panel *panel)
{
	panel_exercise(panel);
	check(!panel_state(panel, "reads"), "the module was made to drive the bus");
}

/* The driver is not told: only the flag can keep it in step. */
static void follows_slow_module(struct panel *panel)
{
	if (panel_look(panel) &&
	    panel_control(panel, "oscillator %d", panel->glass.width ? 400000 : 140000) &&
	    panel_fill(panel, 0))
		panel_fill(panel, 1);
}

static void survives_stuck_flag(struct panel *panel)
{
	long long reads;

	if (!panel_control(panel, "busy-stuck 1") || !panel_fill(panel, 0))
		return;

	reads = panel_state(panel, "reads");
	check(reads, "the flag was never read");
	panel_fill(panel, 1);
	check(panel_state(panel, "reads") == reads, "it still polls");
	check(klog_count("stuck") == 1, "%d log lines", klog_count("stuck"));
}

static void starts_with_stuck_flag(struct panel *panel)
{
	if (panel_unbind(panel) && panel_control(panel, "power-cycle\nbusy-stuck 1") &&
	    panel_bind(panel))
		panel_exercise(panel);
}

static const struct panel_test tests[] = {
	{ "HD44780 on 4 bits is polled", "hd4", polls },
	{ "HD44780 on 8 bits is polled", "hd8", polls, .test_all = true },
	{ "each chip of a 40x4 is polled alone", "pair", polls },
	{ "polling through posted GPIOs", "posted", polls, .test_all = true },
	{ "polling through sleeping GPIOs", "sleepy", polls, .test_all = true },
	{ "polling through a PCF8574", "expander", polls, .test_all = true },
	{ "ST7920 on 4 bits is polled", "st4", polls, .test_all = true },
	{ "ST7920 on 8 bits is polled", "st8", polls, .test_all = true },
	{ "rw-gpios alone never reads", "unasked", never_reads },
	{ "the flag paces a slow HD44780", "hd4", follows_slow_module },
	{ "the flag paces a slow 40x4", "pair", follows_slow_module },
	{ "the flag paces a slow ST7920", "st8", follows_slow_module, .test_all = true },
	{ "a stuck flag times out on 4 bits", "hd4", survives_stuck_flag },
	{ "a stuck flag times out on 8 bits", "hd8", survives_stuck_flag, .test_all = true },
	{ "a stuck flag times out on an ST7920", "st4", survives_stuck_flag, .test_all = true },
	{ "a flag that is stuck from the start", "hd4", starts_with_stuck_flag },
};

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	return suite_end();
}

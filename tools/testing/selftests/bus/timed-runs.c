// SPDX-License-Identifier: GPL-2.0-only
/*
 * With the busy flag, the middle of a run is timed by what the flag has shown.
 *
 * vm-tree: busy-flag
 */

#include <string.h>

#include "lcdtest.h"

#define NOMINAL_HZ	270000
#define MAX_SCREENS	12

/* Fill the screen. Returns the cells that went without a look, or -1. */
static int fill_unpolled(struct panel *panel)
{
	static int seed;
	long long unpolled = panel_state(panel, "reads") - panel_state(panel, "data_bytes");

	if (!panel_fill(panel, ++seed))
		return -1;
	unpolled += panel_state(panel, "data_bytes") - panel_state(panel, "reads");
	return unpolled > 0 ? unpolled : 0;
}

/* Fill the screen until most of it goes unpolled. */
static bool gets_measured(struct panel *panel)
{
	int unpolled = 0;

	for (int i = 0; i < MAX_SCREENS && unpolled >= 0; i++) {
		unpolled = fill_unpolled(panel);
		if (unpolled > panel->glass.rows * panel->glass.columns * 3 / 4)
			return true;
	}
	return check(false, "only %d cells went unpolled", unpolled);
}

static bool gets_measured_at(struct panel *panel, int hz)
{
	return panel_control(panel, "oscillator %d", hz) && gets_measured(panel);
}

static void times_runs(struct panel *panel)
{
	if (gets_measured_at(panel, NOMINAL_HZ))
		panel_exercise(panel);
	check(!klog_count("astray"), "a run failed its check");
}

/* The step is fine enough that some clocks beat in time with the driver's bytes. */
static void times_uneven_writes(struct panel *panel)
{
	for (int hz = 200000; hz <= 350000; hz += 500) {
		/* Any other value starts the measurement again. */
		if (!panel_set(panel, "oscillator_hz", "%d", 190000 - hz / 500) ||
		    !panel_control(panel, "cycle 5") || !gets_measured_at(panel, hz))
			return;
		for (int i = 0; i < 3; i++)
			fill_unpolled(panel);
		if (!check(!panel_violations(panel, NULL), "too early at %d Hz", hz))
			return;
	}
}

static void follows_drift(struct panel *panel)
{
	if (!gets_measured_at(panel, NOMINAL_HZ))
		return;

	for (int hz = NOMINAL_HZ; hz > 220000; hz -= 1000)
		if (!panel_control(panel, "oscillator %d", hz) || fill_unpolled(panel) < 0)
			return;
	gets_measured(panel);
}

static void follows_sudden_change(struct panel *panel)
{
	if (gets_measured_at(panel, NOMINAL_HZ))
		gets_measured_at(panel, 200000);
}

static void keeps_polling(struct panel *panel)
{
	for (int i = 0; i < MAX_SCREENS; i++)
		check(!fill_unpolled(panel), "cells went unpolled");
}

static void polls_erratic_module(struct panel *panel)
{
	if (panel_control(panel, "oscillator %d\ndawdle 100000 20", NOMINAL_HZ))
		keeps_polling(panel);
}

/* With healing off, only the check at the end of the run can put the text right. */
static void resends_after(struct panel *panel, const char *mishap)
{
	klog_mark();
	if (!panel_set(panel, "refresh_interval_ms", "0") ||
	    !gets_measured_at(panel, NOMINAL_HZ) || !panel_expect_clean(panel) ||
	    !panel_control(panel, "%s", mishap) || fill_unpolled(panel) < 0)
		return;

	check(klog_count("astray") == 1, "%d log lines after %s", klog_count("astray"), mishap);
	panel_expect_attribute(panel, "bus_errors", "0");

	/* The mishap's violations are its own; none may follow. */
	panel_control(panel, "zero");
	keeps_polling(panel);
}

static void resends_lost_bytes(struct panel *panel)
{
	static const char *const mishaps[] = {
		"dawdle 3000 10",	/* costs one nibble on four lines */
		"dawdle 20000 40",	/* one byte */
		"dawdle 400000 30",	/* eight */
		"dawdle 20000 78",	/* the last */
		"drop 21",
	};

	for (size_t i = 0; i < ARRAY_SIZE(mishaps); i++) {
		if (i && !(panel_stop(panel) && panel_start(panel, strdupa(panel->name))))
			return;
		resends_after(panel, mishaps[i]);
	}
}

static const struct panel_test tests[] = {
	{ "runs are timed on 4 bits", "hd4", times_runs },
	{ "runs are timed on 8 bits", "hd8", times_runs },
	{ "runs are timed on each chip of a 40x4", "pair", times_runs },
	{ "runs are timed through posted GPIOs", "posted", times_runs },
	{ "an ST7920 is polled at every byte", "st8", keeps_polling },
	{ "no byte is early when writes vary by half", "hd4", times_uneven_writes },
	{ "nor when the clock drifts", "hd4", follows_drift },
	{ "nor when it drops between updates", "hd4", follows_sudden_change },
	{ "a module that was once too slow is polled at every byte", "hd4", polls_erratic_module },
	{ "bytes lost in a timed run are sent again, on 4 bits", "hd4", resends_lost_bytes },
	{ "bytes lost in a timed run are sent again, on 8 bits", "hd8", resends_lost_bytes },
};

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	return suite_end();
}

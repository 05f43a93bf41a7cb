// SPDX-License-Identifier: GPL-2.0-only
/*
 * Healing: that it cannot be seen, when it happens, and the faults that users report.
 *
 * vm-tree: faults
 * vm-append: fbcon=map:9
 */

#include "scene.h"

#define PERIOD_MS		1000
#define DEFAULT_PERIOD_MS	10000
/* The kernel's coarse timers may fire an eighth late. */
#define LATE_MS(period)		((period) * 9 / 8)

static struct scene scene;
static struct panel *const panel = &scene.panel;

static const struct watch {
	const char *panel;
	int heals;
} watches[] = {
	{ "hd4", 1000 }, { "hd8", 3 }, { "hdbusy", 3 }, { "hd16x1", 3 }, { "hd40x4", 3 },
	{ "hdi2c", 3 }, { "hdi2c40x4", 3 }, { "hdexp", 3 }, { "hd595", 3 },
	{ "st4", 3 }, { "st8", 3 }, { "stser", 3 }, { "stspi", 1000 }, { "st128x64", 3 },
};

enum cure { BY_TIMER, BY_ESCAPE, BY_REBINDING };

static const char *const cure_names[] = {
	[BY_TIMER] = "the timer",
	[BY_ESCAPE] = "ESC[LI",
	[BY_REBINDING] = "rebinding",
};

/* A lost nibble does no harm until the next update, which @update makes. */
static const struct report {
	const char *symptom;
	const char *panel;
	const char *fault;
	bool update;
	enum cure cure;
} reports[] = {
	{ "a cursor and stray symbols", "hd4", "instruction 0x0f\ninstruction 0x82\ndata 0xf7" },
	{ "an extra enable pulse", "hd4", "stray", true, BY_TIMER },
	{ "an extra enable pulse", "hd4", "stray", true, BY_ESCAPE },
	{ "an extra enable pulse", "hd4", "stray", true, BY_REBINDING },
	{ "an extra enable pulse", "hdi2c", "stray", true, BY_TIMER },
	{ "an extra enable pulse", "hdi2c", "stray", true, BY_ESCAPE },
	{ "an extra enable pulse", "hdi2c", "stray", true, BY_REBINDING },
	{ "an extra enable pulse", "st4", "stray", true, BY_ESCAPE },
	{ "decayed glyphs", "hd40x4", "flip cgram 200" },
	{ "decayed glyphs", "hd4", "flip cgram 100", false, BY_ESCAPE },
	{ "a dip in the supply", "hd4", "power-cycle" },
	{ "a dip in the supply", "st128x64", "power-cycle" },
	{ "shifted lines", "hdi2c", "instruction 0x18" },
	{ "shifted lines", "st128x64", "instruction 0x18" },
	{ "the wrong line mode", "hdi2c", "instruction 0x20" },
	{ "a display that is off", "hd8", "instruction 0x08" },
	{ "text that runs backwards", "hd8", "instruction 0x05", true },
	{ "wrong dots", "st128x64", "flip gdram 200" },
	{ "a scrolled picture", "st8", "instruction 0x36\ninstruction 0x03\ninstruction 0x45" },
	{ "sleep mode", "stspi", "instruction 0x36\ninstruction 0x08" },
	{ "an SD card on the same bus", "st128x64", "seed 1\nforeign 512" },
};

static int heals_done(void)
{
	return panel_state(panel, "data_bytes") / scene.heal_bytes;
}

static void healing_cannot_be_seen(const struct watch *watch)
{
	int period_ms = 2 * scene.heal_ms;

	panel_expect_clean(panel);
	panel_control(panel, "zero\nwatch");
	panel_print(panel, "\033[LI");
	panel_set(panel, "refresh_interval_ms", "%d", period_ms);
	sleep_ms(watch->heals * period_ms);
	for (int i = 0; i < watch->heals && heals_done() <= watch->heals; i++)
		sleep_ms(2 * period_ms);

	check(heals_done() > watch->heals, "only %d heals", heals_done());
	check(!panel_state(panel, "watch"), "the glass changed");
	check(!panel_state(panel, "clears"), "the display was cleared");
	scene_expect(&scene);
}

static void report_is_cured(const struct report *report)
{
	panel_control(panel, "%s", report->fault);
	if (report->update && scene_move(&scene))
		panel_sync(panel);
	check(!scene_is_shown(&scene), "the fault did no harm");

	switch (report->cure) {
	case BY_TIMER:
		panel_set(panel, "refresh_interval_ms", "%d", PERIOD_MS);
		sleep_ms(LATE_MS(PERIOD_MS) + scene.heal_ms);
		break;
	case BY_ESCAPE:
		panel_print(panel, "\033[LI");
		break;
	case BY_REBINDING:
		if (panel_unbind(panel) && panel_bind(panel))
			scene_draw(&scene);
		break;
	}
	scene_expect(&scene);
}

static void timer_runs_by_default(struct panel *panel)
{
	panel_print(panel, "idle");
	panel_control(panel, "power-cycle\nzero");
	sleep_ms(DEFAULT_PERIOD_MS - PERIOD_MS);
	check(!panel_state(panel, "transactions"), "the bus was used between heals");
	panel_await(panel, "idle", LATE_MS(DEFAULT_PERIOD_MS) - DEFAULT_PERIOD_MS + PERIOD_MS);
}

static void timer_can_be_stopped(struct panel *panel)
{
	panel_set(panel, "refresh_interval_ms", "0");
	panel_control(panel, "zero");
	sleep_ms(6 * DEFAULT_PERIOD_MS);
	check(!panel_state(panel, "transactions"), "the bus was used");
}

static void timer_ignores_writes(struct panel *panel)
{
	panel_set(panel, "refresh_interval_ms", "%d", PERIOD_MS);
	panel_print(panel, "kept");
	panel_control(panel, "instruction 0x01");
	for (int i = 0; i < 12; i++) {
		sleep_ms(PERIOD_MS / 10);
		panel_print(panel, "\033[Lx0y1;%d", i);
	}
	panel_expect(panel, "kept\n11");
}

static const struct panel_test timer_tests[] = {
	{ "an idle display heals after ten seconds, and not before", "hd4", timer_runs_by_default },
	{ "with an interval of 0 nothing is sent", "hd4", timer_can_be_stopped },
	{ "a stream of writes does not put healing off", "hd4", timer_ignores_writes },
};

static void update_overtakes_heal(void)
{
	panel_control(panel, "zero");
	panel_set(panel, "refresh_interval_ms", "%d", PERIOD_MS);
	sleep_ms(PERIOD_MS - 10);
	for (int ms = 0; ms < PERIOD_MS && !panel_state(panel, "transactions"); ms++)
		sleep_ms(1);
	check(panel_state(panel, "transactions"), "no heal began");

	scene_move(&scene);
	panel_sync(panel);
	check(panel_state(panel, "data_bytes") < scene.heal_bytes / 2,
	      "the update waited for most of the heal");
	scene_expect(&scene);

	sleep_ms(2 * scene.heal_ms);
	check(heals_done() == 1, "the heal did not go on");
}

static void cursor_comes_back(void)
{
	const struct glass *glass = &panel->glass;

	panel_print(panel, "\033[Lx2y%d;\033[LC", glass->rows - 1);
	panel_control(panel, "instruction 0x0d\ninstruction 0x80");
	panel_set(panel, "refresh_interval_ms", "%d", PERIOD_MS);
	sleep_ms(LATE_MS(PERIOD_MS) + 2 * scene.heal_ms);
	panel_look(panel);
	check(glass->cursors == 1 && glass->underline && !glass->blink &&
	      glass->cursor_column == 2 && glass->cursor_row == glass->rows - 1,
	      "%d cursors, the last at column %d of row %d", glass->cursors, glass->cursor_column,
	      glass->cursor_row);
}

static const struct {
	const char *name;
	const char *panel;
	void (*run)(void);
} scene_tests[] = {
	{ "an update goes ahead of a heal", "hdi2c", update_overtakes_heal },
	{ "an update goes ahead of a heal", "st128x64", update_overtakes_heal },
	{ "a heal puts the cursor back", "hd40x4", cursor_comes_back },
	{ "a heal puts the cursor back", "st128x64", cursor_comes_back },
};

int main(void)
{
	suite_begin();

	for (const struct watch *watch = watches; watch < watches + ARRAY_SIZE(watches); watch++) {
		if (watch->heals > 3 && !test_all())
			continue;
		test_begin("%s: ESC[LI and %d heals cannot be seen", watch->panel, watch->heals);
		if (scene_start(&scene, watch->panel))
			healing_cannot_be_seen(watch);
		panel_stop(panel);
		test_end();
	}

	for (size_t i = 0; i < ARRAY_SIZE(reports); i++) {
		test_begin("%s: %s cures %s", reports[i].panel, cure_names[reports[i].cure],
			   reports[i].symptom);
		if (scene_start(&scene, reports[i].panel))
			report_is_cured(&reports[i]);
		scene_stop_upset(&scene);
		test_end();
	}

	panel_run_tests(timer_tests, ARRAY_SIZE(timer_tests));

	for (size_t i = 0; i < ARRAY_SIZE(scene_tests); i++) {
		test_begin("%s: %s", scene_tests[i].panel, scene_tests[i].name);
		if (scene_start(&scene, scene_tests[i].panel))
			scene_tests[i].run();
		panel_stop(panel);
		test_end();
	}

	return suite_end();
}

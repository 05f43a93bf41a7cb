// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded upsets on every wiring. Each is followed by an update, to spread the
 * harm, and then by one healing period in which no program does anything.
 *
 * The ST7920's Reverse is a toggle that cannot be read back, so no driver can
 * undo a stray one. Those are counted apart, and all else must still recover.
 *
 * vm-tree: faults
 * vm-append: fbcon=map:9
 * vm-timeout: 1800
 * vm-test-all: only
 */

#include <stdlib.h>

#include "scene.h"

#define PERIOD_MS	2000
/* The timer's coarseness, and the 40 ms for which a module is deaf after power-up */
#define SLACK_MS	80
#define ROUNDS		13
#define MIN_UPSETS	1000
#define REVERSE_LINES	4

enum trait { BACKPACK = 1, ON_SPI = 2 };

static const struct wiring {
	const char *panel;
	int pulses_per_byte;
	enum trait traits;
} wirings[] = {
	{ "hd4", 2 }, { "hd8", 1 }, { "hdbusy", 4 }, { "hd40x4", 2 },
	{ "hdi2c", 2, BACKPACK }, { "hdi2c40x4", 2, BACKPACK }, { "hdexp", 2, BACKPACK },
	{ "hd595", 2, BACKPACK },
	{ "st4", 2 }, { "st8", 1 }, { "stser", 24 }, { "stspi", 24, ON_SPI },
};

/**
 * struct tally - what became of the upsets of one kind
 * @upsets: how many there were
 * @visible: how many showed on the glass before the heal
 * @recovered: how many left no trace after it
 * @reversed: how many left a line in reverse, and no other trace
 */
struct tally {
	int upsets;
	int visible;
	int recovered;
	int reversed;
};

static struct scene scene;
static struct panel *const panel = &scene.panel;

static int pick(int choices)
{
	return random() % choices;
}

/* Pulse @round of one of the next update's first bytes */
static int pick_pulse(const struct wiring *wiring, int round)
{
	return pick(4) * wiring->pulses_per_byte + round % wiring->pulses_per_byte;
}

static void stray_pulse(const struct wiring *wiring, int round)
{
	panel_control(panel, "stray %d", pick_pulse(wiring, round));
}

static void dropped_pulse(const struct wiring *wiring, int round)
{
	panel_control(panel, "drop %d", pick_pulse(wiring, round));
}

/* The period that counts is the one after the heal that was hit. */
static void pulse_in_heal(const struct wiring *wiring, int round)
{
	panel_control(panel, "%s %d", round % 2 ? "stray" : "drop", pick(scene.heal_pulses / 2));
	sleep_ms(PERIOD_MS + SLACK_MS + scene.heal_ms);
}

/* Half of all bytes only set an address, so draw the highest bit first. */
static void random_instructions(const struct wiring *wiring, int round)
{
	for (int count = 1 + pick(8); count; count--) {
		int top = 1 << pick(8);

		panel_control(panel, "instruction %d", top + pick(top));
	}
}

static void flipped_bits(const struct wiring *wiring, int round)
{
	panel_control(panel, "flip ddram %d\nflip cgram %d\nflip gdram %d", 1 + pick(32),
		      1 + pick(32), 1 + pick(256));
}

static void module_loses_power(const struct wiring *wiring, int round)
{
	panel_control(panel, "power-cycle");
	sleep_ms(pick(80));
}

static void backpack_loses_power(const struct wiring *wiring, int round)
{
	panel_control(panel, "unplug\nplug");
	sleep_ms(pick(80));
}

static void foreign_traffic(const struct wiring *wiring, int round)
{
	panel_control(panel, "foreign %d", 1 + pick(512));
}

static struct kind {
	const char *name;
	void (*upset)(const struct wiring *wiring, int round);
	bool each_phase;
	enum trait needs;
	struct tally tally;
} kinds[] = {
	{ "a stray pulse", stray_pulse, true },
	{ "a dropped pulse", dropped_pulse, true },
	{ "either, during a heal", pulse_in_heal },
	{ "random instructions", random_instructions },
	{ "flipped RAM bits", flipped_bits },
	{ "the module losing power", module_loses_power },
	{ "the backpack losing power", backpack_loses_power, .needs = BACKPACK },
	{ "foreign SPI traffic", foreign_traffic, true, ON_SPI },
};

/* Do as the manual tells the user to. Returns whether there was any need. */
static bool undo_reverse(void)
{
	int lines = panel->glass.width ? panel_state(panel, "reverse") : 0;

	for (int line = 0; line < REVERSE_LINES; line++)
		if (lines & 1 << line)
			panel_set(panel, "reverse_line", "%d", line);
	return lines && panel_sync(panel);
}

static bool update(void)
{
	return scene_move(&scene) && panel_sync(panel);
}

static void try_upset(const struct wiring *wiring, struct kind *kind, int round)
{
	struct tally *tally = &kind->tally;
	bool reversed;

	tally->upsets++;
	kind->upset(wiring, round);
	update();
	tally->visible += !scene_is_shown(&scene);

	sleep_ms(PERIOD_MS + SLACK_MS + scene.heal_ms);
	reversed = undo_reverse();

	/* A mode that is still wrong may show only in the next update. */
	if (!scene_expect(&scene) || !update() || !scene_expect(&scene))
		test_note("after %s, round %d", kind->name, round);
	else if (reversed)
		tally->reversed++;
	else
		tally->recovered++;
}

static void try_wiring(const struct wiring *wiring)
{
	int seed = wiring - wirings + 1;

	srandom(seed);
	panel_control(panel, "seed %d", seed);
	panel_set(panel, "refresh_interval_ms", "%d", PERIOD_MS);

	for (struct kind *kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++) {
		int rounds = ROUNDS;

		if (kind->each_phase && wiring->pulses_per_byte > rounds)
			rounds = wiring->pulses_per_byte;
		for (int round = 0; round < rounds && !(kind->needs & ~wiring->traits); round++)
			try_upset(wiring, kind, round);
	}
}

static void print_tally(const char *name, const struct tally *tally)
{
	test_note("%-26s %6d %8d %10d %9d", name, tally->upsets, tally->visible, tally->recovered,
		  tally->reversed);
}

static void add_up(void)
{
	struct tally total = {};

	test_note("%-26s %6s %8s %10s %9s", "", "upsets", "visible", "recovered", "reversed");
	for (const struct kind *kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++) {
		print_tally(kind->name, &kind->tally);
		check(kind->tally.visible, "%s never did any harm", kind->name);
		total.upsets += kind->tally.upsets;
		total.visible += kind->tally.visible;
		total.recovered += kind->tally.recovered;
		total.reversed += kind->tally.reversed;
	}
	print_tally("all", &total);
	check(total.upsets >= MIN_UPSETS, "too few upsets");
	check(total.recovered + total.reversed == total.upsets, "not all recovered");
}

int main(void)
{
	suite_begin();

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		test_begin("%s recovers from each upset within a period", wirings[i].panel);
		if (scene_start(&scene, wirings[i].panel))
			try_wiring(&wirings[i]);
		scene_stop_upset(&scene);
		test_end();
	}

	test_begin("%d upsets or more leave nothing behind but reversed lines", MIN_UPSETS);
	add_up();
	test_end();

	return suite_end();
}

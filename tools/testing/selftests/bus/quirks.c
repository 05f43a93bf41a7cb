// SPDX-License-Identifier: GPL-2.0-only
/*
 * Real modules and real Raspberry Pi drivers, where they are worse than the datasheets.
 *
 * vm-tree: quirks
 * vm-append: fbcon=map:9
 */

#include "screen.h"

#define HEAL_MS		300
#define CELLS		32

static void works(struct screen *screen)
{
	panel_exercise(&screen->panel);
}

/* A heal cannot know that the module is cold, so it breaks some rules on the way. */
static void heals_after_power_loss(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_print(panel, "back again");
	panel_expect_clean(panel);
	panel_control(panel, "power-cycle");
	panel_set(panel, "refresh_interval_ms", "%d", HEAL_MS);
	panel_await(panel, "back again", 2 * HEAL_MS);
	panel_set(panel, "refresh_interval_ms", "0");
	sleep_ms(HEAL_MS);
	panel_control(panel, "zero");
}

/* On a folded panel, these two dots are in the last and the first word of one row. */
static void draws_both_ends_of_a_row(struct screen *screen)
{
	screen_invert(screen, 127, 32, 1, 1);
	screen_invert(screen, 0, 0, 1, 1);
	screen_show(screen);
}

static long long reads_per_screen(struct panel *panel)
{
	for (int seed = 0; seed < 10; seed++)
		panel_fill(panel, seed);
	panel_expect_clean(panel);
	panel_control(panel, "zero");
	panel_fill(panel, 10);

	return panel_state(panel, "reads");
}

static void polls_every_byte(struct screen *screen)
{
	long long reads = reads_per_screen(&screen->panel);

	check(reads >= CELLS, "only %lld reads", reads);
}

static void just_waits(struct screen *screen)
{
	long long reads = reads_per_screen(&screen->panel);

	check(!reads, "%lld reads", reads);
}

static void redraws_only(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_print(panel, "same");
	panel_set(panel, "refresh_mode", "redraw");
	panel_sync(panel);
	panel_expect_clean(panel);
	panel_control(panel, "zero\nflip ddram 200\ninstruction 0x85");
	check(!panel_shows(panel, "same"), "the fault did no harm");

	panel_set(panel, "refresh_interval_ms", "%d", HEAL_MS);
	sleep_ms(HEAL_MS * 7 / 4);
	panel_expect(panel, "same");
	check(!panel_state(panel, "homes") && !panel_state(panel, "function_sets"),
	      "the controller was initialised");

	panel_print(panel, "\033[LI");
	check(panel_state(panel, "homes") == 1, "ESC[LI did not initialise it");
}

/* A worker's name shows its queue while it runs; field 19 of its status is its niceness. */
static void has_normal_priority(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_control(panel, "stall 2000");
	check(!run("echo x > %s; usleep 100000; cat /proc/[0-9]*/stat 2> /dev/null | %s",
		   panel->dev, "awk '/[+]dotlcd/ { n++; if ($19) bad++ } END { exit !n || bad }'"),
	      "no worker is running, or not at normal priority");
	panel_control(panel, "restore");
}

static const struct screen_case cases[] = {
	{ "Clear and Home may take 6.2 ms", "slowpack slowpins", works },
	{ "a cold ST7920 takes RE, and then G", "fussy", works },
	{ "a heal brings it back from a power loss", "slowpack fussy4", heals_after_power_loss },
	{ "no run of GDRAM wraps", "fussy", draws_both_ends_of_a_row },
	{ "the chip select may fall a byte early", "pi5 pi5pack", works },
	{ "a slow SPI clock may be rounded up", "spi1", works },
	{ "the busy flag is polled after every byte", "polled", polls_every_byte },
	{ "eight pins on a Pi 5 are not worth polling", "pi5polled", just_waits },
	{ "refresh_mode=redraw rewrites RAM and no more", "slowpack pi5", redraws_only },
	{ "the worker has normal priority", "slowpack", has_normal_priority },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920's two-cell addresses, and its pins beyond the data bus.
 *
 * vm-tree: st7920-wiring
 * vm-append: fbcon=map:9
 */

#include "lcdtest.h"

#define PIN_CS 0x100

static void edits_keep_neighbours(struct panel *panel)
{
	char row[] = "abcdefghijklmnop";

	if (!panel_print(panel, "%s", row))
		return;

	for (int i = 0; row[i]; i++) {
		int column = i * 7 % 16;

		row[column] = '0' + i % 10;
		if (!panel_print(panel, "\033[Lx%dy0;%c", column, row[column]) ||
		    !panel_expect(panel, row))
			return;
	}
}

/* The module's RAM starts full of garbage, and none of it may ever show. */
static void starts_blank(struct panel *panel)
{
	if (!panel_unbind(panel) || !panel_control(panel, "power-cycle\nwatch") ||
	    !panel_bind(panel) || !panel_sync(panel))
		return;

	check(!panel_state(panel, "watch"), "garbage was on show");
	/* Look at the graphics plane whether or not the driver has it on. */
	panel_control(panel, "instruction 0x36\ninstruction 0x36\ninstruction 0x36");
	panel_expect_dots(panel, NULL);
	panel_expect(panel, "");
}

static void select_idles_low(struct panel *panel)
{
	panel_exercise(panel);
	check(!(panel_state(panel, "pins") & PIN_CS), "CS idles high");
	check(!klog_count("spi-cs-high"), "the log asks for spi-cs-high, which is there");
}

static void is_reset(struct panel *panel)
{
	check(panel_state(panel, "resets") == 1, "no reset at the start");
	panel_exercise(panel);

	/* Nothing else undoes a reversed line, which cannot be read back. */
	if (panel_unbind(panel) &&
	    panel_control(panel, "instruction 0x34\ninstruction 0x34\ninstruction 0x04") &&
	    panel_bind(panel) && panel_sync(panel))
		panel_expect_dots(panel, NULL);
}

static void switches_supply(struct panel *panel)
{
	panel_exercise(panel);
	if (panel_unbind(panel) && check(!panel_state(panel, "powered"), "the supply stays on") &&
	    panel_bind(panel))
		panel_fill(panel, 0);
}

static const struct panel_test tests[] = {
	{ "an edit keeps its neighbour: 4 bits", "four", edits_keep_neighbours },
	{ "an edit keeps its neighbour: 8 bits", "eight", edits_keep_neighbours, .test_all = true },
	{ "an edit keeps its neighbour: three GPIOs", "serial", edits_keep_neighbours,
	  .test_all = true },
	{ "an edit keeps its neighbour: SPI", "spi", edits_keep_neighbours },
	{ "no garbage at power-up: 4 bits", "four", starts_blank, .test_all = true },
	{ "no garbage at power-up: 8 bits", "eight", starts_blank, .test_all = true },
	{ "no garbage at power-up: three GPIOs", "serial", starts_blank, .test_all = true },
	{ "no garbage at power-up: SPI", "spi", starts_blank },
	{ "spi-max-frequency of 10 MHz", "fast", panel_exercise },
	{ "spi-max-frequency of 50 kHz", "crawl", panel_exercise, .test_all = true },
	{ "SPI mode 3", "mode3", panel_exercise },
	{ "the controller's own chip select", "spi", select_idles_low },
	{ "a GPIO chip select", "gpiocs", select_idles_low },
	{ "three GPIOs with CS tied high", "nocs", panel_exercise, .test_all = true },
	{ "reset-gpios on a parallel bus", "reset", is_reset, .test_all = true },
	{ "reset-gpios on SPI", "spireset", is_reset },
	{ "psb-gpios selects parallel", "psbhigh", panel_exercise, .test_all = true },
	{ "psb-gpios selects serial", "psblow", panel_exercise, .test_all = true },
	{ "psb-gpios on SPI", "spipsb", panel_exercise },
	{ "vdd-supply of an ST7920", "supply", switches_supply },
	{ "vdd-supply of an HD44780", "hdsupply", switches_supply },
};

/* The module then sees the wrong polarity, so its violations are not the driver's. */
static void test_without_cs_high(const char *name, const char *kind)
{
	struct panel panel;

	test_begin("without spi-cs-high on %s, one line says why nothing shows", kind);
	if (panel_start(&panel, name) && panel_print(&panel, "Hello") && panel_expect(&panel, ""))
		check(klog_count("spi-cs-high") == 1, "%d lines", klog_count("spi-cs-high"));
	panel_unbind(&panel);
	test_end();
}

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	test_without_cs_high("nohigh", "the controller's own chip select");
	test_without_cs_high("gpionohigh", "a GPIO chip select");
	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * No byte comes sooner than the module allows, whatever the module, its clock
 * or the GPIO controller.
 *
 * vm-tree: timing
 */

#include <errno.h>
#include <unistd.h>

#include "lcdtest.h"

static void clear_and_fill(struct panel *panel)
{
	for (int i = 0; i < (test_all() ? 1000 : 10); i++)
		if (!panel_print(panel, "\f") || !panel_fill(panel, i))
			return;
}

static void clear_among_signals(struct panel *panel)
{
	int interruptions = 0;

	panel_fill(panel, 0);
	send_signals(100);
	check(write(panel->fd, "\033[LI\fHello", 10) == 10, "the write was cut short");
	while (fsync(panel->fd) && errno == EINTR)
		interruptions++;
	send_signals(0);

	check(interruptions, "no signal came during the update");
	panel_expect(panel, "Hello");
}

/* The first half shows that the second can fail. */
static void cure_slow_module(struct panel *panel, int hz)
{
	if (!panel_control(panel, "oscillator %d", hz) || !panel_print(panel, "\fToo fast for it"))
		return;
	check(panel_violations(panel, "busy"), "the slow module did not mind");

	if (panel_set(panel, "oscillator_hz", "%d", hz) && panel_print(panel, "\033[LI") &&
	    panel_expect(panel, "Too fast for it") && panel_control(panel, "zero"))
		panel_exercise(panel);
}

static void cure_hd44780(struct panel *panel)
{
	cure_slow_module(panel, 140000);
}

static void cure_st7920(struct panel *panel)
{
	cure_slow_module(panel, 350000);
}

static const struct panel_test tests[] = {
	{ "the 128x64 module on 8 bits", "m128x64", panel_exercise, .test_all = true },
	{ "the 128x64 module on SPI", "m128x64spi", panel_exercise },
	{ "the T16032B on 4 bits", "t16032b", panel_exercise, .test_all = true },
	{ "the T16032B on three GPIOs", "t16032bser", panel_exercise, .test_all = true },
	{ "the TM402GFF8", "tm402gff8", panel_exercise },
	{ "the HTM2002A", "htm2002a", panel_exercise },
	{ "the MTC-S16205", "mtcs16205", panel_exercise },

	{ "an HD44780 at 140 kHz", "hdslow", panel_exercise },
	{ "an HD44780 at 50 kHz", "hd50k", panel_exercise, .test_all = true },
	{ "an HD44780 at 125 kHz on I2C at 1 MHz", "i2cslow", panel_exercise },
	{ "an ST7920 at 470 kHz on 4 bits", "stslow", panel_exercise, .test_all = true },
	{ "an ST7920 at 470 kHz on SPI", "spislow", panel_exercise, .test_all = true },
	{ "oscillator_hz cures a slow HD44780", "hdsingle", cure_hd44780 },
	{ "oscillator_hz cures a slow ST7920", "m128x64spi", cure_st7920 },
	{ "clears and fills of a slow module, over and over", "tiny", clear_and_fill },
	{ "text after a clear, among signals", "hdslow", clear_among_signals },

	{ "GPIOs set one at a time: HD44780", "hdsingle", panel_exercise },
	{ "GPIOs set one at a time: ST7920 serial", "sersingle", panel_exercise, .test_all = true },
	{ "posted GPIO writes: HD44780 on 4 bits", "hdposted4", panel_exercise },
	{ "posted GPIO writes: HD44780 on 8 bits", "hdposted8", panel_exercise, .test_all = true },
	{ "posted GPIO writes: 40x4", "postedpair", panel_exercise, .test_all = true },
	{ "posted GPIO writes: ST7920 on 4 bits", "stposted", panel_exercise, .test_all = true },
	{ "posted GPIO writes: ST7920 serial", "serposted", panel_exercise, .test_all = true },
	{ "sleeping GPIOs: ST7920 on 8 bits", "stsleepy", panel_exercise, .test_all = true },
	{ "sleeping GPIOs: ST7920 serial", "sersleepy", panel_exercise, .test_all = true },
	{ "a PCF8574 through gpiolib", "expander", panel_exercise },
};

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	return suite_end();
}

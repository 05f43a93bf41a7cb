// SPDX-License-Identifier: GPL-2.0-only
/*
 * HD44780 modules behind a PCF8574 or a 74HC595.
 *
 * vm-tree: backpack
 */

#include <string.h>
#include <unistd.h>

#include "lcdtest.h"

/* The default healing period, and time to heal */
#define RECOVERY_MS 11000

static void text_and_light(struct panel *panel)
{
	panel_expect_light(panel, 1000, "at first");
	panel_print(panel, "\033[L-");
	panel_expect_light(panel, 0, "after ESC[L-");
	panel_exercise(panel);
	panel_expect_light(panel, 0, "after more text");
	panel_print(panel, "\033[L+");
	panel_expect_light(panel, 1000, "after ESC[L+");
}

static void sends_runs(struct panel *panel)
{
	if (panel_control(panel, "zero") && panel_fill(panel, 0))
		check(panel_state(panel, "transactions") <= 8, "%lld messages for four rows",
		      panel_state(panel, "transactions"));
}

static void comes_back_after_failing(struct panel *panel)
{
	if (!panel_print(panel, "before") || !panel_control(panel, "unplug"))
		return;

	klog_mark();
	check(write(panel->fd, "\nduring", 7) == 7, "the write was refused");
	check(fsync(panel->fd), "fsync hides the error");
	sleep_ms(30000);
	panel_expect_attribute(panel, "state", "failing");
	check(klog_count("") == 1, "%d log lines", klog_count(""));

	if (panel_control(panel, "plug") && panel_await(panel, "before\nduring", RECOVERY_MS)) {
		panel_expect_light(panel, 1000, "once it is back");
		panel_expect_attribute(panel, "state", "ok");
	}
	/* The driver cannot know when the power came. */
	panel_control(panel, "zero");
	panel_fill(panel, 0);
}

static void comes_back_unnoticed(struct panel *panel)
{
	if (panel_print(panel, "one\ntwo") && panel_control(panel, "unplug\nplug") &&
	    panel_await(panel, "one\ntwo", RECOVERY_MS))
		panel_expect_light(panel, 1000, "once it is back");
	panel_control(panel, "zero");
	panel_fill(panel, 0);
}

static void survives_broken_message(struct panel *panel)
{
	static const char text[] = "A message that is\ncut off half way";

	if (!panel_control(panel, "fail 1") ||
	    !check(write(panel->fd, text, strlen(text)) > 0, "the write was refused"))
		return;

	if (panel_await(panel, text, RECOVERY_MS) && panel_sync(panel))
		panel_expect_attribute(panel, "bus_errors", "1");
	panel_control(panel, "zero");
	panel_fill(panel, 0);
}

static void keeps_apart(struct panel *panel, const char *name)
{
	struct panel other;

	if (panel_start(&other, name) && panel_fill(panel, 1) && panel_fill(&other, 2) &&
	    panel_print(panel, "\fmine") && panel_print(&other, "\fyours")) {
		panel_expect(panel, "mine");
		panel_expect(&other, "yours");
	}
	panel_stop(&other);
	panel_fill(panel, 3);
	panel_expect(&other, "yours");
}

static void shares_bus(struct panel *panel)
{
	keeps_apart(panel, "at26");
}

static void shares_address(struct panel *panel)
{
	keeps_apart(panel, "common");
}

static const struct panel_test tests[] = {
	{ "the common pin map", "common", text_and_light },
	{ "the common map is the default", "unmapped", text_and_light },
	{ "LCM1602: the light is active low", "lcm1602", text_and_light, .test_all = true },
	{ "mjkdz and GY-I2CLCD", "mjkdz", text_and_light },
	{ "ElectroFun", "electrofun", text_and_light, .test_all = true },
	{ "LCDproc's default, with no light", "lcdproc", panel_exercise },
	{ "40x4 with E2 in place of R/W", "pair", text_and_light, .test_all = true },
	{ "I2C at 400 kHz", "at400k", panel_exercise },
	{ "I2C at 1 MHz", "at1m", panel_exercise },
	{ "40x4 on I2C at 1 MHz", "pair1m", panel_exercise, .test_all = true },
	{ "runs of characters go as one message", "common", sends_runs },
	{ "an SMBus adapter with block writes", "block", text_and_light },
	{ "an SMBus adapter with single bytes", "byte", text_and_light, .test_all = true },
	{ "an adapter that writes 7 bytes at most", "limit7", panel_exercise },
	{ "an adapter that writes 1 byte at most", "limit1", panel_exercise, .test_all = true },
	{ "an SMBus adapter that writes 5 bytes at most", "block5", panel_exercise,
	  .test_all = true },
	{ "unplugged during a write, it comes back", "common", comes_back_after_failing },
	{ "unplugged while idle, it comes back", "common", comes_back_unnoticed },
	{ "a message that breaks off is made good", "common", survives_broken_message },
	{ "0x26 and 0x27 on one bus", "at27", shares_bus },
	{ "0x27 on two buses", "at27", shares_address },

	{ "74HC595 with the common map", "shift", text_and_light },
	{ "74HC595 on Adafruit's backpack", "adafruit", text_and_light },
	{ "74HC595 with the light active low", "shiftlow", text_and_light, .test_all = true },
	{ "74HC595 and 40x4", "shiftpair", text_and_light, .test_all = true },
	{ "74HC595 at 20 MHz", "shift20m", panel_exercise },
	{ "74HC595 at 100 kHz", "shift100k", panel_exercise, .test_all = true },
	{ "74HC595 with a GPIO for RCLK", "shiftgpio", text_and_light },
	{ "74HC595 unplugged while idle comes back", "shift", comes_back_unnoticed },
	{ "74HC595: a transfer that breaks off is made good", "shift", survives_broken_message },
};

static void test_wrong_address(void)
{
	struct panel panel;

	test_begin("a wrong address costs one log line that says so");
	if (panel_init(&panel, "astray") && panel_bind(&panel)) {
		check(fsync(panel.fd), "fsync hides the error");
		sleep_ms(60000);
		/* The other line announces the display. */
		check(klog_count("-0027: ") == 2 && klog_count("address") == 1,
		      "%d lines, %d about the address", klog_count("-0027: "),
		      klog_count("address"));
		panel_expect_attribute(&panel, "state", "failing");
		check(panel_state(&panel, "failed_transfers") < 100, "it does not back off");
	}
	panel_stop(&panel);
	test_end();
}

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	test_wrong_address();
	return suite_end();
}

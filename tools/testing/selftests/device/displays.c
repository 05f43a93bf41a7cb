// SPDX-License-Identifier: GPL-2.0-only
/*
 * Several displays at once, each with its own text.
 *
 * vm-tree: wirings
 * vm-kernels: stock
 * vm-append: fbcon=map:9
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdtest.h"

static const struct {
	const char *name;
	const char *controller;
	const char *wiring;
} wirings[] = {
	{ "hd4", "hd44780", "gpio-4bit" },
	{ "stspi", "st7920", "spi-serial" },
	{ "hd8", "hd44780", "gpio-8bit" },
	{ "hdi2c", "hd44780", "i2c-pcf8574" },
	{ "hd595", "hd44780", "spi-74hc595" },
	{ "st4", "st7920", "gpio-4bit" },
	{ "st8", "st7920", "gpio-8bit" },
	{ "stser", "st7920", "gpio-serial" },
};

#define COUNT ((int)ARRAY_SIZE(wirings))

static struct panel panels[COUNT];

/* All the writes come first, so that the updates overlap. */
static void write_names(int first, const char *word)
{
	char text[64];

	for (int i = first; i < COUNT; i++)
		check(dprintf(panels[i].fd, "\f%s\n%s", word, panels[i].name) > 0, "write: %m");

	for (int i = first; i < COUNT; i++) {
		snprintf(text, sizeof(text), "%s\n%s", word, wirings[i].name);
		panel_sync(&panels[i]);
		panel_expect(&panels[i], text);
		panel_expect_clean(&panels[i]);
	}
}

int main(void)
{
	char node[32];

	suite_begin();

	test_begin("displays are numbered in order, and say what they are");
	for (int i = 0; i < COUNT; i++) {
		snprintf(node, sizeof(node), "/dev/lcd%d", i);
		if (panel_init(&panels[i], wirings[i].name) && panel_bind(&panels[i]))
			check(!strcmp(panels[i].dev, node), "%s is not %s", panels[i].dev, node);
		panel_expect_attribute(&panels[i], "controller", wirings[i].controller);
		panel_expect_attribute(&panels[i], "wiring", wirings[i].wiring);
	}
	test_end();

	test_begin("each shows its own text");
	write_names(0, "I am");
	test_end();

	test_begin("/dev/lcd is the first alone");
	check(!run("printf '\\fhello' > /dev/lcd"), "cannot write");
	panel_await(&panels[0], "hello", 1000);
	panel_expect(&panels[1], "I am\nstspi");
	test_end();

	test_begin("unbinding one leaves the others");
	panel_stop(&panels[0]);
	write_names(1, "Still");
	test_end();

	return suite_end();
}

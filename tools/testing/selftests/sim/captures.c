// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recordings of real modules' pins, from the sigrok project's sigrok-dumps, leave
 * the right text on the model. They are sampled too slowly to judge timing by.
 *
 * vm-tree: bare
 * vm-test-all: only
 * vm-before: host/captures.sh
 */

#include <stdio.h>
#include <string.h>

#include "hand.h"

/* Some recordings begin after the module was initialised. */
#define PREAMBLE HD_4BIT_READY "!tolerant,1"

static const struct capture {
	const char *name;
	const char *panel;
	const char *rows;
	bool ends_dark;
} captures[] = {
	{ "blink", "hd16x2", "hello, world!" },
	{ "cursor", "hd16x2", "hello, world!" },
	{ "power", "hd16x2", "hello, world!", true },
	{ "customcharacter", "hd16x2", "I \x08 Arduino! \x01\n    \x03" },
	{ "font", "hd16x2",
	  "\xf0\xf1\xf2\xf3\xf4\xf5\xf6\xf7\xf8\xf9\xfa\xfb\xfc\xfd\xfe\xff\n"
	  "\x08\x01\x02\x03\x04\x05\x06\x07\x08\x09\x02\x0b\x0c\x0d\x0e\x0f" },
	{ "reset-init-hello", "hd16x2", "Hello LCD\n00unter 0x0" },
	{ "scroll", "hd16x2", "d!" },
	{ "shiftcursor", "hd16x2", "Hello, World?" },
	{ "test_204", "hd20x4",
	  "0123456789!'\"$%&/()=\nabcdefghijklmnopqrst\n"
	  "uvwxyzABCDEFGHIJKLMN\nOPQRSTUVWXYZ,;.:-_+*" },
	{ "textdirection", "hd16x2", "abcdefghijklyz" },
};

static void replay(const struct capture *capture)
{
	char line[64], batch[4000] = "";
	struct panel panel;
	FILE *file;

	snprintf(line, sizeof(line), "/in/%s", capture->name);
	file = fopen(line, "r");
	if (!file) {
		test_skip("no such capture");
		return;
	}

	if (panel_init(&panel, capture->panel) && hand_play(&panel, PREAMBLE, 0)) {
		while (fgets(line, sizeof(line), file)) {
			if (strlen(batch) + strlen(line) >= sizeof(batch)) {
				panel_control(&panel, "%s", batch);
				batch[0] = '\0';
			}
			strcat(batch, line);
		}
		panel_control(&panel, "%s", batch);
		if (capture->ends_dark && panel_expect(&panel, ""))
			panel_control(&panel, "instruction 0x0c");
		panel_expect(&panel, capture->rows);
	}
	fclose(file);
}

int main(void)
{
	suite_begin_without_driver();
	for (size_t i = 0; i < ARRAY_SIZE(captures); i++) {
		test_begin("the capture \"%s\"", captures[i].name);
		replay(&captures[i]);
		test_end();
	}
	return suite_end();
}

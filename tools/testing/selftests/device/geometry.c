// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each cell of each geometry, on each wiring, shows the character that was
 * written to it, with the controller at its usual and at its slowest clock.
 *
 * The console is mapped to a framebuffer that is not there, to keep it off the glass.
 *
 * vm-tree: geometry
 * vm-append: fbcon=map:9
 */

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "lcdtest.h"

static const struct controller {
	const char *name;
	const char *wirings[6];
	const char *sizes[12];
	int usual_hz;
	int slowest_hz;
} controllers[] = {
	{
		"HD44780", { "four", "eight", "sleepy", "i2c", "shift" },
		{ "8x1", "8x2", "16x1", "16x1split", "16x2", "16x4", "20x2", "20x4", "40x2",
		  "40x4", "80x1" },
		270000, 125000,
	}, {
		"ST7920", { "four", "eight", "serial", "spi" },
		{ "128x64", "128x32", "144x32", "160x32", "192x32", "256x32" },
		540000, 470000,
	},
};

/* ASCII and then, on an HD44780, the upper codes of its ROM: enough for 160 cells */
static uint8_t unique_code(const struct glass *glass, int index)
{
	const int ascii = '~' - '!' + 1, upper = glass->width ? 0 : 0x100 - 0xa1;

	index %= ascii + upper;
	return index < ascii ? '!' + index : 0xa1 + index - ascii;
}

static bool fill_uniquely(struct panel *panel, int first)
{
	uint8_t cells[GLASS_MAX_ROWS * GLASS_MAX_COLUMNS];
	const struct glass *glass = &panel->glass;
	char text[sizeof(cells) + GLASS_MAX_ROWS + 1], *end = text;

	for (int i = 0; i < glass->rows * glass->columns; i++) {
		cells[i] = unique_code(glass, first + i);
		*end++ = cells[i];
		if ((i + 1) % glass->columns == 0)
			*end++ = '\n';
	}
	return panel_write(panel, text, end - text) && panel_expect_cells(panel, cells);
}

static bool fill_at(struct panel *panel, int hz, int first)
{
	return panel_set(panel, "oscillator_hz", "%d", hz) && panel_sync(panel) &&
	       panel_control(panel, "oscillator %d", hz) && fill_uniquely(panel, first);
}

static void light_corners(struct panel *panel)
{
	const int width = panel->glass.width, count = width * panel->glass.height;
	const int corners[] = { 0, width - 1, count - width, count - 1 };
	uint8_t dots[GLASS_MAX_WIDTH * GLASS_MAX_HEIGHT] = {};
	const uint32_t white = 0xffffff;
	int fd = open(panel->fb, O_RDWR);

	if (!check(fd >= 0, "no framebuffer"))
		return;

	for (size_t i = 0; i < ARRAY_SIZE(corners); i++) {
		dots[corners[i]] = 1;
		check(pwrite(fd, &white, sizeof(white), corners[i] * sizeof(white)) > 0,
		      "cannot draw: %m");
	}
	check(!fsync(fd), "fsync failed");
	close(fd);
	panel_expect_dots(panel, dots);
	panel_expect(panel, "");
}

static void test_panel(const struct controller *controller, const char *wiring, const char *size)
{
	struct panel panel;
	char name[32];

	test_begin("%s %s, wiring \"%s\": every cell", controller->name, size, wiring);
	snprintf(name, sizeof(name), "%s%s", wiring, size);
	if (panel_start(&panel, name) && panel_expect(&panel, "") &&
	    panel_set(&panel, "encoding", "raw")) {
		check(panel_get(&panel, "columns") == panel.glass.columns &&
		      panel_get(&panel, "rows") == panel.glass.rows, "sysfs gives another size");
		fill_uniquely(&panel, 0);
		fill_at(&panel, controller->slowest_hz, 1);
		/* The last byte at the slow clock must be over before the clock changes. */
		sleep_ms(1);
		fill_at(&panel, controller->usual_hz, 2);
		if (panel.glass.width)
			light_corners(&panel);
	}
	panel_stop(&panel);
	test_end();
}

int main(void)
{
	suite_begin();

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++) {
		const struct controller *controller = &controllers[i];
		size_t wirings = 0;

		while (controller->wirings[wirings])
			wirings++;

		/* The short run has each size once, and the wirings in turn. */
		for (size_t size = 0; controller->sizes[size]; size++)
			for (size_t wiring = 0; wiring < wirings; wiring++)
				if (test_all() || wiring == size % wirings)
					test_panel(controller, controller->wirings[wiring],
						   controller->sizes[size]);
	}
	return suite_end();
}

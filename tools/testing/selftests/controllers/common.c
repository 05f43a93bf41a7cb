// SPDX-License-Identifier: GPL-2.0-only
/*
 * The AiP31068, ST7032, WS0010 and MCP230xx backpacks do all that a plain HD44780
 * does. "make test" takes one wiring of each, and "make test-all" every wiring.
 *
 * vm-tree: controllers
 * vm-append: suspend.pm_test_delay=0
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "scene.h"

#define PERIOD_MS	2000
/* A WS0010's power-up, a late timer, and an ST7032's follower */
#define SLACK_MS	(500 + PERIOD_MS / 8 + 200)
#define LONGEST_RETRY_MS 2000

enum trait { NIBBLES = 1, ON_A_BUS = 2, BACKPACK = 4 | NIBBLES | ON_A_BUS, OLED = 8 };

/* Two characters that each ROM has, and where its chart has them */
#define A00		"ä°", "\xe1\xdf"
#define CYRILLIC	"Жя", "\xa3\xc7"
#define EUROPEAN	"ä°", "\x84\xb2"
#define ST7032		"äé", "\x84\x82"

static const struct module {
	const char *panel;
	const char *controller;
	const char *wiring;
	const char *characters;
	const char *codes;
	enum trait traits;
	bool usual;
} modules[] = {
	{ "aip", "aip31068", "i2c", A00, ON_A_BUS, true },
	{ "aip200", "aip31068", "i2c", A00, ON_A_BUS },
	{ "aip400", "aip31068", "i2c", A00, ON_A_BUS },
	{ "aipsmbus", "aip31068", "i2c", A00, ON_A_BUS },
	{ "st", "st7032", "i2c", ST7032, ON_A_BUS },
	{ "st3v3", "st7032", "i2c", ST7032, ON_A_BUS, true },
	{ "ws4", "ws0010", "gpio-4bit", A00, OLED | NIBBLES, true },
	{ "ws8", "ws0010", "gpio-8bit", EUROPEAN, OLED },
	{ "wsbusy", "ws0010", "gpio-4bit", A00, OLED | NIBBLES },
	{ "wspcf", "ws0010", "i2c-pcf8574", CYRILLIC, OLED | BACKPACK },
	{ "ws595", "ws0010", "spi-74hc595", A00, OLED | BACKPACK },
	{ "wsmcp", "ws0010", "i2c-mcp23008", A00, OLED | BACKPACK },
	{ "mcp8", "hd44780", "i2c-mcp23008", A00, BACKPACK, true },
	{ "mcp400", "hd44780", "i2c-mcp23008", A00, BACKPACK },
	{ "mcpsmbus", "hd44780", "i2c-mcp23008", A00, BACKPACK },
	{ "plate", "hd44780", "i2c-mcp23017", A00, BACKPACK, true },
	{ "porta", "hd44780", "i2c-mcp23017", A00, BACKPACK },
};

/* The instructions at the end mean something else to each controller, and harm on all. */
static const struct upset {
	const char *commands;
	enum trait needs;
} upsets[] = {
	{ "flip ddram 30\nflip cgram 30" },
	{ "power-cycle" },
	{ "unplug\nplug", BACKPACK },
	{ "dip", BACKPACK },
	{ "stray 2", NIBBLES },
	{ "drop 3", NIBBLES },
	{ "instruction 0x18\ninstruction 0x05\ninstruction 0x0f" },
	{ "instruction 0x08\ninstruction 0x23" },
	{ "instruction 0x39\ninstruction 0x1f\ninstruction 0x50\ninstruction 0x60\ndata 0" },
};

static struct scene scene;
static struct panel *const panel = &scene.panel;

static bool has(const struct module *module, enum trait traits)
{
	return (module->traits & traits) == traits;
}

static bool update(void)
{
	return scene_move(&scene) && panel_sync(panel);
}

static void shows_text(const struct module *module)
{
	const uint8_t *glyph;

	panel_expect_attribute(panel, "controller", module->controller);
	panel_expect_attribute(panel, "wiring", module->wiring);
	panel_exercise(panel);

	panel_print(panel, "\f%s", module->characters);
	panel_expect(panel, module->codes);

	/* An ST7032 need not show the glyphs again at codes 8 to 15. */
	panel_print(panel, "\fő");
	panel_look(panel);
	glyph = glass_glyph(&panel->glass, 0, 0);
	check(glyph && glyph[3] && panel->glass.cell[0][0] < GLASS_GLYPHS,
	      "a letter that the ROM lacks has code %02x", panel->glass.cell[0][0]);

	panel_print(panel, "\fsame\nold");
	panel_expect_clean(panel);
	panel_control(panel, "zero");
	panel_print(panel, "\fsame\nold");
	check(!panel_state(panel, "transactions"), "the same text was sent again");
	panel_print(panel, "\fsame\nodd");
	panel_expect(panel, "same\nodd");
	check(panel_state(panel, "instructions") == 1 && panel_state(panel, "data_bytes") == 1,
	      "one new cell took more than two bytes");
}

static void heals_unseen(const struct module *module)
{
	panel_expect_clean(panel);
	panel_control(panel, "zero\nwatch");
	panel_set(panel, "refresh_interval_ms", "%d", PERIOD_MS);
	sleep_ms(2 * PERIOD_MS + SLACK_MS + 2 * scene.heal_ms);

	check(panel_state(panel, "data_bytes") >= 2 * scene.heal_bytes, "fewer than two heals");
	check(!panel_state(panel, "watch"), "the display changed");
	if (has(module, OLED))
		check(!panel_state(panel, "function_sets") && !panel_state(panel, "homes"),
		      "an OLED was initialised while in use");
}

/* What the glass does not tell of an ST7032 */
static long long drive_level(const struct module *module)
{
	if (strcmp(module->controller, "st7032"))
		return 0;
	return panel_state(panel, "v0_mv") * 2 + panel_state(panel, "quarter_bias");
}

static void recover(const struct module *module, const char *commands)
{
	long long level = drive_level(module);

	panel_control(panel, "%s", commands);
	scene_move(&scene);
	sleep_ms(PERIOD_MS + SLACK_MS + scene.heal_ms);

	/* A mode that is still wrong may show only in the next update. */
	if (!scene_expect(&scene) || !update() || !scene_expect(&scene) ||
	    !check(drive_level(module) == level, "the LCD voltage or bias has changed"))
		test_note("after: %s", commands);
}

static void recovers_from_upsets(const struct module *module)
{
	char commands[160];

	panel_set(panel, "refresh_mode", "full");
	panel_set(panel, "refresh_interval_ms", "%d", PERIOD_MS);
	for (const struct upset *upset = upsets; upset < upsets + ARRAY_SIZE(upsets); upset++)
		if (has(module, upset->needs))
			recover(module, upset->commands);

	/* Half of all bytes only set an address, so draw the highest bit first. */
	srandom(module - modules + 1);
	for (int round = 0; test_all() && round < 10; round++) {
		char *end = commands;

		for (int count = 0; count < 8; count++) {
			int top = 1 << random() % 8;

			end += sprintf(end, "instruction %ld\n", top + random() % top);
		}
		recover(module, commands);
	}
	panel_control(panel, "zero");
}

/* A waiting nibble and the driver's first make an instruction that nobody chose. */
static void restart(const char *commands)
{
	bool slipped;

	if (!panel_unbind(panel) || !panel_control(panel, "%s", commands))
		return;

	slipped = panel_state(panel, "half_byte");
	if (!panel_bind(panel) || !panel_fill(panel, random()) ||
	    !check(!panel->glass.cursors, "a cursor is left"))
		test_note("after: %s", commands);

	if (!slipped || panel_violations(panel, "undefined") != panel_violations(panel, NULL))
		panel_expect_clean(panel);
	panel_control(panel, "zero");
}

static void restarts_warm(const struct module *module)
{
	char commands[16];

	for (size_t i = 0; i < ARRAY_SIZE(upsets); i++)
		if (!strncmp(upsets[i].commands, "instruction", strlen("instruction")))
			restart(upsets[i].commands);

	for (int nibble = 0; has(module, NIBBLES) && nibble < 16; nibble += test_all() ? 1 : 3) {
		snprintf(commands, sizeof(commands), "nibble %d", nibble);
		restart(commands);
	}
}

static void resumes(const struct module *module)
{
	if (file_write("devices", "/sys/power/pm_test")) {
		test_skip("this kernel has no pm_test");
		return;
	}

	panel_control(panel, "watch");
	check(!file_write("freeze", "/sys/power/state"), "cannot suspend");
	panel_sync(panel);
	check(panel_state(panel, "watch"), "the display did not go blank");
	scene_expect(&scene);
}

static void outlives_a_failing_bus(const struct module *module)
{
	panel_control(panel, "fail -1");
	scene_move(&scene);
	check(fsync(panel->fd) && errno == EIO, "fsync() did not fail with EIO");
	panel_expect_attribute(panel, "state", "failing");
	panel_control(panel, "fail 0");
	sleep_ms(LONGEST_RETRY_MS + SLACK_MS + scene.heal_ms);
	scene_expect(&scene);
	panel_expect_attribute(panel, "state", "ok");

	/* SPI has no acknowledge, so only I2C can tell that a module has been away. */
	panel_control(panel, "zero");
	if (strncmp(module->wiring, "i2c", 3))
		return;

	panel_control(panel, "unplug");
	scene_move(&scene);
	sleep_ms(3 * LONGEST_RETRY_MS);
	panel_control(panel, "plug");
	sleep_ms(LONGEST_RETRY_MS + 2 * SLACK_MS + scene.heal_ms);
	scene_expect(&scene);
	check(!panel_violations(panel, "booster"), "the booster came on");
	panel_control(panel, "zero");
}

static const struct {
	const char *name;
	void (*run)(const struct module *module);
	enum trait needs;
} tests[] = {
	{ "healing cannot be seen", heals_unseen },
	{ "each upset heals within a period", recovers_from_upsets },
	{ "a warm restart works from any state", restarts_warm },
	{ "resume restores everything", resumes },
	{ "a failing bus is reported and made good", outlives_a_failing_bus, ON_A_BUS },
};

static void test_module(const struct module *module)
{
	test_begin("%s: text, UTF-8, glyphs, and only the differences", module->panel);
	if (panel_start(panel, module->panel))
		shows_text(module);
	panel_stop(panel);
	test_end();

	for (size_t i = 0; i < ARRAY_SIZE(tests) && (module->usual || test_all()); i++) {
		if (!has(module, tests[i].needs))
			continue;

		test_begin("%s: %s", module->panel, tests[i].name);
		if (scene_start(&scene, module->panel))
			tests[i].run(module);
		panel_stop(panel);
		test_end();
	}
}

int main(void)
{
	suite_begin();
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		test_module(&modules[i]);
	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ST7920 is sent for a picture, and the rest of its instructions
 *
 * vm-tree: graphics
 * vm-append: fbcon=map:9
 */

#include <string.h>
#include <sys/ioctl.h>

#include "screen.h"

/* An update enters the extended instruction set, and leaves it. */
#define SET_CHANGES 2

static const uint32_t black[SCREEN_MAX_DOTS];

static void shows_noise(struct screen *screen)
{
	screen_scatter(screen, 1);
	screen_show(screen);
}

static void shows_corners_and_noise(struct screen *screen)
{
	for (int corner = 0; corner < 4; corner++)
		screen_invert(screen, corner % 2 * (screen->var.xres - 1),
			      corner / 2 * (screen->var.yres - 1), 1, 1);
	screen_show(screen);
	shows_noise(screen);
}

static void expect_cost(struct screen *screen, const char *what, int addresses, int words)
{
	long long instructions, data;

	panel_expect_clean(&screen->panel);
	panel_control(&screen->panel, "zero");
	screen_show(screen);
	instructions = panel_state(&screen->panel, "instructions");
	data = panel_state(&screen->panel, "data_bytes");
	check(data == 2 * words && instructions == (words ? 2 * addresses + SET_CHANGES : 0),
	      "%s took %lld instructions and %lld data bytes", what, instructions, data);
}

static void sends_changed_words_only(struct screen *screen)
{
	static const struct {
		const char *what;
		int boxes[2][4];
		int addresses, words;
	} changes[] = {
		{ "the same frame", {}, 0, 0 },
		{ "a dot", { { 77, 41, 1, 1 } }, 1, 1 },
		{ "an 8x8 cell", { { 40, 16, 8, 8 } }, 8, 8 },
		{ "two dots a word apart", { { 16, 3, 1, 1 }, { 48, 3, 1, 1 } }, 2, 2 },
		{ "rows y and y + 32", { { 0, 5, 128, 1 }, { 0, 37, 128, 1 } }, 1, 16 },
		{ "the two ends of a row", { { 0, 9, 1, 1 }, { 127, 41, 1, 1 } }, 2, 2 },
		{ "every dot", { { 0, 0, 128, 64 } }, 32, 512 },
	};

	shows_noise(screen);
	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		for (int box = 0; box < 2; box++) {
			const int *at = changes[i].boxes[box];

			screen_invert(screen, at[0], at[1], at[2], at[3]);
		}
		expect_cost(screen, changes[i].what, changes[i].addresses, changes[i].words);
	}
}

static void takes_a_faster_pace(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_control(panel, "ram-write 55000");
	panel_set(panel, "ram_write_ns", "55000");
	shows_noise(screen);
	panel_expect_clean(panel);

	/* A chip that needs its full time proves that the pace did change. */
	panel_control(panel, "restore");
	screen_write(screen, black);
	check(panel_violations(panel, "busy"), "the pace is still the datasheet's");
	panel_unbind(panel);
	panel_control(panel, "zero");
}

static void expect_layers(struct screen *screen, const char *text, bool graphics)
{
	panel_sync(&screen->panel);
	panel_expect(&screen->panel, text);
	panel_expect_dots(&screen->panel, graphics ? screen->dots : NULL);
}

static void auto_follows_programs(struct screen *screen)
{
	shows_noise(screen);
	panel_print(&screen->panel, "\033[L+\033[H");
	expect_layers(screen, "", true);
	panel_print(&screen->panel, "hi");
	expect_layers(screen, "hi", false);
	screen_show(screen);
	expect_layers(screen, "", true);
	panel_print(&screen->panel, "!");
	expect_layers(screen, "hi!", false);
}

static void a_chosen_layer_stays(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_set(panel, "layer", "graphics");
	shows_noise(screen);
	panel_print(panel, "hi");
	expect_layers(screen, "", true);

	panel_set(panel, "layer", "both");
	expect_layers(screen, "hi", true);
	panel_print(panel, "\033[Ld");
	expect_layers(screen, "", true);
	panel_print(panel, "\033[LD");

	panel_set(panel, "layer", "text");
	screen_write(screen, black);
	expect_layers(screen, "hi", false);
}

static void blank(struct screen *screen, int mode)
{
	check(!ioctl(screen->fd, FBIOBLANK, mode), "FBIOBLANK: %m");
	screen_sync(screen);
}

static void blanking_rests_the_chip(struct screen *screen)
{
	const char *rest = strcmp(screen->panel.name, "early") ? "standby" : "sleep";

	shows_noise(screen);
	for (int mode = FB_BLANK_NORMAL; mode <= FB_BLANK_POWERDOWN; mode += 3) {
		blank(screen, mode);
		panel_expect_dots(&screen->panel, NULL);
		check(panel_state(&screen->panel, rest), "not in %s", rest);

		/* Healing does not wake it for good. */
		panel_print(&screen->panel, "\033[LI");
		check(panel_state(&screen->panel, rest), "not in %s after healing", rest);

		blank(screen, FB_BLANK_UNBLANK);
		screen_expect(screen);
	}
}

static void blanking_spares_text(struct screen *screen)
{
	blank(screen, FB_BLANK_POWERDOWN);
	panel_print(&screen->panel, "awake");
	expect_layers(screen, "awake", false);
}

static void reverses_lines(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	/* On a folded glass, line 1 is the second row and the fourth. */
	for (int toggle = 0; toggle < 2; toggle++) {
		panel_set(panel, "reverse_line", "1");
		screen_invert(screen, 0, 16, 128, 16);
		screen_invert(screen, 0, 48, 128, 16);
		panel_print(panel, "\033[LI");
		screen_expect(screen);
	}
}

static void writes_icon_ram(struct screen *screen)
{
	static const char words[] =
		"8001 0000 0000 0000 0000 0000 0000 beef 0000 0000 0000 0000 0000 0000 0000 00ff";
	struct panel *panel = &screen->panel;

	panel_set(panel, "icons", "%s\r\n", words);
	panel_sync(panel);
	check(panel_state(panel, "icon0") == 0x8001 && panel_state(panel, "icon7") == 0xbeef &&
	      !panel_state(panel, "icon8") && panel_state(panel, "icon15") == 0xff, "wrong icons");

	check(file_write("1 2 3", "%s/icons", panel->sysfs), "three words were taken");
	panel_expect_attribute(panel, "icons", words);
}

static void scroll_up(struct screen *screen, int lines, int seed)
{
	size_t moved = (screen->var.yres - lines) * screen->var.xres;
	uint8_t kept[SCREEN_MAX_DOTS];

	memcpy(kept, screen->dots + lines * screen->var.xres, moved);
	screen_scatter(screen, seed);
	memcpy(screen->dots, kept, moved);
	panel_expect_clean(&screen->panel);
	panel_control(&screen->panel, "zero");
	screen_show(screen);
}

static void scrolls_in_hardware_if_asked(struct screen *screen)
{
	struct panel *panel = &screen->panel;
	long long most = screen->var.xres * screen->var.yres / 8 / 4;

	shows_noise(screen);
	scroll_up(screen, 8, 100);
	check(!panel_state(panel, "scroll"), "scrolled unasked");

	/* Nine lines of text go once round the 64 rows. */
	panel_set(panel, "hardware_scroll", "1");
	for (int line = 0; line < 9; line++) {
		scroll_up(screen, 8, line + 2);
		check(panel_state(panel, "data_bytes") <= most, "line %d took %lld bytes", line,
		      panel_state(panel, "data_bytes"));
	}

	panel_control(panel, "watch");
	panel_print(panel, "\033[LI");
	check(!panel_state(panel, "watch"), "healing showed");
	panel_control(panel, "power-cycle");
	sleep_ms(50);
	panel_print(panel, "\033[LI");
	expect_layers(screen, "", true);
	panel_control(panel, "zero");

	panel_print(panel, "upright");
	expect_layers(screen, "upright", false);
}

static const struct screen_case cases[] = {
	{ "corners and noise", "spi nibble w128 w144 w160 w192 w256 quick",
	  shows_corners_and_noise },
	{ "only changed words are sent", "spi", sends_changed_words_only },
	{ "ram_write_ns sets a faster pace", "spi", takes_a_faster_pace },
	{ "layer auto follows programs", "spi", auto_follows_programs },
	{ "a chosen layer stays", "spi", a_chosen_layer_stays },
	{ "blanking rests the chip", "spi early", blanking_rests_the_chip },
	{ "blanking spares text", "spi", blanking_spares_text },
	{ "reverse_line toggles", "spi", reverses_lines },
	{ "icons reach icon RAM", "early", writes_icon_ram },
	{ "hardware_scroll sends a quarter", "spi w160", scrolls_in_hardware_if_asked },
};

/* A frame on GPIOs is slow to simulate. */
static const struct screen_case on_gpios[] = {
	{ "corners and noise", "serial byte", shows_corners_and_noise },
	{ "only changed words are sent", ST7920_ON_GPIOS, sends_changed_words_only },
	{ "ram_write_ns sets a faster pace", ST7920_ON_GPIOS, takes_a_faster_pace },
	{ "layer auto follows programs", ST7920_ON_GPIOS, auto_follows_programs },
	{ "blanking rests the chip", ST7920_ON_GPIOS, blanking_rests_the_chip },
	{ "reverse_line toggles", ST7920_ON_GPIOS, reverses_lines },
	{ "hardware_scroll sends a quarter", "nibble", scrolls_in_hardware_if_asked },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	if (test_all())
		screen_try_all(on_gpios, ARRAY_SIZE(on_gpios));
	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Backlight and contrast, and what suspend does to them and to the picture
 *
 * vm-tree: analogue
 * vm-kernels: stock
 * vm-append: fbcon=map:9 suspend.pm_test_delay=0
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "screen.h"

#define LIT "high low dim dimgfx node pack"

/* To the backlight core, another panel's framebuffer is as good as HDMI. */
static void is_lit_and_stays_lit(struct screen *screen)
{
	struct panel *panel = &screen->panel;
	static struct screen hdmi;

	screen_start(&hdmi, "byte");
	panel_expect_light(panel, 1000, "at first");
	sleep_ms(FLASH_MS + 200);
	panel_expect_light(panel, 1000, "later");

	for (int round = 0; round < 2; round++) {
		check(!ioctl(hdmi.fd, FBIOBLANK, FB_BLANK_POWERDOWN), "cannot blank: %m");
		panel_expect_light(panel, 1000, "with HDMI blanked");
		ioctl(hdmi.fd, FBIOBLANK, FB_BLANK_UNBLANK);
	}
	screen_stop(&hdmi);
}

static void escapes_agree_with_sysfs(struct screen *screen)
{
	struct panel *panel = &screen->panel;
	int most = panel_get(panel, "backlight/max_brightness");

	panel_print(panel, "\033[L-text\033[LI");
	panel_expect_light(panel, 0, "after ESC[L-");
	check(!panel_get(panel, "backlight/brightness"), "sysfs says that it is on");
	panel_set(panel, "backlight/brightness", "%d", most);
	panel_expect_light(panel, 1000, "at full brightness");

	panel_set(panel, "backlight/bl_power", "4");
	panel_expect_light(panel, 0, "with bl_power 4");
	panel_print(panel, "\033[L+");
	panel_expect_light(panel, 1000, "after ESC[L+");
	check(panel_get(panel, "backlight/brightness") == most &&
	      !panel_get(panel, "backlight/bl_power"), "sysfs says that it is off");
}

static void off_then_on_restores_the_level(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_set(panel, "backlight/brightness", "30");
	panel_expect_light(panel, 300, "dimmed");
	panel_print(panel, "\033[L-");
	panel_print(panel, "\033[L-");
	panel_expect_light(panel, 0, "off");
	panel_print(panel, "\033[L+");
	panel_expect_light(panel, 300, "on again");
	panel_set(panel, "backlight/brightness", "100");
}

/* systemd-backlight restores 1 to 5% for a backlight that was off at shutdown. */
static void on_is_never_a_glimmer(struct screen *screen)
{
	static const char *const ways[] = { "\033[L+", "\033[L-\033[L*", "\033[L*" };
	struct panel *panel = &screen->panel;

	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		panel_set(panel, "backlight/brightness", "%d", i ? 5 : 1);
		panel_print(panel, "%s", ways[i]);
		panel_expect_light(panel, 1000, "when lit after a glimmer");
		sleep_ms(FLASH_MS + 500);
	}
	panel_expect_light(panel, 50, "after a flash");

	if (panel_unbind(panel) && panel_bind(panel))
		panel_expect_light(panel, 1000, "when bound after a glimmer");
}

static void a_flash_ends_as_it_began(struct screen *screen)
{
	static const struct {
		const char *before, *during;
		int after;
	} flashes[] = {
		{ "\033[L-", "", 0 },
		{ "\033[L-", "\033[L+", 1000 },
		{ "\033[L+", "", 1000 },
	};
	struct panel *panel = &screen->panel;

	for (size_t i = 0; i < ARRAY_SIZE(flashes); i++) {
		panel_print(panel, "%s\033[L*", flashes[i].before);
		panel_expect_light(panel, 1000, "in a flash");
		check(panel_get(panel, "backlight/brightness") > 0, "sysfs says that it is off");
		panel_print(panel, "%s", flashes[i].during);
		sleep_ms(FLASH_MS + 500);
		panel_expect_light(panel, flashes[i].after, "after a flash");
	}
}

static void waits_for_its_backlight(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	panel_unbind(panel);
	check(!node_unbind("backlight-dim"), "cannot unbind the backlight");
	file_write("1", "/sys/bus/platform/drivers_autoprobe");
	file_write("lcd-dim", "/sys/bus/platform/drivers_probe");
	check(access(panel->dev, F_OK), "it bound without its backlight");
	check(!run("grep -q lcd-dim /sys/kernel/debug/devices_deferred"), "it is not deferred");

	panel_bind_suppliers(panel);
	for (int tries = 100; tries && access(panel->dev, F_OK); tries--)
		sleep_ms(20);
	file_write("0", "/sys/bus/platform/drivers_autoprobe");
	panel->fd = open(panel->dev, O_RDWR);
	panel_expect_light(panel, 1000, "once the backlight is there");
}

static void expect_contrast(struct panel *panel, int percent)
{
	bool pwm = !strncmp(panel->name, "dim", 3);
	long long level = panel_state(panel, pwm ? "contrast_duty" : "dac");
	int wanted = ((pwm ? 1000 : 255) * (100 - percent) + 50) / 100;

	check(level == wanted, "contrast %d gives %lld, not %d", percent, level, wanted);
	check(panel_get(panel, "contrast") == percent, "it does not read back as %d", percent);
}

static void contrast_lowers_v0(struct screen *screen)
{
	static const char *const bad[] = { "101", "-1", "dark", "5.5", "4294967296", "\n" };
	struct panel *panel = &screen->panel;

	expect_contrast(panel, strcmp(panel->name, "dimgfx") ? 80 : 35);
	for (int percent = 100; percent >= 0; percent -= 50)
		if (panel_set(panel, "contrast", "%d\n", percent))
			expect_contrast(panel, percent);

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		check(file_write(bad[i], "%s/contrast", panel->sysfs) == -EINVAL,
		      "took %s", bad[i]);
	expect_contrast(panel, 0);
}

static void resume_restores_all(struct screen *screen)
{
	struct panel *panel = &screen->panel;
	bool has_contrast = panel_get(panel, "contrast") >= 0;
	bool has_light = panel_get(panel, "backlight/brightness") >= 0;
	struct glass before;

	if (file_write("devices", "/sys/power/pm_test")) {
		test_skip("this kernel has no pm_test");
		return;
	}

	if (screen->fd >= 0) {
		screen_scatter(screen, 3);
		screen_show(screen);
		panel_set(panel, "layer", "both");
	}
	if (has_contrast)
		panel_set(panel, "contrast", "60");
	panel_print(panel, "\033[LG1150a150a150a150a;\001 asleep\033[LC");
	panel_look(panel);
	before = panel->glass;

	panel_control(panel, "watch");
	check(!file_write("freeze", "/sys/power/state"), "cannot suspend");
	panel_sync(panel);
	check(panel_state(panel, "watch"), "the glass did not go dark");
	panel_look(panel);
	if (!check(!memcmp(&before, &panel->glass, sizeof(before)), "the glass has changed"))
		panel_dump(panel);
	if (has_light)
		panel_expect_light(panel, 1000, "after resume");
	if (has_contrast)
		expect_contrast(panel, 60);
}

static const struct screen_case cases[] = {
	{ "the light is on, and HDMI leaves it so", "high dim node", is_lit_and_stays_lit },
	{ "escapes and sysfs agree", LIT, escapes_agree_with_sysfs },
	{ "off then on restores the level", "dim dimgfx", off_then_on_restores_the_level },
	{ "on is never a glimmer", "dim", on_is_never_a_glimmer },
	{ "a flash ends as it began", "pack", a_flash_ends_as_it_began },
	{ "probing waits for the backlight", "dim", waits_for_its_backlight },
	{ "contrast lowers V0", "high low dim dimgfx", contrast_lowers_v0 },
	{ "resume restores everything", LIT " byte", resume_restores_all },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	return suite_end();
}

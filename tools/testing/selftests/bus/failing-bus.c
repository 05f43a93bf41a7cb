// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bus that fails, and comes back. Periodic healing is off unless a test says so.
 *
 * vm-tree: faults
 * vm-append: fbcon=map:9
 * vm-kernels: 6.12 7.x
 */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "scene.h"

#define COMPLAINT	"cannot reach the display"
#define OUTAGE_MS	20000
/* The longest pause between retries, a late timer, and initialising */
#define CATCH_UP_MS	2500

static struct scene scene;
static struct panel *const panel = &scene.panel;

/* With no write and no fsync() to prompt it */
static void expect_catching_up(void)
{
	int errors;

	sleep_ms(CATCH_UP_MS + scene.heal_ms);
	scene_expect(&scene);
	panel_expect_attribute(panel, "state", "ok");
	check(klog_count(COMPLAINT) == 1, "%d complaints in the log", klog_count(COMPLAINT));

	errors = panel_get(panel, "bus_errors");
	check(errors > 0, "no error was counted");
	panel_sync(panel);
	check(panel_get(panel, "bus_errors") == errors, "errors are still being counted");
}

static void failure_is_reported(void)
{
	int fd = open(panel->dev, O_WRONLY | O_SYNC | O_CLOEXEC);

	panel_expect_attribute(panel, "state", "ok");
	panel_expect_attribute(panel, "bus_errors", "0");

	panel_control(panel, "fail -1");
	scene_move(&scene);
	check(fsync(panel->fd) && errno == EIO, "fsync() did not fail with EIO");
	check(write(fd, "\r", 1) < 0 && errno == EIO, "an O_SYNC write did not fail with EIO");
	panel_expect_attribute(panel, "state", "failing");

	/* Someone who waits for the glass does not wait for the next retry. */
	sleep_ms(OUTAGE_MS);
	panel_control(panel, "fail 0");
	check(write(fd, "\r", 1) == 1, "an O_SYNC write: %m");
	scene_expect(&scene);
	close(fd);
}

static void retries_back_off(void)
{
	int writes = 101, attempts;

	panel_control(panel, "fail -1");
	for (int i = 0; i < writes; i++) {
		scene_move(&scene);
		sleep_ms(OUTAGE_MS / writes);
	}
	/* Seven pauses that double from 20 ms, then one every two seconds */
	attempts = panel_get(panel, "bus_errors");
	check(attempts >= 12 && attempts <= 20, "%d attempts", attempts);

	panel_control(panel, "fail 0");
	expect_catching_up();
}

static void one_transfer_breaks(void)
{
	panel_control(panel, "fail 1");
	scene_move(&scene);
	expect_catching_up();
}

static void transfers_time_out(void)
{
	panel_control(panel, "stall 1000");
	scene_move(&scene);
	sleep_ms(OUTAGE_MS);
	panel_expect_attribute(panel, "state", "failing");
	panel_control(panel, "stall 0");
	expect_catching_up();
}

static void heal_finds_failure(void)
{
	panel_set(panel, "refresh_interval_ms", "10000");
	panel_control(panel, "fail -1");
	sleep_ms(OUTAGE_MS);
	panel_expect_attribute(panel, "state", "failing");
	panel_control(panel, "power-cycle\nfail 0");
	expect_catching_up();

	/* Retries borrow the healing timer, and must give it back. */
	panel_control(panel, "power-cycle");
	sleep_ms(OUTAGE_MS);
	scene_expect(&scene);
}

static const struct {
	const char *name;
	void (*run)(void);
} tests[] = {
	{ "fsync, O_SYNC and sysfs report a failure", failure_is_reported },
	{ "retries back off, log once and catch up", retries_back_off },
	{ "one broken transfer is made good", one_transfer_breaks },
	{ "transfers that time out are retried", transfers_time_out },
	{ "a heal finds a failure, and healing outlives it", heal_finds_failure },
};

/* The last is a GPIO expander. */
static const char *const buses[] = { "stspi", "hdi2c", "hd595", "hdslow" };

static void silent_failure_heals(void)
{
	panel_set(panel, "refresh_interval_ms", "1000");
	panel_control(panel, "fail -1");
	scene_move(&scene);
	sleep_ms(CATCH_UP_MS);
	check(!scene_is_shown(&scene), "the fault did no harm");
	panel_control(panel, "fail 0");
	sleep_ms(2 * CATCH_UP_MS);
	scene_expect(&scene);
}

static void backpack_comes_back(void)
{
	panel_control(panel, "unplug");
	scene_move(&scene);
	sleep_ms(OUTAGE_MS);
	panel_expect_attribute(panel, "state", "failing");
	panel_control(panel, "plug");
	expect_catching_up();
	panel_expect_clean(panel);
}

static void try(const char *bus, const char *name, void (*run)(void))
{
	test_begin("%s: %s", bus, name);
	if (scene_start(&scene, bus))
		run();
	scene_stop_upset(&scene);
	test_end();
}

static void skip(const char *bus, const char *name)
{
	test_begin("%s: %s", bus, name);
	test_skip("only on 7.x can a GPIO driver say that a write has failed");
	test_end();
}

int main(void)
{
	suite_begin();

	for (size_t bus = 0; bus < ARRAY_SIZE(buses); bus++) {
		bool can_fail = strcmp(buses[bus], "hdslow") || !strcmp(getenv("VM_KERNEL"), "7.x");

		for (size_t i = 0; i < ARRAY_SIZE(tests); i++) {
			if (can_fail)
				try(buses[bus], tests[i].name, tests[i].run);
			else
				skip(buses[bus], tests[i].name);
		}
	}

	try("hdslow", "lost GPIO writes heal, reported or not", silent_failure_heals);
	try("hdexp", "lost GPIO writes heal, reported or not", silent_failure_heals);
	try("hdi2c", "a backpack that is plugged in again comes back", backpack_comes_back);

	return suite_end();
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The library of the C suites. A helper that returns bool has already failed
 * the current test, with a diagnostic, when it returns false; so a test may
 * carry on or return early as it likes.
 */
#ifndef DOTLCD_TEST_LCDTEST_H
#define DOTLCD_TEST_LCDTEST_H

#include <stdbool.h>
#include <stddef.h>

#include "glass.h"

#define SIM_ROOT "/sys/kernel/debug/dotlcd-sim"
#define BUS_DRIVERS "dotlcd-gpio dotlcd-spi dotlcd-i2c"
/* How long ESC[L* keeps the backlight on */
#define FLASH_MS 4000

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#endif

#ifndef __printf
#define __printf(string, first) __attribute((format(printf, string, first)))
#endif

/* Results (ktap.c) */

/* Load the simulator, turn automatic binding off, and load dotlcd. */
void suite_begin(void);
void suite_begin_without_driver(void);
/* Print the plan and the totals. Returns main()'s exit status. */
int suite_end(void);
/* Whether to run the long sweeps, which "make test" leaves to "make test-all". */
bool test_all(void);

__printf(1, 2) void test_begin(const char *name, ...);
/* Report the test: failed if any check did, else skipped if test_skip() was called. */
void test_end(void);
__printf(1, 2) void test_skip(const char *reason, ...);
__printf(1, 2) void test_note(const char *format, ...);
/* Fail the test with this message unless @ok. Returns @ok. */
__printf(2, 3) bool check(bool ok, const char *format, ...);

/* The system (system.c) */

/* Run a shell command. Returns its exit status, and fails nothing. */
__printf(1, 2) int run(const char *command, ...);
/* These two return 0 or -errno and fail nothing. Reading drops a last newline. */
__printf(2, 3) int file_write(const char *text, const char *path, ...);
__printf(3, 4) int file_read(char *text, size_t size, const char *path, ...);
void sleep_ms(int ms);
/* CLOCK_MONOTONIC, which the simulator's time stamps use too. */
long long now_ns(void);
/* Interrupt this program's system calls every @period_us from now on; 0 stops that. */
void send_signals(int period_us);

/* Count the kernel's lines that hold @text, since test_begin() or klog_mark(). */
int klog_count(const char *text);
void klog_mark(void);

/*
 * Devices (device.c), found by device-tree node name without the unit address.
 * Binding and unbinding return 0 or -errno and fail nothing. A NULL @driver is
 * dotlcd's own for the device's bus.
 */
int node_bind(const char *node, const char *driver);
int node_unbind(const char *node);
/* Gives /sys/bus/BUS/devices/DEVICE. */
int node_path(const char *node, char *path, size_t size);

/* Panels (panel.c) */

/**
 * struct panel - a simulated panel and, while dotlcd is bound to it, its nodes
 * @name: its name in the tree; the driver's node is "lcd-NAME"
 * @dev: /dev/lcdN
 * @sysfs: /sys/class/dotlcd/lcdN
 * @fb: /dev/fbN, or empty
 * @fd: @dev, open for reading and writing, or -1
 * @glass: as last read by panel_look() or a panel_expect*() call
 */
struct panel {
	char name[32];
	char dev[32];
	char sysfs[64];
	char fb[32];
	int fd;
	struct glass glass;
};

/* Name the panel, lift its faults, power it and its backpack up afresh, zero its counters. */
bool panel_init(struct panel *panel, const char *name);
/* Bind "expander-NAME" and "backlight-NAME" if the tree has them. */
bool panel_bind_suppliers(struct panel *panel);
/* Bind the suppliers and dotlcd, find the nodes and open @dev. Waits for nothing. */
bool panel_bind(struct panel *panel);
/* Close @dev, and unbind whichever driver is bound. */
bool panel_unbind(struct panel *panel);
/* panel_init(), panel_bind() and panel_sync(). */
bool panel_start(struct panel *panel, const char *name);
/* panel_unbind() and panel_expect_clean(). Safe after a failed start. */
bool panel_stop(struct panel *panel);

/**
 * struct panel_test - a row of a suite's table
 * @name: the behaviour that it checks
 * @panel: the panel's name
 * @run: the test, called between panel_start() and panel_stop()
 * @test_all: it repeats another on a slow wiring, and is left to "make test-all"
 */
struct panel_test {
	const char *name;
	const char *panel;
	void (*run)(struct panel *panel);
	bool test_all;
};

void panel_run_tests(const struct panel_test *tests, size_t count);

/* One write() to @dev, then fsync(). */
bool panel_write(struct panel *panel, const void *data, size_t length);
__printf(2, 3) bool panel_print(struct panel *panel, const char *format, ...);
bool panel_sync(struct panel *panel);
/* Write one of the driver's sysfs attributes. */
__printf(3, 4) bool panel_set(struct panel *panel, const char *attribute, const char *value, ...);
/* Compare one of them with @value. */
bool panel_expect_attribute(struct panel *panel, const char *attribute, const char *value);
/* One of them as a number, or -errno. Fails nothing. */
int panel_get(struct panel *panel, const char *attribute);

/* Send a command to the simulator's "control" file. */
__printf(2, 3) bool panel_control(struct panel *panel, const char *command, ...);
/* A value from the simulator's "state" file. */
long long panel_state(struct panel *panel, const char *key);
/* How often the named violation was recorded; all kinds together for NULL. */
int panel_violations(struct panel *panel, const char *name);

/* What is shown (expect.c) */

/* Read what is shown into @panel->glass. */
bool panel_look(struct panel *panel);
/*
 * Compare every cell with @rows: ROM codes, with '\n' between rows, and spaces
 * for whatever is left out. Write glyph 0 as its alias "\x08"; codes 0-7 and
 * 8-15 compare equal on an HD44780. panel_shows() fails nothing.
 */
bool panel_shows(struct panel *panel, const char *rows);
bool panel_expect(struct panel *panel, const char *rows);
/* As panel_expect(), but poll for up to @timeout_ms. */
bool panel_await(struct panel *panel, const char *rows, int timeout_ms);
/* Compare with rows * columns codes, exactly. */
bool panel_expect_cells(struct panel *panel, const void *cells);
/* Compare with width * height bytes, non-zero for a driven dot; NULL for none driven. */
bool panel_expect_dots(struct panel *panel, const void *dots);
/* panel_sync(), then compare the backlight. @when begins the diagnostic. */
bool panel_expect_light(struct panel *panel, int thousandths, const char *when);
/* Fail on any violation since the counters were zeroed. */
bool panel_expect_clean(struct panel *panel);
/* Write a letter or digit into every cell, and compare. The next @seed changes them all. */
bool panel_fill(struct panel *panel, int seed);
/* Fill, clear, show a glyph, initialise again and fill again, comparing at each step. */
void panel_exercise(struct panel *panel);
/* Print what is shown as diagnostics. */
void panel_dump(struct panel *panel);

#endif

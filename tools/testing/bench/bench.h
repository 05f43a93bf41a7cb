/* SPDX-License-Identifier: GPL-2.0-only */
/* The benchmark, which runs in the guest; see Documentation/performance.rst. */
#ifndef DOTLCD_BENCH_H
#define DOTLCD_BENCH_H

#include "screen.h"

#define MAX_DISPLAYS 8

/**
 * struct rig - the displays that a workload runs on
 * @screens: their panels and framebuffers
 * @text: their text nodes
 * @count: how many
 * @tty: the console, which is on the first framebuffer
 * @pixels: that framebuffer, if the workload has mapped it
 */
struct rig {
	struct screen screens[MAX_DISPLAYS];
	int text[MAX_DISPLAYS];
	int count;
	int tty;
	uint32_t *pixels;
};

/**
 * struct workload - a row of the table
 * @name: its name
 * @panel: dotlcd's panel; with a %d if there are several
 * @mainline_panel: the panel for mainline's driver, or NULL if it has no equal
 * @change: make update number @step, and return as the program would
 * @floor_us: the execution time of the fewest bytes that make the update
 * @displays: how many, if not one
 * @attribute: of dotlcd, to set first
 * @value: its value
 */
struct workload {
	const char *name;
	const char *panel;
	const char *mainline_panel;
	void (*change)(struct rig *rig, int step);
	int floor_us;
	int displays;
	const char *attribute;
	const char *value;
};

/* The mean of one update; the violations of all, and the glass after the last */
struct figures {
	double glass_ms;
	double start_ms;
	double cpu_ms;
	double bytes;
	long long violations;
	struct glass glass;
};

/* workloads.c */
extern const struct workload workloads[];
extern const size_t workload_count;

/* measure.c */
bool measure(const struct workload *workload, bool mainline, struct figures *figures);

/* footprint.c */
long footprint_bytes(const char *panel, long *own);
int footprint_idle_wakeups(const char *panel);

#endif

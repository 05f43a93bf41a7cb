// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes the tables to /out/bench.txt. No figure is judged: a workload fails only
 * if dotlcd breaks a timing rule, or ends with other text than mainline.
 */

#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define ROW "%-29s %6s %6s %5s %6s | %6s %6s %6s %6s | %5s %6s\n"

static FILE *out;

/* A cell of the table; a few stay valid at a time. */
static const char *cell(bool present, const char *format, double value)
{
	static char cells[16][16];
	static unsigned int next;
	char *text = cells[next++ % 16];

	snprintf(text, sizeof(cells[0]), present ? format : "-", value);
	return text;
}

static void print_row(const struct workload *workload, const struct figures *ours,
		      const struct figures *theirs)
{
	bool both = workload->mainline_panel;

	fprintf(out, ROW, workload->name, cell(true, "%.2f", ours->start_ms),
		cell(true, "%.2f", ours->glass_ms), cell(true, "%.0f", ours->bytes),
		cell(true, "%.2f", ours->cpu_ms), cell(both, "%.2f", theirs->glass_ms),
		cell(both, "%.0f", theirs->bytes), cell(both, "%.2f", theirs->cpu_ms),
		cell(both, "%.0f", theirs->violations),
		cell(theirs->glass_ms, "%.2f", ours->glass_ms / theirs->glass_ms),
		cell(workload->floor_us, "%.2f", ours->glass_ms * 1000 / workload->floor_us));
}

static void print_footprint(const char *what, const char *panel)
{
	long own, all = footprint_bytes(panel, &own);

	fprintf(out, "%-29s %6.1f %6.1f %9d\n", what, own / 1024.0, all / 1024.0,
		footprint_idle_wakeups(panel));
}

int main(void)
{
	struct figures *ours = calloc(workload_count, sizeof(*ours)), theirs;

	out = fopen("/out/bench.txt", "w");
	suite_begin();

	test_begin("memory and idling");
	fprintf(out, "%-29s %6s %6s %9s\n", "Display (memory in KiB)", "own", "all", "wake-ups");
	print_footprint("20x4 on GPIO", "gpio0");
	print_footprint("40x4 on I2C, with backlight", "wide");
	print_footprint("128x64 on SPI", "spi");
	test_end();

	for (size_t i = 0; i < workload_count; i++) {
		test_begin("dotlcd: %s", workloads[i].name);
		if (measure(&workloads[i], false, &ours[i]))
			check(!ours[i].violations, "%lld violations", ours[i].violations);
		test_end();
	}

	fprintf(out, "\n%-29s %-26s | %-27s | %s\n", "", "dotlcd", "mainline", "time over");
	fprintf(out, ROW, "Workload (times in ms)", "start", "glass", "bytes", "CPU", "glass",
		"bytes", "CPU", "faults", "main.", "floor");

	run("modprobe -a hd44780 st7920");
	for (size_t i = 0; i < workload_count; i++) {
		memset(&theirs, 0, sizeof(theirs));
		if (workloads[i].mainline_panel) {
			test_begin("mainline: %s", workloads[i].name);
			if (measure(&workloads[i], true, &theirs) && !theirs.glass.width)
				check(!memcmp(ours[i].glass.cell, theirs.glass.cell,
					      sizeof(theirs.glass.cell)), "the text differs");
			test_end();
		}
		print_row(&workloads[i], &ours[i], &theirs);
	}

	fclose(out);
	return suite_end();
}

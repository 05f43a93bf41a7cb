// SPDX-License-Identifier: GPL-2.0-only
/* Running a workload on either driver, and measuring it from outside */

#include <fcntl.h>
#include <linux/perf_event.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "bench.h"

#define STEPS		10
#define SETTLE_MS	400

/* Instructions that the whole machine has executed; each takes a nanosecond. */
static long long cpu_ns(void)
{
	static int counter = -1;
	struct perf_event_attr event = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(event),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	long long count = 0;

	if (counter < 0)
		counter = syscall(SYS_perf_event_open, &event, -1, 0, -1, 0);
	check(read(counter, &count, sizeof(count)) > 0 && count, "cannot count instructions");
	return count;
}

/* What the machine spends in a settling time when nothing happens. */
static long long idle_cpu_ns(void)
{
	long long least = 0;

	for (int i = 0; i < 3; i++) {
		long long spent = -cpu_ns();

		sleep_ms(SETTLE_MS);
		spent += cpu_ns();
		least = i && least < spent ? least : spent;
	}
	return least;
}

static bool stays;

static bool bind_mainline(struct screen *screen, const char *name, int *text)
{
	bool graphic = !strcmp(name, "spi");
	char node[64];

	/* Mainline's st7920 hangs when it is unbound after use, so it comes last and stays. */
	if (graphic && stays)
		return screen_open(screen, "/dev/fb0");
	stays = graphic;

	/* Mainline's drivers can be early for a strict chip; this one obeys, and counts. */
	snprintf(node, sizeof(node), "lcd-%s", name);
	screen->fd = -1;
	if (!panel_init(&screen->panel, name) || !panel_bind_suppliers(&screen->panel) ||
	    !panel_control(&screen->panel, "tolerant 1"))
		return false;

	sleep_ms(SETTLE_MS);
	if (!check(!node_bind(node, graphic ? "sitronix_st7920" : "hd44780"),
		   "cannot bind mainline"))
		return false;
	if (graphic)
		return screen_open(screen, "/dev/fb0");

	screen->panel.fd = open("/dev/lcd", O_WRONLY);
	*text = screen->panel.fd;
	return check(dprintf(*text, "\033[Lc\033[Lb") > 0, "/dev/lcd: %m");
}

static bool bind_dotlcd(const struct workload *workload, struct screen *screen, const char *name,
			int *text)
{
	if (!screen_start(screen, name) || !panel_set(&screen->panel, "refresh_interval_ms", "0"))
		return false;

	*text = screen->panel.fd;
	if (!workload->attribute)
		return true;

	/* This pace is outside the datasheet, and needs a chip that can take it. */
	if (!strcmp(workload->attribute, "ram_write_ns"))
		panel_control(&screen->panel, "ram-write %s", workload->value);
	return panel_set(&screen->panel, workload->attribute, "%s", workload->value);
}

static bool rig_start(struct rig *rig, const struct workload *workload, bool mainline)
{
	char name[32];

	rig->tty = -1;
	for (rig->count = 0; rig->count < (workload->displays ?: 1); rig->count++) {
		struct screen *screen = &rig->screens[rig->count];
		int *text = &rig->text[rig->count];

		snprintf(name, sizeof(name), mainline ? workload->mainline_panel : workload->panel,
			 rig->count);
		if (!(mainline ? bind_mainline(screen, name, text) :
				 bind_dotlcd(workload, screen, name, text)))
			return false;
	}

	/* Either driver is claimed by the console; without a cursor that sits still. */
	rig->tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	return check(dprintf(rig->tty, "\033c\033[?25l") > 0, "/dev/tty1: %m");
}

static void rig_stop(struct rig *rig)
{
	close(rig->tty);
	if (rig->pixels)
		munmap(rig->pixels, rig->screens[0].size);
	rig->pixels = NULL;
	for (int i = 0; i < rig->count; i++) {
		close(rig->screens[i].fd);
		if (!stays)
			panel_unbind(&rig->screens[i].panel);
	}
}

static void add_step(struct figures *sum, struct rig *rig, long long start_ns)
{
	long long first_ns = start_ns, last_ns = start_ns;

	for (int i = 0; i < rig->count; i++) {
		struct panel *panel = &rig->screens[i].panel;
		long long bytes = panel_state(panel, "instructions") +
				  panel_state(panel, "data_bytes");

		if (bytes && panel_state(panel, "last_byte_ns") > last_ns) {
			first_ns = panel_state(panel, "first_byte_ns");
			last_ns = panel_state(panel, "last_byte_ns");
		}
		sum->bytes += (double)bytes / STEPS;
		sum->violations += panel_violations(panel, NULL);
	}
	sum->start_ms += (first_ns - start_ns) / 1e6 / STEPS;
	sum->glass_ms += (last_ns - start_ns) / 1e6 / STEPS;
}

bool measure(const struct workload *workload, bool mainline, struct figures *figures)
{
	static struct rig rig;
	long long idle_ns;

	*figures = (struct figures){};
	if (!rig_start(&rig, workload, mainline))
		return false;

	sleep_ms(SETTLE_MS);
	workload->change(&rig, 0);
	sleep_ms(5 * SETTLE_MS);
	idle_ns = idle_cpu_ns();

	for (int step = 1; step <= STEPS; step++) {
		long long start_ns, spent_ns;

		for (int i = 0; i < rig.count; i++)
			panel_control(&rig.screens[i].panel, "zero");

		spent_ns = -cpu_ns();
		start_ns = now_ns();
		workload->change(&rig, step);
		sleep_ms(SETTLE_MS);
		spent_ns += cpu_ns();

		figures->cpu_ms += (spent_ns - idle_ns) / 1e6 / STEPS;
		add_step(figures, &rig, start_ns);
	}

	panel_look(&rig.screens[0].panel);
	figures->glass = rig.screens[0].panel.glass;
	rig_stop(&rig);
	return true;
}

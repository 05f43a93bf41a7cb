// SPDX-License-Identifier: GPL-2.0-only
/* The contenders in the kernel: dotlcd, and mainline's drivers */

#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "bench.h"

/* Mainline's st7920 hangs when it is unbound after use, so it comes last and stays. */
static bool stays;

/* Either driver is claimed by the console; without a cursor that sits still. */
static bool open_console(struct rig *rig)
{
	rig->tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	return check(dprintf(rig->tty, "\033c\033[?25l") > 0, "/dev/tty1: %m");
}

/* The other contenders can be early for a strict chip; this one obeys, and counts. */
bool start_tolerant_panel(struct panel *panel, const char *name)
{
	if (!panel_init(panel, name) || !panel_bind_suppliers(panel) ||
	    !panel_control(panel, "tolerant 1"))
		return false;

	sleep_ms(SETTLE_MS);
	return true;
}

static bool bind_mainline(struct screen *screen, const char *name, int *text)
{
	bool graphic = !strcmp(name, "spi");
	char node[64];

	if (graphic && stays)
		return screen_open(screen, "/dev/fb0");
	stays = graphic;

	snprintf(node, sizeof(node), "lcd-%s", name);
	screen->fd = -1;
	if (!start_tolerant_panel(&screen->panel, name))
		return false;

	if (!check(!node_bind(node, graphic ? "sitronix_st7920" : "hd44780"),
		   "cannot bind mainline"))
		return false;
	if (graphic)
		return screen_open(screen, "/dev/fb0");

	screen->panel.fd = open("/dev/lcd", O_WRONLY);
	*text = screen->panel.fd;
	return check(dprintf(*text, "\033[Lc\033[Lb") > 0, "/dev/lcd: %m");
}

static bool mainline_start(struct rig *rig, const struct workload *workload)
{
	return bind_mainline(rig->screens, workload->mainline_panel, rig->text) &&
	       open_console(rig);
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

static bool dotlcd_start(struct rig *rig, const struct workload *workload)
{
	char name[32];

	for (int i = 0; i < rig->count; i++) {
		snprintf(name, sizeof(name), workload->panel, i);
		if (!bind_dotlcd(workload, &rig->screens[i], name, &rig->text[i]))
			return false;
	}
	return open_console(rig);
}

static void driver_show(struct rig *rig, int column, int row, const char *text)
{
	char bytes[128];
	int length = snprintf(bytes, sizeof(bytes), "\033[Lx%dy%d;%s", column, row, text);

	for (int i = 0; i < rig->count; i++)
		check(write(rig->text[i], bytes, length) == length, "write: %m");
}

static void driver_stop(struct rig *rig)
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

const struct contender dotlcd = { "dotlcd", dotlcd_start, driver_show, driver_stop };
const struct contender mainline = { "mainline", mainline_start, driver_show, driver_stop };

// SPDX-License-Identifier: GPL-2.0-only
/* What the providers share: finding panels, failing transfers, and taking the wire's time */

#include <linux/hrtimer.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/sched.h>

#include "sim.h"

static struct sim_panel *sim_bus_link_panel(struct device *dev, struct device_node *node)
{
	struct platform_device *pdev = of_find_device_by_node(node);
	struct sim_panel *panel;

	if (!pdev)
		return NULL;

	panel = platform_get_drvdata(pdev);
	if (panel && !device_link_add(dev, &pdev->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		panel = NULL;
	put_device(&pdev->dev);
	return panel;
}

int sim_bus_find_panels(struct device *dev, struct sim_bus *bus)
{
	struct device_node *node;

	for (bus->count = 0; bus->count < ARRAY_SIZE(bus->panel); bus->count++) {
		node = of_parse_phandle(dev->of_node, "dotlcd,panels", bus->count);
		if (!node)
			break;

		bus->panel[bus->count] = sim_bus_link_panel(dev, node);
		of_node_put(node);
		if (!bus->panel[bus->count])
			return -EPROBE_DEFER;
	}

	return bus->count ? 0 : dev_err_probe(dev, -EINVAL, "dotlcd,panels is required\n");
}

int sim_bus_fault(struct sim_panel *panel, size_t *length)
{
	struct sim_faults *faults = &panel->faults;
	u32 stall_ms = READ_ONCE(faults->stall_ms);
	unsigned long flags;
	int ret = 0;

	if (stall_ms && !wait_event_timeout(panel->stall_wait, !READ_ONCE(faults->stall_ms),
					    msecs_to_jiffies(stall_ms))) {
		*length = 0;
		ret = -ETIMEDOUT;
	}

	flags = sim_lock(panel);
	if (!ret && faults->failures) {
		/* The wire breaks in the middle of a transfer, and stays broken. */
		*length = faults->failing ? 0 : *length / 2;
		if (faults->failures > 0)
			faults->failures--;
		ret = -EIO;
	}
	faults->failing = ret;
	panel->counters.failed_transfers += !!ret;
	sim_unlock(panel, flags);
	return ret;
}

static s64 sim_bus_set_in_flight(struct sim_bus *bus, bool in_flight)
{
	unsigned long flags;
	unsigned int i;
	s64 latest = 0;

	for (i = 0; i < bus->count; i++) {
		struct sim_panel *panel = bus->panel[i];

		flags = sim_lock(panel);
		panel->in_flight = in_flight;
		latest = max(latest, panel->now);
		sim_unlock(panel, flags);
	}
	return latest;
}

/*
 * The caller sleeps once, as it would until a real controller's interrupt, and
 * then hands over the edges with the times at which they fell due.
 */
void sim_bus_occupy(struct sim_bus *bus, u64 duration_ns)
{
	ktime_t end = ns_to_ktime(sim_bus_set_in_flight(bus, true) + duration_ns);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

void sim_bus_release(struct sim_bus *bus)
{
	sim_bus_set_in_flight(bus, false);
}

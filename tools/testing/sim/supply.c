// SPDX-License-Identifier: GPL-2.0-only
/* A switch in a panel's VDD line, as a regulator */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>

#include "sim.h"

static int sim_supply_switch(struct sim_panel *panel, bool on)
{
	unsigned long flags = sim_lock(panel);

	panel->switched_off = !on;
	sim_set_power(panel, on);
	sim_unlock(panel, flags);
	return 0;
}

static int sim_supply_enable(struct regulator_dev *regulator)
{
	return sim_supply_switch(rdev_get_drvdata(regulator), true);
}

static int sim_supply_disable(struct regulator_dev *regulator)
{
	return sim_supply_switch(rdev_get_drvdata(regulator), false);
}

static int sim_supply_is_enabled(struct regulator_dev *regulator)
{
	const struct sim_panel *panel = rdev_get_drvdata(regulator);

	return !READ_ONCE(panel->switched_off);
}

static int sim_supply_get_voltage(struct regulator_dev *regulator)
{
	const struct sim_panel *panel = rdev_get_drvdata(regulator);

	return panel->supply_mv * 1000;
}

static const struct regulator_ops sim_supply_ops = {
	.enable = sim_supply_enable,
	.disable = sim_supply_disable,
	.is_enabled = sim_supply_is_enabled,
	.get_voltage = sim_supply_get_voltage,
};

static const struct regulator_desc sim_supply_desc = {
	.name = "vdd",
	.of_match = "vdd",
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
	.ops = &sim_supply_ops,
};

int sim_supply_register(struct sim_panel *panel)
{
	struct regulator_config config = { .dev = panel->dev, .driver_data = panel };
	struct device_node *node = of_get_child_by_name(panel->dev->of_node, "vdd");

	if (!node)
		return 0;

	of_node_put(node);
	sim_supply_switch(panel, false);
	return PTR_ERR_OR_ZERO(devm_regulator_register(panel->dev, &sim_supply_desc, &config));
}

// SPDX-License-Identifier: GPL-2.0-only
/* Displays wired to GPIOs. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bind/bind.h"

static int dotlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct dotlcd_controller *controller = device_get_match_data(dev);
	struct dotlcd_bus *bus;

	if (!controller)
		return -ENODEV;

	if (controller->interfaces & BIT(DOTLCD_SERIAL) &&
	    (device_property_present(dev, "sclk-gpios") ||
	     device_property_present(dev, "sid-gpios")))
		bus = dotlcd_serial_gpio_new(dev);
	else
		bus = dotlcd_parallel_new(dev, controller->timing.enable_cycle_ns);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return dotlcd_probe(dev, controller, bus);
}

static void dotlcd_gpio_shutdown(struct platform_device *pdev)
{
	dotlcd_shutdown(&pdev->dev);
}

static const struct of_device_id dotlcd_gpio_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &dotlcd_hd44780 },
	{ .compatible = "sitronix,st7920", .data = &dotlcd_st7920 },
	{ .compatible = "winstar,ws0010", .data = &dotlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, dotlcd_gpio_of_match);

static struct platform_driver dotlcd_gpio_driver = {
	.driver = {
		.name = "dotlcd-gpio",
		.of_match_table = dotlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&dotlcd_pm_ops),
	},
	.probe = dotlcd_gpio_probe,
	.shutdown = dotlcd_gpio_shutdown,
};
module_platform_driver(dotlcd_gpio_driver);

MODULE_AUTHOR("The dotlcd developers");
MODULE_DESCRIPTION("HD44780 and ST7920 displays on GPIOs");
MODULE_LICENSE("GPL");
MODULE_VERSION(DOTLCD_VERSION);

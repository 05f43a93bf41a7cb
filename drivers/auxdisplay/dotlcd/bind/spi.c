// SPDX-License-Identifier: GPL-2.0-only
/* Displays on SPI: an ST7920, or an HD44780 behind a 74HC595. */
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bind/bind.h"

static int dotlcd_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	const struct dotlcd_controller *controller = device_get_match_data(dev);
	struct dotlcd_bus *bus;

	if (!controller)
		return -ENODEV;

	if (controller->interfaces & BIT(DOTLCD_SERIAL))
		bus = dotlcd_serial_spi_new(spi);
	else
		bus = dotlcd_hc595_new(spi);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return dotlcd_probe(dev, controller, bus);
}

static void dotlcd_spi_shutdown(struct spi_device *spi)
{
	dotlcd_shutdown(&spi->dev);
}

static const struct of_device_id dotlcd_spi_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &dotlcd_hd44780 },
	{ .compatible = "sitronix,st7920", .data = &dotlcd_st7920 },
	{ .compatible = "winstar,ws0010", .data = &dotlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, dotlcd_spi_of_match);

static const struct spi_device_id dotlcd_spi_ids[] = {
	{ .name = "hd44780" },
	{ .name = "st7920" },
	{ .name = "ws0010" },
	{ }
};
MODULE_DEVICE_TABLE(spi, dotlcd_spi_ids);

static struct spi_driver dotlcd_spi_driver = {
	.driver = {
		.name = "dotlcd-spi",
		.of_match_table = dotlcd_spi_of_match,
		.pm = pm_sleep_ptr(&dotlcd_pm_ops),
	},
	.id_table = dotlcd_spi_ids,
	.probe = dotlcd_spi_probe,
	.shutdown = dotlcd_spi_shutdown,
};
module_spi_driver(dotlcd_spi_driver);

MODULE_AUTHOR("The dotlcd developers");
MODULE_DESCRIPTION("ST7920 displays and 74HC595 backpacks on SPI");
MODULE_LICENSE("GPL");
MODULE_VERSION(DOTLCD_VERSION);

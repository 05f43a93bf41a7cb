// SPDX-License-Identifier: GPL-2.0-only
/* Displays on SPI: an ST7920, or an HD44780 behind a 74HC595. */
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bind/bind.h"

/* Keeps each byte on the outputs for longer than an enable cycle. */
#define HC595_MAX_HZ	4000000

/* The chip select is the latch clock, so every byte is a message. */
static int hc595_write(struct device *dev, const u8 *bytes, unsigned int count)
{
	struct spi_device *spi = to_spi_device(dev);
	int ret = 0;

	while (count-- && !ret) {
		struct spi_transfer transfer = {
			.tx_buf = bytes++,
			.len = 1,
			.speed_hz = min_not_zero(spi->max_speed_hz, (u32)HC595_MAX_HZ),
		};

		ret = dotlcd_spi_sync(spi, &transfer, 1);
	}

	return ret;
}

static const struct dotlcd_port_chip hc595 = {
	.write = hc595_write,
	.wiring = "spi-74hc595",
	.advice = "check the SPI controller",
};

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
		bus = dotlcd_port_new(dev, &hc595);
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
	{ }
};
MODULE_DEVICE_TABLE(of, dotlcd_spi_of_match);

static const struct spi_device_id dotlcd_spi_ids[] = {
	{ .name = "hd44780" },
	{ .name = "st7920" },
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

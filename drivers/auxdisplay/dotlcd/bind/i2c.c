// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780 behind a PCF8574 on I2C. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bind/bind.h"
#include "compat/compat.h"

#define CLOCKS_PER_BYTE	9

/* Write as much of @bytes as one transaction can carry, and return how much. */
static int pcf8574_write_some(const struct i2c_client *client, const u8 *bytes,
			      unsigned int count)
{
	struct i2c_adapter *adapter = client->adapter;
	int ret;

	if (adapter->quirks && adapter->quirks->max_write_len)
		count = min_t(unsigned int, count, adapter->quirks->max_write_len);

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send_dmasafe(client, bytes, count);
		return ret ?: -EIO;
	}

	/* The chip has no registers: an SMBus command is one more output byte. */
	if (count > 1 && i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		count = min_t(unsigned int, count, 1 + I2C_SMBUS_BLOCK_MAX);
		ret = i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
		return ret ?: count;
	}

	return i2c_smbus_write_byte(client, bytes[0]) ?: 1;
}

static int pcf8574_write(struct device *dev, const u8 *bytes, unsigned int count)
{
	int written;

	for (; count; bytes += written, count -= written) {
		written = pcf8574_write_some(to_i2c_client(dev), bytes, count);
		if (written < 0)
			return written;
	}

	return 0;
}

/*
 * Execution times are passed on the wire, so a bus that does not state its rate
 * counts as the fastest. Behind a multiplexer the rate is further up.
 */
static u32 pcf8574_bus_hz(struct device *dev)
{
	u32 hz;

	while ((dev = dev->parent))
		if (!device_property_read_u32(dev, "clock-frequency", &hz) && hz)
			return max_t(u32, hz, I2C_MAX_STANDARD_MODE_FREQ);

	return I2C_MAX_FAST_MODE_PLUS_FREQ;
}

static int dotlcd_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct dotlcd_port_chip pcf8574 = {
		.write = pcf8574_write,
		.wiring = "i2c-pcf8574",
		.advice = "check the backpack's I2C address (usually 0x27 or 0x3f) and its wires",
		.byte_ns = NSEC_PER_SEC / pcf8574_bus_hz(dev) * CLOCKS_PER_BYTE,
	};
	struct dotlcd_bus *bus;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write plain bytes\n");

	bus = dotlcd_port_new(dev, &pcf8574);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return dotlcd_probe(dev, &dotlcd_hd44780, bus);
}

static void dotlcd_i2c_shutdown(struct i2c_client *client)
{
	dotlcd_shutdown(&client->dev);
}

static const struct of_device_id dotlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, dotlcd_i2c_of_match);

static const struct i2c_device_id dotlcd_i2c_ids[] = {
	{ .name = "hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, dotlcd_i2c_ids);

static struct i2c_driver dotlcd_i2c_driver = {
	.driver = {
		.name = "dotlcd-i2c",
		.of_match_table = dotlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&dotlcd_pm_ops),
	},
	.id_table = dotlcd_i2c_ids,
	.DOTLCD_I2C_PROBE = dotlcd_i2c_probe,
	.shutdown = dotlcd_i2c_shutdown,
};
module_i2c_driver(dotlcd_i2c_driver);

MODULE_AUTHOR("The dotlcd developers");
MODULE_DESCRIPTION("HD44780 displays on PCF8574 backpacks");
MODULE_LICENSE("GPL");

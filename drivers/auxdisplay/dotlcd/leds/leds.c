// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SN3193 and the SGM31323, which light the modules of Waveshare, Seeed and
 * DFRobot. Raspberry Pi OS builds no driver for either, so this one does the least
 * that a backlight needs: three channels with a steady brightness.
 *
 * Every change sends the chip's whole state, which also repairs it after a power loss.
 */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>

#include "compat/i2c.h"
#include "version.h"

#define CHANNELS		3

#define SN3193_SHUTDOWN		0x00
#define   SN3193_CHANNELS_ON	BIT(5)
#define SN3193_PWM		0x04
#define SN3193_UPDATE		0x07
#define SN3193_ENABLE		0x1d

#define SGM31323_CONTROL	0x00
#define   SGM31323_RESET	0x07
#define SGM31323_ENABLE		0x04
#define   SGM31323_ON(channel)	BIT(2 * (channel))
#define SGM31323_CURRENT	0x06
#define   SGM31323_MAX_CURRENT	191
#define SGM31323_RESET_US	200

/**
 * struct chip_kind - one kind of LED driver
 * @reset: optional; stop whatever it was doing before
 * @send: set all channels, from 0 to %LED_FULL
 */
struct chip_kind {
	void (*reset)(const struct i2c_client *client);
	int (*send)(const struct i2c_client *client, const u8 *levels);
};

struct chip {
	const struct i2c_client *client;
	const struct chip_kind *kind;
	struct mutex lock;	/* protects @levels, and keeps the chip in step with them */
	u8 levels[CHANNELS];
	struct channel {
		struct led_classdev led;
		struct chip *chip;
	} channels[CHANNELS];
};

static int write_registers(const struct i2c_client *client, const u8 (*pairs)[2], size_t count)
{
	int ret;

	for (; count; count--, pairs++) {
		ret = i2c_smbus_write_byte_data(client, (*pairs)[0], (*pairs)[1]);
		if (ret)
			return ret;
	}

	return 0;
}

static int sn3193_send(const struct i2c_client *client, const u8 *levels)
{
	const u8 pairs[][2] = {
		{ SN3193_SHUTDOWN, SN3193_CHANNELS_ON },
		{ SN3193_PWM, levels[0] },
		{ SN3193_PWM + 1, levels[1] },
		{ SN3193_PWM + 2, levels[2] },
		{ SN3193_ENABLE, GENMASK(CHANNELS - 1, 0) },
		{ SN3193_UPDATE, 0 },
	};

	return write_registers(client, pairs, ARRAY_SIZE(pairs));
}

/* The chip need not acknowledge the byte that resets it. */
static void sgm31323_reset(const struct i2c_client *client)
{
	i2c_smbus_write_byte_data(client, SGM31323_CONTROL, SGM31323_RESET);
	usleep_range(SGM31323_RESET_US, 2 * SGM31323_RESET_US);
}

/* Its least current still glows, so a channel at 0 is switched off. */
static int sgm31323_send(const struct i2c_client *client, const u8 *levels)
{
	const u8 pairs[][2] = {
		{ SGM31323_CURRENT, levels[0] * SGM31323_MAX_CURRENT / LED_FULL },
		{ SGM31323_CURRENT + 1, levels[1] * SGM31323_MAX_CURRENT / LED_FULL },
		{ SGM31323_CURRENT + 2, levels[2] * SGM31323_MAX_CURRENT / LED_FULL },
		{ SGM31323_ENABLE, (levels[0] ? SGM31323_ON(0) : 0) |
				   (levels[1] ? SGM31323_ON(1) : 0) |
				   (levels[2] ? SGM31323_ON(2) : 0) },
	};

	return write_registers(client, pairs, ARRAY_SIZE(pairs));
}

static const struct chip_kind sn3193 = { .send = sn3193_send };
static const struct chip_kind sgm31323 = { .reset = sgm31323_reset, .send = sgm31323_send };

static int channel_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct channel *channel = container_of(led, struct channel, led);
	struct chip *chip = channel->chip;
	int ret;

	mutex_lock(&chip->lock);
	chip->levels[channel - chip->channels] = brightness;
	ret = chip->kind->send(chip->client, chip->levels);
	mutex_unlock(&chip->lock);

	return ret;
}

static int channel_register(struct device *dev, struct chip *chip, struct fwnode_handle *node)
{
	struct led_init_data init = { .fwnode = node, .devicename = dev_name(dev) };
	struct channel *channel;
	u32 reg;

	if (fwnode_property_read_u32(node, "reg", &reg) || reg >= CHANNELS ||
	    chip->channels[reg].chip)
		return dev_err_probe(dev, -EINVAL, "%pfwP: reg needs to be 0, 1 or 2, once each\n",
				     node);

	channel = &chip->channels[reg];
	channel->chip = chip;
	channel->led.max_brightness = LED_FULL;
	channel->led.brightness_set_blocking = channel_set;

	return devm_led_classdev_register_ext(dev, &channel->led, &init);
}

static int dotlcd_leds_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct fwnode_handle *node;
	struct chip *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->client = client;
	chip->kind = device_get_match_data(dev);
	if (!chip->kind)
		return -ENODEV;
	mutex_init(&chip->lock);

	if (chip->kind->reset)
		chip->kind->reset(client);

	/* Failing would keep the display waiting for its LEDs, and show no text either. */
	if (chip->kind->send(client, chip->levels))
		dev_warn(dev, "no answer: the module may have another backlight chip\n");

	device_for_each_child_node(dev, node) {
		ret = channel_register(dev, chip, node);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}

static const struct of_device_id dotlcd_leds_of_match[] = {
	{ .compatible = "dotlcd,sgm31323", .data = &sgm31323 },
	{ .compatible = "dotlcd,sn3193", .data = &sn3193 },
	{ }
};
MODULE_DEVICE_TABLE(of, dotlcd_leds_of_match);

static struct i2c_driver dotlcd_leds_driver = {
	.driver = {
		.name = "dotlcd-leds",
		.of_match_table = dotlcd_leds_of_match,
	},
	.DOTLCD_I2C_PROBE = dotlcd_leds_probe,
};
module_i2c_driver(dotlcd_leds_driver);

MODULE_AUTHOR("The dotlcd developers");
MODULE_DESCRIPTION("SN3193 and SGM31323 backlight chips");
MODULE_LICENSE("GPL");
MODULE_VERSION(DOTLCD_VERSION);

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight. It is always a standard backlight device: the one that the
 * device tree names, or one of our own for a bare pin or a backpack's switch.
 */
#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "core/core.h"

/* As long as the charlcd core's. */
#define FLASH_MS	4000

/**
 * struct dotlcd_light - a backlight; protected by the display's lock
 * @lcd: the display
 * @device: the light
 * @pin: the bare pin, or NULL
 * @level: the brightness to come back to
 * @flash: pending while the light is held on by a flash
 * @on_after_flash: what it returns to
 */
struct dotlcd_light {
	struct dotlcd *lcd;
	struct backlight_device *device;
	struct gpio_desc *pin;
	int level;
	struct delayed_work flash;
	bool on_after_flash;
};

static int light_update_status(struct backlight_device *device)
{
	struct dotlcd_light *light = bl_get_data(device);
	bool on = backlight_get_brightness(device);

	if (light->pin) {
		gpiod_set_value_cansleep(light->pin, on);
	} else {
		WRITE_ONCE(light->lcd->bus->light, on);
		dotlcd_changed(light->lcd, DOTLCD_NOW);
	}

	return 0;
}

static const struct backlight_ops light_ops = {
	.options = BL_CORE_SUSPENDRESUME,
	.update_status = light_update_status,
};

/* Off is brightness 0, so that sysfs shows it and any brightness undoes it. */
static void light_set(struct dotlcd_light *light, bool on)
{
	struct backlight_device *device = light->device;

	mutex_lock(&device->ops_lock);
	light->level = device->props.brightness ?: light->level;
	device->props.brightness = on ? light->level : 0;
	if (on)
		backlight_enable(device);
	else
		backlight_update_status(device);
	mutex_unlock(&device->ops_lock);
}

bool dotlcd_light_is_on(const struct dotlcd *lcd)
{
	return lcd->light && backlight_get_brightness(lcd->light->device);
}

/* During a flash, this chooses how it ends. */
void dotlcd_light_switch(struct dotlcd *lcd, bool on)
{
	struct dotlcd_light *light = lcd->light;

	if (!light)
		return;

	light->on_after_flash = on;
	if (on || !delayed_work_pending(&light->flash))
		light_set(light, on);
}

void dotlcd_light_flash(struct dotlcd *lcd)
{
	struct dotlcd_light *light = lcd->light;

	if (!light)
		return;

	if (!delayed_work_pending(&light->flash))
		light->on_after_flash = dotlcd_light_is_on(lcd);
	light_set(light, true);
	/* It must not end while the light's own bus is suspended. */
	mod_delayed_work(system_freezable_wq, &light->flash, msecs_to_jiffies(FLASH_MS));
}

/* Off now, flash or no flash. */
void dotlcd_light_shut_off(struct dotlcd *lcd)
{
	if (lcd->light)
		cancel_delayed_work(&lcd->light->flash);
	dotlcd_light_switch(lcd, false);
}

static void light_end_flash(struct work_struct *work)
{
	struct dotlcd_light *light = container_of(work, struct dotlcd_light, flash.work);

	mutex_lock(&light->lcd->lock);
	if (!light->on_after_flash)
		dotlcd_light_switch(light->lcd, false);
	mutex_unlock(&light->lcd->lock);
}

struct device *dotlcd_light_device(const struct dotlcd *lcd)
{
	return lcd->light ? &lcd->light->device->dev : NULL;
}

/*
 * The backlight core turns a light off when the last framebuffer that it counts
 * as a user is blanked, and it counts every one, HDMI included. Count for more
 * users than there can be framebuffers, and that never happens.
 */
static void light_count_users(struct backlight_device *device, int users)
{
	mutex_lock(&device->ops_lock);
	device->use_count = max(device->use_count + users, 0);
	mutex_unlock(&device->ops_lock);
}

static void light_remove(void *data)
{
	struct dotlcd_light *light = data;

	mutex_lock(&light->lcd->lock);
	light->lcd->light = NULL;
	mutex_unlock(&light->lcd->lock);

	cancel_delayed_work_sync(&light->flash);
	light_count_users(light->device, -(FB_MAX + 1));
}

static struct backlight_device *light_find(struct dotlcd_light *light)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = 1,
	};
	struct dotlcd *lcd = light->lcd;
	struct device *dev = lcd->dev;

	if (device_property_present(dev, "backlight"))
		return devm_of_find_backlight(dev);

	light->pin = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(light->pin))
		return ERR_CAST(light->pin);
	if (!light->pin && !lcd->bus->has_light)
		return NULL;

	return devm_backlight_device_register(dev, dev_name(&lcd->node), dev, light,
					      &light_ops, &properties);
}

/**
 * dotlcd_light_probe() - find the backlight, if there is one, and light it
 * @lcd: the display
 *
 * Return: 0, or an error that has been logged.
 */
int dotlcd_light_probe(struct dotlcd *lcd)
{
	struct device *dev = lcd->dev;
	struct dotlcd_light *light;

	/* A backpack's own switch stays closed if some other device dims the light. */
	lcd->bus->light = true;

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;
	light->lcd = lcd;
	INIT_DELAYED_WORK(&light->flash, light_end_flash);

	light->device = light_find(light);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "%s: cannot get it\n",
				     IS_ERR(light->pin) ? "backlight-gpios" : "backlight");
	if (!light->device)
		return 0;

	light->level = light->device->props.max_brightness;
	light_count_users(light->device, FB_MAX + 1);
	light_set(light, true);

	mutex_lock(&lcd->lock);
	lcd->light = light;
	mutex_unlock(&lcd->lock);

	return devm_add_action_or_reset(dev, light_remove, light);
}

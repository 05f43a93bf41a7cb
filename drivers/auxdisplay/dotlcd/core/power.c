// SPDX-License-Identifier: GPL-2.0-only
/* The supply and the reset pin; suspend, resume and shutdown. */
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "core/core.h"

/* Both controllers are deaf for 40 ms after the supply has risen. */
#define POWER_ON_MS	45

static int power_switch(struct dotlcd *lcd, bool on)
{
	int ret;

	if (!lcd->supply || lcd->powered == on)
		return 0;

	ret = on ? regulator_enable(lcd->supply) : regulator_disable(lcd->supply);
	if (!ret)
		lcd->powered = on;

	return ret;
}

static void power_off(void *lcd)
{
	power_switch(lcd, false);
}

/**
 * dotlcd_power_probe() - claim the supply and the strap pins, and power up
 * @lcd: the display
 *
 * Return: 0, or an error that has been logged.
 */
int dotlcd_power_probe(struct dotlcd *lcd)
{
	struct device *dev = lcd->dev;
	struct regulator *supply;
	struct gpio_desc *psb;
	int ret;

	lcd->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(lcd->reset))
		return dev_err_probe(dev, PTR_ERR(lcd->reset),
				     "reset-gpios: cannot claim the line\n");
	lcd->in_reset = lcd->reset;

	psb = devm_gpiod_get_optional(dev, "psb",
				      lcd->bus->width == 1 ? GPIOD_OUT_LOW : GPIOD_OUT_HIGH);
	if (IS_ERR(psb))
		return dev_err_probe(dev, PTR_ERR(psb), "psb-gpios: cannot claim the line\n");

	supply = devm_regulator_get_optional(dev, "vdd");
	if (!IS_ERR(supply))
		lcd->supply = supply;
	else if (PTR_ERR(supply) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(supply), "vdd-supply: cannot get it\n");

	ret = power_switch(lcd, true);
	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply: cannot enable it\n");

	return devm_add_action_or_reset(dev, power_off, lcd);
}

/* Wait until a module that may have just been powered will listen. */
void dotlcd_power_settle(struct dotlcd *lcd)
{
	msleep(POWER_ON_MS);

	if (lcd->in_reset) {
		gpiod_set_value_cansleep(lcd->reset, 0);
		lcd->in_reset = false;
		msleep(POWER_ON_MS);
	}
}

static int dotlcd_suspend(struct device *dev)
{
	struct dotlcd *lcd = dev_get_drvdata(dev);

	/* A part that cannot be switched off is no reason to keep the system up. */
	dotlcd_worker_suspend(lcd);
	dotlcd_contrast_enable(lcd->contrast, false);
	power_switch(lcd, false);

	return 0;
}

static int dotlcd_resume(struct device *dev)
{
	struct dotlcd *lcd = dev_get_drvdata(dev);
	int ret;

	gpiod_set_value_cansleep(lcd->reset, 1);
	lcd->in_reset = lcd->reset;

	ret = power_switch(lcd, true) ?: dotlcd_contrast_enable(lcd->contrast, true);
	dotlcd_worker_start(lcd);

	return ret;
}

const struct dev_pm_ops dotlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(dotlcd_suspend, dotlcd_resume)
};
EXPORT_SYMBOL_GPL(dotlcd_pm_ops);

/**
 * dotlcd_shutdown() - leave the glass as on_shutdown says
 * @dev: the device on the bus
 */
void dotlcd_shutdown(struct device *dev)
{
	struct dotlcd *lcd = dev_get_drvdata(dev);
	bool blank;

	mutex_lock(&lcd->lock);
	blank = lcd->settings.on_shutdown == DOTLCD_SHUTDOWN_BLANK;
	if (blank)
		dotlcd_light_shut_off(lcd);
	mutex_unlock(&lcd->lock);

	dotlcd_worker_stop(lcd, blank);
}
EXPORT_SYMBOL_GPL(dotlcd_shutdown);

// SPDX-License-Identifier: GPL-2.0-only
/* A panel's pins as a GPIO chip, in the manner of one of four kinds of real ones */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "compat.h"
#include "sim.h"

/* An expander on a fast bus */
#define SLEEPING_ACCESS_US	25

/* The Raspberry Pi 5's RP1, behind a PCIe link that saves power */
#define POSTED_WAKE_NS		2000
#define POSTED_SPACING_NS	50
#define POSTED_ROUND_TRIP_NS	1000

enum sim_gpio_kind { SIM_GPIO_FAST, SIM_GPIO_SINGLE, SIM_GPIO_SLEEPING, SIM_GPIO_POSTED };

static const char *const sim_gpio_kinds[] = {
	[SIM_GPIO_FAST] = "fast",
	[SIM_GPIO_SINGLE] = "single",
	[SIM_GPIO_SLEEPING] = "sleeping",
	[SIM_GPIO_POSTED] = "posted",
};

struct sim_gpio {
	struct gpio_chip chip;
	struct sim_panel *panel;
	enum sim_gpio_kind kind;
	u32 direction_reads;
	/* Under the panel's lock */
	u16 outputs;
	s64 landing_ns;		/* of the last posted write */
};

static int sim_gpio_sleep(struct sim_gpio *gpio)
{
	size_t length = 0;

	if (gpio->kind != SIM_GPIO_SLEEPING)
		return 0;

	usleep_range(SLEEPING_ACCESS_US, SLEEPING_ACCESS_US + 1);
	return sim_bus_fault(gpio->panel, &length);
}

/* A write has to wake the link, and those that catch up with it land in a bunch. */
static void sim_gpio_post(struct sim_gpio *gpio)
{
	struct sim_panel *panel = gpio->panel;

	if (panel->now > gpio->landing_ns)
		gpio->landing_ns = panel->now + POSTED_WAKE_NS;
	else
		gpio->landing_ns += POSTED_SPACING_NS;
	panel->now = gpio->landing_ns;
}

/* A read cannot overtake the writes before it. */
static void sim_gpio_round_trips(struct sim_gpio *gpio, unsigned int count)
{
	s64 answer_ns;

	if (gpio->kind != SIM_GPIO_POSTED || !count)
		return;

	answer_ns = max_t(s64, READ_ONCE(gpio->landing_ns), ktime_get_ns()) +
		    count * POSTED_ROUND_TRIP_NS;
	while ((s64)ktime_get_ns() < answer_ns)
		cpu_relax();
}

static int sim_gpio_write(struct gpio_chip *chip, u16 mask, u16 levels, u16 to_output,
			  u16 to_input)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	struct sim_panel *panel = gpio->panel;
	int ret = sim_gpio_sleep(gpio);
	unsigned long flags;

	if (ret)
		return ret;

	if (to_output || to_input)
		sim_gpio_round_trips(gpio, gpio->direction_reads);

	flags = sim_lock(panel);
	if (gpio->kind == SIM_GPIO_POSTED)
		sim_gpio_post(gpio);
	panel->counters.transactions++;
	gpio->outputs = (gpio->outputs | to_output) & ~to_input;
	sim_pins_drive(panel, mask, gpio->outputs, levels);
	sim_unlock(panel, flags);
	return 0;
}

static GPIO_SET_TYPE sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return GPIO_SET_RESULT(sim_gpio_write(chip, BIT(line), value ? BIT(line) : 0, 0, 0));
}

static GPIO_SET_TYPE sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					   unsigned long *bits)
{
	return GPIO_SET_RESULT(sim_gpio_write(chip, *mask, *bits, 0, 0));
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return sim_gpio_write(chip, BIT(line), value ? BIT(line) : 0, BIT(line), 0);
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return sim_gpio_write(chip, BIT(line), 0, 0, BIT(line));
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	return READ_ONCE(gpio->outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						      GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	struct sim_panel *panel = gpio->panel;
	int ret = sim_gpio_sleep(gpio);
	unsigned long flags;
	u16 pins;

	if (ret)
		return ret;

	flags = sim_lock(panel);
	panel->counters.transactions++;
	pins = BIT(line) & PIN_DB & ~gpio->outputs ? sim_pins_read(panel) : panel->pins;
	sim_unlock(panel, flags);

	sim_gpio_round_trips(gpio, 1);
	return !!(pins & BIT(line));
}

int sim_gpio_register(struct sim_panel *panel)
{
	const char *name = sim_gpio_kinds[SIM_GPIO_FAST];
	struct device *dev = panel->dev;
	struct gpio_chip *chip;
	struct sim_gpio *gpio;
	int kind;

	if (!device_property_present(dev, "gpio-controller"))
		return 0;

	device_property_read_string(dev, "dotlcd,gpio-kind", &name);
	kind = match_string(sim_gpio_kinds, ARRAY_SIZE(sim_gpio_kinds), name);
	if (kind < 0)
		return dev_err_probe(dev, kind, "unknown dotlcd,gpio-kind\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->panel = panel;
	gpio->kind = kind;
	device_property_read_u32(dev, "dotlcd,direction-reads", &gpio->direction_reads);

	chip = &gpio->chip;
	chip->label = devm_kasprintf(dev, GFP_KERNEL, "dotlcd-sim-%s", panel->name);
	if (!chip->label)
		return -ENOMEM;

	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = PIN_COUNT;
	chip->can_sleep = kind == SIM_GPIO_SLEEPING;
	chip->get_direction = sim_gpio_get_direction;
	chip->direction_input = sim_gpio_direction_input;
	chip->direction_output = sim_gpio_direction_output;
	chip->get = sim_gpio_get;
	chip->set = sim_gpio_set;
	if (kind == SIM_GPIO_FAST || kind == SIM_GPIO_SLEEPING)
		chip->set_multiple = sim_gpio_set_multiple;

	return devm_gpiochip_add_data(dev, chip, NULL);
}

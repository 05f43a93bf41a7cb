// SPDX-License-Identifier: GPL-2.0-only
/* The 4-bit and 8-bit parallel bus of both controllers, on GPIOs. */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "bus/bus.h"

/* The worst figures of the datasheets, rounded up for ndelay()'s coarse clock. */
#define T_AS_NS		150	/* RS and R/W set-up */
#define T_H_NS		50	/* hold of all lines */
#define PW_EH_NS	520	/* enable high; covers data set-up and read delay */

/* How long before its fall is due an enable pulse is begun; and on an expander. */
#define LEAD_NS		2400
#define SLOW_LEAD_NS	40000

/* The busy flag counts as stuck after this many execution times. */
#define BUSY_TIMEOUT_FACTOR	8

enum parallel_pin {
	PIN_DATA = 0,
	PIN_RS = 8,
	PIN_RW,
	PIN_ENABLE,
};

#define DATA_PINS	GENMASK(PIN_DATA + 7, PIN_DATA)
#define ENABLE_PINS	GENMASK(PIN_ENABLE + 1, PIN_ENABLE)

/**
 * struct parallel_bus - a parallel bus
 * @bus: its face to the core
 * @dev: for logging
 * @pins: its lines, by &enum parallel_pin
 * @enable_low_ns: the rest of an enable cycle
 * @lead_ns: %LEAD_NS or %SLOW_LEAD_NS
 * @may_poll: "read-busy-flag"
 * @stuck: the busy flag timed out; not read again until the next resync
 * @warned: that has been logged
 */
struct parallel_bus {
	struct dotlcd_bus bus;
	struct device *dev;
	struct dotlcd_pins pins;
	u32 enable_low_ns;
	u32 lead_ns;
	bool may_poll;
	bool stuck;
	bool warned;
};

#define to_parallel(b)	container_of(b, struct parallel_bus, bus)

/*
 * Data is latched as enable falls, so it is the fall that waits for @ready, and
 * data may change as enable rises. That halves the transactions on an expander.
 */
static void parallel_strobe(struct parallel_bus *par, u8 chips, u8 bits, ktime_t ready,
			    u32 low_ns)
{
	dotlcd_pins_set(&par->pins, DATA_PINS | ENABLE_PINS,
			bits << PIN_DATA | chips << PIN_ENABLE, PW_EH_NS);
	if (ready)
		dotlcd_sleep_until(ready);
	dotlcd_pins_set(&par->pins, ENABLE_PINS, 0, low_ns);
}

static void parallel_write(struct parallel_bus *par, const struct dotlcd_op *op, ktime_t ready)
{
	dotlcd_pins_set(&par->pins, BIT(PIN_RS), op->data << PIN_RS, T_AS_NS);
	dotlcd_sleep_until(ktime_sub_ns(ready, par->lead_ns));

	if (par->bus.width == 8) {
		parallel_strobe(par, op->chips, op->byte, ready, T_H_NS);
	} else if (op->half) {
		parallel_strobe(par, op->chips, op->byte >> 4, ready, T_H_NS);
	} else {
		parallel_strobe(par, op->chips, op->byte >> 4, ready, par->enable_low_ns);
		parallel_strobe(par, op->chips, op->byte & 0xf, 0, T_H_NS);
	}
}

static void parallel_turn_data(struct parallel_bus *par, bool input)
{
	struct dotlcd_pins *pins = &par->pins;
	unsigned int pin;

	for (pin = PIN_DATA; pin < par->bus.width && !pins->error; pin++) {
		if (input)
			pins->error = gpiod_direction_input(pins->desc[pin]);
		else
			pins->error = gpiod_direction_output(pins->desc[pin],
							     pins->levels >> pin & 1);
	}
}

static bool parallel_is_busy(struct parallel_bus *par, unsigned int chip)
{
	struct dotlcd_pins *pins = &par->pins;
	int db7;

	dotlcd_pins_set(pins, ENABLE_PINS, BIT(PIN_ENABLE + chip), PW_EH_NS);
	db7 = gpiod_get_value_cansleep(pins->desc[par->bus.width - 1]);
	dotlcd_pins_set(pins, ENABLE_PINS, 0, par->enable_low_ns);

	/* The second nibble has to be fetched too, to stay in step. */
	if (par->bus.width == 4) {
		dotlcd_pins_set(pins, ENABLE_PINS, BIT(PIN_ENABLE + chip), PW_EH_NS);
		dotlcd_pins_set(pins, ENABLE_PINS, 0, par->enable_low_ns);
	}

	if (db7 < 0 && !pins->error)
		pins->error = db7;

	return db7 && !pins->error;
}

static void parallel_poll_chip(struct parallel_bus *par, unsigned int chip,
			       u32 wait_ns)
{
	ktime_t timeout = dotlcd_from_now(wait_ns * BUSY_TIMEOUT_FACTOR);
	bool late = false;

	/* Being preempted must not look like a stuck flag: look once more. */
	while (parallel_is_busy(par, chip)) {
		if (late) {
			if (!par->warned)
				dev_warn(par->dev,
					 "read-busy-flag: the flag is stuck; waiting instead\n");
			par->warned = true;
			par->stuck = true;
			return;
		}
		late = ktime_after(ktime_get(), timeout);
		dotlcd_sleep_until(dotlcd_from_now(wait_ns / 128));
	}
}

static void parallel_poll(struct parallel_bus *par, u8 chips, u32 wait_ns)
{
	/* Even the fastest oscillator needs half the time of the slowest. */
	ktime_t first_look = dotlcd_from_now(wait_ns / 2);
	unsigned int chip;

	parallel_turn_data(par, true);
	dotlcd_pins_set(&par->pins, BIT(PIN_RS) | BIT(PIN_RW), BIT(PIN_RW), T_AS_NS);
	dotlcd_sleep_until(first_look);

	for (chip = 0; chip < par->bus.chips; chip++)
		if (chips & BIT(chip))
			parallel_poll_chip(par, chip, wait_ns);

	dotlcd_pins_set(&par->pins, BIT(PIN_RW), 0, T_AS_NS);
	parallel_turn_data(par, false);
}

static int parallel_send(struct dotlcd_bus *bus, const struct dotlcd_plan *plan)
{
	struct parallel_bus *par = to_parallel(bus);
	ktime_t ready = 0;
	unsigned int i;

	for (i = 0; i < plan->count && !par->pins.error; i++) {
		const struct dotlcd_op *op = &plan->ops[i];
		u32 wait_ns = plan->wait_ns[op->wait];

		parallel_write(par, op, ready);
		if (par->may_poll && !par->stuck && op->wait < DOTLCD_WAIT_WAKE_FIRST)
			parallel_poll(par, op->chips, wait_ns);
		else
			ready = dotlcd_from_now(wait_ns);
	}
	dotlcd_sleep_until(ready);

	return dotlcd_pins_take_error(&par->pins);
}

static int parallel_idle(struct dotlcd_bus *bus)
{
	struct parallel_bus *par = to_parallel(bus);

	dotlcd_pins_set(&par->pins, ENABLE_PINS, 0, par->enable_low_ns);
	dotlcd_pins_set(&par->pins, BIT(PIN_RW), 0, T_AS_NS);
	if (par->may_poll)
		parallel_turn_data(par, false);

	/* A lost nibble looks like a stuck flag, and is about to be cured. */
	par->stuck = false;

	return dotlcd_pins_take_error(&par->pins);
}

/**
 * dotlcd_parallel_new() - claim a parallel bus
 * @dev: the device with the GPIO properties
 * @enable_cycle_ns: the controller's shortest enable cycle
 *
 * Return: the bus, managed by @dev, or an error pointer that has been logged.
 */
struct dotlcd_bus *dotlcd_parallel_new(struct device *dev, u32 enable_cycle_ns)
{
	int enables = gpiod_count(dev, "enable");
	int width = gpiod_count(dev, "data");
	bool has_rw = gpiod_count(dev, "rw") > 0;
	bool may_poll = device_property_read_bool(dev, "read-busy-flag");
	const char *fault = NULL;
	struct parallel_bus *par;
	int ret;

	if (width != 4 && width != 8)
		fault = "data-gpios: needs 4 or 8 GPIOs";
	else if (enables != 1 && enables != 2)
		fault = "enable-gpios: needs 1 GPIO, or 2 for two controllers";
	else if (may_poll && !has_rw)
		fault = "read-busy-flag: needs rw-gpios";
	if (fault)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "%s\n", fault));

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return ERR_PTR(-ENOMEM);

	/* Enable goes low first: until then, the module may drive the data lines. */
	ret = dotlcd_pins_get(dev, &par->pins, PIN_ENABLE, "enable", enables);
	if (!ret && has_rw)
		ret = dotlcd_pins_get(dev, &par->pins, PIN_RW, "rw", 1);
	if (!ret)
		ret = dotlcd_pins_get(dev, &par->pins, PIN_RS, "rs", 1);
	if (!ret)
		ret = dotlcd_pins_get(dev, &par->pins, PIN_DATA, "data", width);
	if (ret)
		return ERR_PTR(ret);

	par->dev = dev;
	par->enable_low_ns = enable_cycle_ns - PW_EH_NS + T_H_NS;
	par->lead_ns = gpiod_cansleep(par->pins.desc[PIN_ENABLE]) ? SLOW_LEAD_NS : LEAD_NS;
	par->may_poll = may_poll;
	par->bus = (struct dotlcd_bus) {
		.send = parallel_send,
		.idle = parallel_idle,
		.wiring = width == 4 ? "gpio-4bit" : "gpio-8bit",
		.advice = "check the GPIO controller",
		.width = width,
		.chips = enables,
	};

	return &par->bus;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 4-bit bus behind a backpack's 8-bit output port. Each edge is a byte
 * written to the port, and a run of characters is one long write.
 */
#include <linux/device.h>
#include <linux/export.h>

#include "bus/bus.h"

#define BUFFER_BYTES	256
#define OP_BYTES	5	/* RS set-up, and two enable pulses */

/* A wait that needs more repeats of a byte than this is slept instead. */
#define MAX_PADDING	12

/* A RAM write at the least oscillator-hz. */
#define SLOWEST_WRITE_NS	250000

/**
 * struct port_bus - a backpack
 * @bus: its face to the core
 * @dev: the device
 * @chip: how to write to it
 * @map: its wiring
 * @outputs: the last byte queued
 * @used: bytes queued
 * @buffer: DMA-safe room for them
 */
struct port_bus {
	struct dotlcd_bus bus;
	struct device *dev;
	struct dotlcd_port_chip chip;
	struct dotlcd_port_map map;
	u8 outputs;
	unsigned int used;
	u8 *buffer;
};

#define to_port(b)	container_of(b, struct port_bus, bus)

static void port_queue(struct port_bus *port, u8 outputs)
{
	port->outputs = outputs;
	port->buffer[port->used++] = outputs;
}

/* Queue a change to the outputs in @mask, unless it is none. */
static void port_change(struct port_bus *port, u8 mask, u8 levels)
{
	if ((port->outputs ^ levels) & mask)
		port_queue(port, (port->outputs & ~mask) | (levels & mask));
}

static int port_flush(struct port_bus *port)
{
	unsigned int used = port->used;

	port->used = 0;

	return used ? port->chip.write(port->dev, port->buffer, used) : 0;
}

/* The outputs that stand for the low @count bits of @value. */
static u8 port_spread(const u8 *masks, unsigned int count, unsigned int value)
{
	u8 outputs = 0;

	while (count--)
		if (value & BIT(count))
			outputs |= masks[count];

	return outputs;
}

static void port_strobe(struct port_bus *port, u8 chips, u8 nibble)
{
	const struct dotlcd_port_map *map = &port->map;
	u8 enable = port_spread(map->enable, ARRAY_SIZE(map->enable), chips);
	u8 data_mask = port_spread(map->data, ARRAY_SIZE(map->data), 0xf);
	u8 data = port_spread(map->data, ARRAY_SIZE(map->data), nibble);

	port_change(port, data_mask | enable, data | enable);
	port_change(port, enable, 0);
}

static u8 port_light(const struct port_bus *port)
{
	return READ_ONCE(port->bus.backlight) ? port->map.light_on : port->map.light_off;
}

static int port_send(struct dotlcd_bus *bus, const struct dotlcd_plan *plan)
{
	struct port_bus *port = to_port(bus);
	const struct dotlcd_port_map *map = &port->map;
	u32 byte_ns = port->chip.byte_ns;
	unsigned int i, padding;
	int ret;

	port_change(port, map->light_on | map->light_off, port_light(port));

	for (i = 0; i < plan->count; i++) {
		const struct dotlcd_op *op = &plan->ops[i];
		u32 wait_ns = plan->wait_ns[op->wait];
		bool sleep = i == plan->count - 1 || wait_ns > byte_ns * MAX_PADDING;

		port_change(port, map->rs, op->data ? map->rs : 0);
		port_strobe(port, op->chips, op->byte >> 4);
		if (!op->half)
			port_strobe(port, op->chips, op->byte & 0xf);

		/* The next byte's own time on the wire is part of the wait. */
		for (padding = sleep ? 0 : (wait_ns - 1) / byte_ns; padding; padding--)
			port_queue(port, port->outputs);

		if (sleep || port->used + OP_BYTES + MAX_PADDING > BUFFER_BYTES) {
			ret = port_flush(port);
			if (ret)
				return ret;
		}
		if (sleep)
			dotlcd_sleep_until(dotlcd_from_now(wait_ns));
	}

	return port_flush(port);
}

/*
 * A PCF8574 powers up with every output high, which is the middle of a read.
 * End that by lowering the enables alone; only then may R/W fall. Where R/W is
 * tied low it was a write instead, and has to be waited out.
 */
static int port_idle(struct dotlcd_bus *bus)
{
	struct port_bus *port = to_port(bus);
	const struct dotlcd_port_map *map = &port->map;
	u8 low = map->enable[0] | map->enable[1] | map->light_on | map->light_off;
	int ret;

	port_queue(port, ~low | port_light(port));
	port_change(port, map->rw | map->rs, 0);
	ret = port_flush(port);
	dotlcd_sleep_until(dotlcd_from_now(SLOWEST_WRITE_NS));

	return ret;
}

/**
 * dotlcd_port_new() - set up the bus of a backpack
 * @dev: the backpack
 * @chip: how to write to it; copied
 *
 * Return: the bus, managed by @dev, or an error pointer.
 */
struct dotlcd_bus *dotlcd_port_new(struct device *dev,
				   const struct dotlcd_port_chip *chip)
{
	struct port_bus *port;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->buffer = devm_kmalloc(dev, BUFFER_BYTES, GFP_KERNEL);
	if (!port->buffer)
		return ERR_PTR(-ENOMEM);

	ret = dotlcd_port_read_map(dev, &port->map);
	if (ret)
		return ERR_PTR(ret);

	port->dev = dev;
	port->chip = *chip;
	port->bus = (struct dotlcd_bus) {
		.send = port_send,
		.idle = port_idle,
		.wiring = chip->wiring,
		.advice = chip->advice,
		.interface = DOTLCD_4_BIT,
		.chips = port->map.enable[1] ? 2 : 1,
		.has_backlight = port->map.light_on || port->map.light_off,
	};

	return &port->bus;
}
EXPORT_SYMBOL_GPL(dotlcd_port_new);

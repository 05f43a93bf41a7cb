// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers that speak I2C themselves. A message is a control byte and then
 * instructions or data. They have no busy flag and do not stretch the clock, so a
 * run goes in one message only if the bus is slow enough to pace it.
 *
 * Nothing is ever read: that can hang an AiP31068 until its power is cycled.
 */
#include "bus/bus.h"
#include "bus/i2c.h"

#define CONTROL_COMMAND	0x00
#define CONTROL_DATA	0x40

struct native_i2c_bus {
	struct dotlcd_bus bus;
	const struct i2c_client *client;
	u32 byte_ns;
};

static int native_i2c_send(struct dotlcd_bus *bus, const struct dotlcd_plan *plan)
{
	const struct native_i2c_bus *native = container_of(bus, struct native_i2c_bus, bus);
	u8 bytes[I2C_SMBUS_BLOCK_MAX];
	unsigned int i, count = 0;
	int ret;

	for (i = 0; i < plan->count; i++) {
		const struct dotlcd_op *op = &plan->ops[i];
		u32 wait_ns = plan->wait_ns[op->wait];

		bytes[count++] = op->byte;
		if (op->wait == DOTLCD_WAIT_RUN && wait_ns <= native->byte_ns &&
		    count < sizeof(bytes))
			continue;

		ret = dotlcd_i2c_write_register(native->client,
						op->data ? CONTROL_DATA : CONTROL_COMMAND,
						bytes, count);
		if (ret)
			return ret;
		count = 0;
		dotlcd_sleep_until(dotlcd_from_now(wait_ns));
	}

	return 0;
}

struct dotlcd_bus *dotlcd_native_i2c_new(struct i2c_client *client)
{
	struct native_i2c_bus *native;
	int ret;

	ret = dotlcd_i2c_check(client, I2C_FUNC_SMBUS_WRITE_BYTE_DATA);
	if (ret)
		return ERR_PTR(ret);

	native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return ERR_PTR(-ENOMEM);

	native->client = client;
	native->byte_ns = dotlcd_i2c_byte_ns(client);
	native->bus = (struct dotlcd_bus) {
		.send = native_i2c_send,
		.wiring = "i2c",
		.advice = "check the module's I2C address (usually 0x3e) and its wires",
		.interface = DOTLCD_I2C,
		.chips = 1,
	};

	return &native->bus;
}

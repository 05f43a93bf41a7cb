/* SPDX-License-Identifier: GPL-2.0-only */
/* What the buses on I2C share. */
#ifndef DOTLCD_BUS_I2C_H
#define DOTLCD_BUS_I2C_H

#include <linux/i2c.h>

u32 dotlcd_i2c_byte_ns(const struct i2c_client *client);
int dotlcd_i2c_check(struct i2c_client *client, u32 least);
int dotlcd_i2c_write_register(const struct i2c_client *client, u8 reg, const u8 *bytes,
			      unsigned int count);

#endif

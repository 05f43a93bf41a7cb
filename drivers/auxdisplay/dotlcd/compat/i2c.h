/* SPDX-License-Identifier: GPL-2.0-only */
/* What the I2C core of Linux 6.1 lacks. */
#ifndef DOTLCD_COMPAT_I2C_H
#define DOTLCD_COMPAT_I2C_H

#include <linux/i2c.h>
#include <linux/property.h>

/* The member of struct i2c_driver that takes a one-argument probe. */
#ifdef DOTLCD_HAVE_I2C_PROBE_NEW
#define DOTLCD_I2C_PROBE	probe_new
#else
#define DOTLCD_I2C_PROBE	probe
#endif

#ifndef DOTLCD_HAVE_I2C_GET_MATCH_DATA
static inline const void *i2c_get_match_data(struct i2c_client *client)
{
	const void *data = device_get_match_data(&client->dev);
	const struct i2c_device_id *id;

	if (data)
		return data;

	id = i2c_match_id(to_i2c_driver(client->dev.driver)->id_table, client);

	return id ? (const void *)id->driver_data : NULL;
}
#endif

#endif

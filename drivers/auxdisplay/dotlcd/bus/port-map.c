// SPDX-License-Identifier: GPL-2.0-only
/* Reading "hit,port-map": how a backpack's outputs are wired. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/bus.h"

#define PORT_MAP	"hit,port-map"
#define PORT_BITS	8

static int port_map_parse(const char * const *names, struct dotlcd_port_map *map)
{
	const struct {
		const char *name;
		u8 *mask;
		bool required;
	} signals[] = {
		{ "rs", &map->rs, true },
		{ "rw", &map->rw },
		{ "e", &map->enable[0], true },
		{ "e2", &map->enable[1] },
		{ "d4", &map->data[0], true },
		{ "d5", &map->data[1], true },
		{ "d6", &map->data[2], true },
		{ "d7", &map->data[3], true },
		{ "backlight", &map->light_on },
		{ "backlight-n", &map->light_off },
	};
	unsigned int i, known = 0;
	int bit;

	for (i = 0; i < ARRAY_SIZE(signals); i++) {
		bit = match_string(names, PORT_BITS, signals[i].name);
		if (bit < 0 && signals[i].required)
			return -EINVAL;
		*signals[i].mask = bit < 0 ? 0 : BIT(bit);
		known |= *signals[i].mask;
	}

	/* What is left over is a misspelling or a repeat, unless it says so. */
	for (i = 0; i < PORT_BITS; i++)
		if (!(known & BIT(i)) && strcmp(names[i], "nc"))
			return -EINVAL;

	return 0;
}

/**
 * dotlcd_port_read_map() - find out how a backpack is wired
 * @dev: the backpack
 * @map: filled in; with the commonest wiring if @dev does not say
 *
 * Return: 0, or an error that has been logged.
 */
int dotlcd_port_read_map(struct device *dev, struct dotlcd_port_map *map)
{
	const char *names[PORT_BITS] = {
		"rs", "rw", "e", "backlight", "d4", "d5", "d6", "d7"
	};
	bool readable = true;

	if (device_property_present(dev, PORT_MAP))
		readable = device_property_string_array_count(dev, PORT_MAP) == PORT_BITS &&
			   device_property_read_string_array(dev, PORT_MAP, names,
							     PORT_BITS) == PORT_BITS;

	if (!readable || port_map_parse(names, map))
		return dev_err_probe(dev, -EINVAL,
				     "hit,port-map: needs 8 names: rs, e and d4 to d7 once each, the rest from rw, e2, backlight, backlight-n and nc\n");

	return 0;
}

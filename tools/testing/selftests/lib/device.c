// SPDX-License-Identifier: GPL-2.0-only
/* Binding and unbinding the devices of the tree, by node name */

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdtest.h"

static const struct bus {
	const char *name;
	const char *driver;
} buses[] = {
	{ "platform", "dotlcd-gpio" },
	{ "spi", "dotlcd-spi" },
	{ "i2c", "dotlcd-i2c" },
};

/* Returns the node's bus and fills @device, of NAME_MAX + 1 bytes; or NULL. */
static const struct bus *node_find(const char *node, char *device)
{
	const struct bus *found = NULL;

	for (size_t i = 0; !found && i < ARRAY_SIZE(buses); i++) {
		char path[64], name[64];
		struct dirent *entry;
		DIR *dir;

		snprintf(path, sizeof(path), "/sys/bus/%s/devices", buses[i].name);
		dir = opendir(path);
		if (!dir)
			continue;

		while (!found && (entry = readdir(dir))) {
			/* A platform device is named for its node, which saves reading the name. */
			if (i == 0 && !strstr(entry->d_name, node))
				continue;
			if (file_read(name, sizeof(name), "%s/%s/of_node/name", path,
				      entry->d_name) || strcmp(name, node))
				continue;

			snprintf(device, NAME_MAX + 1, "%s", entry->d_name);
			found = &buses[i];
		}
		closedir(dir);
	}
	return found;
}

int node_path(const char *node, char *path, size_t size)
{
	char device[NAME_MAX + 1];
	const struct bus *bus = node_find(node, device);

	if (!bus)
		return -ENODEV;
	return snprintf(path, size, "/sys/bus/%s/devices/%s", bus->name, device) < (int)size ?
	       0 : -ENAMETOOLONG;
}

int node_bind(const char *node, const char *driver)
{
	char device[NAME_MAX + 1];
	const struct bus *bus = node_find(node, device);

	if (!bus)
		return -ENODEV;
	return file_write(device, "/sys/bus/%s/drivers/%s/bind", bus->name, driver ?: bus->driver);
}

int node_unbind(const char *node)
{
	char device[NAME_MAX + 1];
	const struct bus *bus = node_find(node, device);

	if (!bus)
		return -ENODEV;
	return file_write(device, "/sys/bus/%s/devices/%s/driver/unbind", bus->name, device);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Why transfers fail. Nearly always, an I2C backpack has another address. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"

/* The PCF8574 and the PCF8574A have eight addresses each. */
static const int first_addresses[] = { 0x20, 0x38 };

/* Only reads, and the kernel refuses any address that a driver has claimed. */
static bool answers(int fd, int address)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data receive = {
		.read_write = I2C_SMBUS_READ,
		.size = I2C_SMBUS_BYTE,
		.data = &data,
	};

	return !ioctl(fd, I2C_SLAVE, address) && !ioctl(fd, I2C_SMBUS, &receive);
}

static void search_bus(int bus)
{
	char path[NAME_SIZE];
	bool found = false;
	int fd;

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	fd = open(path, O_RDWR);
	if (fd < 0) {
		remedy("sudo modprobe i2c-dev; sudo lcdctl doctor, to look at other addresses");
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(first_addresses) * 8; i++) {
		int address = first_addresses[i / 8] + i % 8;

		if (answers(fd, address)) {
			remedy("addr=0x%02x on the dtoverlay line: a chip answers there",
			       address);
			found = true;
		}
	}
	close(fd);

	if (!found)
		remedy("check SDA, SCL and power: no other backpack address answers either");
}

void explain_failing(const struct device *device)
{
	char *address;
	int bus;

	if (strcmp(device->bus, "i2c")) {
		problem("transfers to it fail");
		remedy("check the bus or GPIO expander; sudo dmesg | grep dotlcd");
		return;
	}

	/* An I2C device is named BUS-ADDRESS. */
	bus = strtol(device->name, &address, 10);
	problem("the backpack does not answer at 0x%02lx", strtol(address + 1, NULL, 16));
	search_bus(bus);
}

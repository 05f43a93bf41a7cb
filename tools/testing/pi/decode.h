/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DECODE_H
#define DECODE_H

#include <stdbool.h>

#define BIT(n)		(1U << (n))

/**
 * struct wiring - a way to connect a controller; each function is optional
 * @name: as in the table of wirings
 * @numbers: how many pins and addresses follow the name there, at least
 * @gpio: the levels of GPIO 0 to 31 have changed
 * @spi: SPI0 has sent a byte
 * @i2c: I2C1 has sent a byte to the display, with @index bytes before it in the message
 */
struct wiring {
	const char *name;
	int numbers;
	void (*gpio)(unsigned int before, unsigned int now);
	void (*spi)(unsigned int byte, unsigned int levels);
	void (*i2c)(unsigned int byte, int index);
};

/* wirings.c */
const struct wiring *wiring_connect(char **words, int count);
unsigned int wiring_address(void);

/* controller.c */
void controller_power_on(const char *name);
void controller_write(bool rs, unsigned int byte);
void controller_strobe(bool rs, unsigned int db);
void controller_print(void);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: decode FROM TO CONTROLLER WIRING NUMBER... <TRACE
 *
 * Plays QEMU's trace of a Raspberry Pi's register writes to a display, and prints
 * what it shows. FROM and TO are lines that the guest printed on its console: the
 * display is switched on at the first, and is read at the second.
 *
 * A signal arrives only if its pin has the right function. Timing is not checked.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "decode.h"

#define GPFSEL0		0x00
#define GPFSEL2		0x08
#define GPSET0		0x1c
#define GPCLR0		0x28
#define FSEL_OUTPUT	1
#define FSEL_ALT0	4
#define SPI_FIFO	0x04
#define UART_DR		0x00

#define SPI0_PINS	(BIT(10) | BIT(11))
#define I2C1_PINS	(BIT(2) | BIT(3))

static const struct wiring *wiring;
static const char *from, *to;
static bool powered;
static unsigned int fsel[3], latch, levels;

static unsigned int pins_with(unsigned int function)
{
	unsigned int pins = 0;

	for (int pin = 0; pin < 30; pin++)
		if ((fsel[pin / 10] >> (pin % 10 * 3) & 7) == function)
			pins |= BIT(pin);
	return pins;
}

static bool reaches_display(unsigned int bus_pins)
{
	return powered && (pins_with(FSEL_ALT0) & bus_pins) == bus_pins;
}

static void gpio_write(unsigned int reg, unsigned int value)
{
	unsigned int before = levels;

	if (reg <= GPFSEL2)
		fsel[(reg - GPFSEL0) / 4] = value;
	else if (reg == GPSET0)
		latch |= value;
	else if (reg == GPCLR0)
		latch &= ~value;

	levels = latch & pins_with(FSEL_OUTPUT);
	if (powered && wiring->gpio)
		wiring->gpio(before, levels);
}

static void console_write(char byte)
{
	static char line[256];
	static size_t length;

	if (byte != '\r' && byte != '\n') {
		if (length < sizeof(line) - 1)
			line[length++] = byte;
		return;
	}

	line[length] = 0;
	length = 0;
	if (!strcmp(line, from))
		powered = true;
	if (powered && !strcmp(line, to)) {
		controller_print();
		exit(0);
	}
}

static void register_write(const char *block, unsigned int reg, unsigned int value)
{
	if (!strcmp(block, "bcm2835_gpio"))
		gpio_write(reg, value);
	else if (!strcmp(block, "pl011") && reg == UART_DR)
		console_write(value);
	else if (!strcmp(block, "bcm2835-spi") && reg == SPI_FIFO && wiring->spi &&
		 reaches_display(SPI0_PINS))
		wiring->spi(value & 0xff, levels);
}

int main(int argc, char **argv)
{
	unsigned int address, value;
	char line[256], block[32];
	int index = 0;

	if (argc < 6)
		errx(2, "usage: decode FROM TO CONTROLLER WIRING NUMBER... <TRACE");
	from = argv[1];
	to = argv[2];
	controller_power_on(argv[3]);
	wiring = wiring_connect(argv + 4, argc - 4);

	while (fgets(line, sizeof(line), stdin)) {
		const char *write = strstr(line, " addr ");

		if (write && sscanf(write, " addr %x value %x size %*d name '%31[^']",
				    &address, &value, block) == 3)
			register_write(block, address & 0xfff, value);
		else if (strstr(line, "i2c_event start"))
			index = 0;
		else if (sscanf(line, "i2c_send send(addr:%x) data:%x", &address, &value) == 2 &&
			 wiring->i2c && address == wiring_address() && reaches_display(I2C1_PINS))
			wiring->i2c(value, index++);
	}
	errx(1, "the guest did not get as far as \"%s\"", to);
}

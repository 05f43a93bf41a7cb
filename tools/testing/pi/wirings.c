// SPDX-License-Identifier: GPL-2.0-only
/* What lies between the Pi's pins and the controller. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "decode.h"

#define SERIAL_SYNC	0xf8
#define SERIAL_RS	BIT(1)
#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

/* The MCP23008's registers, which an MCP23017 has for each port. */
#define MCP_IODIR	0x00
#define MCP_IOCON	0x05
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a
#define MCP_REGISTERS	11
#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)

static unsigned int numbers[10];
static int count;

static bool is_high(unsigned int levels, int number)
{
	return levels & BIT(numbers[number]);
}

/* RS is the number at @first; E and the data lines, which end with DB7, follow it. */
static void parallel_lines(int first, unsigned int before, unsigned int now)
{
	unsigned int db = 0;

	if (!is_high(before, first + 1) || is_high(now, first + 1))
		return;
	for (int number = first + 2; number < count; number++)
		db = db >> 1 | is_high(before, number) << 7;
	controller_strobe(is_high(before, first), db);
}

static void parallel_gpio(unsigned int before, unsigned int now)
{
	parallel_lines(0, before, now);
}

static void expander_outputs(unsigned int now)
{
	static unsigned int before;

	parallel_lines(1, before, now);
	before = now;
}

/* After a synchronising byte, each pair of bytes carries one in its high nibbles. */
static void serial_byte(unsigned int byte)
{
	static unsigned int sync, high;
	static bool second;

	if ((byte & SERIAL_SYNC) == SERIAL_SYNC) {
		sync = byte;
		second = false;
	} else if (sync) {
		if (second)
			controller_write(sync & SERIAL_RS, high | byte >> 4);
		high = byte & 0xf0;
		second = !second;
	}
}

static void serial_gpio(unsigned int before, unsigned int now)
{
	static unsigned int byte, bits;

	if (!is_high(now, 0)) {
		bits = 0;
	} else if (!is_high(before, 1) && is_high(now, 1)) {
		byte = byte << 1 | is_high(now, 2);
		if (++bits % 8 == 0)
			serial_byte(byte & 0xff);
	}
}

static void serial_spi(unsigned int byte, unsigned int levels)
{
	if (is_high(levels, 0))
		serial_byte(byte);
}

static unsigned int shift_register;

static void hc595_spi(unsigned int byte, unsigned int levels)
{
	shift_register = byte;
}

static void hc595_gpio(unsigned int before, unsigned int now)
{
	if (!is_high(before, 0) && is_high(now, 0))
		expander_outputs(shift_register);
}

static void pcf8574_i2c(unsigned int byte, int index)
{
	expander_outputs(byte);
}

static void mcp_write(unsigned int byte, int index, bool two_ports)
{
	static unsigned int inputs[2] = { 0xff, 0xff }, latches[2], iocon, pointer;
	bool interleaved = two_ports && !(iocon & IOCON_BANK);
	unsigned int reg = interleaved ? pointer / 2 : pointer % 16;
	unsigned int port = interleaved ? pointer % 2 : pointer / 16;

	if (!index) {
		pointer = byte;
		return;
	}
	if (port > two_ports)
		return;

	if (reg == MCP_IODIR)
		inputs[port] = byte;
	else if (reg == MCP_IOCON)
		iocon = byte;
	else if (reg == MCP_GPIO || reg == MCP_OLAT)
		latches[port] = byte;
	expander_outputs((latches[0] & ~inputs[0]) | (latches[1] & ~inputs[1]) << 8);

	if (iocon & IOCON_SEQOP)
		pointer ^= interleaved;
	else if (interleaved)
		pointer = (pointer + 1) % (2 * MCP_REGISTERS);
	else
		pointer = port * 16 + (reg + 1) % MCP_REGISTERS;
}

static void mcp23008_i2c(unsigned int byte, int index)
{
	mcp_write(byte, index, false);
}

static void mcp23017_i2c(unsigned int byte, int index)
{
	mcp_write(byte, index, true);
}

/* With Co set, another control byte follows the next byte. */
static void control_byte_i2c(unsigned int byte, int index)
{
	static unsigned int control;
	static bool is_control;

	if (!index || is_control) {
		control = byte;
		is_control = false;
	} else {
		controller_write(control & CONTROL_RS, byte);
		is_control = control & CONTROL_CO;
	}
}

static const struct wiring wirings[] = {
	{ "parallel", 6, .gpio = parallel_gpio },
	{ "serial", 3, .gpio = serial_gpio },
	{ "spi", 1, .spi = serial_spi },
	{ "74hc595", 7, .gpio = hc595_gpio, .spi = hc595_spi },
	{ "pcf8574", 7, .i2c = pcf8574_i2c },
	{ "mcp23008", 7, .i2c = mcp23008_i2c },
	{ "mcp23017", 7, .i2c = mcp23017_i2c },
	{ "control-byte", 1, .i2c = control_byte_i2c },
	{ }
};

const struct wiring *wiring_connect(char **words, int word_count)
{
	const struct wiring *wiring = wirings;

	while (wiring->name && strcmp(wiring->name, words[0]))
		wiring++;
	if (!wiring->name)
		errx(2, "no wiring \"%s\"", words[0]);

	count = word_count - 1;
	if (count < wiring->numbers || count > (int)(sizeof(numbers) / sizeof(*numbers)))
		errx(2, "%s takes %d numbers", wiring->name, wiring->numbers);
	for (int i = 0; i < count; i++)
		numbers[i] = strtoul(words[i + 1], NULL, 0);
	return wiring;
}

unsigned int wiring_address(void)
{
	return numbers[0];
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's SPI, I2C and GPIO providers keep the time of the real wire.
 * They are reached through spidev, i2c-dev and the GPIO character device.
 *
 * vm-tree: buses
 * vm-test-all: only
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcdtest.h"

#define LINE_E 10

/* Each row sends two data bytes after one sync, in two transfers. */
static const struct spi_case {
	const char *name;
	const char *violation;
	unsigned int hz;
	int delay_us;
	int word_delay_us;
	bool cs_change;
	unsigned char mode;
	int bytes;	/* that the chip takes */
	const char *panel;
} spi_cases[] = {
	{ "222 kHz is slow enough", NULL, 222000, .mode = SPI_CS_HIGH, .bytes = 2 },
	{ "600 kHz is too fast", "busy", 600000, .mode = SPI_CS_HIGH, .bytes = 1 },
	{ "a delay makes up for it", NULL, 600000, 50, .mode = SPI_CS_HIGH, .bytes = 2 },
	{ "a word delay does not", "busy", 600000, 0, 50, .mode = SPI_CS_HIGH, .bytes = 1 },
	{ "2 MHz is too fast a clock", "clock-width", 2000000, 80, .mode = SPI_CS_HIGH, 2 },
	{ "cs_change ends the frame", NULL, 222000, .cs_change = true, SPI_CS_HIGH, 1 },
	{ "mode 1 is wrong", "sid-setup", 222000, .mode = SPI_CS_HIGH | SPI_CPHA, 2 },
	{ "an active-low select is wrong", "deselected", 222000 },
	{ "an early CS loses a byte", "cs-hold", 222000, 36, .mode = SPI_CS_HIGH, 1, "early" },
	{ "unless a delay covers it", NULL, 222000, 37, .mode = SPI_CS_HIGH, 2, "early" },
	{ "a clamped clock runs too fast", "busy", 222000, .mode = SPI_CS_HIGH, 1, "clamped" },
};

/* Open the device that is named like the one match of @pattern. */
static int open_device(const char *pattern)
{
	char path[64] = "";
	glob_t found;
	int fd;

	if (!glob(pattern, 0, NULL, &found))
		snprintf(path, sizeof(path), "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	fd = open(path, O_RDWR);
	check(fd >= 0, "nothing to open at %s", pattern);
	return fd;
}

static bool start(struct panel *panel, const char *name)
{
	bool ok = panel_init(panel, name);

	sleep_ms(50);
	return ok;
}

static void test_spi(const struct spi_case *test)
{
	static const uint8_t bytes[] = { 0xfa, 0x40, 0x10, 0x40, 0x20 };
	struct spi_ioc_transfer transfers[2] = { {
		.tx_buf = (uintptr_t)bytes,
		.len = 3,
		.speed_hz = test->hz,
		.delay_usecs = test->delay_us,
		.word_delay_usecs = test->word_delay_us,
		.cs_change = test->cs_change,
	} };
	const char *name = test->panel ?: "spi";
	struct panel panel;
	char pattern[80];
	int fd;

	snprintf(pattern, sizeof(pattern), "/sys/devices/platform/spi-%s/spi_master/*/*/spidev/*",
		 name);
	fd = open_device(pattern);

	transfers[1] = transfers[0];
	transfers[1].tx_buf += 3;
	transfers[1].len = 2;
	transfers[1].cs_change = false;

	if (check(!ioctl(fd, SPI_IOC_WR_MODE, &test->mode), "mode") && start(&panel, name) &&
	    check(ioctl(fd, SPI_IOC_MESSAGE(2), transfers) == sizeof(bytes), "message")) {
		check(panel_state(&panel, "data_bytes") == test->bytes, "wrong count of bytes");
		check(test->panel || panel_state(&panel, "wire_bytes") == sizeof(bytes),
		      "wrong wire_bytes");
		if (test->violation)
			check(panel_violations(&panel, test->violation), "not caught");
		else
			panel_expect_clean(&panel);
	}
	close(fd);
}

static void test_i2c(void)
{
	/* End the read that power-up began; then two pulses, two bytes apart */
	static const uint8_t bytes[] = { 0xfb, 0x00, 0x04, 0x00, 0x04, 0x00 };
	int fd = open_device("/sys/bus/platform/devices/i2c-i2c/i2c-*");
	struct panel panel;
	uint8_t port = 0;

	test_begin("I2C: the PCF8574 powers up high, and a byte takes nine clocks");
	if (panel_init(&panel, "i2c") && check(!ioctl(fd, I2C_SLAVE, 0x27), "address")) {
		check(read(fd, &port, 1) == 1 && port == 0xff, "the port reads %02x", port);
		sleep_ms(50);
		check(write(fd, bytes, sizeof(bytes)) == sizeof(bytes), "write");
		check(panel_state(&panel, "last_byte_ns") - panel_state(&panel, "first_byte_ns") ==
		      2 * 9 * 10000, "wrong time on the wire");
		panel_expect_clean(&panel);
	}
	test_end();

	test_begin("I2C: no acknowledge when unplugged, or at another address");
	panel_control(&panel, "unplug");
	check(write(fd, bytes, 1) < 0 && errno == EREMOTEIO, "unplugged, it answers");
	panel_control(&panel, "plug");
	ioctl(fd, I2C_SLAVE, 0x26);
	check(write(fd, bytes, 1) < 0 && errno == EREMOTEIO, "0x26 answers");
	test_end();
	close(fd);
}

/* Hold E high for as long as a system call takes, which is over 450 ns and under 2 us. */
static void test_gpio(const char *name, bool read_back, int short_pulses)
{
	struct gpio_v2_line_request request = {
		.offsets = { LINE_E },
		.num_lines = 1,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	struct gpio_v2_line_values high = { 1, 1 }, low = { 0, 1 }, got = { 0, 1 };
	struct panel panel;
	char pattern[64];
	int fd;

	test_begin("GPIO: a %s pulse%s is %s", name, read_back ? " that is read back" : "",
		   short_pulses ? "cut short" : "whole");
	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/sim-%s/gpiochip*", name);
	fd = open_device(pattern);
	if (check(!ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request), "request") && start(&panel, name)) {
		ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &high);
		if (read_back)
			ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &got);
		ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &low);
		close(request.fd);

		check(panel_state(&panel, "pulses") == 1, "no pulse");
		check(panel_violations(&panel, "enable-width") == short_pulses, "it is not");
	}
	close(fd);
	test_end();
}

/* How long it takes to make a line an output */
static long long turn_line_ns(const char *name)
{
	struct gpio_v2_line_request request = { .num_lines = 1 };
	struct gpio_v2_line_config output = { .flags = GPIO_V2_LINE_FLAG_OUTPUT };
	long long took_ns;
	char pattern[64];
	int fd;

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/sim-%s/gpiochip*", name);
	fd = open_device(pattern);
	check(!ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request), "request");
	sleep_ms(1);

	took_ns = now_ns();
	check(!ioctl(request.fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &output), "direction");
	took_ns = now_ns() - took_ns;

	close(request.fd);
	close(fd);
	return took_ns;
}

static void test_direction(void)
{
	long long extra_ns;

	test_begin("GPIO: turning a Pi 5's line takes three reads");
	extra_ns = turn_line_ns("pi5") - turn_line_ns("posted");
	check(extra_ns >= 3000, "it took %lld ns more", extra_ns);
	test_end();
}

int main(void)
{
	suite_begin_without_driver();
	run("modprobe -a spidev i2c-dev");
	run("for spi in /sys/bus/spi/devices/*; do echo spidev > $spi/driver_override; done");
	node_bind("lcd-spi", "spidev");
	node_bind("lcd-early", "spidev");
	node_bind("lcd-clamped", "spidev");

	for (size_t i = 0; i < ARRAY_SIZE(spi_cases); i++) {
		test_begin("SPI: %s", spi_cases[i].name);
		test_spi(&spi_cases[i]);
		test_end();
	}
	test_i2c();
	test_gpio("fast", false, 0);
	test_gpio("posted", false, 1);
	test_gpio("posted", true, 0);
	test_direction();
	return suite_end();
}

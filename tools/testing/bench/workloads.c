// SPDX-License-Identifier: GPL-2.0-only
/* What the benchmark's programs write */

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "bench.h"

/* The datasheets' execution times, at 270 kHz and at 540 kHz */
#define HD44780_US(instructions, data)	(40 * (instructions) + 43 * (data))
#define ST7920_US(bytes)		(72 * (bytes))

#define SCREEN_US	HD44780_US(0, 80)
#define SMALL_US	HD44780_US(2, 32)
#define CELL_US		HD44780_US(1, 1)
#define FRAME_US	ST7920_US(32 * (2 + 32))
#define WORDS_US(n)	ST7920_US((n) * (2 + 2))

/* Letters for all of a 20x4, or for all but a last cell of @last */
static const char *letters(int offset, char last)
{
	static char text[4 * 21];
	char *end = text;

	for (int cell = 0; cell < 80; cell++) {
		if (cell && cell % 20 == 0)
			*end++ = '\n';
		*end++ = cell == 79 && last ? last : 'a' + (cell + offset) % 26;
	}
	return text;
}

static void every_cell(struct rig *rig, int step)
{
	rig->contender->show(rig, 0, 0, letters(step, 0));
}

static void every_cell_16x2(struct rig *rig, int step)
{
	static const char row[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

	dprintf(rig->text[0], "\033[Lx0y0;%.16s\n%.16s", row + step, row + step + 16);
}

static void one_cell(struct rig *rig, int step)
{
	rig->contender->show(rig, 0, 0, letters(0, '0' + step % 10));
}

static void form_feed(struct rig *rig, int step)
{
	dprintf(rig->text[0], "\f%s", letters(0, 0));
}

static void clock_tick(struct rig *rig, int step)
{
	char time[16];

	snprintf(time, sizeof(time), "12:34:%02d", step);
	rig->contender->show(rig, 6, 1, time);
}

static void display_shift(struct rig *rig, int step)
{
	if (step)
		dprintf(rig->text[0], "\033[LL");
	else
		every_cell(rig, 0);
}

static void marquee(struct rig *rig, int step)
{
	if (!step)
		dprintf(rig->text[0], "Now playing\nSymphony No. 9 in E minor, From the New World");
}

/* Step 0 fills @rows rows, and each later one scrolls them by a line. */
static void add_line(int fd, int rows, int step)
{
	static const char *const lines[] = {
		"$ uptime", "up 3 days, 4:12", "$ ls /", "bin  dev  etc", "home lib  proc",
		"root sbin sys", "tmp  usr  var", "$ hostname -I", "192.0.2.17",
	};

	for (int i = step ? step + rows - 1 : 0; i < step + rows; i++)
		dprintf(fd, "\n%s", lines[i % ARRAY_SIZE(lines)]);
}

static void log_line(struct rig *rig, int step)
{
	add_line(rig->text[0], 4, step);
}

/* Frames are made beforehand, since CPU time is the whole machine's. */
static void fill(struct rig *rig, int step, int y, int height, int width)
{
	static uint32_t frames[2][128 * 64];
	const struct screen *screen = &rig->screens[0];

	if (!step) {
		memset(frames, 0, sizeof(frames));
		for (int i = 0; i < width * height; i++)
			frames[1][(y + i / width) * 128 + i % width] = 0xffffff;
	}
	check(pwrite(screen->fd, frames[step % 2], screen->size, 0) == (ssize_t)screen->size,
	      "write: %m");
}

static void whole_frame(struct rig *rig, int step)
{
	fill(rig, step, 0, 64, 128);
}

static void square(struct rig *rig, int step)
{
	fill(rig, step, 24, 8, 8);
}

static void same_frame(struct rig *rig, int step)
{
	fill(rig, step, 0, 0, 0);
}

static void mapped_square(struct rig *rig, int step)
{
	if (!step)
		rig->pixels = mmap(NULL, rig->screens[0].size, PROT_WRITE, MAP_SHARED,
				   rig->screens[0].fd, 0);
	for (int i = 0; i < 8 * 8; i++)
		rig->pixels[(24 + i / 8) * 128 + i % 8] = step % 2 ? 0xffffff : 0;
}

static void console_key(struct rig *rig, int step)
{
	dprintf(rig->tty, "%c", step ? 'A' + step : '$');
}

static void console_line(struct rig *rig, int step)
{
	add_line(rig->tty, 8, step);
}

const struct workload workloads[] = {
	{ "20x4, every cell, 4-bit GPIO", "gpio0", "gpio0", every_cell, SCREEN_US },
	{ "... oscillator_hz=270000", "gpio0", "gpio0", every_cell, SCREEN_US,
	  .attribute = "oscillator_hz", .value = "270000" },
	{ "... busy flag", "polled", "polled", every_cell, SCREEN_US },
	{ "... PCF8574 100 kHz, gpiolib", "expander", "expander", every_cell, SCREEN_US },
	{ "... PCF8574 100 kHz, direct", "i2c100", "expander", every_cell, SCREEN_US },
	{ "... PCF8574 400 kHz, direct", "i2c400", NULL, every_cell, SCREEN_US },
	{ "... 74HC595 2 MHz", "hc595", NULL, every_cell, SCREEN_US },
	{ "16x2, every cell, AiP31068", "aip", NULL, every_cell_16x2, SMALL_US },
	{ "... ST7032", "st7032", NULL, every_cell_16x2 },
	{ "... MCP23008", "mcp8", NULL, every_cell_16x2, SMALL_US },
	{ "... MCP23017", "plate", NULL, every_cell_16x2, SMALL_US },
	{ "... WS0010, 4-bit GPIO", "oled", NULL, every_cell_16x2 },
	{ "20x4 redrawn, one cell new", "gpio0", "gpio0", one_cell, CELL_US },
	{ "Form feed, the same text", "gpio0", "gpio0", form_feed },
	{ "Ticking clock", "gpio0", "gpio0", clock_tick, CELL_US },
	{ "Display shift by one", "gpio0", "gpio0", display_shift, HD44780_US(1, 0) },
	{ "A scrolled log line", "gpio0", NULL, log_line,
	  .attribute = "overflow", .value = "wrap" },
	{ "... PCF8574 100 kHz", "i2c100", NULL, log_line,
	  .attribute = "overflow", .value = "wrap" },
	{ "A marquee step", "gpio0", NULL, marquee,
	  .attribute = "overflow", .value = "marquee", .by_timer = true },
	{ "... PCF8574 100 kHz", "i2c100", NULL, marquee,
	  .attribute = "overflow", .value = "marquee", .by_timer = true },
	{ "ST7920 SPI, full frame", "spi", "spi", whole_frame, FRAME_US },
	{ "... ram_write_ns=26600", "spi", "spi", whole_frame, FRAME_US,
	  .attribute = "ram_write_ns", .value = "26600" },
	{ "... serial GPIO", "serial", NULL, whole_frame, FRAME_US },
	{ "... 8-bit GPIO", "parallel", NULL, whole_frame, FRAME_US },
	{ "ST7920 SPI, one 8x8 cell", "spi", "spi", square, WORDS_US(8) },
	{ "... by mmap()", "spi", "spi", mapped_square, WORDS_US(8) },
	{ "ST7920 SPI, the same frame", "spi", "spi", same_frame },
	{ "Console, a key", "spi", "spi", console_key, WORDS_US(7) },
	{ "Console, a scrolled line", "spi", "spi", console_line },
	{ "... hardware_scroll=1", "spi", "spi", console_line,
	  .attribute = "hardware_scroll", .value = "1" },
	{ }
};

const struct workload peer_workloads[] = {
	{ "Every cell", "i2c100", NULL, every_cell },
	{ "Redrawn, one cell new", "i2c100", NULL, one_cell },
	{ "Ticking clock", "i2c100", NULL, clock_tick },
	{ }
};

/* Here dotlcd heals the display, as it does by default. */
const struct workload idle_workload = {
	"Idle", "i2c100", NULL, every_cell, .attribute = "refresh_interval_ms", .value = "10000"
};

const struct workload growth_workload = { "Several displays", "gpio%d", NULL, every_cell };

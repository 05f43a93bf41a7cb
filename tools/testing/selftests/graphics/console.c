// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbcon on the panel, which is fb0 and gets the kernel's messages too
 *
 * vm-tree: graphics
 * vm-kernels: 6.12 7.x debug
 * vm-programs: yes
 * vm-append: fbcon=map:0 fbcon=font:none-such console=tty1 console=ttyAMA0
 */

#include <fcntl.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "screen.h"

#define FONT_PITCH	32
#define RESET		"\033c\033[?25l"

static uint8_t glyphs[512][FONT_PITCH];
static struct console_font_op font;
static int tty = -1, quarter_turns;

static bool use_tty(int number)
{
	char path[16];

	close(tty);
	snprintf(path, sizeof(path), "/dev/tty%d", number);
	tty = open(path, O_RDWR | O_NOCTTY);
	return check(tty >= 0 && !ioctl(tty, VT_ACTIVATE, number) &&
		     !ioctl(tty, VT_WAITACTIVE, number) && dprintf(tty, RESET) > 0, "%s: %m", path);
}

static bool dot_upright(const struct glass *glass, int x, int y)
{
	switch (quarter_turns) {
	case 1:
		return glass->dot[x][glass->width - 1 - y];
	case 2:
		return glass->dot[glass->height - 1 - y][glass->width - 1 - x];
	case 3:
		return glass->dot[glass->height - 1 - x][y];
	default:
		return glass->dot[y][x];
	}
}

/* Whether a cell of the glass is exactly that character of the font, either way round. */
static bool cell_is(const struct glass *glass, int column, int row, char letter)
{
	unsigned int same = 0, dots = font.width * font.height;

	for (unsigned int i = 0; i < dots; i++) {
		int x = i % font.width, y = i / font.width;

		same += (glyphs[(int)letter][y] >> (7 - x) & 1) ==
			dot_upright(glass, column * font.width + x, row * font.height + y);
	}
	return !same || same == dots;
}

static bool await_text(struct screen *screen, int column, int row, const char *text)
{
	font = (struct console_font_op){ KD_FONT_OP_GET, 0, 8, FONT_PITCH, 512, glyphs[0] };
	if (!check(!ioctl(tty, KDFONTOP, &font), "cannot read the font: %m"))
		return false;

	for (int tries = 0; tries < 200 && panel_look(&screen->panel); tries++) {
		int i = 0;

		while (text[i] && cell_is(&screen->panel.glass, column + i, row, text[i]))
			i++;
		if (!text[i])
			return true;
		sleep_ms(50);
	}
	panel_dump(&screen->panel);
	return check(false, "row %d does not read \"%s\"", row, text);
}

/* Put a word in the first and the last corner of a console of this size. */
static void expect_size(struct screen *screen, int columns, int rows)
{
	struct winsize size;

	check(!ioctl(tty, TIOCGWINSZ, &size) && size.ws_col == columns && size.ws_row == rows,
	      "the console is %dx%d, not %dx%d", size.ws_col, size.ws_row, columns, rows);
	dprintf(tty, RESET "First\033[%d;%dHLast", rows, columns - 3);
	await_text(screen, 0, 0, "First");
	await_text(screen, columns - 4, rows - 1, "Last");
}

static void is_claimed_at_boot(struct screen *screen)
{
	if (use_tty(1))
		expect_size(screen, 16, 8);
}

static void press(const char *keys)
{
	while (*keys)
		check(!ioctl(tty, TIOCSTI, keys++), "TIOCSTI: %m");
}

static void runs_a_shell(struct screen *screen)
{
	pid_t shell;

	use_tty(1);
	run("echo \"PS1='$ '; clear\" >/tmp/profile");
	shell = fork();
	if (!shell)
		_exit(run("ENV=/tmp/profile exec setsid sh -i <>/dev/tty1 >&0 2>&0"));

	if (await_text(screen, 0, 0, "$ ")) {
		/* The shell asks the terminal where its cursor is, and reads the answer. */
		sleep_ms(500);
		press("expr 40 + 2\n");
		await_text(screen, 0, 1, "42");
	}
	press("exit\n");
	waitpid(shell, NULL, 0);
}

static void typing_sends_one_cell(struct screen *screen)
{
	long long bytes;

	is_claimed_at_boot(screen);
	dprintf(tty, "\033[4;6H");
	panel_sync(&screen->panel);
	panel_control(&screen->panel, "zero");
	press("H");
	await_text(screen, 5, 3, "H");
	bytes = panel_state(&screen->panel, "data_bytes");
	check(bytes <= 8 * 2, "%lld data bytes for one cell", bytes);
	tcflush(tty, TCIFLUSH);
}

static void colours_are_readable(struct screen *screen)
{
	use_tty(1);
	for (int back = 0; back < 8; back++) {
		dprintf(tty, "\033[%d;1H", back + 1);
		for (int fore = 0; fore < 16; fore++)
			dprintf(tty, "\033[0;%d;%dm%c", (fore < 8 ? 30 : 82) + fore, 40 + back,
				'A' + fore);
	}

	for (int back = 0; back < 8; back++) {
		char text[] = "ABCDEFGHIJKLMNOP";

		text[back] = ' ';
		await_text(screen, 0, back, text);
	}
}

static void works_at_each_depth(struct screen *screen)
{
	use_tty(1);
	if (screen_set_depth(screen, 16))
		expect_size(screen, 16, 8);
	if (screen_set_depth(screen, 1))
		expect_size(screen, 16, 8);
	screen_set_depth(screen, 32);
}

static void rotates(struct screen *screen)
{
	use_tty(1);
	for (quarter_turns = 3; quarter_turns >= 0; quarter_turns--) {
		check(!run("echo %d >/sys/class/graphics/fbcon/rotate", quarter_turns), "no turn");
		expect_size(screen, quarter_turns % 2 ? 8 : 16, quarter_turns % 2 ? 16 : 8);
	}
	quarter_turns = 0;
}

static void shows_kernel_messages(struct screen *screen)
{
	use_tty(1);
	file_write("0", "/sys/module/printk/parameters/time");
	file_write("<3>from printk\n", "/dev/kmsg");
	await_text(screen, 0, 0, "from printk");
	file_write("1", "/sys/module/printk/parameters/time");
}

static void yields_to_text(struct screen *screen)
{
	struct panel *panel = &screen->panel;

	is_claimed_at_boot(screen);
	check(!run("echo hi >/dev/lcd"), "cannot write to /dev/lcd");
	dprintf(tty, "\033[?25hthe console goes on\n");
	sleep_ms(500);
	panel_sync(panel);
	panel_expect(panel, "hi");
	panel_expect_dots(panel, NULL);
}

/* Whether anything on the panel changes in the time of a few blinks. */
static bool blinks(struct screen *screen)
{
	panel_sync(&screen->panel);
	panel_control(&screen->panel, "watch");
	sleep_ms(1000);
	return panel_state(&screen->panel, "watch") > 1;
}

static void expect_cursor_to_yield(struct screen *screen, void *mapping)
{
	dprintf(tty, "\033[?25h$ ");
	check(blinks(screen), "the cursor does not blink after printing");

	screen_scatter(screen, 3);
	if (mapping)
		screen_encode(screen, mapping);
	else
		screen_show(screen);
	screen_sync(screen);
	check(!blinks(screen), "the cursor blinks through the drawing");
	screen_expect(screen);

	dprintf(tty, "x");
	check(blinks(screen), "the cursor has not come back");
}

static void cursor_yields_to_write(struct screen *screen)
{
	if (use_tty(1))
		expect_cursor_to_yield(screen, NULL);
}

/* Twice, since the second time the pages are mapped already. */
static void cursor_yields_to_mmap(struct screen *screen)
{
	void *mapping = mmap(NULL, screen->size, PROT_READ | PROT_WRITE, MAP_SHARED, screen->fd, 0);

	if (!check(mapping != MAP_FAILED, "mmap: %m"))
		return;

	use_tty(1);
	expect_cursor_to_yield(screen, mapping);
	expect_cursor_to_yield(screen, mapping);
	munmap(mapping, screen->size);
}

/* Choose the built-in font that suits the console's framebuffer. */
static void use_default_font(void)
{
	struct console_font_op request = { .op = KD_FONT_OP_SET_DEFAULT };

	check(!ioctl(tty, KDFONTOP, &request), "cannot set the default font: %m");
}

/* vfb stands for HDMI. A console brings its font along from there. */
static void is_mapped_by_con2fbmap(struct screen *screen)
{
	file_write("1", "/sys/bus/platform/drivers_autoprobe");
	check(!run("modprobe vfb vfb_enable=1"), "cannot load vfb");
	file_write("0", "/sys/bus/platform/drivers_autoprobe");

	/* udev would do this. It must respect fbcon=map:. */
	check(!run("lcdctl console settle"), "lcdctl failed");
	is_claimed_at_boot(screen);

	for (int console = 1; console <= MAX_NR_CONSOLES; console++)
		ioctl(screen->fd, FBIOPUT_CON2FBMAP, &(struct fb_con2fbmap){ console, 1 });
	use_tty(2);
	use_default_font();
	panel_print(&screen->panel, "text");
	panel_expect(&screen->panel, "text");

	if (check(!run("con2fbmap 2 0"), "con2fbmap failed"))
		expect_size(screen, 16, 4);
	panel_expect(&screen->panel, "");
	use_default_font();
	expect_size(screen, 16, 8);
}

static void takes_small_fonts(struct screen *screen)
{
	use_tty(2);
	if (check(!run("/usr/bin/setfont -C /dev/tty2 4x6.psf"), "setfont failed"))
		expect_size(screen, 32, 10);
	if (check(!run("/usr/bin/setfont -C /dev/tty2 spleen-5x8.psfu.gz"), "setfont failed"))
		expect_size(screen, 25, 8);
}

/* Every case ends by unbinding the panel with a console on it. */
static const struct screen_case cases[] = {
	{ "fbcon=map puts a 16x8 console on it", "spi " ST7920_ON_GPIOS, is_claimed_at_boot },
	{ "a shell answers", "spi", runs_a_shell },
	{ "typing sends one cell", "spi", typing_sends_one_cell },
	{ "any two colours can be read", "spi", colours_are_readable },
	{ "the console works at each depth", "spi", works_at_each_depth },
	{ "the console rotates", "spi", rotates },
	{ "printk, which is atomic, shows", "spi byte", shows_kernel_messages },
	{ "echo to /dev/lcd wins over the console", "spi", yields_to_text },
	{ "the cursor keeps out of what write() drew", "spi", cursor_yields_to_write },
	{ "the cursor keeps out of what mmap() drew", "spi", cursor_yields_to_mmap },
	{ "setfont gives 32x10 and 25x8", "spi", takes_small_fonts },
	{ "con2fbmap brings a console, and graphics", "spi", is_mapped_by_con2fbmap },
};

int main(void)
{
	suite_begin();
	screen_try_all(cases, ARRAY_SIZE(cases));
	return suite_end();
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * What /dev/lcdN promises beyond the terminal language.
 *
 * vm-tree: text
 * vm-config: own core
 */
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "textcase.h"

#define WRITERS		4
#define ROUNDS		50

static bool fails_with(long result, int error, const char *call)
{
	return check(result < 0 && errno == error, "%s gave %ld, %m; not %s", call, result,
		     strerror(error));
}

static void own_row(const char *node, int row)
{
	int fd = open(node, O_WRONLY);

	for (int round = 0; round < ROUNDS; round++) {
		if (dprintf(fd, "\e[Lx0y%d;row %d: %d\e[Lk", row, row, round) < 0)
			_exit(1);
		sched_yield();
	}
	_exit(0);
}

static void several_writers(struct panel *panel)
{
	int status;

	for (int row = 0; row < WRITERS; row++)
		if (!fork())
			own_row(panel->dev, row);
	while (wait(&status) > 0)
		check(!status, "a writer failed");

	panel_sync(panel);
	panel_expect(panel, "row 0: 49\nrow 1: 49\nrow 2: 49\nrow 3: 49");
}

/* Neither an instruction nor a change to the glass may come of @bytes. */
static void expect_no_effect(struct panel *panel, const char *node, const char *bytes)
{
	panel_control(panel, "zero\nwatch");
	text_print(panel, node, bytes);
	check(!panel_state(panel, "watch"), "the glass changed");
	check(!panel_state(panel, "instructions") && !panel_state(panel, "data_bytes"),
	      "something was sent");
}

static void page_is_whole(struct panel *panel)
{
	char page[4096 + 1];

	memset(page, 'x', sizeof(page));
	for (size_t i = 0; i < sizeof(page); i += 10)
		page[i] = '\n';
	sprintf(page + 4096 - strlen("\fsteady"), "\fsteady");

	panel_print(panel, "steady");
	expect_no_effect(panel, panel->dev, page);
}

static void no_flicker(struct panel *panel)
{
	static const char text[] = "\f21.5°C\nGröße ń";

	panel_print(panel, text);
	expect_no_effect(panel, panel->dev, text);
	expect_no_effect(panel, "/dev/lcd", text);
	expect_no_effect(panel, "/dev/lcd", text);
}

/* Like text_print(), but without waiting for the display. */
static void send_only(const char *node, const char *text)
{
	int fd = open(node, O_WRONLY);

	check(dprintf(fd, "%s", text) > 0, "cannot write to %s: %m", node);
	close(fd);
}

/* Each round takes 24 ms, and the next follows at once. */
static void redraw(struct panel *panel, const char *node, const char *clear)
{
	panel_print(panel, "\e[LC\f21.5°C\nGröße ń");
	panel_control(panel, "zero\nwatch");
	for (int round = 0; round < 5; round++) {
		send_only(node, clear);
		sleep_ms(12);
		send_only(node, "21.5°C\n");
		sleep_ms(12);
		send_only(node, "Größe ń");
	}
	sleep_ms(100);
	check(!panel_state(panel, "watch") && !panel_state(panel, "data_bytes"),
	      "%s: the display changed %lld times", node, panel_state(panel, "watch"));
}

static void no_flicker_between_writes(struct panel *panel)
{
	redraw(panel, panel->dev, "\f");
	redraw(panel, panel->dev, "\e[H\e[J");
	redraw(panel, "/dev/lcd", "\e[2J");
}

static void endless_redraws_show(struct panel *panel)
{
	for (int round = 0; round < 20; round++) {
		dprintf(panel->fd, "\f");
		sleep_ms(5);
		dprintf(panel->fd, "%d", round / 10);
	}
	panel_expect(panel, "1");
}

static void clear_is_prompt(struct panel *panel)
{
	const char *const nodes[] = { panel->dev, "/dev/lcd" };
	long long start;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		panel_print(panel, "\fold");
		send_only(nodes[i], "\fnew");
		sleep_ms(5);
		panel_expect(panel, "new");

		/* More clears do not put off the first. */
		for (int n = 0; n < 5; n++) {
			send_only(nodes[i], "\f");
			sleep_ms(9);
		}
		panel_expect(panel, "");
	}

	panel_print(panel, "old");
	start = now_ns();
	panel_print(panel, "\f");
	check(now_ns() - start < 5000000, "fsync() took %lld ns", now_ns() - start);
	panel_expect(panel, "");
}

static void reinit_clears(struct panel *panel)
{
	panel_set(panel, "on_reinit", "clear");
	panel_print(panel, "old\ntext\e[LInew");
	panel_expect(panel, "new");
	text_print(panel, "/dev/lcd", "\nold\e[LIok");
	panel_expect(panel, "ok");
}

static void tells_its_size(struct panel *panel)
{
	struct winsize size = {};

	check(!ioctl(panel->fd, TIOCGWINSZ, &size) && size.ws_col == 20 && size.ws_row == 4,
	      "TIOCGWINSZ gives %dx%d", size.ws_col, size.ws_row);
	fails_with(ioctl(panel->fd, TIOCGWINSZ, NULL), EFAULT, "TIOCGWINSZ without a buffer");
	check(!isatty(panel->fd), "it is taken for a tty");
}

static void write_returns_first(struct panel *panel)
{
	check(dprintf(panel->fd, "0123456789abcdef\n0123456789abcdef") > 0, "cannot write: %m");
	check(!panel_shows(panel, "0123456789abcdef\n0123456789abcdef"), "write() waited");
	panel_sync(panel);
	panel_expect(panel, "0123456789abcdef\n0123456789abcdef");
}

static void o_sync_waits(struct panel *panel)
{
	int fd = open(panel->dev, O_WRONLY | O_SYNC);

	check(dprintf(fd, "0123456789abcdef\n0123456789abcdef") > 0, "cannot write: %m");
	panel_expect(panel, "0123456789abcdef\n0123456789abcdef");
	close(fd);
}

static void read_ends(struct panel *panel)
{
	static const char screen[] = "ń\40\40\40\40\40\40\40\n       x\n";
	int fd = open(panel->dev, O_RDONLY);
	char text[sizeof(screen) + 1] = "";
	size_t length = 0;

	panel_print(panel, "ń\n\e[8Gx");
	while (length < sizeof(screen) && read(fd, text + length, 1) == 1)
		length++;
	check(!strcmp(text, screen), "read \"%s\"", text);
	check(read(fd, text, 1) == 0, "there is no end of file");
	close(fd);
}

static void text_outlives_writer(struct panel *panel)
{
	if (!fork()) {
		dprintf(open(panel->dev, O_WRONLY), "last words");
		raise(SIGKILL);
	}
	wait(NULL);
	panel_await(panel, "last words", 1000);
}

static void endless_escapes(struct panel *panel)
{
	static const char *const starts[] = { "\e[", "\e[Lx", "\e[LG0", "\e[LW0", "\e]0;", "\e(" };
	static char filler[1 << 16];

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		memset(filler, starts[i][1] == '(' ? '(' : '9', sizeof(filler));
		panel_print(panel, "%s", starts[i]);
		panel_write(panel, filler, sizeof(filler));
		panel_print(panel, "\fok %zu", i);
		text_expect_read(panel, (char []){ 'o', 'k', ' ', '0' + i, '\0' });
	}
	panel_expect(panel, "ok 5");
}

static void gone_after_unbind(struct panel *panel)
{
	int fd = open(panel->dev, O_RDWR);
	char byte;

	panel_unbind(panel);
	fails_with(write(fd, "x", 1), ENODEV, "write()");
	fails_with(read(fd, &byte, 1), ENODEV, "read()");
	fails_with(fsync(fd), ENODEV, "fsync()");

	if (panel_bind(panel) && panel_print(panel, "new")) {
		fails_with(write(fd, "x", 1), ENODEV, "write() after a new bind");
		panel_expect(panel, "new");
	}
	close(fd);
}

static void second_display(struct panel *panel)
{
	struct panel second;

	if (panel_start(&second, "c16x2") &&
	    check(!strcmp(second.dev, "/dev/lcd1"), "it is %s", second.dev)) {
		panel_print(&second, "second");
		text_print(panel, "/dev/lcd", "first");
		panel_expect(&second, "second");
		panel_expect(panel, "first");
	}
	panel_stop(&second);
}

static const struct panel_test tests[] = {
	{ "four writers each own a row", "hd", several_writers },
	{ "nothing shows of a page but its result", "hd", page_is_whole },
	{ "HD44780: form feed and the same text sends nothing", "hd", no_flicker },
	{ "ST7920: form feed and the same text sends nothing", "st", no_flicker },
	{ "HD44780: a clear and a redraw in later writes", "hd", no_flicker_between_writes },
	{ "ST7920: a clear and a redraw in later writes", "st", no_flicker_between_writes },
	{ "a program that clears all the time is still seen", "hd", endless_redraws_show },
	{ "a clear is late only if it is alone, and then not much", "hd", clear_is_prompt },
	{ "HD44780: on_reinit=clear", "hd", reinit_clears },
	{ "ST7920: on_reinit=clear", "st", reinit_clears },
	{ "TIOCGWINSZ gives the size", "c20x4", tells_its_size },
	{ "write() returns at once, and fsync() waits", "hd", write_returns_first },
	{ "O_SYNC waits for the glass", "hd", o_sync_waits },
	{ "read() gives a line for each row, then ends", "c8x2", read_ends },
	{ "text stays after SIGKILL", "hd", text_outlives_writer },
	{ "endless escapes are harmless", "hd", endless_escapes },
	{ "ENODEV after unbind", "hd", gone_after_unbind },
	{ "a second display is /dev/lcd1", "hd", second_display },
};

int main(void)
{
	suite_begin();
	panel_run_tests(tests, ARRAY_SIZE(tests));
	return suite_end();
}

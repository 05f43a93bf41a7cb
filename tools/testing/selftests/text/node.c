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

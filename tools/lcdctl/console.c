// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl console */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdctl.h"

#define DEFAULT_FONT "/usr/share/consolefonts/spleen-5x8.psfu.gz"

static int active_console(void)
{
	char name[NAME_SIZE];

	if (file_read(name, "/sys/class/tty/tty0/active") < 0)
		errx(EXIT_FAILURE, "this kernel has no virtual consoles");
	return strtol(name + strlen("tty"), NULL, 10);
}

/* Returns whether the font was set. */
static bool set_font(const char *tty, const char *font)
{
	pid_t pid = fork();
	int status;

	if (!pid) {
		execlp("setfont", "setfont", "-C", tty, font, NULL);
		err(EXIT_FAILURE, "setfont, from the kbd package");
	}
	if (pid < 0 || waitpid(pid, &status, 0) < 0 || status) {
		warnx("cannot set the font %s%s", font,
		      strcmp(font, DEFAULT_FONT) ? "" : ": sudo apt install kbd fonts-spleen");
		return false;
	}
	return true;
}

static void map_console(const struct display *display, int console)
{
	struct fb_con2fbmap map = {
		.console = console,
		.framebuffer = strtol(display->fb + strlen("fb"), NULL, 10),
	};
	int fd = file_open(O_RDWR, "/dev/%s", display->fb);
	char layer[NAME_SIZE], byte;

	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE, "cannot map tty%d to %s", console, display->fb);

	/* If it was mapped already, only drawing brings it before the text layer. */
	if (pread(fd, &byte, 1, 0) != 1 || pwrite(fd, &byte, 1, 0) != 1)
		err(EXIT_FAILURE, "cannot draw on %s", display->fb);
	close(fd);

	display_get(display, "layer", layer);
	if (!strcmp(layer, "text"))
		display_set(display, "layer", "auto");
}

int cmd_console(const struct request *request)
{
	const char *number = request->args[0];
	int console = number ? parse_number("the console", number, 1, MAX_NR_CONSOLES) :
			       active_console();
	struct display display;
	struct winsize size;
	char tty[NAME_SIZE];
	bool small;
	int fd;

	display_find(&display, request->display, true);
	if (geteuid())
		errx(EXIT_FAILURE, "only root can move a console: use sudo");

	/* A console exists from when it is opened, and only the active one is drawn. */
	snprintf(tty, sizeof(tty), "/dev/tty%d", console);
	fd = file_open(O_RDWR, "%s", tty);
	map_console(&display, console);
	if (ioctl(fd, VT_ACTIVATE, console) || ioctl(fd, VT_WAITACTIVE, console))
		err(EXIT_FAILURE, "cannot switch to %s", tty);

	small = set_font(tty, request->font ?: DEFAULT_FONT);
	if (ioctl(fd, TIOCGWINSZ, &size))
		err(EXIT_FAILURE, "%s", tty);
	close(fd);

	printf("tty%d is on %s, with %d columns and %d rows.\n", console, display.name,
	       size.ws_col, size.ws_row);
	return small ? EXIT_SUCCESS : EXIT_FAILURE;
}

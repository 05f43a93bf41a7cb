// SPDX-License-Identifier: GPL-2.0-only
/* A display, as the driver shows it in sysfs and /dev. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

bool display_has(const struct display *display, const char *attribute)
{
	return file_exists(CLASS_DIR "/%s/%s", display->name, attribute);
}

void display_get(const struct display *display, const char *attribute, char value[NAME_SIZE])
{
	if (file_read(value, CLASS_DIR "/%s/%s", display->name, attribute) < 0)
		err(EXIT_FAILURE, "%s: cannot read %s", display->name, attribute);
}

bool display_is_ok(const struct display *display)
{
	char state[NAME_SIZE];

	display_get(display, "state", state);
	return !strcmp(state, "ok");
}

int display_get_number(const struct display *display, const char *attribute)
{
	char value[NAME_SIZE];

	display_get(display, attribute, value);
	return strtol(value, NULL, 10);
}

void display_set(const struct display *display, const char *attribute, const char *value, ...)
{
	int fd = file_open(O_WRONLY, CLASS_DIR "/%s/%s", display->name, attribute);
	va_list args;

	va_start(args, value);
	if (vdprintf(fd, value, args) < 0)
		err(EXIT_FAILURE, "%s: cannot set %s", display->name, attribute);
	va_end(args);
	close(fd);
}

int display_send(const struct display *display, const char *bytes)
{
	int fd = file_open(O_WRONLY, "/dev/%s", display->name);
	int error = 0;

	if (write(fd, bytes, strlen(bytes)) < 0 || fsync(fd))
		error = errno;
	close(fd);
	return error;
}

void display_check(const struct display *display, int error)
{
	if (error)
		errx(EXIT_FAILURE, "%s: %s; see \"lcdctl doctor\"", display->name, strerror(error));
}

/* Send in @encoding, and put the display's own back. */
static void send_as(const struct display *display, const char *encoding, const char *bytes)
{
	char before[NAME_SIZE];
	int error;

	/* Find out about a lack of permission before anything has changed. */
	close(file_open(O_WRONLY, "/dev/%s", display->name));
	display_get(display, "encoding", before);
	display_set(display, "encoding", "%s", encoding);
	error = display_send(display, bytes);
	display_set(display, "encoding", "%s", before);
	display_check(display, error);
}

void display_print(const struct display *display, const char *text)
{
	char encoding[NAME_SIZE];

	display_get(display, "encoding", encoding);
	if (find_word(encoding, "auto utf-8") < 0)
		send_as(display, "utf-8", text);
	else
		display_check(display, display_send(display, text));
}

void display_show(const struct display *display, const struct page *page)
{
	const char *bytes = "\033[LD\f";

	for (int row = 0; row < display->rows && row < MAX_ROWS; row++)
		bytes = format("%s\033[%d;1H%.*s", bytes, row + 1, display->columns,
			       page->rows[row]);
	send_as(display, "raw", bytes);
}

int display_row(const struct display *display, const char *text, int fallback)
{
	return text ? parse_number("the row", text, 1, display->rows) - 1 : fallback;
}

void display_load(struct display *display, const char *name)
{
	char controller[NAME_SIZE], font[NAME_SIZE];

	snprintf(display->name, NAME_SIZE, "%s", name);
	file_read(display->label, CLASS_DIR "/%s/label", name);
	file_link(display->device, CLASS_DIR "/%s/device", name);
	file_first(display->fb, CLASS_DIR "/%s/device/graphics/fb*", name);
	display->columns = display_get_number(display, "columns");
	display->rows = display_get_number(display, "rows");
	display_get(display, "controller", controller);
	display->st7920 = !strcasecmp(controller, "st7920");
	display_get(display, "character_rom", display->rom);

	/* A font other than the ROM's is named for its size. */
	file_read(font, CLASS_DIR "/%s/font", name);
	display->cell_width = strtol(font, NULL, 10);
	if (!display->cell_width)
		display->cell_width = display->st7920 ? ST7920_CELL_WIDTH : HD44780_CELL_WIDTH;
}

static bool is_called(const struct display *display, const char *wanted)
{
	char node[NAME_SIZE];

	if (*wanted == '/')
		return file_link(node, "%s", wanted) &&
		       (!strcmp(node, display->name) || !strcmp(node, display->fb));
	return *wanted && (!strcmp(wanted, display->name) || !strcmp(wanted, display->label) ||
			   !strcmp(wanted, display->device));
}

size_t display_glob(glob_t *found)
{
	size_t count = file_glob(found, CLASS_DIR "/lcd*");

	if (!count)
		errx(EXIT_FAILURE, "there is no display; see \"lcdctl doctor\"");
	return count;
}

bool display_try(struct display *display, const char *wanted)
{
	glob_t found;
	size_t i, count = file_glob(&found, CLASS_DIR "/lcd*");

	for (i = 0; i < count; i++) {
		display_load(display, basename(found.gl_pathv[i]));
		if (is_called(display, wanted))
			break;
	}
	globfree(&found);
	return i < count;
}

void display_find(struct display *display, const char *wanted, bool with_fb)
{
	glob_t found;
	size_t count = display_glob(&found);

	for (size_t i = 0; i < count && !wanted; i++) {
		display_load(display, basename(found.gl_pathv[i]));
		if (!with_fb || *display->fb)
			break;
	}
	globfree(&found);

	if (wanted && !display_try(display, strcmp(wanted, "/dev/lcd") ? wanted : "lcd0") &&
	    !display_try(display, lower_case(wanted)) &&
	    !display_try(display, format("lcd%s", wanted)))
		errx(EXIT_FAILURE, "no display is called \"%s\"; see \"lcdctl list\"", wanted);
	if (with_fb && !*display->fb)
		errx(EXIT_FAILURE, "%s has no framebuffer: that takes an ST7920", display->name);
}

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

void display_load(struct display *display, const char *name)
{
	char controller[NAME_SIZE];

	snprintf(display->name, NAME_SIZE, "%s", name);
	file_read(display->label, CLASS_DIR "/%s/label", name);
	file_link(display->device, CLASS_DIR "/%s/device", name);
	file_first(display->fb, CLASS_DIR "/%s/device/graphics/fb*", name);
	display->columns = display_get_number(display, "columns");
	display->rows = display_get_number(display, "rows");
	display_get(display, "controller", controller);
	display->st7920 = !strcasecmp(controller, "st7920");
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

void display_find(struct display *display, const char *wanted, bool with_fb)
{
	glob_t found;
	size_t i, count = display_glob(&found);

	if (wanted && !strcmp(wanted, "/dev/lcd"))
		wanted = "lcd0";

	for (i = 0; i < count; i++) {
		display_load(display, basename(found.gl_pathv[i]));
		if (wanted ? is_called(display, wanted) : !with_fb || *display->fb)
			break;
	}
	globfree(&found);

	if (wanted && i == count)
		errx(EXIT_FAILURE, "no display is called \"%s\"; see \"lcdctl list\"", wanted);
	if (with_fb && !*display->fb)
		errx(EXIT_FAILURE, "%s has no framebuffer: that takes an ST7920", display->name);
}

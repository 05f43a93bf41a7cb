/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What lcdctl's commands share. A function here that has no way to return an
 * error prints it and exits.
 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(n) (1U << (n))
#define __printf(string, first) __attribute((format(printf, string, first)))

#define EXIT_USAGE	2
#define NAME_SIZE	256
#define MAX_COLUMNS	80

/**
 * struct request - a command line
 * @display: --display, or NULL
 * @chip: --chip, or NULL
 * @font: --font, or NULL
 * @force: --force
 * @pins: --pins
 * @walk: --walk
 * @args: the words after the command, then NULL
 */
struct request {
	const char *display;
	const char *chip;
	const char *font;
	bool force;
	bool pins;
	bool walk;
	char **args;
};

/* Each command returns the exit status. */
int cmd_backlight(const struct request *request);
int cmd_console(const struct request *request);
int cmd_contrast(const struct request *request);
int cmd_doctor(const struct request *request);
int cmd_glyph(const struct request *request);
int cmd_list(const struct request *request);
int cmd_test(const struct request *request);
int cmd_wiring(const struct request *request);

/* Parse decimal or 0x-prefixed @text, which the error message calls @what. */
int parse_number(const char *what, const char *text, int min, int max);

/* memory.c */

/* reallocarray() and asprintf() */
void *resize(void *array, size_t count, size_t size);
__printf(1, 2) char *format(const char *pattern, ...);

/* file.c: small files and links, mostly in sysfs. Paths are printf formats. */

__printf(1, 2) bool file_exists(const char *path, ...);
/* Read without the last newline. Returns the length, or -1 with @text empty. */
__printf(2, 3) int file_read(char text[NAME_SIZE], const char *path, ...);
/* Give the last part of the link's target, or an empty @name and false. */
__printf(2, 3) bool file_link(char name[NAME_SIZE], const char *path, ...);
/* Match a glob pattern, in numeric order. Returns the count; call globfree(). */
__printf(2, 3) size_t file_glob(glob_t *found, const char *path, ...);
/* Give the last part of the first match, or an empty @name and false. */
__printf(2, 3) bool file_first(char name[NAME_SIZE], const char *path, ...);
/* open(), with advice when permission is lacking. */
__printf(2, 3) int file_open(int flags, const char *path, ...);

/* display.c */

#define CLASS_DIR "/sys/class/dotlcd"

/**
 * struct display - a display that dotlcd drives
 * @name: lcdN
 * @label: its label, or empty
 * @device: the name of its bus device, such as 1-0027
 * @fb: fbN, or empty
 * @columns: cells in a row
 * @rows: rows of cells
 * @st7920: the controller is not an HD44780
 */
struct display {
	char name[NAME_SIZE];
	char label[NAME_SIZE];
	char device[NAME_SIZE];
	char fb[NAME_SIZE];
	int columns;
	int rows;
	bool st7920;
};

/* Find the class devices, of which there must be one. Returns the count; call globfree(). */
size_t display_glob(glob_t *found);
void display_load(struct display *display, const char *name);
/* Find a display by any of its names. For NULL, the first that will do. */
void display_find(struct display *display, const char *wanted, bool with_fb);

/* Attributes, by their path under the class device. */
bool display_has(const struct display *display, const char *attribute);
void display_get(const struct display *display, const char *attribute, char value[NAME_SIZE]);
int display_get_number(const struct display *display, const char *attribute);
__printf(3, 4) void display_set(const struct display *display, const char *attribute,
				const char *value, ...);

/* Write to the text node and wait for the glass. Returns 0 or an errno. */
int display_send(const struct display *display, const char *bytes);
/* Exit with an explanation unless @error, from display_send(), is 0. */
void display_check(const struct display *display, int error);

/* pattern.c: the test pattern, which has the row's number at both ends */

void pattern_row(char text[MAX_COLUMNS + 1], int row, int columns);
/* Tell the user what the glass should show. */
void pattern_print(int rows, int columns);

/* art.c */

#define ART_MAX 16

/**
 * struct art - a small picture
 * @rows: a word for each row, with the leftmost dot in bit 15
 * @width: dots in the widest row
 * @height: rows
 */
struct art {
	uint16_t rows[ART_MAX];
	int width;
	int height;
};

/* Read text art from the file at @path, or from standard input for NULL. */
void art_read(struct art *art, const char *path);

/* unicode.c */

#define NOT_UNICODE 0xfffd

/*
 * Decode a file that is in UTF-8, UTF-16 or UTF-32 into at most @size code
 * points, and return their number. Other bytes become NOT_UNICODE.
 */
size_t unicode_decode(uint32_t *text, const uint8_t *bytes, size_t size);

#endif

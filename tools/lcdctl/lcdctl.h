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
#include <wchar.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(n) (1U << (n))
#define __printf(string, first) __attribute((format(printf, string, first)))

#define EXIT_USAGE	2
#define NAME_SIZE	256
#define MAX_COLUMNS	80
#define MAX_ROWS	8
#define GLYPHS		8
#define ESC		0x1b

/*
 * A command line. Each flag has the member of its name: NULL if it was not given,
 * else its value, which is empty for a switch. @args are the words after the
 * command, and then NULL.
 */
struct request {
	const char *display, *json, *version, *help;
	const char *row, *center, *left, *right, *wrap, *no_wrap, *escapes, *file, *encoding;
	const char *invert, *no_dither, *font;
	const char *bus, *address, *type, *map, *size, *split, *supply, *rom;
	const char *yes, *save, *no_save;
	const char *chip, *force, *pins, *walk;
	char **args;
};

/* Each command returns the exit status. */
int cmd_attach(const struct request *request);
int cmd_backlight(const struct request *request);
int cmd_bar(const struct request *request);
int cmd_big(const struct request *request);
int cmd_clear(const struct request *request);
int cmd_console(const struct request *request);
int cmd_contrast(const struct request *request);
int cmd_detach(const struct request *request);
int cmd_doctor(const struct request *request);
int cmd_forget(const struct request *request);
int cmd_get(const struct request *request);
int cmd_glyph(const struct request *request);
int cmd_help(const struct request *request);
int cmd_image(const struct request *request);
int cmd_list(const struct request *request);
int cmd_print(const struct request *request);
int cmd_restore(const struct request *request);
int cmd_set(const struct request *request);
int cmd_setup(const struct request *request);
int cmd_test(const struct request *request);
int cmd_wiring(const struct request *request);

/*
 * parse.c: an error message calls the value @what. Letter case never matters,
 * and @words have a space between them.
 */

/* Decimal, or hexadecimal after 0x */
int parse_number(const char *what, const char *text, int min, int max);
/* From 0 to 100, with or without a fraction or a percent sign */
double parse_percent(const char *what, const char *text);
bool parse_switch(const char *what, const char *text);
/* 20x4, or 2004 */
void parse_size(const char *text, int *columns, int *rows);
/* Returns the place of @text among @words. */
int parse_word(const char *what, const char *text, const char *words);
/* The same, but -1 for a @text that is none of them. */
int find_word(const char *text, const char *words);
/* "a b c" becomes "a, b or c". */
char *list_words(const char *words);
char *join_words(char *const *words);
char *lower_case(const char *text);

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
/* Write to an attribute. Returns 0, or the errno with which it refused @text. */
__printf(2, 3) int file_write(const char *text, const char *path, ...);

/* Whole files. A @path of NULL or "-" is standard input. */

bool file_is_regular(const char *path);
/* What to call the file in a message. */
const char *file_title(const char *path);
/* Read up to @limit bytes, and put a zero after them. */
char *file_load(const char *path, size_t limit, size_t *size);
/* Give a file new contents, so that a loss of power leaves the old or the new. */
void file_replace(const char *path, const char *text);
/* Wait until no other lcdctl has locked @path. Close the result to unlock it. */
int file_lock(const char *path);
/* Exit unless this is root, who is needed to do @what. */
void need_root(const char *what);

/* run.c: run a program from the PATH, and return whether it succeeded. */
bool run_program(const char *name, const char *argument);

/* config.c */

/* The config.txt that the firmware reads, or NULL if this is no Raspberry Pi. */
const char *config_path(void);
bool config_has_overlay(const char *overlay);
/* The line for an overlay and its comma-separated @parameters; two if one would be too long. */
const char *config_lines(const char *overlay, const char *parameters, const char *line_end);

/* display.c */

#define CLASS_DIR "/sys/class/dotlcd"

#define HD44780_CELL_WIDTH	5
#define ST7920_CELL_WIDTH	8

/* The space brings an ST7920's text before its graphics. */
#define CLEAR_SCREEN	"\f \f"
/* A format: go to a row, counted from 1, and blank it. */
#define CLEAR_ROW	"\033[%d;1H \r\033[K"

/* A screenful of ROM codes */
struct page {
	char rows[MAX_ROWS][MAX_COLUMNS + 1];
};

/**
 * struct display - a display that dotlcd drives
 * @name: lcdN
 * @label: its label, or empty
 * @device: the name of its bus device, such as 1-0027
 * @fb: fbN, or empty
 * @rom: the character ROM that the driver assumes
 * @cell_width: dots across a cell
 * @columns: cells in a row
 * @rows: rows of cells
 * @st7920: the controller is not an HD44780
 */
struct display {
	char name[NAME_SIZE];
	char label[NAME_SIZE];
	char device[NAME_SIZE];
	char fb[NAME_SIZE];
	char rom[NAME_SIZE];
	int cell_width;
	int columns;
	int rows;
	bool st7920;
};

/* Find the class devices, of which there must be one. Returns the count; call globfree(). */
size_t display_glob(glob_t *found);
void display_load(struct display *display, const char *name);
/* Find a display by any of its names. For NULL, the first that will do. */
void display_find(struct display *display, const char *wanted, bool with_fb);
/* Returns false if no display is called @wanted. */
bool display_try(struct display *display, const char *wanted);
/* The row that --row names, counted from 0; @fallback if @text is NULL. */
int display_row(const struct display *display, const char *text, int fallback);

/* Whether the last transfer to it worked. */
bool display_is_ok(const struct display *display);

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
/* Send and check UTF-8 or ROM codes, whatever encoding the display is set to. */
void display_print(const struct display *display, const char *text);
void display_show(const struct display *display, const struct page *page);

/* backlight.c and contrast.c: @value is as the user typed it. */

int backlight_get(const struct display *display);
void backlight_set(const struct display *display, const char *value);
void contrast_set(const struct display *display, const char *value);

/* rom.c */

/**
 * struct rom - a character ROM
 * @name: as in sysfs; NULL at the end of a list
 * @looks: how rom_page() looks with it, padded to eight columns
 */
struct rom {
	const char *name;
	const char *looks;
};

/* The controller's ROMs, the commonest first. */
const struct rom *rom_list(bool st7920);
/* Their names, between spaces. */
const char *rom_names(bool st7920);
const char *rom_parse(const char *text, bool st7920);
const struct page *rom_page(bool st7920);

/* pattern.c: the test pattern, which has the row's number at both ends */

void pattern_row(char text[MAX_COLUMNS + 1], int row, int columns);
/* Tell the user what the glass should show. */
void pattern_print(int rows, int columns);

/* art.c */

#define ART_MAX		16
#define GLYPH_HEIGHT	8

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

/* Read text art from the file that messages call @name. */
void art_parse(struct art *art, const char *name, const wchar_t *text);

/* rows.c: the same for an array from a sketch, or its numbers alone */
void rows_parse(struct art *art, const char *name, const wchar_t *text);

/*
 * text.c: the result has \n for every kind of line end. Unicode is recognised;
 * a code page must be named by @encoding, which may be NULL.
 */

wchar_t *text_read(const char *path, const char *encoding);
wchar_t *text_decode(const char *string, const char *encoding);
/* To UTF-8 */
char *text_encode(const wchar_t *text, size_t length);

/* cells.c */

/* The length of the sequence that starts with the ESC at @text. */
size_t escape_length(const wchar_t *text);
/* Move *@column past the first character, with its accents, and return its length. */
size_t cells_next(const struct display *display, const wchar_t *text, int *column);
/* The column at which @text ends, if it starts at @column. */
int cells_end(const struct display *display, const wchar_t *text, size_t length, int column);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* Who holds a line. Its consumer label, such as "data" or "lg", says too little. */

#include <endian.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "wiring.h"

/* Controller, line and flags */
#define SPECIFIER_CELLS	3
#define MAX_CELLS	(8 * SPECIFIER_CELLS)

/* Returns the number of cells read. */
static size_t read_cells(uint32_t cells[MAX_CELLS], const char *path)
{
	FILE *file = fopen(path, "r");
	size_t count;

	if (!file)
		return 0;
	count = fread(cells, sizeof(*cells), MAX_CELLS, file);
	fclose(file);
	return count;
}

static bool property_has_line(const char *path, uint32_t phandle, int line)
{
	uint32_t cells[MAX_CELLS];
	size_t count = read_cells(cells, path);

	for (size_t i = 0; i + SPECIFIER_CELLS <= count; i += SPECIFIER_CELLS)
		if (cells[i] == phandle && cells[i + 1] == htobe32(line))
			return true;
	return false;
}

static bool print_driver(const char *chip, int line)
{
	char device[NAME_SIZE], driver[NAME_SIZE], phandle_path[NAME_SIZE];
	uint32_t phandle[MAX_CELLS];
	bool found = false;
	glob_t properties;
	size_t count;

	snprintf(phandle_path, NAME_SIZE, "/sys/bus/gpio/devices/%s/of_node/phandle", chip);
	if (!read_cells(phandle, phandle_path))
		return false;

	count = file_glob(&properties, "/sys/bus/*/devices/*/of_node/*gpios");
	for (size_t i = 0; i < count && !found; i++) {
		const char *path = properties.gl_pathv[i];
		int length = strstr(path, "/of_node/") - path;

		found = property_has_line(path, *phandle, line) &&
			file_link(driver, "%.*s/driver", length, path) &&
			file_link(device, "%.*s", length, path);
	}
	globfree(&properties);

	if (found)
		printf(" (driver %s, for %s)", driver, device);
	return found;
}

/* The kernel lists the lines of a request made through its second GPIO interface. */
static void print_process(const char *chip, int line)
{
	char info[NAME_SIZE], chip_field[NAME_SIZE], line_field[NAME_SIZE], name[NAME_SIZE];
	glob_t files;
	size_t count = file_glob(&files, "/proc/[0-9]*/fdinfo/*");

	snprintf(chip_field, sizeof(chip_field), "gpio-chip:\t%s\n", chip);
	snprintf(line_field, sizeof(line_field), "gpio-line:\t%d\n", line);

	for (size_t i = 0; i < count; i++) {
		int pid = strtol(files.gl_pathv[i] + strlen("/proc/"), NULL, 10);
		FILE *file = fopen(files.gl_pathv[i], "r");
		bool has_chip = false, has_line = false;

		if (!file)
			continue;
		while (fgets(info, sizeof(info), file)) {
			has_chip |= !strcmp(info, chip_field);
			has_line |= !strcmp(info, line_field);
		}
		fclose(file);

		if (has_chip && has_line && file_read(name, "/proc/%d/comm", pid) > 0) {
			printf(" (process %d, %s)", pid, name);
			break;
		}
	}
	globfree(&files);
}

void holder_print(const char *chip, int line, const char *consumer)
{
	printf("\"%s\"", *consumer ? consumer : "the kernel");
	if (!print_driver(chip, line))
		print_process(chip, line);
}

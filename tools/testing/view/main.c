// SPDX-License-Identifier: GPL-2.0-only
/* lcdview: draw simulated panels in the terminal or as PNG files */

#include <err.h>
#include <getopt.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "view.h"

static const char usage[] =
	"Usage: lcdview [OPTION]... [PANEL|FILE]...\n"
	"Draw the simulator's panels, or the copies of their \"glass\" files in FILE.\n"
	"With no argument, draw every panel.\n"
	"\n"
	"  --dots         draw dot for dot even where characters would do\n"
	"  --colour       use colour even if the output is not a terminal\n"
	"  --live         keep redrawing at the top of the terminal; a shell can go on below.\n"
	"                 PANEL=TITLE gives a panel another title.\n"
	"  --png FILE     write a picture of one panel instead\n"
	"  --png-dir DIR  write a picture of each panel to DIR/NAME.png instead\n"
	"  --help         show this text\n";

struct options {
	bool dots;
	bool colour;
	bool live;
	const char *png;
	const char *png_dir;
	char **sources;
};

FILE *source_open(const char *source)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), SIM_ROOT "/%s/glass", source);
	file = fopen(path, "r");
	if (!file)
		file = fopen(source, "r");
	if (!file)
		err(1, "%s", source);
	return file;
}

static void write_png(const char *path, const struct glass *glass)
{
	struct image image = picture_draw(glass);
	FILE *file = fopen(path, "wb");

	if (!file)
		err(1, "%s", path);
	png_write(file, &image);
	if (ferror(file) || fclose(file))
		err(1, "%s", path);
	free(image.pixels);
}

static void show_glass(const struct options *options, const struct glass *glass)
{
	char path[PATH_MAX];

	if (options->png) {
		write_png(options->png, glass);
	} else if (options->png_dir) {
		snprintf(path, sizeof(path), "%s/%s.png", options->png_dir, basename(glass->name));
		write_png(path, glass);
	} else {
		struct box box = {
			.title = glass->name,
			.as_dots = options->dots,
			.in_colour = options->colour,
		};

		terminal_draw(stdout, glass, &box);
	}
}

static void show_all(const struct options *options)
{
	static struct glass glass;
	int total = 0;

	for (char **source = options->sources; *source; source++) {
		FILE *file = source_open(*source);
		int before = total;

		while (glass_parse(&glass, file)) {
			if (total++ && options->png)
				errx(1, "--png takes one panel; use --png-dir for several");
			show_glass(options, &glass);
		}
		if (total == before || !feof(file))
			errx(1, "%s: not a copy of a panel's \"glass\" file", *source);
		fclose(file);
	}
}

static void parse_options(struct options *options, int argc, char **argv)
{
	static const struct option names[] = {
		{ "dots", no_argument, NULL, 'd' },
		{ "colour", no_argument, NULL, 'c' },
		{ "live", no_argument, NULL, 'l' },
		{ "png", required_argument, NULL, 'p' },
		{ "png-dir", required_argument, NULL, 'P' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	int option;

	while ((option = getopt_long(argc, argv, "h", names, NULL)) != -1) {
		switch (option) {
		case 'd':
			options->dots = true;
			break;
		case 'c':
			options->colour = true;
			break;
		case 'l':
			options->live = true;
			break;
		case 'p':
			options->png = optarg;
			break;
		case 'P':
			options->png_dir = optarg;
			break;
		default:
			fputs(usage, option == 'h' ? stdout : stderr);
			exit(option == 'h' ? 0 : 2);
		}
	}
	options->sources = argv + optind;
}

int main(int argc, char **argv)
{
	struct options options = { .colour = isatty(STDOUT_FILENO) && !getenv("NO_COLOR") };
	static glob_t panels;

	parse_options(&options, argc, argv);
	if (!*options.sources) {
		if (glob(SIM_ROOT "/*/glass", 0, NULL, &panels))
			errx(1, "no panel in " SIM_ROOT ": is dotlcd-sim loaded?");
		options.sources = panels.gl_pathv;
	}

	if (options.live)
		live_show(options.sources, options.colour);
	else
		show_all(&options);
	return 0;
}

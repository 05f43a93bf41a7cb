// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

static const struct command {
	const char *name;
	int (*run)(const struct request *request);
	const char *options;
	int min_args, max_args;
	const char *usage;
	const char *help;
} commands[] = {
	{ "wiring", cmd_wiring, "cFpw", 1, INT_MAX,
	  "[--chip CHIP] [--force] [--pins | --walk] OVERLAY[,PARAMETER=VALUE...]",
	  "Test a display on GPIOs before its overlay is loaded, and print the\n"
	  "      dtoverlay line. OVERLAY is hd44780, st7920, st7920-serial or\n"
	  "      st7920-parallel. --pins only lists the wires; --walk raises one pin\n"
	  "      at a time, for a multimeter." },
	{ "list", cmd_list, "", 0, 0, "",
	  "List the displays." },
	{ "doctor", cmd_doctor, "", 0, 0, "",
	  "Find out why a display is missing or cannot be written." },
	{ "test", cmd_test, "d", 0, 2, "[-d DISPLAY] [pattern | rom | codes [FIRST]]",
	  "Show a test pattern, the page that identifies the ROM, or ROM codes." },
	{ "glyph", cmd_glyph, "d", 1, 2, "[-d DISPLAY] SLOT [FILE]",
	  "Define a glyph from text art, with # for a dot and . for a gap." },
	{ "contrast", cmd_contrast, "d", 0, 1, "[-d DISPLAY] [PERCENT]",
	  "Print or set the contrast." },
	{ "backlight", cmd_backlight, "d", 0, 1, "[-d DISPLAY] [on | off | PERCENT]",
	  "Print or set the backlight." },
	{ "console", cmd_console, "df", 0, 1, "[-d DISPLAY] [--font FILE] [NUMBER]",
	  "Put a Linux console on an ST7920, in a small font." },
};

static const struct option options[] = {
	{ "chip", required_argument, NULL, 'c' },
	{ "display", required_argument, NULL, 'd' },
	{ "font", required_argument, NULL, 'f' },
	{ "force", no_argument, NULL, 'F' },
	{ "help", no_argument, NULL, 'h' },
	{ "pins", no_argument, NULL, 'p' },
	{ "walk", no_argument, NULL, 'w' },
	{ }
};

int parse_number(const char *what, const char *text, int min, int max)
{
	char *end;
	long value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (!isdigit((unsigned char)*text) || *end || value < min || value > max)
		errx(EXIT_USAGE, "%s must be from %d to %d, not \"%s\"", what, min, max, text);
	return value;
}

static void print_help(FILE *stream)
{
	fputs("Usage: lcdctl COMMAND [ARGUMENT...]\n"
	      "Set up and control HD44780 and ST7920 displays.\n\n", stream);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stream, "  %s%s%s\n      %s\n", commands[i].name,
			*commands[i].usage ? " " : "", commands[i].usage, commands[i].help);
	fputs("\nDISPLAY is a name such as lcd1, or a label; the default is the first.\n"
	      "\"man lcdctl\" has the details.\n", stream);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	errx(EXIT_USAGE, "no command \"%s\"; try \"lcdctl --help\"", name);
}

int main(int argc, char **argv)
{
	const struct command *command;
	struct request request = { };
	char used[ARRAY_SIZE(options)] = "";
	int option, count;

	setlinebuf(stdout);

	while ((option = getopt_long(argc, argv, "c:d:f:hpw", options, NULL)) != -1) {
		switch (option) {
		case 'c':
			request.chip = optarg;
			break;
		case 'd':
			request.display = optarg;
			break;
		case 'f':
			request.font = optarg;
			break;
		case 'F':
			request.force = true;
			break;
		case 'p':
			request.pins = true;
			break;
		case 'w':
			request.walk = true;
			break;
		case 'h':
			print_help(stdout);
			return EXIT_SUCCESS;
		default:
			errx(EXIT_USAGE, "try \"lcdctl --help\"");
		}
		if (!strchr(used, option))
			used[strlen(used)] = option;
	}

	if (optind == argc) {
		print_help(stderr);
		return EXIT_USAGE;
	}

	command = find_command(argv[optind]);
	request.args = argv + optind + 1;
	count = argc - optind - 1;
	if (count < command->min_args || count > command->max_args ||
	    used[strspn(used, command->options)])
		errx(EXIT_USAGE, "usage: lcdctl %s %s", command->name, command->usage);

	return command->run(&request);
}

// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

#define MAX_FLAGS	32
/* getopt_long() returns this plus its index for a flag that has no letter. */
#define LONG_ONLY	256

/* What getopt_long() needs to know of a command's flags */
struct syntax {
	const struct flag *flags[MAX_FLAGS];
	struct option options[MAX_FLAGS + 1];
	char letters[2 * MAX_FLAGS + 3];
	int count;
};

/* For NULL, every flag that has a letter: those may stand before the command too. */
static void make_syntax(struct syntax *syntax, const struct command *command)
{
	char *letter;

	*syntax = (struct syntax){ };
	letter = stpcpy(syntax->letters, command ? "-:" : "+:");
	for (const struct flag *flag = flags; flag->name; flag++) {
		if (command ? !command_takes(command, flag) : !flag->letter)
			continue;
		syntax->options[syntax->count] = (struct option){
			.name = flag->name,
			.has_arg = flag->value ? required_argument : no_argument,
			.val = flag->letter ?: LONG_ONLY + syntax->count,
		};
		syntax->flags[syntax->count++] = flag;
		if (flag->letter)
			letter += sprintf(letter, "%c%s", flag->letter, flag->value ? ":" : "");
	}
	optind = 0;
}

/* Returns false if @option is none of the flags. */
static bool take_flag(struct request *request, const struct syntax *syntax, int option)
{
	for (int i = 0; i < syntax->count; i++) {
		if (syntax->options[i].val == option) {
			*(const char **)((char *)request + syntax->flags[i]->member) = optarg ?: "";
			return true;
		}
	}
	return false;
}

static const struct command *find_command(int argc, char **argv)
{
	struct request request = { };
	struct syntax syntax;
	int option;

	make_syntax(&syntax, NULL);
	while ((option = getopt_long(argc, argv, syntax.letters, syntax.options, NULL)) != -1)
		if (!take_flag(&request, &syntax, option))
			errx(EXIT_USAGE, "cannot use \"%s\" here; try \"lcdctl --help\"",
			     argv[optind - 1]);

	if (request.version) {
		puts("lcdctl " VERSION);
		return NULL;
	}
	if (optind < argc)
		return command_find(argv[optind]);

	help_summary(request.help ? stdout : stderr);
	if (!request.help)
		exit(EXIT_USAGE);
	return NULL;
}

/* A temperature such as -5 or -.5 is a word, not a flag. */
static bool is_negative(const char *word)
{
	return word && word[0] == '-' && (isdigit((unsigned char)word[1]) || word[1] == '.');
}

static int run(const struct command *command, int argc, char **argv)
{
	char **words = resize(NULL, argc + 1, sizeof(*words));
	struct request request = { .args = words + 1 };
	struct syntax syntax;
	int option, count = 0;

	make_syntax(&syntax, command);
	while ((option = getopt_long(argc, argv, syntax.letters, syntax.options, NULL)) != -1) {
		if (option == 1)
			words[count++] = optarg;
		else if (!take_flag(&request, &syntax, option))
			errx(EXIT_USAGE, "\"%s\" %s\n%s", argv[optind - 1],
			     option == ':' ? "needs a value" : "is no flag of this command",
			     help_usage(command));
		while (is_negative(argv[optind]))
			words[count++] = argv[optind++];
	}
	while (optind < argc)
		words[count++] = argv[optind++];
	words[count--] = NULL;

	if (request.help) {
		help_command(command);
		return EXIT_SUCCESS;
	}
	if (count < command->min_args || count > command->max_args)
		errx(EXIT_USAGE, "%s", help_usage(command));
	return command->run(&request);
}

int main(int argc, char **argv)
{
	const struct command *command;
	int status;

	setlinebuf(stdout);
	command = find_command(argc, argv);
	status = command ? run(command, argc, argv) : EXIT_SUCCESS;

	if (fflush(stdout) || ferror(stdout))
		errx(EXIT_FAILURE, "cannot write to standard output");
	return status;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* The tables that the command line, the help and bash's completion all go by. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include <stdio.h>

#include "lcdctl.h"

/**
 * struct flag - an option on the command line
 * @name: its long name, or NULL at the end of the table
 * @letter: its short name, or 0
 * @value: what the help calls its value, or NULL if it takes none
 * @member: where it goes in &struct request
 * @help: one line
 */
struct flag {
	const char *name;
	char letter;
	const char *value;
	size_t member;
	const char *help;
};

/**
 * struct command - a command
 * @name: its name, or NULL at the end of the table
 * @run: carries it out
 * @flags: the names of its flags, between spaces
 * @min_args: the fewest words that may follow it
 * @max_args: the most
 * @args: what the help calls those
 * @summary: one line
 * @details: more lines, or NULL
 */
struct command {
	const char *name;
	int (*run)(const struct request *request);
	const char *flags;
	int min_args, max_args;
	const char *args;
	const char *summary;
	const char *details;
};

/* commands.c */

extern const struct flag flags[];
extern const struct command commands[];

const struct command *command_find(const char *name);
bool command_takes(const struct command *command, const struct flag *flag);

/* help.c */

void help_summary(FILE *stream);
void help_command(const struct command *command);
/* The reminder that follows a mistake. */
const char *help_usage(const struct command *command);

#endif

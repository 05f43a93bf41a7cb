// SPDX-License-Identifier: GPL-2.0-only
/* Suites and tests, reported as KTAP */

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "format.h"
#include "kselftest.h"
#include "lcdtest.h"

static char test_name[256];
static char skip_reason[256];
static bool failed;

static void begin(const char *loader)
{
	ksft_print_header();
	if (!access("trees.txt", F_OK) &&
	    run(". lib/lcdtest.sh && tree_suits %s", program_invocation_short_name))
		ksft_exit_skip("it needs another device tree\n");
	if (run(". lib/lcdtest.sh && %s", loader))
		ksft_exit_fail_msg("cannot load the modules\n");
}

void suite_begin(void)
{
	begin("load_modules");
}

void suite_begin_without_driver(void)
{
	begin("load_simulator");
}

int suite_end(void)
{
	ksft_set_plan(ksft_test_num());
	ksft_print_cnts();
	return ksft_get_fail_cnt() ? KSFT_FAIL : KSFT_PASS;
}

bool test_all(void)
{
	const char *is_short = getenv("VM_SHORT");

	return !is_short || !is_short[0];
}

void test_begin(const char *name, ...)
{
	FORMAT(test_name, name);
	skip_reason[0] = '\0';
	failed = false;
	klog_mark();
}

void test_end(void)
{
	if (failed)
		ksft_test_result_fail("%s\n", test_name);
	else if (skip_reason[0])
		ksft_test_result_code(KSFT_SKIP, test_name, "%s", skip_reason);
	else
		ksft_test_result_pass("%s\n", test_name);
}

void test_skip(const char *reason, ...)
{
	FORMAT(skip_reason, reason);
}

static void print_diagnostic(char *text)
{
	char *rest;

	for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
		ksft_print_msg("%s\n", line);
}

void test_note(const char *format, ...)
{
	char text[4096];

	FORMAT(text, format);
	print_diagnostic(text);
}

bool check(bool ok, const char *format, ...)
{
	char text[4096];

	if (!ok) {
		FORMAT(text, format);
		print_diagnostic(text);
		failed = true;
	}
	return ok;
}

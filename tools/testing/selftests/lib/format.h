/* SPDX-License-Identifier: GPL-2.0-only */
/* For the library's own printf-like functions */
#ifndef DOTLCD_TEST_FORMAT_H
#define DOTLCD_TEST_FORMAT_H

#include <stdarg.h>
#include <stdio.h>

/*
 * FORMAT(array, format) prints the arguments that follow the function's
 * parameter "format" into the array, and gives the length.
 */
#define FORMAT(array, ...) ({							\
	va_list __args;								\
	int __length;								\
										\
	va_start(__args, __VA_ARGS__);						\
	__length = vsnprintf(array, sizeof(array), __VA_ARGS__, __args);	\
	va_end(__args);								\
	__length;								\
})

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* For the library's own printf-like functions */
#ifndef DOTLCD_TEST_FORMAT_H
#define DOTLCD_TEST_FORMAT_H

#include <stdarg.h>
#include <stdio.h>

/* Format the arguments after the parameter @last into the array @buffer. Gives the length. */
#define FORMAT(buffer, last) __format(buffer, sizeof(buffer), last)

#define __format(buffer, size, last) ({					\
	va_list __args;							\
	int __length;							\
									\
	va_start(__args, last);						\
	__length = vsnprintf(buffer, size, last, __args);		\
	va_end(__args);							\
	__length;							\
})

#endif

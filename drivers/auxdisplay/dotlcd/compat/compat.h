/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The sources are written for the newest kernel; this fills in for older ones.
 * The DOTLCD_HAVE_* symbols come from probes.mk.
 */
#ifndef DOTLCD_COMPAT_H
#define DOTLCD_COMPAT_H

#include <linux/mm.h>

/* The member of struct i2c_driver that takes a one-argument probe. */
#ifdef DOTLCD_HAVE_I2C_PROBE_NEW
#define DOTLCD_I2C_PROBE	probe_new
#else
#define DOTLCD_I2C_PROBE	probe
#endif

#ifndef DOTLCD_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* MODULE_IMPORT_NS() takes a bare word on some kernels and a string on others. */
#define DOTLCD_IMPORT_IIO_CONSUMER	MODULE_INFO(import_ns, "IIO_CONSUMER")

/*
 * Deferred I/O used to give a page an owner when it was read, and to take that
 * back only if it was written. A page that has one cannot be freed.
 */
static inline void dotlcd_disown_pages(const void *buffer, size_t size)
{
	size_t offset;

	for (offset = 0; offset < size; offset += PAGE_SIZE)
		vmalloc_to_page(buffer + offset)->mapping = NULL;
}

#endif

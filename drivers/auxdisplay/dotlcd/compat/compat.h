/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The sources are written for the newest kernel; this fills in for older ones.
 * The DOTLCD_HAVE_* symbols come from probes.mk.
 */
#ifndef DOTLCD_COMPAT_H
#define DOTLCD_COMPAT_H

#ifndef DOTLCD_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* MODULE_IMPORT_NS() takes a bare word on some kernels and a string on others. */
#define DOTLCD_IMPORT_IIO_CONSUMER	MODULE_INFO(import_ns, "IIO_CONSUMER")

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTLCD_VERSION_H
#define DOTLCD_VERSION_H

/* The same as in dkms.conf, which a build within the kernel's tree does not have. */
#define DOTLCD_VERSION	"1.0"

#endif

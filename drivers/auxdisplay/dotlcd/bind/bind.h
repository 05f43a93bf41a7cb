/* SPDX-License-Identifier: GPL-2.0-only */
/* What dotlcd.ko offers to the platform, SPI and I2C drivers. */
#ifndef DOTLCD_BIND_H
#define DOTLCD_BIND_H

#include "core/core.h"

int dotlcd_probe(struct device *dev, const struct dotlcd_controller *controller,
		 struct dotlcd_bus *bus);

#endif

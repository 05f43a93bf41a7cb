/* SPDX-License-Identifier: GPL-2.0-only */
/* What the writing half of the parallel bus and the reading half share. */
#ifndef DOTLCD_PARALLEL_H
#define DOTLCD_PARALLEL_H

#include "bus/bus.h"
#include "bus/gauge.h"

/* The worst figures of the datasheets, rounded up for ndelay()'s coarse clock. */
#define T_AS_NS		150	/* RS and R/W set-up */
#define T_H_NS		50	/* hold of all lines */
#define PW_EH_NS	520	/* enable high; covers data set-up and read delay */
#define PW_EL_NS	520	/* enable low */

enum parallel_pin {
	PIN_DATA = 0,
	PIN_RS = 8,
	PIN_RW,
	PIN_ENABLE,
};

#define DATA_PINS	GENMASK(PIN_DATA + 7, PIN_DATA)
#define ENABLE_PINS	GENMASK(PIN_ENABLE + 1, PIN_ENABLE)

/**
 * struct dotlcd_busy_flag - what polling has shown
 * @gauges: how long each controller takes over a RAM write
 * @unchecked: bytes have gone unpolled since the address counter was last read
 * @lost_byte: that once went wrong; from then on every byte is polled
 * @stuck: the flag timed out; not read again until the next resync
 * @warned: that has been logged
 */
struct dotlcd_busy_flag {
	struct dotlcd_gauge gauges[DOTLCD_MAX_CHIPS];
	bool unchecked;
	bool lost_byte;
	bool stuck;
	bool warned;
};

/**
 * struct dotlcd_parallel - a parallel bus
 * @bus: its face to the core
 * @dev: for logging
 * @pins: its lines, by &enum parallel_pin
 * @enable_high_ns: what is left of an enable cycle after %PW_EL_NS
 * @lead_ns: how long before it is due an enable pulse is begun
 * @may_poll: "read-busy-flag"
 * @flag: used only with that
 */
struct dotlcd_parallel {
	struct dotlcd_bus bus;
	struct device *dev;
	struct dotlcd_pins pins;
	u32 enable_high_ns;
	u32 lead_ns;
	bool may_poll;
	struct dotlcd_busy_flag flag;
};

/* busy-flag.c */
ktime_t dotlcd_busy_flag_wait(struct dotlcd_parallel *par, const struct dotlcd_plan *plan,
			      unsigned int index);
void dotlcd_busy_flag_idle(struct dotlcd_parallel *par);

#endif

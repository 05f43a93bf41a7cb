/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A gauge: how long one controller takes over a RAM write, from looks at its busy
 * flag. Pure. All times count from the end of the write.
 */
#ifndef DOTLCD_GAUGE_H
#define DOTLCD_GAUGE_H

#include <linux/types.h>

/* How many writes in a row have to be done by the first look. */
#define DOTLCD_GAUGE_PROOFS	192

/**
 * struct dotlcd_gauge - what is known of a controller's speed
 * @wait_ns: what a write would be given without the flag
 * @look_ns: when to look first: later than the flag was ever seen set
 * @proofs: first looks in a row that were on time, and found the flag clear
 * @total_ns: the sum of the times at which those ended
 */
struct dotlcd_gauge {
	u32 wait_ns;
	u32 look_ns;
	unsigned int proofs;
	u32 total_ns;
};

/* Even the fastest oscillator needs half the time of the slowest. */
static inline u32 dotlcd_earliest_ns(u32 wait_ns)
{
	return wait_ns / 2;
}

/* Start afresh, unless the gauge is measuring against @wait_ns already. */
void dotlcd_gauge_expect(struct dotlcd_gauge *gauge, u32 wait_ns);

/* The chip has been slower than @wait_ns, and there is nothing more to learn. */
static inline bool dotlcd_gauge_gave_up(const struct dotlcd_gauge *gauge)
{
	return gauge->look_ns > gauge->wait_ns;
}

/* The first look found the flag set, as did one that began at @busy_ns. */
void dotlcd_gauge_slower(struct dotlcd_gauge *gauge, u32 busy_ns);

/* The first look found it clear, and ended at @done_ns. True if that was news. */
bool dotlcd_gauge_done(struct dotlcd_gauge *gauge, u64 done_ns);

/* A wait that has proved to be enough, or 0. */
u32 dotlcd_gauge_pace(const struct dotlcd_gauge *gauge);

#endif

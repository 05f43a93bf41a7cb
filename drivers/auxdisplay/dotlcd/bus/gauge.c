// SPDX-License-Identifier: GPL-2.0-only
/*
 * Measuring a controller's speed.
 *
 * The time of a write varies with the phase of the chip's clock, so one look says
 * little of the next byte. The first look is put back each time that it finds the
 * chip busy, until it has not for DOTLCD_GAUGE_PROOFS writes, and a margin is added.
 * Where writes vary evenly by half their length, a margin that is too short means
 * that 1 look in 24 should have failed; none does about once in 3000 tries.
 */
#include <linux/minmax.h>

#include "bus/gauge.h"

#define STEP_DIVISOR	128
#define MARGIN_DIVISOR	48

/* A look that ends this share late was interrupted, and proves too little. */
#define LATE_DIVISOR	16

void dotlcd_gauge_expect(struct dotlcd_gauge *gauge, u32 wait_ns)
{
	if (gauge->wait_ns != wait_ns)
		*gauge = (struct dotlcd_gauge) {
			.wait_ns = wait_ns,
			.look_ns = dotlcd_earliest_ns(wait_ns),
		};
}

void dotlcd_gauge_slower(struct dotlcd_gauge *gauge, u32 busy_ns)
{
	gauge->look_ns = max(gauge->look_ns, busy_ns);
	gauge->look_ns += gauge->look_ns / STEP_DIVISOR;
	gauge->proofs = 0;
	gauge->total_ns = 0;
}

bool dotlcd_gauge_done(struct dotlcd_gauge *gauge, u64 done_ns)
{
	if (gauge->proofs == DOTLCD_GAUGE_PROOFS ||
	    done_ns > gauge->look_ns + gauge->look_ns / LATE_DIVISOR)
		return false;

	gauge->total_ns += done_ns;
	gauge->proofs++;

	return true;
}

u32 dotlcd_gauge_pace(const struct dotlcd_gauge *gauge)
{
	u32 mean_ns = gauge->total_ns / DOTLCD_GAUGE_PROOFS;

	return gauge->proofs == DOTLCD_GAUGE_PROOFS ? mean_ns + mean_ns / MARGIN_DIVISOR : 0;
}

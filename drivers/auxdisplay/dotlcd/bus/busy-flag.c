// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pacing a parallel bus by the busy flag.
 *
 * A look costs two enable pulses and turns the data lines round twice, which adds
 * a third to the time of a byte. So once a gauge has the measure of a controller,
 * only the first and last bytes of a run are polled, and those between are timed.
 * The address counter then shows whether all of them arrived.
 */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/random.h>

#include "bus/parallel.h"

#define STATUS_BUSY	BIT(7)
#define STATUS_ALL	GENMASK(7, 0)

/* The flag counts as stuck after this many execution times. */
#define TIMEOUT_FACTOR	8

/* The address counter lags the flag by tADD: 1.5 clocks, where a write takes 10. */
#define T_ADD_DIVISOR	6

static void flag_turn_data(struct dotlcd_parallel *par, bool input)
{
	struct dotlcd_pins *pins = &par->pins;
	unsigned int pin;

	for (pin = PIN_DATA; pin < par->bus.width && !pins->error; pin++) {
		if (input)
			pins->error = gpiod_direction_input(pins->desc[pin]);
		else
			pins->error = gpiod_direction_output(pins->desc[pin],
							     pins->levels >> pin & 1);
	}
}

static void flag_begin_reading(struct dotlcd_parallel *par)
{
	flag_turn_data(par, true);
	/* The hold also completes the enable cycle of the write before. */
	dotlcd_pins_set(&par->pins, BIT(PIN_RS) | BIT(PIN_RW), BIT(PIN_RW), par->enable_high_ns);
}

static void flag_end_reading(struct dotlcd_parallel *par)
{
	dotlcd_pins_set(&par->pins, BIT(PIN_RW), 0, T_AS_NS);
	flag_turn_data(par, false);
}

/* One enable pulse. The @lines are read no sooner than *@when, and by the new *@when. */
static u8 flag_fetch(struct dotlcd_parallel *par, unsigned int chip, u8 lines, ktime_t *when)
{
	u8 levels;

	dotlcd_pins_set(&par->pins, ENABLE_PINS, BIT(PIN_ENABLE + chip), par->enable_high_ns);
	dotlcd_sleep_until(*when);
	levels = dotlcd_pins_read(&par->pins, lines << PIN_DATA) >> PIN_DATA;
	*when = ktime_get();
	dotlcd_pins_set(&par->pins, ENABLE_PINS, 0, PW_EL_NS);

	return levels;
}

/* The @bits of the busy flag and address counter; @when is of the flag, as above. */
static u8 flag_read_status(struct dotlcd_parallel *par, unsigned int chip, u8 bits, ktime_t *when)
{
	ktime_t at_once = 0;
	u8 high;

	/* Begin early enough to be on time even where writes are posted. */
	dotlcd_sleep_until(ktime_sub_ns(*when, 2 * par->lead_ns));
	if (par->bus.width == 8)
		return flag_fetch(par, chip, bits, when);

	/* Wanted or not, the second nibble has to be fetched to stay in step. */
	high = flag_fetch(par, chip, bits >> 4, when);

	return high << 4 | flag_fetch(par, chip, bits & 0xf, &at_once);
}

/* Keep looking at a flag that was set. Returns when the last look to find it so began. */
static ktime_t flag_poll(struct dotlcd_parallel *par, unsigned int chip, ktime_t written,
			 u32 wait_ns)
{
	ktime_t timeout = ktime_add_ns(written, wait_ns * TIMEOUT_FACTOR);
	ktime_t busy = written;

	/* Being preempted must not look like a stuck flag: only a later look counts. */
	while (!ktime_after(busy, timeout)) {
		ktime_t begun = ktime_get();
		ktime_t when = ktime_add_ns(begun, wait_ns / 128);

		if (!flag_read_status(par, chip, STATUS_BUSY, &when))
			return busy;
		busy = begun;
	}

	if (!par->flag.warned)
		dev_warn(par->dev, "read-busy-flag: the flag is stuck; waiting instead\n");
	par->flag.warned = true;
	par->flag.stuck = true;

	return busy;
}

static void flag_await(struct dotlcd_parallel *par, unsigned long chips, ktime_t written,
		       u32 wait_ns)
{
	unsigned int chip;

	for_each_set_bit(chip, &chips, par->bus.chips) {
		ktime_t when = ktime_add_ns(written, dotlcd_earliest_ns(wait_ns));

		if (flag_read_status(par, chip, STATUS_BUSY, &when))
			flag_poll(par, chip, written, wait_ns);
	}
}

/* Await a RAM write and tell the gauge. Returns how much longer to hold the next. */
static u32 flag_measure(struct dotlcd_parallel *par, unsigned int chip, ktime_t written)
{
	struct dotlcd_gauge *gauge = &par->flag.gauges[chip];
	ktime_t when = ktime_add_ns(written, gauge->look_ns);

	if (flag_read_status(par, chip, STATUS_BUSY, &when)) {
		when = flag_poll(par, chip, written, gauge->wait_ns);
		if (!par->flag.stuck)
			dotlcd_gauge_slower(gauge, ktime_sub(when, written));
		return 0;
	}

	if (par->pins.error || !dotlcd_gauge_done(gauge, ktime_sub(when, written)))
		return 0;

	/* At an even beat, every write might meet the chip's clock at the same phase. */
	return get_random_u32() % (gauge->look_ns / 2);
}

static void flag_check_run(struct dotlcd_parallel *par, const struct dotlcd_plan *plan,
			   const struct dotlcd_run *run, unsigned int chip)
{
	ktime_t at_once = 0;

	par->flag.unchecked = false;
	dotlcd_sleep_until(dotlcd_from_now(par->flag.gauges[chip].look_ns / T_ADD_DIVISOR));
	if (flag_read_status(par, chip, STATUS_ALL, &at_once) == run->address || par->pins.error)
		return;

	dev_notice(par->dev, "read-busy-flag: a byte went astray; polling every one from now on\n");
	par->flag.lost_byte = true;
	par->pins.error = -ESTALE;

	/* What did arrive may have been read as any instruction. */
	dotlcd_sleep_until(dotlcd_from_now(plan->wait_ns[DOTLCD_WAIT_CLEAR]));
}

static const struct dotlcd_run *flag_find_run(const struct dotlcd_plan *plan, unsigned int index)
{
	const struct dotlcd_run *run;

	for (run = plan->runs; run < plan->runs + plan->run_count; run++)
		if (index >= run->first && index <= run->last)
			return run;

	return NULL;
}

/**
 * dotlcd_busy_flag_wait() - see a byte through its execution time
 * @par: the bus
 * @plan: the plan being sent
 * @index: its op that has just been written
 *
 * Return: when the next byte may be latched.
 */
ktime_t dotlcd_busy_flag_wait(struct dotlcd_parallel *par, const struct dotlcd_plan *plan,
			      unsigned int index)
{
	ktime_t written = ktime_get();
	const struct dotlcd_run *run = flag_find_run(plan, index);
	const struct dotlcd_op *op = &plan->ops[index];
	unsigned int chip = __ffs(op->chips);
	struct dotlcd_gauge *gauge = &par->flag.gauges[chip];
	u32 wait_ns = plan->wait_ns[op->wait];
	u32 pace_ns, hold_ns = 0;

	if (par->flag.stuck || op->wait >= DOTLCD_WAIT_WAKE_FIRST)
		return ktime_add_ns(written, wait_ns);

	dotlcd_gauge_expect(gauge, plan->wait_ns[DOTLCD_WAIT_DATA]);
	if (par->flag.lost_byte || dotlcd_gauge_gave_up(gauge))
		run = NULL;

	pace_ns = dotlcd_gauge_pace(gauge);
	if (pace_ns && run && index != run->first && index != run->last) {
		par->flag.unchecked = true;
		return ktime_add_ns(written, pace_ns);
	}

	flag_begin_reading(par);
	if (run)
		hold_ns = flag_measure(par, chip, written);
	else
		flag_await(par, op->chips, written, wait_ns);
	if (run && par->flag.unchecked)
		flag_check_run(par, plan, run, chip);
	flag_end_reading(par);

	return dotlcd_from_now(hold_ns);
}

/* The enables are low: end any read, and give the flag another chance. */
void dotlcd_busy_flag_idle(struct dotlcd_parallel *par)
{
	flag_end_reading(par);
	par->flag.unchecked = false;

	/* A lost nibble looks like a stuck flag, and is about to be cured. */
	par->flag.stuck = false;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the mistake that it is asked for, to show that the test VM notices.
 */

#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

static char *fault = "";
module_param(fault, charp, 0);

static void warn(void)
{
	WARN_ON(1);
}

static void oops(void)
{
	int *nowhere = NULL;

	OPTIMIZER_HIDE_VAR(nowhere);
	WRITE_ONCE(*nowhere, 0);
}

static void use_after_free(void)
{
	int *object = kzalloc(sizeof(*object), GFP_KERNEL);
	int *stale = object;

	OPTIMIZER_HIDE_VAR(stale);
	kfree(object);
	pr_info("read %d\n", READ_ONCE(*stale));
}

static void bad_shift(void)
{
	int bits = 40;

	OPTIMIZER_HIDE_VAR(bits);
	pr_info("shifted to %d\n", 1 << bits);
}

static void lock_both(struct mutex *outer, struct mutex *inner)
{
	mutex_lock(outer);
	mutex_lock(inner);
	mutex_unlock(inner);
	mutex_unlock(outer);
}

static void lock_inversion(void)
{
	static DEFINE_MUTEX(one);
	static DEFINE_MUTEX(other);

	lock_both(&one, &other);
	lock_both(&other, &one);
}

static void atomic_sleep(void)
{
	preempt_disable();
	might_sleep();
	preempt_enable();
}

/* Several, since a stale copy of a pointer can hide any one of them. */
static void leak(void)
{
	int i;

	for (i = 0; i < 8; i++)
		pr_info("lost %p\n", kzalloc(200, GFP_KERNEL));
}

static const struct {
	const char *name;
	void (*make)(void);
} faults[] = {
	{ "warn", warn },
	{ "oops", oops },
	{ "use-after-free", use_after_free },
	{ "bad-shift", bad_shift },
	{ "lock-inversion", lock_inversion },
	{ "atomic-sleep", atomic_sleep },
	{ "leak", leak },
};

static int __init fault_test_init(void)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		if (!strcmp(fault, faults[i].name)) {
			faults[i].make();
			return 0;
		}
	}
	return -EINVAL;
}
module_init(fault_test_init);

static void __exit fault_test_exit(void)
{
}
module_exit(fault_test_exit);

MODULE_DESCRIPTION("Deliberate mistakes, for testing the dotlcd test VM");
MODULE_LICENSE("GPL");

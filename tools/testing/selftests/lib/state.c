// SPDX-License-Identifier: GPL-2.0-only
/* Several values of a panel's "state" file at once */

#include "state.h"

bool panel_expect_state(struct panel *panel, const char *values)
{
	int wanted, length;
	bool ok = true;
	char key[32];

	for (; sscanf(values, " %31[^=]=%d%n", key, &wanted, &length) == 2; values += length) {
		long long value = panel_state(panel, key);

		ok &= check(value == wanted, "%s is %lld, not %d", key, value, wanted);
	}
	return check(!*values, "cannot parse \"%s\"", values) && ok;
}

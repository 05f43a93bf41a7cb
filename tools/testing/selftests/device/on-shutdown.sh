#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# on_shutdown. The verdict is the host's, from what the glass shows at power-off.
#
# vm-tree: analogue
# vm-after: host/on-shutdown.sh

# shellcheck source=tools/testing/selftests/lib/lcdtest.sh
. lib/lcdtest.sh

suite_begin
for choice in high:keep low:blank pack:blank node:keep dim:blank; do
	panel=${choice%:*}
	test_begin "$panel: on_shutdown is ${choice#*:}"
	panel_start "$panel" && panel_print "$panel" 'bye' && panel_expect "$panel" bye
	echo "${choice#*:}" > "$SYSFS/on_shutdown" || test_fail "refused"
	panel_control "$panel" 'print-at-power-off 1'
	test_end
done
suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Text written just before power-off reaches the glass. The simulator prints
# each glass after the last device has shut down, and the host checks that.
#
# vm-tree: wirings
# vm-config: own core
# vm-after: host/power-off.sh

# shellcheck source=tools/testing/selftests/lib/lcdtest.sh
. lib/lcdtest.sh

# The first is /dev/lcd as well.
panels="hdexp hd4 hd8 hdi2c hd595 st4 st8 stser stspi"

suite_begin

test_begin "text is still on its way when the power-off begins"
for panel in $panels; do
	panel_start "$panel"
	panel_control "$panel" "print-at-power-off 1"
	# So slow that the update outlasts this script
	echo 50000 > "$SYSFS/oscillator_hz"
	nodes="$nodes $LCD"
done
for node in /dev/lcd ${nodes# /dev/lcd0}; do
	printf '\fThe system is\ngoing down for\nthe night. Text\nstays on: bye' > "$node"
done
check "it has all arrived already" [ -z "$(grep bye "$SIM_ROOT/stspi/text")" ]
test_end

suite_end

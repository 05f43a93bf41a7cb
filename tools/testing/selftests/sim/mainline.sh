#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Mainline's drivers, which work on real modules, are the simulator's outside
# reference. The rules that they break are listed, and no others may be.
#
# vm-tree: mainline
# vm-test-all: only
# vm-kernels: 6.12 7.x

# shellcheck source=tools/testing/selftests/lib/lcdtest.sh
. lib/lcdtest.sh

# expect_violations PANEL KINDS
expect_violations() {
	kinds=$(cut -d ' ' -f 1 "$SIM_ROOT/$1/violations" | xargs)
	[ -z "$kinds" ] || test_note "$(cat "$SIM_ROOT/$1/violations")"
	check "expected violations: ${2:-none}" [ "$kinds" = "$2" ]
}

# hd44780 PANEL SECONDS-SINCE-POWER-UP KINDS NAME
hd44780() {
	test_begin "mainline's hd44780 $4"
	if panel_init "$1" && panel_bind_suppliers "$1" && sleep "$2" &&
		check "cannot bind" node_bind "lcd-$1" hd44780; then
		printf '\fHello, world\nRow 2\033[Lx7y1;moved' > /dev/lcd
		panel_expect "$1" "Hello, world" "Row 2  moved"
		expect_violations "$1" "$3"
	fi
	panel_unbind "$1"
	test_end
}

suite_begin
modprobe hd44780

hd44780 hd4 1 "" "shows text on 4 bits"
hd44780 hd8 1 "" "shows text on 8 bits"
hd44780 hd4 0 power-up "waits less than 40 ms after power-up"
# It pulls DB low while the PCF8574 still holds R/W and E high.
hd44780 hdexp 1 contention "shows text through a PCF8574"

test_begin "mainline's st7920 outruns the datasheet, and sends from its stack"
if [ "$VM_KERNEL" != 7.x ]; then
	test_skip "only 7.x has that driver"
elif check "cannot load it" modprobe st7920; then
	panel_init stspi
	panel_control stspi "tolerant 1"
	sleep 1
	check "cannot bind" node_bind lcd-stspi sitronix_st7920
	sleep 1
	check "no graphics" [ "$(panel_state stspi graphics)" = 1 ]
	expect_violations stspi "busy function-set dma-unsafe"
	panel_unbind stspi
fi
test_end

suite_end

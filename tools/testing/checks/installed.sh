#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in the guest with the modules that DKMS built: they load by modalias
# alone, and "echo hello" reaches the glass on each bus.
#
# vm-tree: demo

# shellcheck source=tools/testing/selftests/lib/lcdtest.sh
. lib/lcdtest.sh

load_modules() {
	modprobe dotlcd-sim
}

# hello PANEL NODE
hello() {
	test_begin "the module for $1 loads by modalias, and hello on $2 reaches the glass"
	check "no module has its alias" modprobe "$(cat "$(node_path "lcd-$1")/modalias")"
	sleep 1
	check "$2 is not a device" test -c "$2" && echo hello >"$2"
	sleep 1
	panel_expect "$1" hello
	panel_expect_clean "$1"
	test_end
}

suite_begin
hello gpio /dev/lcd
hello i2c /dev/lcd1
hello spi /dev/lcd2

test_begin "/dev/lcd is the charlcd core's only where the kernel has one"
served_by=own
[ ! -e /sys/module/dotlcd_charlcd ] || served_by=core
check "the modules were built for '$served_by'" test $served_by = "$VM_CONFIG"
test_end
suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in the guest with the modules that DKMS built. As at boot, udev loads
# them by modalias; then a user's "echo hello" must reach the glass on each bus.
#
# vm-tree: demo
# vm-programs: yes
# vm-files: rules

# shellcheck source=tools/testing/selftests/lib/user.sh
. lib/user.sh

load_modules() {
	modprobe dotlcd-sim && start_udev && coldplug
}

# user_writes PANEL NODE TEXT
user_writes() {
	check "cannot write to $2" /usr/bin/setpriv --reuid nobody --regid video --clear-groups \
		sh -c "test -c $2 && echo -e '\\f$3' >$2"
	sleep 1
	panel_expect "$1" "$3"
	panel_expect_clean "$1"
}

suite_begin
for panel in gpio i2c spi; do
	test_begin "udev loads the driver for $panel, and a user's text reaches the glass"
	check "the driver is not bound" panel_find $panel && user_writes $panel "$LCD" $panel
	[ "$LCD" != /dev/lcd0 ] || first=$panel
	test_end
done

test_begin "hello on /dev/lcd reaches the first display, served by: $VM_CONFIG"
user_writes "$first" /dev/lcd hello
served_by=own
[ ! -e /sys/module/dotlcd_charlcd ] || served_by=core
check "the modules were built for '$served_by'" test $served_by = "$VM_CONFIG"
test_end
suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A boot with Raspberry Pi's own overlays: real udev loads what the nodes ask
# for, and the kernel's hd44780 module is there to compete.
#
# vm-tree: stock-gpio stock-i2c
# vm-config: core
# vm-programs: yes
# vm-files: rules

. lib/user.sh

DEVICE=/sys/devices/platform/auxdisplay

suite_begin_unloaded
add_users
start_udev

test_begin "dotlcd takes the node, though it loads before the bus does"
echo "blacklist dotlcd-sim" > /usr/lib/modprobe.d/late-bus.conf
udevadm control --reload
coldplug
check "udev did not load dotlcd-gpio" test -d /sys/module/dotlcd_gpio
check "bound without its pins" test ! -e $DEVICE/driver
modprobe dotlcd-sim
udevadm wait --timeout 20 /dev/lcd0 /dev/lcd
udevadm settle
equal "the driver" "$(basename "$(readlink $DEVICE/driver)")" dotlcd-gpio
test_end

test_begin "the kernel's hd44780 matches the node, but is not loaded"
gives 0 /usr/sbin/modprobe --resolve-alias "$(cat $DEVICE/modalias)"
said hd44780
check "it is loaded" test ! -d /sys/module/hd44780
test_end

test_begin "echo hello > /dev/lcd needs no sudo, and the light is on"
gives 0 as member sh -c 'echo hello > /dev/lcd'
sleep 6
panel_expect a hello
equal "the light" "$(panel_state a light)" 1000
panel_expect_clean a
test_end

test_begin "the first request to put the light out is obeyed"
printf '\033[L-' > /dev/lcd
sleep 1
equal "the light" "$(panel_state a light)" 0
panel_expect a hello
test_end

test_begin "the display has the node's size"
equal "the columns" "$(cat $DEVICE/dotlcd/lcd0/columns)" 16
equal "the rows" "$(cat $DEVICE/dotlcd/lcd0/rows)" 2
test_end

suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Pins that have two uses: lcdctl wiring keeps off them, and the doctor names them.
#
# vm-tree: lcdctl-pins
# vm-append: deferred_probe_timeout=0

. lib/user.sh

FREE=hd44780,pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7

# shellcheck disable=SC2317 # gives calls it
wiring() {
	lcdctl wiring --chip dotlcd-sim-header "$@"
}

# clashes NODE: the doctor's findings on that node's pins.
clashes() {
	lcdctl doctor | sed -n "/^Device-tree.*\\/$1\\(@.*\\)\\?\$/,/^[DS]/s/.*Problem: GPIO //p"
}

suite_begin

for case in 2:i2c-backpack 1:spi-graphic; do
	test_begin "wiring leaves a pin of ${case#*:} alone, unless forced"
	panel_init header
	gives 1 wiring "$FREE,pin_bl=${case%:*}"
	said "GPIO ${case%:*} is in use by driver dotlcd-sim-" "for ${case#*:}" --force
	panel_shows header 1ABCDEFGHIJKLMN1 2OPQRSTUVWXYZab2 && test_fail "it drove the pins"
	gives 0 wiring --force "$FREE,pin_bl=${case%:*}"
	panel_expect header 1ABCDEFGHIJKLMN1 2OPQRSTUVWXYZab2
	test_end
done

test_begin "wiring takes the pins of a device that is turned off"
gives 0 wiring $FREE
test_end

test_begin "wiring names the parameters that clash"
gives 2 lcdctl wiring --pins hd44780,contrast_pwm=13
said "change pin_d5 or contrast_pwm"
gives 2 lcdctl wiring --pins st7920,pin_reset=8
said "change pin_cs or pin_reset"
test_end

test_begin "the doctor names each pin that an overlay uses twice"
equal "the clashes" "$(clashes lcd-twice | sort)" "10 has two uses: bl_pwm and pin_en
5 has two uses: contrast_pwm and pin_d5
8 has two uses: pin_rs and pin_rw"
test_end

test_begin "the doctor names a pin that is taken from the display's bus"
equal "the clashes" "$(clashes lcd-backpack)" "3 has two uses: i2c-backpack and pin_bl"
test_end

test_begin "a group that sets up a node's own GPIOs is no clash"
equal "the clashes" "$(clashes lcd-sound; clashes lcd-graphic)" ""
test_end

suite_end

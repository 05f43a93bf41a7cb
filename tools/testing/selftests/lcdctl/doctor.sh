#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl doctor, on a system whose displays fail in every way that it knows.
#
# vm-tree: lcdctl-doctor
# vm-programs: yes

. lib/user.sh

# finds NODE TEXT...: the doctor, run by $BY or root, says this about that node.
finds() {
	gives 1 as "${BY:-root}" lcdctl doctor
	SAID=$(echo "$SAID" | sed -n "/^Device-tree.*\\/$1\\(@.*\\)\\?\$/,/^[DS]/p")
	shift
	said "$@"
}

# diagnosis NAME NODE TEXT...
diagnosis() {
	test_begin "$1"
	shift
	finds "$@"
	test_end
}

suite_begin_unloaded
add_users
diagnosis "a bus without a driver" lcd-elsewhere "its bus has no driver"

modprobe dotlcd-sim
MODULES=/lib/modules/$(uname -r)

mv "$MODULES/modules.dep" /tmp
diagnosis "a module that is not built, for want of headers" lcd-good \
	"dotlcd-gpio is not built for kernel $(uname -r)" "apt install linux-headers-" dkms
mv /tmp/modules.dep "$MODULES"

diagnosis "a module that is not loaded" lcd-elsewhere "not loaded" "modprobe dotlcd-i2c"
diagnosis "a disabled node" lcd-off "the node is disabled"
diagnosis "a disabled bus" lcd-nobus "its bus is disabled"

echo 0 > /sys/bus/platform/drivers_autoprobe
modprobe hd44780
node_bind lcd-good hd44780
diagnosis "the kernel's own driver" lcd-good 'own driver "hd44780"' "take hd44780 out of"
rmmod hd44780 hd44780_common charlcd
echo 1 > /sys/bus/platform/drivers_autoprobe

echo hello > /dev/lcd
modprobe -a dotlcd-gpio dotlcd-i2c dotlcd-spi
sleep 2

test_begin "a file in place of /dev/lcd"
gives 1 lcdctl doctor
said "/dev/lcd is an ordinary file"
test_end

diagnosis "a failed probe" lcd-bad "its probe failed" display-width-chars
BY=member diagnosis "a failed probe, to one who cannot read the log" lcd-bad "sudo lcdctl doctor"
diagnosis "a deferred probe" lcd-waiting deferred "0027, which has no driver" dotlcd-hd44780-i2c
diagnosis "a chip select of the wrong polarity" lcd-low "lacks spi-cs-high"
diagnosis "a silent backpack" lcd-elsewhere "does not answer at 0x27" "modprobe i2c-dev"
modprobe i2c-dev
diagnosis "a backpack at another address" lcd-elsewhere "addr=0x3f"
panel_control elsewhere unplug
diagnosis "an unplugged backpack" lcd-elsewhere "check SDA, SCL and power"

panel_control low 'fail -1'
panel_find low
echo x > "$LCD"
sleep 1
diagnosis "a failing SPI bus" lcd-low "transfers to it fail"

test_begin "a driver that was unbound, and the cure that it prints"
node_unbind lcd-good
finds lcd-good "was unbound"
eval "$(echo "$SAID" | sed -n 's/ *Try: *//p' | sed 's/sudo //')" > /dev/null
panel_print good cured && panel_expect good cured
test_end

suite_end

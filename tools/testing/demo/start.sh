# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Brings up the demo's panels in the guest, one bus at a time, so that the one
# on GPIO is lcd0 and /dev/lcd, that on I2C lcd1, and that on SPI lcd2. Then udev
# makes their links, such as /dev/fb-lcd.

# shellcheck source=tools/testing/selftests/lib/user.sh
. lib/user.sh

for module in dotlcd-sim pwm_bl dotlcd-gpio dotlcd-i2c dotlcd-spi; do
	modprobe $module || exit
done
start_udev
udevadm trigger --action=add -s dotlcd -s graphics
udevadm settle

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Brings up the demo's panels in the guest, one bus at a time, so that the one
# on GPIO is lcd0 and /dev/lcd, that on I2C lcd1, and that on SPI lcd2.

for module in dotlcd-sim dotlcd-gpio dotlcd-i2c dotlcd-spi; do
	modprobe $module || exit
done

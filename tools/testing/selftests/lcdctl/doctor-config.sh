#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl doctor, on a system whose device tree has no display.

. lib/user.sh

suite_begin_unloaded
mkdir -p /boot/firmware/overlays
touch /boot/firmware/overlays/dotlcd-st7920.dtbo

# shellcheck disable=SC2059 # the table gives the formats
while IFS='|' read -r name config old_config message; do
	test_begin "$name"
	printf "$config" > /boot/firmware/config.txt
	printf "$old_config" > /boot/config.txt
	gives 1 lcdctl doctor
	said "no overlay is loaded" "$message"
	test_end
done << 'END'
no line|dtoverlay=vc4-kms-v3d\n||add a line such as dtoverlay=
a line commented out|#dtoverlay=dotlcd-st7920\n||add a line such as dtoverlay=
a line in the old file||dtoverlay=dotlcd-st7920\n|the firmware ignores that file
a misspelt overlay|\ndtoverlay=dotlcd-st7290,speed=1\n||line 2 of config.txt names dotlcd-st7290, which
a line for another model|[cm5]\r\ndtoverlay=dotlcd-st7920\r\n||counts only for [cm5]
no reboot yet|[pi4]\n[all]\ndtoverlay=dotlcd-st7920||reboot; if you have
END

suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl doctor, on permissions and on a system where all is well.
#
# vm-tree: lcdctl
# vm-programs: yes
# vm-files: rules

. lib/user.sh

# verdict NAME STATUS TEXT COMMAND...: the doctor, run through that command, says this.
verdict() {
	test_begin "$1"
	status=$2 text=$3
	shift 3
	gives "$status" "$@" lcdctl doctor
	said "$text"
	test_end
}

suite_begin
add_users
for panel in a b c; do
	panel_start $panel
done

verdict "root needs no rules" 0 "No problem found" env
verdict "missing udev rules" 1 "the udev rules have not run" as member
start_udev
coldplug
verdict "a member of the group" 0 "drives it as /dev/lcd1, with 16x4 cells" as member
verdict "a member, through sudo" 0 "No problem found" env SUDO_USER=member
verdict "a user outside the group" 1 "sudo adduser stranger video" as stranger
verdict "that user, through sudo" 1 "sudo adduser stranger video" env SUDO_USER=stranger
verdict "a login from before joining" 1 "older than your membership" \
	/usr/bin/setpriv --reuid member --regid 65534 --clear-groups
chmod g-w /sys/class/dotlcd/lcd0/backlight/brightness
verdict "a backlight that the rules missed" 1 "backlight/brightness" as member
rm /dev/lcd2
verdict "a missing node" 1 "/dev/lcd2 is missing" env

suite_end

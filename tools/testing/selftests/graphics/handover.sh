#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Which screen gets the console, under real udev, as framebuffers come and go. vfb
# stands for the firmware's simplefb and for HDMI. Each test starts where the last ended.
#
# vm-tree: lcdctl
# vm-kernels: 6.12 7.x
# vm-programs: yes
# vm-files: rules Documentation/framebuffer.rst

. lib/user.sh

VTCON=/sys/class/vtconsole/vtcon1
MONITOR_SIZE="30 80"

# monitor bind|unbind
monitor() {
	echo vfb.0 > "/sys/bus/platform/drivers/vfb/$1"
	MONITOR=/dev/$(ls /sys/devices/platform/vfb.0/graphics 2> /dev/null)
}

# settled COMMAND...
settled() {
	"$@"
	udevadm settle
}

panel_dots() {
	panel_sync b
	glass b dots | tr -d '0\n'
}

# shellcheck disable=SC2317 # shows_on calls it
monitor_pixels() {
	head -c 20000 "$MONITOR" | tr -d '\0'
}

# shows_on SCREEN NUMBER: the console's text comes and goes in what the function SCREEN prints.
shows_on() {
	chvt "$2"
	printf '\033[?25l\033[H\033[J' > "/dev/tty$2"
	check "tty$2 does not clear the $1" test -z "$($1)"
	printf 'hello' > "/dev/tty$2"
	check "tty$2 does not show in the $1" test -n "$($1)"
}

on_panel() {
	shows_on panel_dots "$1"
}

on_monitor() {
	for console; do
		shows_on monitor_pixels "$console"
		equal "the size of tty$console" "$(stty -F "/dev/tty$console" size)" "$MONITOR_SIZE"
	done
}

panel_is_free() {
	echo hello > /dev/tty0
	check "the panel shows the console, or what it left" test -z "$(panel_dots)"
}

# doctor_says STATUS TEXT...
doctor_says() {
	gives "$1" lcdctl doctor
	shift
	said "$@"
}

# with_command_line TEXT COMMAND...: the command believes that the kernel was given TEXT.
with_command_line() {
	echo "$1" > /tmp/cmdline
	mount --bind /tmp/cmdline /proc/cmdline
	shift
	"$@"
	umount /proc/cmdline
}

suite_begin
start_udev
modprobe vfb vfb_enable=1
panel_start a
panel_start c
coldplug

test_begin "HDMI and then the panel: HDMI keeps the console"
settled monitor bind
settled panel_start b
on_monitor 1 2
panel_is_free
test_end

test_begin "simplefb, the panel, and then HDMI in simplefb's place: HDMI gets it"
monitor unbind
settled monitor bind
on_monitor 1 2
panel_is_free
test_end

if test_all; then
	test_begin "simplefb goes, and no HDMI comes: the panel gets it"
	udevadm control --stop-exec-queue
	monitor unbind
	doctor_says 1 "has not taken over" "lcdctl console settle"
	settled udevadm control --start-exec-queue
	on_panel 1
	doctor_says 0 "no other screen" "lcdctl console off"
	test_end

	test_begin "a monitor that is plugged in later gets it, in its own font"
	settled monitor bind
	on_monitor 1 2
	panel_is_free
	test_end

	test_begin "a console that lcdctl put on the panel stays when HDMI replaces simplefb"
	/usr/bin/setfont -C /dev/tty2 -ou /tmp/old.uni
	gives 0 lcdctl console tty2
	said "tty2 is on lcd2, with 25 columns"
	settled monitor unbind
	settled monitor bind
	on_monitor 1 3
	on_panel 2
	test_end

	test_begin "one that con2fbmap put there stays when udev goes over the devices again"
	con2fbmap 3 1
	coldplug
	on_panel 3
	on_monitor 1
	test_end

	test_begin "off gives them all to HDMI, with their old fonts"
	gives 0 lcdctl console off
	said "on fb0"
	panel_is_free
	on_monitor 1 2 3
	/usr/bin/setfont -C /dev/tty2 -ou /tmp/new.uni
	check "the Unicode map has changed" cmp /tmp/old.uni /tmp/new.uni
	test_end

	test_begin "off holds when HDMI goes, and HDMI gets the console when it is back"
	settled monitor unbind
	panel_is_free
	doctor_says 0 "switched off"
	settled monitor bind
	on_monitor 1
	test_end

	test_begin "a console that was chosen while there was no monitor stays when one comes"
	settled monitor unbind
	gives 0 lcdctl console /dev/tty3
	on_panel 3
	settled monitor bind
	on_monitor 1 2
	on_panel 3
	gives 0 lcdctl console off
	test_end

	test_begin "fbcon that was unbound by hand is left so, and the doctor explains fbcon=map:9"
	rm /run/lcdctl-console/off
	echo 0 > $VTCON/bind
	coldplug
	equal "the binding" "$(cat $VTCON/bind)" 0
	with_command_line "quiet fbcon=rotate:0,map:9" doctor_says 1 "fbcon=map:9 leaves no console" \
		cmdline.txt "lcdctl console off"
	con2fbmap 1 0
	test_end
fi

test_begin "a panel that has taken over from simplefb can be removed"
settled monitor unbind
on_panel 1
settled panel_stop b
check "fbcon outlives its framebuffer" test "$(cat $VTCON/bind 2> /dev/null)" != 1
test_end

test_begin "the panel alone gets the console"
settled panel_start b
on_panel 1
test_end

test_begin "the panel and then HDMI: the doctor explains, and HDMI gets it"
udevadm control --stop-exec-queue
monitor bind
on_panel 1
doctor_says 1 "has kept the console, and fb1 has none" "lcdctl console settle"
with_command_line fbcon=map:0 doctor_says 0 "fbcon=map:0" "gives them to fb1"
settled udevadm control --start-exec-queue
on_monitor 1 2 7
panel_is_free
test_end

if test_all; then
	test_begin "consoles that fbcon=map: names for the panel stay there"
	settled monitor unbind
	with_command_line "fbcon=map:0 fbcon=map:110 -- fbcon=map:1" settled monitor bind
	on_monitor 1 2 4
	on_panel 3
	on_panel 6
	test_end
fi

test_begin "off leaves a program's drawing alone"
settled monitor unbind
on_panel 1
head -c 32768 /dev/urandom > /dev/fb-lcd
drawn=$(panel_dots)
gives 0 lcdctl console off
said "no screen shows it"
check "the drawing has changed" test "$(panel_dots)" = "$drawn"
test_end

test_begin "without a monitor, the console goes on and off"
gives 0 lcdctl console 1
on_panel 1
gives 0 lcdctl console off
panel_is_free
test_end

if test_all; then
	test_begin "the manual's udev rule keeps the console off from the start"
	settled panel_stop b
	rm -r /run/lcdctl-console
	sed -n 's/^ *ACTION==/ACTION==/p' /src/Documentation/framebuffer.rst \
		> /usr/lib/udev/rules.d/99-lcd-console-off.rules
	udevadm control --reload
	settled panel_start b
	panel_is_free
	doctor_says 0 "switched off"
	test_end
fi

test_begin "a wrong console is refused"
for word in tty0 tty64 ttyS0 of ""; do
	gives 2 lcdctl console "$word"
	said "the console must be"
done
test_end

test_begin "the panel saw no violation"
settled panel_stop b
test_end

suite_end

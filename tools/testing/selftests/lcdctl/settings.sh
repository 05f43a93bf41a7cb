#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl get, set, forget and restore, with udev to play the next boot.
#
# vm-tree: lcdctl
# vm-config: core
# vm-programs: yes
# vm-files: rules tools/testing/selftests/lcdctl/samples

. lib/user.sh

SAVED=/etc/dotlcd/settings
SAMPLE=/src/tools/testing/selftests/lcdctl/samples/settings-1

again() {
	panel_stop a
	panel_start a
	udevadm settle
}

# restored: the display has the sample's settings.
restored() {
	equal "the duty" "$(panel_state a contrast_duty)" 650
	equal "the light" "$(panel_state a light)" 600
	panel_print a '\fä'
	equal "the code" "$(glass a cells | head -n 1 | cut -c -2)" e4
}

suite_begin
add_users
start_udev
for panel in a b; do
	panel_start $panel
done
udevadm settle

test_begin "get lists what sysfs has"
gives 0 as stranger lcdctl get -d 1
SAID=$(echo "$SAID" | tr -s ' ')
said "backlight 100" "charlcd on" "columns 16"
for file in /sys/class/dotlcd/lcd1/*; do
	case ${file##*/} in
	dev | uevent | reverse_line) ;;
	*) [ ! -f "$file" ] || said "${file##*/} $(cat "$file")" ;;
	esac
done
test_end

test_begin "a member sets values as people type them, and shows things"
gives 0 as member lcdctl set Contrast 35%
gives 0 as member lcdctl set backlight=60
gives 0 as member lcdctl set rom A02
restored
equal "the ROM" "$(lcdctl get character-rom)" a02
for setting in refresh_mode=redraw overflow=wrap scroll_step_ms=200 on_reinit=clear; do
	gives 0 as member lcdctl set $setting
	equal "$setting" "$(lcdctl get ${setting%=*})" ${setting#*=}
done
gives 0 as member lcdctl set -d 1 font 6X8
gives 0 as member lcdctl print hello
panel_expect a hello
check "something was saved" test ! -e $SAVED
test_end

while IFS='|' read -r status user words message; do
	test_begin "$words is refused to $user"
	# shellcheck disable=SC2086 # several words
	gives "$status" as "$user" lcdctl $words
	said "$message"
	restored
	check "something was saved" test ! -e $SAVED
	test_end
done << END
2|root|set --save rom big5|must be a00, a02
2|root|set on_shutdown off|must be keep or blank
2|root|set contrast 200|from 0 to 100
2|root|set contrast|and its value
2|root|set rows 2|cannot be set
2|root|set ../lcd1/layer text|try backlight, character_rom, contrast
2|root|set -d 1 --save reverse_line 0|cannot be saved
2|root|set charlcd off|needs --save
1|root|forget contrast|has no contrast for lcd-a
1|member|set --save contrast 10|use sudo
1|member|set oscillator_hz 100000|use sudo
END

test_begin "what is saved comes back with the display, and with a boot"
for setting in contrast=10 contrast=35% backlight=60 ROM=A02; do
	gives 0 lcdctl set --save $setting
done
check "the format has changed" cmp $SAVED $SAMPLE
again
restored
lcdctl set contrast 1
coldplug
restored
test_end

test_begin "a file that was edited by hand loses only its bad line"
sed 's/^version.*/&\nlcd-a contrast dark\n# mine\ngone layer text/; s/ 60/\t60% /' $SAMPLE |
	sed 's/$/\r/' > $SAVED
again
restored
gives 1 lcdctl restore
said 'skipped "lcd-a contrast dark"'
test_end

test_begin "forget takes out one setting, or all of a display's"
gives 0 lcdctl forget contrast
gives 0 lcdctl forget -d gone
again
equal "the duty" "$(panel_state a contrast_duty)" 200
equal "the light" "$(panel_state a light)" 600
gives 0 lcdctl forget
equal "the file" "$(tail -n +2 $SAVED)" "version 1
# mine"
test_end

test_begin "a file of a later version is left alone"
echo "version 2" > $SAVED
gives 1 lcdctl set --save contrast 50
said "newer lcdctl"
equal "the file" "$(cat $SAVED)" "version 2"
equal "the duty" "$(panel_state a contrast_duty)" 200
rm $SAVED
test_end

test_begin "charlcd is saved for modprobe, and holds when the driver next loads"
gives 0 lcdctl set --save charlcd OFF
for panel in a b; do
	panel_stop $panel
done
udevadm settle
rmmod dotlcd-gpio dotlcd-spi dotlcd-i2c dotlcd
ln -s /usr/bin/kmod /tmp/modprobe
check "cannot load the driver" /tmp/modprobe dotlcd-gpio
panel_start a
equal "the setting" "$(lcdctl get charlcd)" off
gives 0 lcdctl forget charlcd
check "the options are left" test ! -e /etc/modprobe.d/dotlcd-saved.conf
test_end

suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl setup, attach and detach. A stand-in for the user answers setup's
# questions by what the simulated module shows.
#
# vm-tree: lcdctl-setup
# vm-programs: yes
# vm-files: rules tools/testing/selftests/lcdctl/samples

# shellcheck disable=SC2317 # gives calls these functions

. lib/user.sh

CONFIG=/boot/firmware/config.txt
SAVED=/etc/dotlcd/settings
BEFORE='dtparam=audio=on\n[cm5]\ndtoverlay=dwc2\n'
PLUGGED="common lcm1602 mjkdz electrofun grounded fet wrong aip31068
	mcp23008 mcp23017 large ws0010 st7032"

yes_if() {
	if "$@"; then echo y; else echo n; fi
}

# answer PANEL QUESTION. The user says no to any question that matches $REFUSE.
answer() {
	screen=$SIM_ROOT/$1/text
	# shellcheck disable=SC2254 # it is a pattern
	case $2 in
	${REFUSE:-nothing}) echo n ;;
	*"read dots and numbers"*) yes_if grep -q '^\.\.\.\.\.\.\.8' "$screen" ;;
	*"backlight on") yes_if test "$(panel_state "$1" light)" -gt 0 ;;
	*"end of the top row") sed -n '1s/.*\.//p' "$screen" ;;
	*"How many rows"*) wc -l < "$screen" ;;
	*"columns and rows"*) echo 20x4 ;;
	*"most like"*) glass "$1" cells | grep -q '^524f4d20b[16]' && echo 2 || echo none ;;
	*"one of these") echo 5 ;;
	*) echo y ;;
	esac
}

# converse PANEL ARGUMENT...: runs setup, with a user who looks at that panel.
converse() {
	looking_at=$1
	shift
	: > /tmp/talk
	# shellcheck disable=SC2094 # it is a pipe
	{ lcdctl setup "$@" < /tmp/answers 2>&1; echo $? > /tmp/status; } | tee /tmp/talk | {
		asked=0
		# shellcheck disable=SC3045 # busybox has it
		while read -r -d '?' question && [ $((asked += 1)) -lt 20 ]; do
			answer "$looking_at" "$question"
		done
	} > /tmp/answers
	cat /tmp/talk
	return "$(cat /tmp/status)"
}

# start NAME [PANEL]: a new test, with only that module plugged in and nothing kept.
start() {
	test_begin "$1"
	while lcdctl detach 2> /dev/null > /dev/null; do :; done
	for plugged in $PLUGGED; do
		panel_control "$plugged" unplug
	done
	PLUGGED=$2
	[ -z "$2" ] || panel_control "$2" plug
	# Nobody types a command within a module's power-up time.
	sleep 1
	rm -f $CONFIG.* $SAVED
	# shellcheck disable=SC2059 # it is a format
	printf "$BEFORE" > $CONFIG
}

added() {
	tail -n +4 $CONFIG | tr '\n' ' '
}

# works PANEL COLUMNS ROWS: the driver has it, lit, and reaches its last cell.
works() {
	panel_control "$1" zero
	gives 0 lcdctl print --right --row "$3" x
	equal "the last row" "$(tail -n 1 "$SIM_ROOT/$1/text" | tail -c 3)" " x"
	equal "the size" "$(lcdctl get columns)x$(lcdctl get rows)" "$2x$3"
	panel_expect_clean "$1"
}

suite_begin_unloaded
mkfifo /tmp/answers
mkdir -p /boot/firmware/overlays
for overlay in hd44780 hd44780-i2c st7920-serial aip31068; do
	touch /boot/firmware/overlays/dotlcd-$overlay.dtbo
done

test_begin "with I2C off, setup offers to turn it on for the next boot"
echo '#dtparam=i2c_arm=on' > $CONFIG
REFUSE='*Turn it on' gives 1 converse none
said "I2C is off" "six wires"
for _ in 1 2; do
	gives 1 converse none
	said reboot
	equal config.txt "$(xargs < $CONFIG)" "#dtparam=i2c_arm=on dtparam=i2c_arm=on"
done
test_end

load_simulator
modprobe dotlcd-i2c
echo 1 > /sys/bus/i2c/drivers_autoprobe

start "with nothing there, setup says so and changes nothing"
gives 1 converse none
said "No module answers" "0x22 is left alone"
equal "what was added" "$(added)" ""
test_end

while read -r panel columns rows line; do
	start "setup finds $panel on a Pi" "$panel"
	REFUSE='*to 0x21*' gives 0 converse "$panel"
	panel_expect "$panel" Hello!
	check "the backlight is off" test "$(panel_state "$panel" light)" -gt 0 -o "$panel" = aip31068
	equal "what was added" "$(added)" "[all] dtoverlay=dotlcd-$line "
	equal "the backup" "$(cat $CONFIG.backup-1)" "$(head -n 3 $CONFIG)"
	[ "$panel" = grounded ] || equal "the guesses" "$(echo "$SAID" | grep -c ^Trying)" 1
	[ "$panel" != aip31068 ] || panel_expect_clean "$panel"
	works "$panel" "$columns" "$rows"
	test_end
done << 'END'
common 20 4 hd44780-i2c,addr=0x27,20x4,rom=a02
lcm1602 16 1 hd44780-i2c,addr=0x26,lcm1602,16x1,rom=a02
mjkdz 16 4 hd44780-i2c,addr=0x20,mjkdz,16x4,rom=a02
electrofun 8 2 hd44780-i2c,addr=0x3f,electrofun,8x2,rom=a02
grounded 24 2 hd44780-i2c,addr=0x24,port_map=d4\0d5\0d6\0d7\0e\0rw\0rs\0backlight dtparam=display_width=24,display_height=2,rom=a02
fet 40 2 hd44780-i2c,addr=0x23,40x2,rom=a02
aip31068 16 2 aip31068,grove,16x2
END

while read -r panel columns rows flags words; do
	start "setup finds $panel on another bus" "$panel"
	gives 0 converse "$panel" --bus 2 "$flags"
	panel_expect "$panel" Hello!
	equal "what was saved" "$(sed -n 's/.* attach //p' $SAVED)" "$words"
	works "$panel" "$columns" "$rows"
	test_end
done << END
mcp23008 20 2 -- hd44780-mcp23008 size=20x2
mcp23017 16 2 -- hd44780-mcp23017 size=16x2
large 40 4 -- hd44780 size=40x4 map=rs,e2,e,backlight,d4,d5,d6,d7
ws0010 16 2 --type=WS0010 ws0010 size=16x2 map=rs,rw,e,backlight,d4,d5,d6,d7
st7032 16 2 -- st7032 size=16x2 supply=3300000
END

start "another chip is written to only with leave, and is not taken for a display" fet
panel_control fet zero
REFUSE='*Go on' gives 1 converse fet
gives 1 lcdctl setup --yes
said --address
gives 1 lcdctl setup
said "give --yes"
equal "bytes written to it" "$(panel_state fet companion_writes)" 0
gives 1 lcdctl setup --yes --address 21
said "does not answer as a display"
check "it was attached" test ! -e /sys/bus/i2c/devices/1-0021
test_end

start "an address that another driver holds is left alone" common
echo dummy 0x27 > /sys/bus/i2c/devices/i2c-1/new_device
gives 1 lcdctl setup --yes
said "the driver dummy has it"
gives 1 lcdctl attach
said "the driver dummy has"
echo 0x27 > /sys/bus/i2c/devices/i2c-1/delete_device
test_end

start "flags answer every question, and a second run changes nothing" common
for flags in "--size 2004 --rom A00" "--size 20x4 --rom a00" ""; do
	# shellcheck disable=SC2086 # several words
	gives 0 lcdctl setup --yes $flags
	equal "what was added" "$(added)" "[all] dtoverlay=dotlcd-hd44780-i2c,addr=0x27,20x4,rom=a00 "
	works common 20 4
done
check "a second backup" test ! -e $CONFIG.backup-2
test_end

start "--yes does not guess a map, and a run that is cut short leaves nothing" grounded
gives 1 lcdctl setup --yes
said "give --type and --map"
echo y > /tmp/typed
INPUT=/tmp/typed gives 1 lcdctl setup
gives 1 lcdctl list
gives 0 lcdctl setup --yes --no-save --map mjkdz --size 24x2
works grounded 24 2
equal "what was added" "$(added)" ""
test_end

start "setup corrects an overlay that is loaded, and keeps the rest of the file" wrong
node_bind lcd-wrong
printf '%s\r\n' '# mine' dtoverlay=dotlcd-hd44780-i2c,label=front,addr=0x22,lcm1602 \
	dtparam=display_width=8,audio=on dtoverlay=vc4 > $CONFIG
gives 0 lcdctl doctor
said "lcdctl setup"
gives 0 converse wrong
equal config.txt "$(tr '\r\n' '<|' < $CONFIG)" "$(printf '%s<|' '# mine' \
	dtoverlay=dotlcd-hd44780-i2c,addr=0x22,mjkdz,20x4,rom=a00,label=front \
	dtparam=audio=on dtoverlay=vc4)"
gives 1 lcdctl detach
said "comes from an overlay"
node_unbind lcd-wrong
test_end

start "the doctor looks for a module without reading an AiP31068" aip31068
panel_control aip31068 zero
node_bind lcd-wrong
sleep 1
gives 1 lcdctl doctor
said "a chip answers at addr=0x3e"
panel_expect_clean aip31068
node_unbind lcd-wrong
gives 0 lcdctl attach --type aip31068
gives 1 lcdctl doctor
said "Attached I2C device 1-003e" "name its chip"
test_end

start "setup checks a module on GPIOs, and replaces an earlier try"
echo "dtoverlay=dotlcd-hd44780,pin_rs=3,label=front" > $CONFIG
PINS=pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7
gives 0 converse wires --chip dotlcd-sim-wires hd44780,$PINS
said "RS on GPIO 8" "R/W must go to ground"
panel_expect wires Hello!
panel_expect_clean wires
equal config.txt "$(xargs < $CONFIG)" "dtoverlay=dotlcd-hd44780,$PINS,20x4,rom=a02 dtparam=label=front"
gives 1 converse oled --chip dotlcd-sim-oled hd44780,$PINS,pin_d6=7,pin_d7=6
said --walk
panel_init oled
gives 0 lcdctl wiring --chip dotlcd-sim-oled hd44780,$PINS,ws0010
panel_expect oled 1ABCDEFGHIJKLMN1 2OPQRSTUVWXYZab2
panel_expect_clean oled
test_end

start "setup settles an ST7920's ROM"
gives 0 converse graphic --chip dotlcd-sim-graphic st7920-serial,pin_cs=8,pin_sid=9,pin_sclk=10
equal "what was added" "$(added)" \
	"[all] dtoverlay=dotlcd-st7920-serial,pin_cs=8,pin_sid=9,pin_sclk=10,rom=gb2312 "
panel_expect graphic Hello!
test_end

start "attach takes a size and a map, and a mistake costs no display" mjkdz
gives 0 lcdctl attach --address 0x20 --size 16X4 --map MJKDZ
while IFS='|' read -r status flags message; do
	# shellcheck disable=SC2086 # several words
	gives "$status" lcdctl attach --address 0x20 $flags
	said "$message"
done << END
2|--size 50x4|from 8x1 to 40x4
2|--map rs,rs,e|twice
2|--map rs,e,d4|8 or 16 pins
2|--map ywrobot|common, lcm1602, mjkdz or electrofun
2|--type ks0108|pcf8574, ws0010
2|--address 0x50|0x20 to 0x27
2|--address 3e|give --type
2|--bus 9|--bus 2
1|--address 0x25|nothing answers
1|--address 0x22|an overlay has
END
works mjkdz 16 4
equal "the displays" "$(ls /sys/class/dotlcd)" lcd0
test_end

start "without a config.txt no bus is guessed, and what is saved comes back at boot" mcp23008
rm $CONFIG
gives 2 lcdctl setup --yes
said "say which"
gives 0 lcdctl attach --bus i2c-2 --type mcp23008 --size 20x2 --rom a02 --save
check "the format has changed" cmp $SAVED /src/tools/testing/selftests/lcdctl/samples/attached-1
gives 0 lcdctl detach
start_udev
udevadm trigger --action=add /sys/bus/i2c/devices/i2c-2
udevadm settle
works mcp23008 20 2
equal "the ROM" "$(lcdctl get rom)" a02
gives 0 lcdctl detach
sed -i 's/adapter .*/adapter another/' $SAVED
gives 1 lcdctl restore
said "no longer"
gives 1 lcdctl list
test_end

suite_end

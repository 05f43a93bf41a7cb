#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The demo, in the guest: each scene is a command and what the glass then shows.
#
# vm-tree: demo
# vm-programs: yes
# vm-files: tools/testing/demo rules
# vm-before: ../demo/planet

set -e
# shellcheck source=tools/testing/demo/start.sh
. /src/tools/testing/demo/start.sh
cd /in

# scene NAME PANEL TITLE COMMAND...
scene() {
	name=$1 panel=$2
	printf '\n%s\n' "$3"
	shift 3
	for command; do
		printf '$ %s\n' "$command"
		eval "$command" 2>/tmp/errors || { cat /tmp/errors && exit 1; }
	done
	sleep 1
	lcdview "$panel"
	lcdview --png "/out/$name.png" "$panel"
	if grep . "/sys/kernel/debug/dotlcd-sim/$panel/violations"; then
		exit 1
	fi
}

scene hello gpio "An HD44780 16x2 on six GPIOs" \
	'echo hello > /dev/lcd'
grep -q '^hello' /sys/kernel/debug/dotlcd-sim/gpio/text

scene german gpio "UTF-8: what the ROM lacks is drawn on demand" \
	'printf "\fGröße: 21,5°C\nÜbrig: 3 € ▂▄▆█" > /dev/lcd'

scene russian i2c "An HD44780 20x4 with the Russian ROM, on an I2C backpack" \
	'printf "Привет, мир!\nНа улице: -7°C\nВлажность: 64%%\nВетер: 3 м/с" > /dev/lcd1'

scene chinese spi "An ST7920 128x64 on SPI, with Chinese from its ROM" \
	'printf "你好，世界\n溫度 21.5°C\n濕度 64%%\nST7920" > /dev/lcd2'

scene console spi "The Linux console on the same panel" \
	'lcdctl console' \
	'echo "uname -sm; cat /proc/fb; ls /dev/lcd[01]" | PS4="# " sh -x > /dev/tty1 2>&1'

scene picture spi "A picture on its framebuffer" \
	'echo ordered > /sys/class/dotlcd/lcd2/dither' \
	'fbi -T 2 -d /dev/fb-lcd -a --noverbose planet.ppm'

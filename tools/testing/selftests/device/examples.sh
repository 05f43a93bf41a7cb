#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's examples, unchanged, run by an ordinary user or by systemd.
#
# vm-tree: demo
# vm-test-all: only
# vm-programs: clients
# vm-files: Documentation/examples rules
# vm-before: host/examples.sh

. lib/user.sh

EXAMPLES=/src/Documentation/examples

# start COMMAND...: in the background. "as" would put a shell between us and it.
start() {
	/usr/bin/setpriv --reuid member --regid 65534 --init-groups "$@" &
}

stop() {
	check "it has ended by itself" kill "$@"
	wait
}

# await ROW...: Python and LCDd take their time to start.
await() {
	for _ in $(seq 100); do
		panel_shows i2c "$@" && return
		sleep 0.1
	done
	panel_expect i2c "$@"
}

# reads TEXT: as characters, which the simulator gives only if they are ASCII.
reads() {
	equal "the text" "$(sed 's/ *$//' /dev/lcd0)" "$(printf %b "$1")"
}

suite_begin
add_users
start_udev
ip link set lo up
panel_start i2c
panel_start spi
udevadm settle

test_begin "clock.sh"
date -s '2030-02-03 04:05:06' > /dev/null
start $EXAMPLES/clock.sh
await 'Sun 03 Feb 2030' 04:05:07
await 'Sun 03 Feb 2030' 04:05:08
stop $!
test_end

test_begin "temperature.py"
echo 48250 > /tmp/sensor
start $EXAMPLES/temperature.py /tmp/sensor
await '48.2?C' '??????????'
reads '48.2°C\n██████████'
echo 9000 > /tmp/sensor
await '9.0?C' '??'
stop $!
test_end

test_begin "battery.c"
start /in/battery
await '? 40%'
equal "the glyph" "$(glass i2c glyphs | cut -c 17-32)" 0e1b1111111f1f1f
check "it failed" wait $!
panel_expect i2c '? 100%'
equal "the glyph" "$(glass i2c glyphs | cut -c 17-32)" 0e1b1f1f1f1f1f1f
test_end

test_begin "graph.py"
gives 0 as member $EXAMPLES/graph.py
lcdview --png /out/graph.png spi
drawn=$(python3 -c "import runpy
print(runpy.run_path('$EXAMPLES/graph.py')['image'].tobytes().hex())")
equal "the dots" "$(glass spi dots | tr -d '\n')" "$drawn"
equal "the top of the frame" "$(glass spi dots | head -n 1 | tr -s f)" f
test_end

test_begin "LCDd.conf"
start env TERMINFO=/in/terminfo TERM=dotlcd COLUMNS=20 LINES=4 \
	/usr/sbin/LCDd -c $EXAMPLES/LCDd.conf < /dev/null > /dev/lcd0 2> /out/LCDd.log
server=$!
sleep 2
{
	printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground' \
		'widget_add s w string' 'widget_set s w 9 4 {from LCDproc}'
	sleep 3
} | nc 127.0.0.1 13666 > /dev/null &
await '' '' '' '        from LCDproc'
stop $server
test_end

test_begin "lcd-address.service waits for the display"
panel_stop i2c
panel_init i2c
udevadm settle
# The guest has no network card, and systemd is not its init.
mkdir -p /usr/local/bin /run/systemd/system /run/user/0
# shellcheck disable=SC2016 # it is a script
printf '%s\n' '#!/bin/sh' '[ "$1" = -I ] && echo "192.0.2.17 2001:db8::17 " || echo raspberrypi' \
	> /usr/local/bin/hostname
chmod +x /usr/local/bin/hostname
mount -t cgroup2 none /sys/fs/cgroup
XDG_RUNTIME_DIR=/run/user/0 SYSTEMD_UNIT_PATH=$EXAMPLES: \
	/usr/lib/systemd/systemd --user --unit=lcd-address.service > /out/systemd.log 2>&1 &
sleep 5
panel_bind i2c
await raspberrypi 192.0.2.17
stop -KILL $!
test_end

test_begin "the displays saw nothing wrong"
panel_expect_clean i2c
panel_stop spi
test_end

test_begin "battery.c says so if the display is unplugged"
panel_control i2c unplug
gives 1 as member /in/battery
said "/dev/lcd0: Input/output error"
test_end

suite_end

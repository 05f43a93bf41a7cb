# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The library of the shell suites. Its functions are those of lcdtest.h, with a
# panel's name in place of the structure. panel_bind sets LCD, SYSFS and FB.

SIM_ROOT=/sys/kernel/debug/dotlcd-sim

# Results

# The simulator's devices bind by themselves; after that, nothing does.
load_simulator() {
	modprobe dotlcd-sim || return
	for _bus in platform spi i2c; do
		echo 0 > "/sys/bus/$_bus/drivers_autoprobe" || return
	done
}

load_modules() {
	load_simulator && modprobe -a dotlcd-gpio dotlcd-spi dotlcd-i2c
}

# tree_suits SUITE: run_kselftest.sh starts every suite, whichever tree was booted.
# An installed copy therefore has a list of the trees that each suite needs.
tree_suits() {
	grep -qE "^$1( .*)? ${VM_TREE:-none}( |\$)" trees.txt
}

suite_begin() {
	_tests=0
	_failures=0
	echo "TAP version 13"
	if [ -e trees.txt ] && ! tree_suits "$(basename "$0" .sh)"; then
		echo "1..0 # SKIP it needs another device tree"
		exit 4
	fi
	load_modules || { echo "Bail out! cannot load the modules"; exit 1; }
}

suite_end() {
	echo "1..$_tests"
	exit $((_failures > 0))
}

test_all() {
	[ -z "${VM_SHORT:-}" ]
}

test_begin() {
	_name=$1
	_failed=
	_skipped=
	klog_mark
}

test_end() {
	_tests=$((_tests + 1))
	if [ -n "$_failed" ]; then
		_failures=$((_failures + 1))
		printf 'not ok %d %s\n' "$_tests" "$_name"
	else
		printf 'ok %d %s\n' "$_tests" "$_name${_skipped:+ # SKIP $_skipped}"
	fi
}

test_skip() {
	_skipped=$1
}

test_note() {
	printf '%s\n' "$@" | sed 's/^/# /'
}

test_fail() {
	test_note "$@"
	_failed=yes
	return 1
}

# check MESSAGE COMMAND...
check() {
	_message=$1
	shift
	"$@" || test_fail "$_message"
}

# The kernel's log

klog_mark() {
	_marks=$((${_marks:-0} + 1))
	echo "<7>lcdtest: mark $$.$_marks." > /dev/kmsg
}

klog_count() {
	dmesg | sed "1,/lcdtest: mark $$\\.$_marks\\./d" | grep -cF -- "$1"
}

# Devices, by device-tree node name without the unit address

node_path() {
	_found=$(grep -lsx -- "$1" /sys/bus/platform/devices/*"$1"/of_node/name \
		/sys/bus/spi/devices/*/of_node/name /sys/bus/i2c/devices/*/of_node/name)
	[ -n "$_found" ] && echo "${_found%%/of_node/name*}"
}

# node_bind NODE [DRIVER]
node_bind() {
	_device=$(node_path "$1") || return
	case $_device in
	/sys/bus/spi/*) _driver=dotlcd-spi ;;
	/sys/bus/i2c/*) _driver=dotlcd-i2c ;;
	*) _driver=dotlcd-gpio ;;
	esac
	echo "${_device##*/}" 2> /dev/null > "$_device/subsystem/drivers/${2:-$_driver}/bind"
}

node_unbind() {
	_device=$(node_path "$1") && [ -e "$_device/driver" ] &&
		echo "${_device##*/}" > "$_device/driver/unbind"
}

# Panels

panel_control() {
	printf '%s\n' "$2" > "$SIM_ROOT/$1/control" || test_fail "$1: the simulator refused \"$2\""
}

panel_state() {
	sed -n "s/^$2 //p" "$SIM_ROOT/$1/state"
}

panel_init() {
	node_unbind "expander-$1"
	for _command in restore unplug plug zero; do
		panel_control "$1" $_command || return
	done
}

panel_bind_suppliers() {
	for _node in "expander-$1" "backlight-$1"; do
		_supplier=$(node_path "$_node") || continue
		[ -e "$_supplier/driver" ] && continue
		case $(tr -d '\0' < "$_supplier/of_node/compatible") in
		nxp,pcf8574) modprobe gpio-pcf857x && node_bind "$_node" pcf857x ;;
		pwm-backlight) modprobe pwm_bl && node_bind "$_node" pwm-backlight ;;
		gpio-backlight) modprobe gpio_backlight && node_bind "$_node" gpio-backlight ;;
		esac || test_fail "cannot bind $_node" || return
	done
}

# Set LCD, SYSFS and FB for a panel that is bound. FB is empty without a framebuffer.
# shellcheck disable=SC2034 # they are for the suite
panel_find() {
	_device=$(node_path "lcd-$1") || return
	set -- "$_device"/dotlcd/lcd* "$_device"/graphics/fb*
	LCD=/dev/${1##*/}
	SYSFS=/sys/class/dotlcd/${1##*/}
	FB=
	[ ! -e "$2" ] || FB=/dev/${2##*/}
	[ -c "$LCD" ]
}

panel_bind() {
	panel_bind_suppliers "$1" || return
	{ node_bind "lcd-$1" && panel_find "$1"; } || test_fail "cannot bind lcd-$1"
}

panel_unbind() {
	node_unbind "lcd-$1"
	return 0
}

panel_start() {
	panel_init "$1" && panel_bind "$1" && panel_sync "$1"
}

panel_stop() {
	panel_unbind "$1"
	panel_expect_clean "$1"
}

panel_sync() {
	panel_print "$1" ''
}

# panel_print NAME FORMAT [ARGUMENT...]
panel_print() {
	_panel=$1
	shift
	# shellcheck disable=SC2059 # the caller gives the format
	{ panel_find "$_panel" && printf "$@" | dd of="$LCD" bs=4096 conv=fsync 2> /dev/null; } ||
		test_fail "$_panel: cannot write or fsync"
}

# What is shown

panel_dump() {
	test_note "$(sed 's/.*/|&|/' "$SIM_ROOT/$1/text")"
}

# panel_shows NAME [ROW...]: as ASCII, with "?" for any other code
panel_shows() {
	_panel=$1
	shift
	_shown=$(sed 's/ *$//' "$SIM_ROOT/$_panel/text") &&
		[ "$_shown" = "$(printf '%s\n' "$@" | sed 's/ *$//')" ]
}

panel_expect() {
	panel_shows "$@" && return
	shift
	test_note "$_panel shows the wrong text. Expected:" "$(printf '|%s|\n' "$@")" "Shown:"
	panel_dump "$_panel"
	_failed=yes
	return 1
}

panel_expect_clean() {
	{ _violations=$(cat "$SIM_ROOT/$1/violations") && [ -z "$_violations" ]; } ||
		test_fail "$1 saw violations:" "$_violations"
}

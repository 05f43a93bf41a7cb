#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The commands in the README's sh blocks, typed by an ordinary user. Those that
# build, install, set up or reboot belong to other tests.
#
# vm-tree: lcdctl
# vm-config: own core
# vm-programs: yes
# vm-files: README.md rules

. lib/user.sh

# shellcheck disable=SC2016 # Markdown's backticks
commands() {
	sed -n '/^```sh/,/^```$/p' /src/README.md |
		grep -vE '^(```|#|$|(sudo )?(make|git|cd|apt|reboot|lcdctl setup)\b)'
}

# expect_text TEXT: any ROM code or glyph may stand for what is not ASCII, but not "?".
expect_text() {
	pattern=$(echo "$1" | tr -d '\200-\277' | tr '\300-\377' '?')
	# shellcheck disable=SC2254 # it is a pattern
	case $(sed 's/ *$//' "$SIM_ROOT/a/text") in
	$pattern) ;;
	*) test_fail "the glass does not match $pattern" || panel_dump a ;;
	esac
	check "a character is missing" test -z "$(glass a cells | grep -E '^(..)*3f')"
}

# try COMMAND: runs it, and judges it by its kind.
try() {
	gives 0 as member sh -c "$1"
	sleep 1
	[ "${1% > *}" = "$1" ] || written=$(sh -c "${1% > *}" | tr -d '\f\0')
	case $1 in
	*'> /dev/lcd' | *'> /dev/lcd0')
		text=$written
		expect_text "$text"
		;;
	'cat /dev/lcd0')
		equal "the text" "$(echo "$SAID" | sed 's/ *$//')" "$text"
		;;
	'lcdctl list')
		said /dev/lcd0 /dev/lcd1
		;;
	*'/lcd0/contrast')
		equal "the duty" "$(panel_state a contrast_duty)" $(((100 - written) * 10))
		;;
	*'/lcd0/backlight/brightness')
		equal "the light" "$(panel_state a light)" $((written * 10))
		;;
	'lcdctl backlight '[0-9]*)
		equal "the light" "$(panel_state a light)" $((${1##* } * 10))
		;;
	*'> /dev/fb-lcd')
		equal "the empty rows of dots" "$(glass b dots | grep -cv '[^0]')" 0
		;;
	*)
		test_fail "this suite does not know what that command should do"
		;;
	esac
}

suite_begin
add_users
start_udev
panel_start a
panel_start b
udevadm settle

while read -r command <&3; do
	test_begin "$command"
	try "$command"
	test_end
done 3<< END
$(commands)
END

suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdview draws what is on the glass.
#
# vm-tree: bare
# vm-test-all: only
# vm-after: host/pictures.sh

# shellcheck source=tools/testing/selftests/lib/lcdtest.sh
. lib/lcdtest.sh

# draws NAME PANEL "CODES" EXPECTED [OPTION]
draws() {
	test_begin "$1"
	panel_init "$2"
	panel_control "$2" "$(printf 'instruction %s\n' 0x38 0x0c 1)"
	# shellcheck disable=SC2086 # a line for each code, and perhaps no option
	panel_control "$2" "$(printf 'data 0x%s\n' $3)" && lcdview $5 "$2" > /tmp/drawn
	check "not drawn: $4" grep -qF "│$4" /tmp/drawn || test_note "$(cat /tmp/drawn)"
	test_end
}

# refuses NAME ARGUMENT...
refuses() {
	test_begin "$1 is refused"
	shift
	lcdview "$@" 2> /tmp/error > /dev/null
	check "exit status $?" [ $? = 1 ]
	check "no message" [ -s /tmp/error ]
	test_end
}

suite_begin

draws "ROM A00" hd16x2 "32 31 df 43 5c f5" "21°C¥ü"
draws "the Cyrillic ROM" hd40x3 "a8 70 b8 b3" "Пpив"
draws "half-width symbols and Big5" st "03 41 b6 af" "♥A雄"
draws "dot for dot" hd20x4 "ff ff" "⣿⣿⡇⣿⣿⡇ " --dots

test_begin "pictures of panels, and of copies of them"
cat "$SIM_ROOT/hd16x2/glass" "$SIM_ROOT/st/glass" > /tmp/copies
check "no pictures" lcdview --png-dir /out /tmp/copies
check "no picture" lcdview --png /tmp/st.png st
check "the copy differs" cmp /tmp/st.png /out/st.png
test_end

head -n 3 /tmp/copies > /tmp/short
sed 's/cells 16 2/cells 99 2/' /tmp/copies > /tmp/wide
refuses "a panel that is not there" nowhere
refuses "a copy that is cut short" /tmp/short
refuses "an impossible size" /tmp/wide
refuses "one picture of two panels" --png /tmp/two.png /tmp/copies

suite_end

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# An alias in the device tree fixes a display's number, whatever binds first.
#
# vm-tree: aliases

. lib/lcdtest.sh

# expect_node PANEL NODE
expect_node() {
	panel_start "$1" && check "$1 is $LCD, not $2" [ "$LCD" = "$2" ]
}

suite_begin

test_begin "displays without an alias leave the numbers of those with one"
expect_node plain /dev/lcd1
expect_node extra /dev/lcd3
check "/dev/lcd went to the wrong display" [ ! -e /dev/lcd ]
test_end

test_begin "an alias gives its number, and lcd0 is /dev/lcd"
expect_node third /dev/lcd2
expect_node first /dev/lcd0
printf mine > /dev/lcd
panel_sync first
panel_expect first mine
test_end

suite_end

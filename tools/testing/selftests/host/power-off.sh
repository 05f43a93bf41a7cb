#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The last look at the nine panels of the power-off suite. $1 is its results.
#
# At shutdown gpio-pcf857x raises all its outputs at once. That is one violation
# on hdexp, a read with no set-up time, and none of dotlcd's doing.

clean='(violations=0|hdexp: .* violations=1)'
text='The system is *.going down for *.the night. Text *.stays on: bye *'

grep -a 'dotlcd-sim: .*: power-off: ' "$1/console.log"
[ "$(grep -acE "$clean .$text." "$1/console.log")" = 9 ]

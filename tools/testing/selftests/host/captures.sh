#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the sigrok captures in $DOTLCD_SHARED/captures, if there are any, into
# "pins" commands for the simulator, in the directory $1.

# shellcheck source=tools/testing/vm/lib.sh
. tools/testing/vm/lib.sh

captures=${DOTLCD_SHARED:-$TOP/../shared}/captures
[ -d "$captures" ] || exit 0
need_packages sigrok-cli

for capture in "$captures"/hd44780-*.sr; do
	name=${capture##*/hd44780-}
	sigrok-cli -i "$capture" -O vcd | awk '
		BEGIN {
			split("d4 d5 d6 d7 rs rw e", names)
			for (i in names)
				weight[names[i]] = 2 ^ (i + 3)
			unit["ns"] = 1; unit["us"] = 1e3; unit["ms"] = 1e6
		}
		$1 == "$timescale" { tick = $2 * unit[$3] }
		$1 == "$var" { pin[$4] = weight[tolower($5)] }
		/^#/ {
			for (i = 2; i <= NF; i++)
				level[substr($i, 2)] = substr($i, 1, 1)
			levels = 15	# DB0-3 are not wired
			for (id in level)
				levels += level[id] * pin[id]
			now = substr($1, 2) * tick
			printf "pins %d %d\n", (now - then > 1e9 ? 1e9 : now - then), levels
			then = now
		}' >"$1/${name%.sr}"
done

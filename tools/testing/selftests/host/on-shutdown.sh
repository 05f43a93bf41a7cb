#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Checks the glasses that on-shutdown.sh leaves at power-off.

status=0
while read -r panel light text; do
	grep -aq "$panel: power-off: light=$light violations=0 |${text}[ |]*\$" "$1/console.log" && continue
	echo "# $panel should have light $light and the text '$text'"
	status=1
done <<END
high 1000 bye
node 1000 bye
low 0
pack 0
dim 0
END
exit $status

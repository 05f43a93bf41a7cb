#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The demo's shell, in the guest, under a live view of the panels.
#
# vm-tree: demo
# vm-programs: yes
# vm-files: tools/testing/demo

# shellcheck source=tools/testing/demo/start.sh
. /src/tools/testing/demo/start.sh

# The ST7920 is 18 lines high when it is drawn dot for dot.
panels="gpio i2c spi"
hint="/dev/lcd1 is the second panel; /dev/lcd2 and /dev/fb0 are the third."
if [ "$(stty size | cut -d ' ' -f 1)" -lt 40 ]; then
	panels="gpio i2c"
	hint="/dev/lcd1 is the second panel. A terminal of 40 lines shows the ST7920 too."
fi

echo "Your turn" >/dev/lcd
printf '\033[H\033[J'
# shellcheck disable=SC2086
lcdview --live $panels &
sleep 2
printf '%s\n' "Try: echo hi > /dev/lcd" "$hint" "'exit' powers the VM off."
cd || exit
LANG=C.UTF-8 sh -i
kill $!
wait

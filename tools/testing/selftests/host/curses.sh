#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Puts dialog, watch, LCDd and the compiled terminfo entry in the directory $1.
# They are not in the guest's "programs" layer, which every boot pays to unpack.

# shellcheck source=tools/testing/vm/lib.sh
. tools/testing/vm/lib.sh
# shellcheck source=tools/testing/vm/debian.sh
. "$VM/debian.sh"
# shellcheck source=tools/testing/vm/guest.sh
. "$VM/guest.sh"

need_packages ncurses-bin
once "$CACHE/curses" make_curses
cp -r "$CACHE/curses/root/." "$1"
tic -o "$1/terminfo" terminfo/dotlcd.ti

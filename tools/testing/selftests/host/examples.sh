#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Puts the compiled example in C, and the terminfo entry, in the directory $1.

# shellcheck source=tools/testing/vm/lib.sh
. tools/testing/vm/lib.sh

need_packages ncurses-bin
"${CROSS}gcc" -Wall -Wextra -Werror -static -o "$1/battery" Documentation/examples/battery.c
tic -o "$1/terminfo" terminfo/dotlcd.ti

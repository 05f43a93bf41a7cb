#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The pictures that a suite left in /out are well-formed. $1 is its results.

# shellcheck source=tools/testing/vm/lib.sh
. tools/testing/vm/lib.sh

need_packages pngcheck
pngcheck "$1"/out/*.png

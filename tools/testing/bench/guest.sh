#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# vm-files: build/bench/bench
# vm-append: vt.global_cursor_default=0 no_hash_pointers
# vm-timeout: 1800

exec /src/build/bench/bench

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# vm-programs: clients
# vm-files: build/bench/bench tools/testing/bench
# vm-append: vt.global_cursor_default=0 no_hash_pointers
# vm-timeout: 1800

# Python compiles its modules at their first use, as installing them would have done.
python3 -c 'import luma.lcd.device, smbus2' || exit
exec /src/build/bench/bench

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in the guest: the kernel's runner on an installed copy of the suites.
#
# vm-tree: analogue
# vm-append: fbcon=map:9
# vm-files: build/kselftest Documentation/ABI

# shellcheck source=tools/testing/selftests/lib/user.sh
. lib/user.sh

# The installed copy must need nothing from here.
rm -r /selftests/lib

# result SUITE: what the runner said of it, without the test's number and name
result() {
	echo "$SAID" | sed -n "s/^\(.*ok\) [0-9]* selftests: dotlcd: $1\( \|\$\)/\1\2/p"
}

suite_begin_unloaded

test_begin "the runner passes a suite in C and one in shell"
gives 0 /src/build/kselftest/run_kselftest.sh -t dotlcd:device-sysfs \
	-t dotlcd:device-on-shutdown.sh -t dotlcd:text-node -t dotlcd:text-programs.sh
equal "the result in C" "$(result device-sysfs)" ok
equal "the result in shell" "$(result device-on-shutdown.sh)" ok || test_note "$SAID"
test_end

test_begin "it skips the suites that need another device tree"
equal "the result in C" "$(result text-node)" "ok # SKIP"
equal "the result in shell" "$(result text-programs.sh)" "ok # SKIP"
test_end

test_begin "it reports a suite that fails"
rmmod dotlcd-gpio
rm /lib/modules/*/updates/dotlcd-gpio.ko
SAID=$(/src/build/kselftest/run_kselftest.sh -t dotlcd:device-sysfs 2>&1)
equal "the result" "$(result device-sysfs)" "not ok # exit=1"
test_end

suite_end

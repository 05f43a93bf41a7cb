#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Loads the driver's KUnit modules, and reports each of their cases as a test.
#
# vm-kernels: debug

echo "KTAP version 1"
[ -d /sys/kernel/debug/kunit ] || { echo "1..0 # SKIP the kernel has no KUnit"; exit 4; }
for module in /lib/modules/*/updates/dotlcd*test*.ko; do
	modprobe "$(basename "$module" .ko)" || exit 1
done

# Cases are indented by four. A suite's own result matters only if it is a
# failure, which it can be without any case having run.
cat /sys/kernel/debug/kunit/*/results | awk '
	/^    # Subtest:/ { suite = $3 }
	/^    (not )?ok / || /^not ok / {
		verdict = $1 == "ok" ? "ok" : "not ok"
		sub(/^ *(not )?ok [0-9]+ /, "")
		print verdict, ++n, suite ":", $0
		next
	}
	!/^ *(ok |1\.\.|KTAP|# (Subtest|Totals|module))/ { print "#", $0 }
	END { print "1.." n + 0 }'

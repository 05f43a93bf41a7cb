#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A clock. \f clears the display, but only the digits that change are sent.

while true; do
	printf '\f%s' "$(date '+%a %d %b %Y%n%T')" > /dev/lcd0
	sleep 0.5
done

# SPDX-License-Identifier: GPL-2.0-only
# Rules for udev and modprobe. There is nothing to build.

UDEVDIR ?= /usr/lib/udev
MODPROBEDIR ?= /usr/lib/modprobe.d

all clean:

install:
	install -D -m 644 -t $(DESTDIR)$(UDEVDIR)/rules.d 60-dotlcd.rules
	install -D -m 644 -t $(DESTDIR)$(MODPROBEDIR) dotlcd.conf

uninstall:
	rm -f $(DESTDIR)$(UDEVDIR)/rules.d/60-dotlcd.rules $(DESTDIR)$(MODPROBEDIR)/dotlcd.conf

.PHONY: all install uninstall clean

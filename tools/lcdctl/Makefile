# SPDX-License-Identifier: GPL-2.0-only

O ?= ../../build/lcdctl
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

# libgpiod 1.6 and 2.x have no call in common: each has a file of its own.
GPIOD_API ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
IMAGE_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libpng libjpeg)
IMAGE_LIBS ?= $(shell $(PKG_CONFIG) --libs libpng libjpeg 2>/dev/null)

version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"$$/\1/p' ../../dkms.conf)
completion := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl

flags := -std=gnu11 -D_GNU_SOURCE -DVERSION='"$(version)"' -I. -Wall -Wextra -Wmissing-prototypes \
	 -Wno-unused-parameter -Wno-missing-field-initializers $(if $(WERROR),-Werror)
sources := $(filter-out wiring/gpiod-%.c,$(wildcard *.c */*.c))

all: $(O)/lcdctl

$(O)/lcdctl: $(wildcard *.[ch] */*.[ch]) Makefile ../../dkms.conf
	$(if $(GPIOD_API),,$(error lcdctl needs libgpiod: apt install libgpiod-dev pkgconf))
	$(if $(IMAGE_LIBS),,$(error lcdctl needs libpng and libjpeg: apt install libpng-dev libjpeg-dev))
	@mkdir -p $(O)
	$(CC) $(flags) $(GPIOD_CFLAGS) $(IMAGE_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(sources) wiring/gpiod-$(GPIOD_API).c $(GPIOD_LIBS) $(IMAGE_LIBS)

install: all
	install -D -m 755 -t $(DESTDIR)$(PREFIX)/bin $(O)/lcdctl
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/share/man/man1 lcdctl.1
	install -D -m 644 lcdctl.bash $(completion)

uninstall:
	rm -f $(DESTDIR)$(PREFIX)/bin/lcdctl $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1 $(completion)

clean:
	rm -f $(O)/lcdctl

.PHONY: all install uninstall clean

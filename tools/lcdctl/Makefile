# SPDX-License-Identifier: GPL-2.0-only

O ?= ../../build/lcdctl
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

# libgpiod 1.6 and 2.x have no call in common: each has a file of its own.
GPIOD_API ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)

flags := -std=gnu11 -D_GNU_SOURCE -I. -Wall -Wextra -Wmissing-prototypes \
	 -Wno-unused-parameter -Wno-missing-field-initializers $(if $(WERROR),-Werror)
sources := $(filter-out wiring/gpiod-%.c,$(wildcard *.c */*.c))

all: $(O)/lcdctl

$(O)/lcdctl: $(wildcard *.[ch] */*.[ch]) Makefile
	$(if $(GPIOD_API),,$(error lcdctl needs libgpiod: apt install libgpiod-dev pkgconf))
	@mkdir -p $(O)
	$(CC) $(flags) $(GPIOD_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(sources) wiring/gpiod-$(GPIOD_API).c $(GPIOD_LIBS)

install: all
	install -D -m 755 -t $(DESTDIR)$(PREFIX)/bin $(O)/lcdctl
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/share/man/man1 lcdctl.1

uninstall:
	rm -f $(DESTDIR)$(PREFIX)/bin/lcdctl $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1

clean:
	rm -f $(O)/lcdctl

.PHONY: all install uninstall clean

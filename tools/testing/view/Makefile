# SPDX-License-Identifier: GPL-2.0-only
#
# make [O=DIRECTORY] [CC=COMPILER] builds lcdview. Its fonts come from the
# Debian packages xfonts-base and unifont, and are compiled in.

O ?= ../../../build/view
HOSTCC ?= cc
CFLAGS ?= -O2
SMALL_FONTS ?= $(addprefix /usr/share/fonts/X11/misc/,6x10.pcf.gz 6x13.pcf.gz)
UNIFONT ?= /usr/share/unifont/unifont.hex

FLAGS := -Wall -Wextra -Werror -D_GNU_SOURCE -I. -I../selftests/lib
SOURCES := main.c dots.c live.c terminal.c picture.c png.c ../selftests/lib/glass.c
GENERATOR := mkfont/main.c mkfont/pcf.c mkfont/roms.c

$(O)/lcdview: $(SOURCES) $(O)/gen/font.c view.h font.h ../selftests/lib/glass.h
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^) -lm

$(O)/gen/font.c: $(O)/gen/mkfont $(UNIFONT) $(SMALL_FONTS)
	zcat $(SMALL_FONTS) | $< $(UNIFONT) > $@

$(O)/gen/mkfont: $(GENERATOR) mkfont/mkfont.h font.h
	mkdir -p $(@D)
	$(HOSTCC) $(FLAGS) -O2 -o $@ $(GENERATOR)

$(UNIFONT) $(SMALL_FONTS):
	$(error $@ is missing: install xfonts-base and unifont)

.DELETE_ON_ERROR:

# SPDX-License-Identifier: GPL-2.0-only
# Device-tree overlays for Raspberry Pi.

O ?= ../../build/overlays
DTC ?= dtc
OVERLAYDIR ?= /boot/firmware/overlays

names := $(patsubst %.dts,%.dtbo,$(wildcard dotlcd-*.dts))
blobs := $(addprefix $(O)/,$(names))

all: $(blobs)

# dtc knows neither dormant fragments nor that "label" is a parameter's name.
$(O)/%.dtbo: %.dts $(wildcard *.dtsi)
	@mkdir -p $(O)
	$(DTC) -@ -Wno-unit_address_vs_reg -Wno-label_is_string -I dts -O dtb -o $@ $<

# cp, since the boot partition is FAT and refuses to change a file's mode.
install: all
	mkdir -p $(DESTDIR)$(OVERLAYDIR)
	cp $(blobs) $(DESTDIR)$(OVERLAYDIR)/

uninstall:
	rm -f $(addprefix $(DESTDIR)$(OVERLAYDIR)/,$(names))

clean:
	rm -f $(blobs)

.PHONY: all install uninstall clean

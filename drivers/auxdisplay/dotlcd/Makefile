# SPDX-License-Identifier: GPL-2.0-only

# What $(src) is relative to differs from one kernel to the next.
dotlcd-src := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))

ccflags-y += -I$(dotlcd-src)
include $(dotlcd-src)/compat/probes.mk

obj-$(CONFIG_DOTLCD) += dotlcd.o
dotlcd-y += $(addprefix front/,alias.o node.o sysfs.o)
dotlcd-$(CONFIG_DOTLCD_CHARLCD) += front/charlcd.o
dotlcd-$(CONFIG_DOTLCD_FB) += $(addprefix front/,fb.o fb-console.o fb-io.o)
dotlcd-y += $(addprefix core/,compose.o contrast.o device.o edit.o light.o power.o \
			      properties.o worker.o)
dotlcd-y += $(addprefix picture/,accents.o ansi.o charset.o chinese.o decode.o draw.o \
				 escape.o font-sheet.o font.o lcd-codes.o read.o render.o \
				 rom.o screen.o slots.o text.o unicode.o view.o)
dotlcd-y += canvas/canvas.o
dotlcd-y += $(addprefix controller/,hd44780.o plan.o st7920.o)
dotlcd-y += $(addprefix bus/,pace.o port.o port-map.o)

ifdef CONFIG_DOTLCD_CHARLCD
obj-$(CONFIG_DOTLCD) += dotlcd-charlcd.o
endif
dotlcd-charlcd-y := front/charlcd-glue.o

obj-$(CONFIG_DOTLCD_GPIO) += dotlcd-gpio.o
dotlcd-gpio-y := bind/gpio.o $(addprefix bus/,busy-flag.o gauge.o parallel.o pins.o \
					      serial-gpio.o)

obj-$(CONFIG_DOTLCD_SPI) += dotlcd-spi.o
dotlcd-spi-y := bind/spi.o bus/serial-spi.o

obj-$(CONFIG_DOTLCD_I2C) += dotlcd-i2c.o
dotlcd-i2c-y := bind/i2c.o

obj-$(CONFIG_DOTLCD_KUNIT_TEST) += dotlcd-planner-test.o
dotlcd-planner-test-y := $(addprefix tests/,planner-hd44780.o planner-st7920.o planner.o)

obj-$(CONFIG_DOTLCD_KUNIT_TEST) += dotlcd-text-test.o
dotlcd-text-test-y := $(addprefix tests/,text-charset-test.o text-parser-test.o text-sources.o)

# SPDX-License-Identifier: GPL-2.0-only
#
# Builds each FOLDER/NAME.c, with lib/, into a static program under $(O).
# KSELFTEST is the kernel's tools/testing/selftests. tools/testing/vm/build supplies both.

CFLAGS := -O2 -Wall -Werror -pthread
CPPFLAGS := -D_GNU_SOURCE -I. -Ilib -isystem $(KSELFTEST) -MMD -MP

suites := $(patsubst %.c,$(O)/%,$(filter-out lib/%,$(wildcard */*.c)))
library := $(patsubst %.c,$(O)/%.o,$(wildcard lib/*.c))

all: $(suites)

$(suites): %: %.o $(library)
	$(CC) $(CFLAGS) -static -s -o $@ $^ -lm

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(wildcard $(O)/*/*.d)

.PHONY: all

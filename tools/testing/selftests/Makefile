# SPDX-License-Identifier: GPL-2.0-only
#
# Makes FOLDER/NAME.c, with lib/, into the static program $(O)/FOLDER-NAME, and
# FOLDER/NAME.sh into $(O)/FOLDER-NAME.sh: a kselftest collection has no folders.
# KSELFTEST is the kernel's tools/testing/selftests. tools/testing/vm/build
# supplies both.

OUTPUT ?= $(O)
CFLAGS := -O2 -Wall -Werror -pthread
CPPFLAGS := -I. -Ilib -isystem $(KSELFTEST) -MMD -MP

suites := $(sort $(filter-out lib/% host/%,$(wildcard */*.c */*.sh)))
folders := $(sort $(patsubst %/,%,$(dir $(suites))))
library := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard lib/*.c))

TEST_GEN_PROGS := $(subst /,-,$(suites:.c=))
TEST_GEN_FILES := trees.txt
TEST_FILES := lib
EXTRA_CLEAN := $(addprefix $(OUTPUT)/,$(addsuffix /*.[od],lib $(folders)))
OVERRIDE_TARGETS := 1

include $(KSELFTEST)/lib.mk

define folder_rules
$(OUTPUT)/$(1)-%.sh: $(1)/%.sh
	install $$< $$@

$(OUTPUT)/$(1)-%: $(OUTPUT)/$(1)/%.o $(library)
	$$(CC) $$(CFLAGS) $$(LDFLAGS) -static -s -o $$@ $$^ -lm
endef
$(foreach folder,$(folders),$(eval $(call folder_rules,$(folder))))

$(OUTPUT)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# A line "SUITE TREE..." for each suite
$(OUTPUT)/trees.txt: $(suites)
	for suite in $^; do \
		trees=$$(sed -n 's/^[ *#]*vm-tree://p' $$suite); \
		echo $${suite%.*} $${trees:-none}; \
	done | tr / - >$@

# What the kernel's own "make kselftest-install" leaves, with this collection alone
kselftest-install: all
	$(MAKE) INSTALL_PATH=$(KSFT_INSTALL_PATH)/dotlcd install
	$(MAKE) -s COLLECTION=dotlcd emit_tests >$(KSFT_INSTALL_PATH)/kselftest-list.txt
	install -t $(KSFT_INSTALL_PATH) $(KSELFTEST)/run_kselftest.sh
	install -D -t $(KSFT_INSTALL_PATH)/kselftest $(KSELFTEST)/kselftest/runner.sh \
		$(KSELFTEST)/kselftest/prefix.pl

-include $(wildcard $(OUTPUT)/*/*.d)

.SECONDARY:
.PHONY: kselftest-install

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The output of ordinary terminal programs, and a kernel without code pages.
#
# vm-tree: text
# vm-programs: yes

# shellcheck source=tools/testing/selftests/lib/lcdtest.sh
. lib/lcdtest.sh

suite_begin

test_begin "without its NLS module, Chinese costs one log line and a question mark"
module=$(find /lib/modules/ -name 'nls_cp950.ko*')
mv "$module" /tmp/
if panel_start st; then
	panel_print st 'a中文b\n中'
	panel_expect st 'a??b' '?'
	check "the log does not name the module, once" [ "$(klog_count nls_cp950)" = 1 ]
fi
panel_stop st
mv "/tmp/${module##*/}" "$module"
test_end

mkdir -p /tmp/list/folder
touch /tmp/list/plain /tmp/list/tool
chmod +x /tmp/list/tool
ln -s plain /tmp/list/link

panel_start hd
for TERM in linux xterm-256color screen vt100; do
	export TERM

	test_begin "$TERM: clear"
	panel_print hd 'old\ntext'
	{ /usr/bin/clear && printf new; } > "$LCD"
	panel_sync hd
	panel_expect hd new
	test_end

	test_begin "$TERM: tput"
	{
		tput civis; tput clear; tput bold; tput setaf 2; printf OK; tput sgr0
		printf ' done'; tput sc; tput cup 2 3; tput smul; printf 'there, gone'; tput rmul
		tput cub 6; tput el; tput rc; printf '!'; tput cnorm
	} > "$LCD"
	panel_sync hd
	panel_expect hd 'OK done!' '' '   there'
	test_end

	test_begin "$TERM: tput reset"
	{ printf '\033[Ld'; tput rs1; tput rs2; printf '\033[LD\ffresh'; tput is2; } > "$LCD"
	panel_sync hd
	panel_expect hd fresh
	test_end
done

test_begin "ls with colours and links"
TERM=xterm /usr/bin/ls --color=always --hyperlink=always /tmp/list > /tmp/listing
check "ls sent no colours" grep -q '\[01;34m' /tmp/listing
{ printf '\f'; cat /tmp/listing; } > "$LCD"
panel_sync hd
panel_expect hd folder link plain tool
panel_stop hd
test_end

suite_end

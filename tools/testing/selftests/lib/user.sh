# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For suites that act as a user does: running commands, accounts, and udev.

. lib/lcdtest.sh

# gives STATUS COMMAND...: runs it, and keeps all that it prints in $SAID.
gives() {
	_wanted=$1
	shift
	SAID=$("$@" 2>&1 < "${INPUT:-/dev/null}")
	_status=$?
	[ $_status = "$_wanted" ] || test_fail "$*: status $_status, not $_wanted" "$SAID"
}

# said TEXT...: the last command printed each of these.
said() {
	for _text; do
		case $SAID in
		*"$_text"*) ;;
		*) test_fail "it did not say \"$_text\", but:" "$SAID" ;;
		esac
	done
}

# equal WHAT GOT WANTED
equal() {
	[ "$2" = "$3" ] || test_fail "$1 is \"$2\", not \"$3\""
}

# glass NAME KEY: the lines of a panel's glass that start with KEY, without it.
glass() {
	sed -n "s/^$2 //p" "$SIM_ROOT/$1/glass"
}

# "member" is in group video, and "stranger" is not.
add_users() {
	printf '%s:x:%s:65534::/:/bin/sh\n' member 1000 stranger 1001 >> /etc/passwd
	sed -i 's/^video:.*/&member/' /etc/group
}

# as USER COMMAND...
as() {
	_user=$1
	shift
	/usr/bin/setpriv --reuid "$_user" --regid 65534 --init-groups "$@"
}

# Needs "vm-programs: yes" and "vm-files: rules".
start_udev() {
	install -D -m 644 -t /usr/lib/udev/rules.d /src/rules/*.rules
	install -D -m 644 -t /usr/lib/modprobe.d /src/rules/*.conf
	/usr/lib/systemd/systemd-udevd --daemon 2> /dev/null
}

# What a boot does with the devices that are there before udev is.
coldplug() {
	udevadm trigger --action=add -s platform -s spi -s i2c -s dotlcd -s graphics -s misc
	udevadm settle
}

# Begin a suite in which modules load and bind as on a real system.
suite_begin_unloaded() {
	# shellcheck disable=SC2317 # suite_begin calls it
	load_modules() { :; }
	suite_begin
}

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What every host-side test script shares: places, the cache and suites' headers.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../../scripts/lib.sh"

shopt -s extglob

VM=$TOP/tools/testing/vm
SELFTESTS=$TOP/tools/testing/selftests
BUILD=$TOP/build
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/dotlcd
JOBS=${JOBS:-$(nproc)}
CROSS=aarch64-linux-gnu-

mkdir -p "$BUILD" "$CACHE"

# locked FILE COMMAND...: runs the command while no one else holds FILE.
locked() {
	mkdir -p "${1%/*}"
	(
		flock 9
		"${@:2}"
	) 9>"$1"
}

fill() {
	[ ! -e "$1/.complete" ] || return 0
	rm -rf --one-file-system "$1"
	mkdir -p "$1"
	"$2" "$1" "${@:3}" >&2
	touch "$1/.complete"
}

# once DIR FUNCTION [ARG...]: has "FUNCTION DIR ARG..." fill DIR, unless that
# has been done. Others wait meanwhile, and an interrupted attempt is discarded.
# Never call this as a condition, where the shell would ignore failures in it.
once() {
	[ -e "$1/.complete" ] || locked "$1.lock" fill "$@"
}

# cached ITEM: prints the item's directory, after making it if need be.
cached() {
	"$VM/setup" "$1"
}

# link_tree DEST SOURCE...: mirrors sources as links, so that kbuild, which
# writes beside what it compiles, leaves the checkout alone.
link_tree() {
	mkdir -p "$1"
	cp -rsf "${@:2}" "$1"
	find "$1" -type l \( -xtype l -o -name '*.o' -o -name '*.ko' -o -name '*.mod*' \
		-o -name '.*' -o -name modules.order -o -name Module.symvers \) -delete
}

# in_background COMMAND...: starts it as soon as fewer than JOBS others run.
in_background() {
	while [ "$(jobs -rp | wc -l)" -ge "$JOBS" ]; do
		wait -n || true
	done
	"$@" &
}

# pack DIR: prints the directory as an initramfs archive.
pack() {
	(cd "$1" && find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0)
}

# declared FILE KEY [DEFAULT]: prints the value of a suite's "vm-KEY:" line.
declared() {
	local value

	value=$(sed -nE "1,40s,^[ /*#]*vm-$2: *(.*[^ */])[ */]*\$,\\1,p" "$1" | xargs)
	echo "${value:-${3:-}}"
}

# Prints the file of each suite, relative to SELFTESTS.
all_suites() {
	(cd "$SELFTESTS" && printf '%s\n' */*.{c,sh} | grep -vE '^(lib|host)/' | sort)
}

# suite_name FILE: prints FOLDER/NAME for a suite, and NAME for any other script.
suite_name() {
	local name=${1%.@(c|sh)}

	if [[ $name == "$SELFTESTS"/* ]]; then
		echo "${name#"$SELFTESTS/"}"
	else
		echo "${name##*/}"
	fi
}

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What every host-side script shares: places, messages, packages and the cache.

set -euo pipefail
shopt -s nullglob inherit_errexit

VM=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd -P)
TOP=${VM%/tools/testing/vm}
SELFTESTS=$TOP/tools/testing/selftests
BUILD=$TOP/build
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/dotlcd
JOBS=${JOBS:-$(nproc)}
CROSS=aarch64-linux-gnu-

# Reference material that some suites use if it is there, such as bus captures.
SHARED=${DOTLCD_SHARED:-$TOP/../shared}
[ -d "$SHARED" ] || SHARED=

export SHARED PATH=$PATH:/usr/sbin:/sbin
# The makes that these scripts start are no part of the one that started them.
unset MAKEFLAGS MFLAGS MAKELEVEL
mkdir -p "$BUILD" "$CACHE"

say() {
	echo "== $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# Prints the comment at the head of the running script, which is its manual.
usage() {
	sed -n '4,/^$/s/^# \?//p' "$0" >&2
	exit 2
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# quietly COMMAND...: shows the output only if the command fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	tail -n 60 <<<"$output" >&2
	return 1
}

# locked FILE COMMAND...: runs the command while no one else holds FILE.
locked() {
	mkdir -p "${1%/*}"
	(
		flock 9
		"${@:2}"
	) 9>"$1"
}

missing_packages() {
	comm -23 <(printf '%s\n' "$@" | sort -u) \
		<(dpkg-query -W -f '${db:Status-Status} ${Package}\n' |
			sed -n 's/^installed //p' | sort -u)
}

install_packages() {
	local missing apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=600)

	mapfile -t missing < <(missing_packages "$@")
	[ ${#missing[@]} -gt 0 ] || return 0
	say "installing ${missing[*]}"
	# One unreachable third-party source must not stop the installation.
	quietly as_root "${apt[@]}" update || true
	quietly as_root "${apt[@]}" install -y --no-install-recommends "${missing[@]}" ||
		die "cannot install: ${missing[*]}"
}

# need_packages PACKAGE...: installs on the host those that it lacks.
need_packages() {
	command -v dpkg-query >/dev/null || die "this needs a Debian machine"
	[ -z "$(missing_packages "$@")" ] || locked "$CACHE/apt.lock" install_packages "$@"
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

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What every host-side test script shares: places, the cache and suites' headers.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../../scripts/lib.sh"

shopt -s extglob

VM=$TOP/tools/testing/vm
BUILD=$TOP/build
# The suites and the simulator may be those of another version.
TESTS_TOP=${DOTLCD_TESTS_FROM:-$TOP}
TESTS_BUILD=$TESTS_TOP/build
SELFTESTS=$TESTS_TOP/tools/testing/selftests
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/dotlcd
JOBS=${JOBS:-$(nproc)}
CROSS=aarch64-linux-gnu-

mkdir -p "$BUILD" "$CACHE"

# Copies its input to the terminal, above a line that counts the seconds.
count_seconds() {
	local start=$SECONDS part line=

	while true; do
		if IFS= read -rt 1 part; then
			printf '\r\033[K%s\n' "$line$part"
			line=
		elif [ $? -gt 128 ]; then
			line+=$part
			# Echo is off while sudo asks for a password.
			[[ $(stty <&2) =~ -echo( |$|$'\n') ]] ||
				printf '\r\033[K   %s: %d s' "$1" $((SECONDS - start))
		else
			printf '\r\033[K%s' "$line$part"
			return
		fi
	done >&2
}

# with_progress LABEL COMMAND...: on a terminal, shows that it is still at work.
with_progress() {
	if [ -t 2 ]; then
		"${@:2}" 2>&1 | count_seconds "$1"
	else
		"${@:2}"
	fi
}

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
	[ -e "$1/.complete" ] || with_progress "preparing ${1##*/}" locked "$1.lock" fill "$@"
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

# wait_for_fewer_than COUNT: waits until fewer background jobs than that run.
wait_for_fewer_than() {
	while [ "$(jobs -rp | wc -l)" -ge "$1" ]; do
		wait -n || true
	done
}

# in_background COMMAND...: starts it as soon as fewer than JOBS others run.
in_background() {
	wait_for_fewer_than "$JOBS"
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

# Prints the file of each suite.
all_suites() {
	printf '%s\n' "$SELFTESTS"/!(lib|host)/*.@(c|sh)
}

# find_suite NAME: prints its file. text/escapes is also text-escapes and escapes.
find_suite() {
	local file

	for file in "$SELFTESTS"/{"$1","${1/-//}",*/"$1","$1"/commands}.{c,sh}; do
		[[ -f $file && $file != "$SELFTESTS"/@(lib|host)/* ]] || continue
		echo "$file"
		return
	done
	return 1
}

# job_name FILE: prints FOLDER-NAME for a suite, and NAME for any other script.
job_name() {
	local name=${1%.@(c|sh)}

	[[ $name == "$SELFTESTS"/* ]] || name=${name##*/}
	name=${name#"$SELFTESTS/"}
	echo "${name/\//-}"
}

# suite_program FILE: prints what a suite in C is compiled to.
suite_program() {
	echo "$TESTS_BUILD/selftests/$(job_name "$1")"
}

# result_name KERNEL CONFIG FILE TREE: prints the name of a run's results.
result_name() {
	echo "$1-$2-$(job_name "$3")${4:+-$(basename "$4" .dts)}"
}

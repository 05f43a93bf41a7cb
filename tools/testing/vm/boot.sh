# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# One job in a guest of its own. The caller has built the parts, and sets:
#   job           the suite or script
#   kernel config tree cpus programs append timeout
#   short         non-empty to leave out what is for "make test-all" only
#   interactive   non-empty to give the job the terminal
#   driver        the directory that holds the driver's modules
#   result        the directory to leave console.log, output.log and out/ in

# shellcheck source=tools/testing/vm/machine.sh
. "$VM/machine.sh"

add_modules() {
	local modules version

	cp -r "$kernel_dir/modules/lib" "$1/usr"
	modules=$(echo "$1"/usr/lib/modules/*)
	version=${modules##*/}
	mkdir -p "$modules/updates" "$driver" "$TESTS_BUILD/modules/$kernel-sim"
	find "$driver" "$TESTS_BUILD/modules/$kernel-sim" -ignore_readdir_race -name '*.ko' \
		-exec cp -t "$modules/updates" {} +
	find "$modules/updates" -name '*.ko' -exec "${CROSS}strip" --strip-debug {} +
	depmod -b "$1/usr" "$version"
}

add_job() {
	local program=$job path from hook

	[[ $job != *.c ]] || program=$(suite_program "$job")
	install -D "$program" "$1/selftests/${program##*/}"
	cp "$kernel_source/tools/testing/selftests/kselftest/ktap_helpers.sh" "$1/selftests"
	install -D -t "$1/selftests/lib" "$SELFTESTS"/lib/*.sh
	for path in $(declared "$job" files); do
		from=$TESTS_TOP
		[ -e "$from/$path" ] || from=$TOP
		(cd "$from" && cp -r --parents "$path" "$1/src")
	done
	hook=$(declared "$job" before)
	[ -z "$hook" ] || (cd "$TOP" && "$SELFTESTS/$hook" "$1/in")

	printf 'export VM_%s=%q\n' JOB "/selftests/${program##*/}" KERNEL "$kernel" \
		CONFIG "$config" TREE "$tree" CPUS "$cpus" SHORT "$short" \
		TERMINAL "${interactive:+$(stty size </dev/tty)}" >"$1/environment"
}

# pack_job DIR: leaves job.tar there, in the form that receive.c expects.
pack_job() {
	local root=$1/root

	mkdir -p "$root"/{usr/bin,in,src}
	install "$VM/debug-epilogue" "$root"
	cp -rL "$BUILD/guest/bin" "$root/usr"
	add_modules "$root"
	add_job "$root"
	tar -cf "$1/root.tar" --owner=0 --group=0 --mode=a+rX -C "$root" .
	printf '%15d\n' "$(stat -c %s "$1/root.tar")" | cat - "$1/root.tar" >"$1/job.tar"
}

# Leaves QEMU's exit status in $result/qemu-status: 124 after a time-out.
boot() {
	local kernel_dir kernel_source machine arguments saved work=$result/work port status=0

	kernel_dir=$(cached "kernel-$kernel")
	kernel_source=$(cached source-6.12)
	rm -rf "$result"
	mkdir -p "$result/out" "$work"
	describe_machine
	find_saved_machine
	pack_job "$work"
	cp "$saved/console.log" "$result"

	port=file,path=$result/output.log
	[ -z "$interactive$show" ] || port=stdio,logfile=$result/output.log
	[ -z "$interactive" ] || port+=,signal=off timeout=0
	resume "$work/job.tar" "$timeout" -chardev "$port,id=job" \
		-chardev "file,path=$work/out.tgz,id=out" -serial chardev:console \
		-chardev "file,path=$result/console.log,append=on,id=console" || status=$?

	echo $status >"$result/qemu-status"
	[ ! -s "$work/out.tgz" ] || tar -xzmf "$work/out.tgz" --no-same-owner -C "$result/out" ||
		rm -f "$result/out/.status"
	rm -r "$work"
	sed -i 's/\r$//' "$result/console.log" "$result/output.log"
}

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# One boot of the guest. The caller has built the parts, and sets:
#   job           the suite or script
#   kernel config tree cpus programs append timeout
#   interactive   non-empty to give the job the terminal
#   driver        the directory that holds the driver's modules
#   result        the directory to leave console.log, output.log and out/ in

# make_tree MACHINE...: QEMU's own tree with the suite's nodes added.
make_tree() {
	local source=$SELFTESTS/trees/$tree.dts

	[ -e "$source" ] || source=$tree
	[ -e "$source" ] || die "no tree '$tree' in $SELFTESTS/trees"
	quietly qemu-system-aarch64 "$@" -machine "dumpdtb=$result/qemu.dtb"
	{
		dtc -q -O dts "$result/qemu.dtb"
		cpp -nostdinc -undef -x assembler-with-cpp -D__DTS__ -I "$SELFTESTS/trees" \
			-I "$kernel_source/include" "$source" | sed 's,^/dts-v1/;,,'
	} | dtc -q -o "$result/tree.dtb"
	rm "$result/qemu.dtb"
}

add_modules() {
	local modules version

	cp -r "$kernel_dir/modules/lib" "$1/usr"
	modules=$(echo "$1"/usr/lib/modules/*)
	version=${modules##*/}
	mkdir -p "$modules/updates" "$driver" "$BUILD/modules/$kernel-sim"
	find "$driver" "$BUILD/modules/$kernel-sim" -name '*.ko' -exec cp -t "$modules/updates" {} +
	find "$modules/updates" -name '*.ko' -exec "${CROSS}strip" --strip-debug {} +
	depmod -b "$1/usr" "$version"
}

add_job() {
	local program=$job path hook

	[[ $job != *.c ]] || program=$BUILD/selftests/$(suite_name "$job")
	install -D "$program" "$1/selftests/${program##*/}"
	cp "$kernel_source/tools/testing/selftests/kselftest/ktap_helpers.sh" "$1/selftests"
	for path in "$SELFTESTS"/lib/*.sh; do
		install -D -t "$1/selftests/lib" "$path"
	done
	for path in $(declared "$job" files); do
		(cd "$TOP" && cp -r --parents "$path" "$1/src")
	done
	hook=$(declared "$job" before)
	[ -z "$hook" ] || (cd "$TOP" && "$SELFTESTS/$hook" "$1/in")

	printf 'export VM_%s=%q\n' JOB "/selftests/${program##*/}" KERNEL "$kernel" \
		CONFIG "$config" TREE "$tree" CPUS "$cpus" \
		TERMINAL "${interactive:+$(stty size </dev/tty)}" >"$1/environment"
}

# The kernel unpacks archives that follow one another into the same root.
make_initramfs() {
	local root=$result/root layers layer

	mkdir -p "$root"/{usr/bin,in,src}
	install "$VM/init" "$VM/debug-epilogue" "$root"
	cp -rL "$BUILD/guest/bin" "$root/usr"
	add_modules "$root"
	add_job "$root"
	chmod -R a+rX "$root"

	layers=$("$VM/setup" busybox ${programs:+programs})
	while read -r layer; do
		cat "$layer/root.cpio"
	done <<<"$layers" >"$result/initramfs"
	pack "$root" >>"$result/initramfs"
	rm -r "$root"
}

# Leaves QEMU's exit status in $result/qemu-status: 124 after a time-out.
boot() {
	local kernel_dir kernel_source machine cpu=cortex-a53 smp=$cpus memory=512 port status=0
	local arguments="console=ttyAMA0 loglevel=5 panic=-1 oops=panic nokaslr cryptomgr.notests"

	kernel_dir=$(cached "kernel-$kernel")
	kernel_source=$(cached source-6.12)
	rm -rf "$result"
	mkdir -p "$result/out"

	case $kernel in
	6.12-16k) cpu=cortex-a76 ;;
	debug)
		# In real time on a busy host, a scan for leaks alone can take a minute.
		smp=2 memory=320
		arguments+=" kunit.enable=1 watchdog_thresh=30 rcupdate.rcu_cpu_stall_timeout=120"
		;;
	esac
	machine=(-machine virt -cpu "$cpu" -smp "$smp" -m "$memory" -nodefaults -display none)
	if [ -n "$tree" ]; then
		make_tree "${machine[@]}"
		machine+=(-dtb "$result/tree.dtb")
	fi
	# One instruction is one nanosecond, and idle time is skipped.
	[ "$cpus" != 1 ] || machine+=(-icount "shift=0,sleep=off")
	make_initramfs

	port=file,path=$result/output.log
	[ -z "$interactive$show" ] || port=stdio,logfile=$result/output.log
	[ -z "$interactive" ] || port+=,signal=off timeout=0
	timeout --foreground -k 10 "$timeout" qemu-system-aarch64 "${machine[@]}" -no-reboot \
		-kernel "$kernel_dir/Image" -initrd "$result/initramfs" \
		-append "$arguments $append" -serial "file:$result/console.log" \
		-chardev "$port,id=job" -chardev "file,path=$result/out.tgz,id=out" \
		-device pci-serial-2x,chardev1=job,chardev2=out || status=$?

	echo $status >"$result/qemu-status"
	[ ! -s "$result/out.tgz" ] || tar -xzmf "$result/out.tgz" --no-same-owner -C "$result/out" ||
		rm -f "$result/out/.status"
	rm -f "$result/initramfs" "$result/out.tgz"
	sed -i 's/\r$//' "$result/console.log" "$result/output.log"
}

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The virtual machine. Booting costs more than most suites do, so a machine boots
# once, up to where init waits for a job, and is saved in the cache. Each job gets
# a fresh copy of it: jobs share the boot, and nothing that another has left.
#
# The caller sets kernel, tree, cpus, programs and append.

# Parts of Debian's kernels that no test uses, and that are slow to start
UNUSED=jent_mod_init,crypto_kdf108_init,init_blk_tracer,inet6_init,init_encrypted,init_trusted
UNUSED+=,init_ima,load_system_certificate_list,bpf_tcp_ca_kfunc_init,bpf_dummy_struct_ops_init

# Sets machine, QEMU's arguments, and arguments, the kernel's.
describe_machine() {
	local cpu=cortex-a53 smp=$cpus memory=512

	arguments="console=ttyAMA0 loglevel=5 panic=-1 oops=panic nokaslr cryptomgr.notests"
	case $kernel in
	6.12-16k) cpu=cortex-a76 ;;
	debug)
		# In real time on a busy host, a scan for leaks alone can take a minute.
		smp=2 memory=320
		arguments+=" kunit.enable=1 watchdog_thresh=30 rcupdate.rcu_cpu_stall_timeout=120"
		;;
	esac
	[ "$kernel" = debug ] || arguments+=" initcall_blacklist=$UNUSED"
	arguments=$(xargs <<<"$arguments $append")

	machine=(-machine virt -cpu "$cpu" -smp "$smp" -m "$memory" -nodefaults -display none
		 -no-reboot)
	# One instruction is one nanosecond, and idle time is skipped.
	[ "$cpus" != 1 ] || machine+=(-icount "shift=0,sleep=off")
}

# start_qemu SECONDS ARG...: the ARGs define the character devices "job" and "out".
start_qemu() {
	timeout --foreground -k 10 "$1" qemu-system-aarch64 "${machine[@]}" "${@:2}" \
		-device pci-serial,chardev=job -device pci-serial,chardev=out
}

# Prints the nodes that the job adds to QEMU's own tree.
tree_source() {
	local source=$SELFTESTS/trees/$tree.dts

	[ -n "$tree" ] || return 0
	[ -e "$source" ] || source=$tree
	[ -e "$source" ] || die "no tree '$tree' in $SELFTESTS/trees"
	cpp -P -nostdinc -undef -x assembler-with-cpp -D__DTS__ -I "$SELFTESTS/trees" \
		-I "$kernel_source/include" "$source" | sed 's,^/dts-v1/;,,'
}

# make_tree DIR
make_tree() {
	quietly qemu-system-aarch64 "${machine[@]}" -machine "dumpdtb=$1/qemu.dtb"
	{
		dtc -q -O dts "$1/qemu.dtb"
		echo "$nodes"
	} | dtc -q -o "$1/tree.dtb"
}

# make_initramfs DIR: the kernel unpacks archives that follow one another into one root.
make_initramfs() {
	mkdir "$1/root"
	install "$VM/init" "$1/root"
	"${CROSS}gcc" -O2 -Wall -Werror -static -s -o "$1/root/receive" "$VM/receive.c"
	cat "${layers[@]/%//root.cpio}" >"$1/initramfs"
	pack "$1/root" >>"$1/initramfs"
}

# boot_and_save DIR: leaves the machine's state and its console.log there.
boot_and_save() {
	local work=$1/work line

	mkdir "$work"
	make_tree "$work"
	make_initramfs "$work"
	mkfifo "$work/monitor.in"
	touch "$work/monitor.out"
	# Without its global state, the machine is not still stopped when it is resumed.
	STATE=$1/state start_qemu 900 -kernel "$kernel_dir/Image" -dtb "$work/tree.dtb" \
		-initrd "$work/initramfs" -append "$arguments" -serial stdio \
		-chardev null,id=job -chardev null,id=out -monitor "pipe:$work/monitor" \
		-global migration.store-global-state=off </dev/null |
		while IFS= read -r line; do
			echo "$line" >>"$1/console.log"
			[[ $line != *"waiting for a job"* ]] || cat >"$work/monitor.in" <<-'END'
				stop
				migrate_set_parameter max-bandwidth 10G
				migrate "exec:zstd -q -1 >\"$STATE\""
				quit
			END
		done || true
	zstd -qt "$1/state" || die "the guest did not boot: $(tail -n 60 "$1/console.log")"
	rm -r "$work"
}

# Sets saved to the directory of the booted machine, after booting it if need be.
find_saved_machine() {
	local nodes layers key

	nodes=$(tree_source)
	case $programs in
	yes) layers=$("$VM/setup" busybox programs) ;;
	clients) layers=$("$VM/setup" busybox programs clients) ;;
	*) layers=$("$VM/setup" busybox) ;;
	esac
	mapfile -t layers <<<"$layers"
	key=$({
		echo "${machine[*]} $arguments $nodes"
		stat -L -c '%s %Y' "$kernel_dir/Image" "${layers[@]/%//root.cpio}" \
			"$(command -v qemu-system-aarch64)"
		cat "$VM"/{init,receive.c}
		declare -f start_qemu
	} | sha256sum)
	saved=$CACHE/machines/$kernel-${key::16}

	# Every change to a tree leaves one behind, so drop those unused for a week.
	mkdir -p "$CACHE/machines"
	[ ! -e "$saved" ] || touch "$saved" "$saved.lock"
	find "$CACHE/machines" -mindepth 1 -maxdepth 1 -mtime +7 -exec rm -rf {} +
	once "$saved" boot_and_save
}

# resume FILE SECONDS ARG...: as start_qemu, but from the saved machine, and with
# FILE as the memory in which init looks for its job.
resume() {
	truncate -s 256M "$1"
	# shellcheck disable=SC2016 # QEMU gives it to a shell
	STATE=$saved/state start_qemu "${@:2}" -incoming 'exec:zstd -dc "$STATE"' \
		-object "memory-backend-file,id=inbox,size=256M,share=on,mem-path=$1" \
		-device ivshmem-plain,memdev=inbox,master=on,addr=8
}

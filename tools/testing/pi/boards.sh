# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Recipes for what the emulated Pis need in the cache. A board's directory has:
#   Image busybox  its kernel and shell
#   modules/       the modules that the guest needs besides dotlcd's
#   utsrelease.h   the kernel's version

PI_DRIVERS=(spi/spi-bcm2835 i2c/busses/i2c-bcm2835 watchdog/bcm2835_wdt)

# Debian 12's own QEMU has no SPI or I2C for a Pi, and its Zero has Linux 6.1.
pi_release() {
	host_release | sed s/bookworm/bookworm-backports/
}

# The backport runs on the libraries of the host's own QEMU.
make_qemu() {
	if [ "$(host_release)" != bookworm ]; then
		ln -s /usr "$1"
		return
	fi
	say "fetching a QEMU that emulates the Pi's buses"
	use_archive "$(pi_release)" "$(dpkg --print-architecture)"
	unpack "$1" qemu-system-arm
}

# build_drivers DIR HEADERS DRIVER...: compiles mainline's drivers in DIR.
build_drivers() {
	local source driver

	source=$(cached source-6.12)/drivers
	mkdir "$1"
	cp "$source/auxdisplay/charlcd.h" "$1"
	for driver in "${@:3}"; do
		cp "$source/$driver.c" "$1"
		echo "obj-m += ${driver##*/}.o" >>"$1/Kbuild"
	done
	quietly kbuild "$2" M="$1" modules
}

# The suites' kernel serves. Compiling three drivers is quicker than fetching its
# package again, and that version may have left the mirror.
make_raspi3b() {
	local kernel busybox

	kernel=$(cached kernel-6.12)
	busybox=$(cached busybox)
	say "building the Pi 3's drivers"
	describe_kernel 6.12
	build_drivers "$1/drivers" "$kernel/build" "${PI_DRIVERS[@]}"
	mkdir "$1/modules"
	cp "$kernel/Image" "$busybox/root/bin/busybox" "$1"
	cp "$1"/drivers/*.ko "$kernel"/modules/lib/modules/*/*/{charlcd,industrialio}.ko "$1/modules"
	cp "$kernel/build/include/generated/utsrelease.h" "$1"
}

# Its kernel has the board's drivers built in. It has no floating point, so the
# compiler for armhf serves.
make_raspi0() {
	local headers

	need_packages gcc-arm-linux-gnueabihf
	say "fetching Debian's kernel for the Pi Zero"
	describe_kernel 6.12-armhf
	use_archive "$(pi_release)" armel
	headers=$(depends linux-headers-rpi ^linux-headers-)
	RELEASE=$(pi_release) unpack_headers "$1" "$headers"
	sed -i s/gnueabi-/gnueabihf-/ "$1/build/.kernelvariables"
	make_modpost "$1"
	build_drivers "$1/drivers" "$1/build" auxdisplay/charlcd

	unpack "$1/image" "linux-image-${headers#linux-headers-}" busybox-static
	mkdir "$1/modules"
	cp "$1"/image/boot/vmlinuz-* "$1/Image"
	find "$1/image" -type f -path '*/bin/busybox' -exec cp {} "$1" \;
	find "$1/image" -name industrialio.ko.xz -exec xz -dc {} + >"$1/modules/industrialio.ko"
	cp "$1/drivers/charlcd.ko" "$1/modules"
	cp "$1/build/include/generated/utsrelease.h" "$1"
	rm -r "$1/image"
}

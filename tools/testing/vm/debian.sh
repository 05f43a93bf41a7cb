# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Debian's packages, compilers and kernels of any release and architecture,
# without changing the host's.

# Prints bookworm or trixie: whichever is nearer to the host.
host_release() {
	if grep -qx VERSION_CODENAME=bookworm /etc/os-release; then
		echo bookworm
	else
		echo trixie
	fi
}

# mirror LABEL: prints where the host gets the archive with that label.
mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sort -u | sed -n 1p
}

# apt_sources RELEASE: prints a sources.list. RELEASE may end in -backports.
apt_sources() {
	local base=${1%-backports} main security
	local deb="deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	[ -n "$(mirror Debian)" ] || quietly as_root apt-get update || true
	main=$(mirror Debian)
	security=$(mirror Debian-Security)
	[ -n "$main" ] || die "the host's apt sources name no Debian mirror"
	echo "$deb $main $base main"
	[ -z "$security" ] || echo "$deb $security $base-security main"
	[ "$base" = "$1" ] || echo "$deb $main $1 main"
}

# use_archive RELEASE ARCH: sets APT to the options of a private apt that has
# nothing installed. Its lists are renewed daily, as old versions disappear.
use_archive() {
	local dir=$CACHE/apt-$1-$2

	APT=(-o "Dir::State::lists=$dir/lists" -o "Dir::State::status=$dir/status"
	     -o "Dir::Cache=$dir" -o Dir::Cache::pkgcache=pkgcache.bin
	     -o "Dir::Etc::sourcelist=$dir/sources.list" -o Dir::Etc::sourceparts=/dev/null
	     -o Dir::Etc::preferences=/dev/null -o Dir::Etc::preferencesparts=/dev/null
	     -o "APT::Architecture=$2" -o "APT::Architectures=$2"
	     -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=3 -o Debug::NoLocking=1)
	[[ $1 != *-backports ]] || APT+=(-o "APT::Default-Release=$1")
	[ ! -d "$dir" ] || find "$dir" -maxdepth 1 -name .complete -mtime +0 -delete
	once "$dir" update_archive "$1"
}

update_archive() {
	mkdir -p "$1/lists/partial" "$1/archives/partial"
	touch "$1/status"
	apt_sources "$2" >"$1/sources.list"
	quietly apt-get "${APT[@]}" update --error-on=any
	apt-cache "${APT[@]}" gencaches >/dev/null
}

# depends PACKAGE REGEX: prints those of its direct dependencies that match.
depends() {
	apt-cache "${APT[@]}" show --no-all-versions "$1" | sed -n 's/^Depends: //p' |
		tr ',|' '\n' | awk -v want="$2" '$1 ~ want { print $1 }'
}

# unpack DIR [--with-depends] PACKAGE...: downloads and unpacks, running nothing.
unpack() {
	local dir=$1 debs=$1/.debs deb

	mkdir -p "$debs/partial"
	if [ "$2" = --with-depends ]; then
		quietly apt-get "${APT[@]}" -o "Dir::Cache::archives=$debs" install -y \
			--download-only --no-install-recommends "${@:3}"
	else
		(cd "$debs" && quietly apt-get "${APT[@]}" download "${@:2}")
	fi
	for deb in "$debs"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dir"
	done
	rm -r "$debs"
}

# bootstrap DIR RELEASE PACKAGE...: installs a minimal Debian in DIR.
bootstrap() {
	local sources packages=${*:3}

	need_packages mmdebstrap uidmap
	sources=$(apt_sources "$2")
	# By way of an archive, so that the files belong to whoever runs this.
	mmdebstrap --quiet --variant=apt --include="${packages// /,}" --format=tar \
		--dpkgopt=force-unsafe-io "$2" - - <<<"$sources" |
		tar -x --exclude='./dev/*' -C "$1"
}

# enter ROOT COMMAND...: runs the command in a chroot that also sees the
# checkout and the cache. The mounts are private, and end with the command.
enter() {
	local user=()

	[ "$(id -u)" = 0 ] || user=(--map-root-user)
	# shellcheck disable=SC2016
	unshare "${user[@]}" --mount sh -ec '
		root=$1
		for dir in "$2" "$3" /dev /proc; do
			mkdir -p "$root$dir"
			mount --rbind "$dir" "$root$dir"
		done
		shift 3
		exec chroot "$root" env LC_ALL=C.UTF-8 TMPDIR=/tmp "$@"' sh \
		"$1" "$CACHE" "$TOP" "${@:2}"
}

# in_release RELEASE COMMAND...: runs the command with that release's compilers.
in_release() {
	local root

	if grep -qx "VERSION_CODENAME=${1%-backports}" /etc/os-release; then
		"${@:2}"
	else
		root=$(cached "chroot-${1%-backports}")
		enter "$root" "${@:2}"
	fi
}

# describe_kernel NAME: sets the Debian RELEASE, ARCHITECTURE and FLAVOUR of a
# kernel, and the SERIES whose source it is built from.
# shellcheck disable=SC2034
describe_kernel() {
	RELEASE=$(host_release) ARCHITECTURE=arm64 FLAVOUR=arm64 SERIES=6.12
	case $1 in
	6.12 | debug) ;;
	6.12-16k) FLAVOUR=arm64-16k ;;
	6.12-armhf) ARCHITECTURE=armhf FLAVOUR=armmp ;;
	6.12-amd64) ARCHITECTURE=amd64 FLAVOUR=amd64 ;;
	6.1) RELEASE=bookworm SERIES=6.1 ;;
	7.x) RELEASE=trixie-backports SERIES=7.x ;;
	*) die "no kernel '$1': there are 6.1, 6.12, 6.12-16k, 7.x and debug" ;;
	esac
	# Bookworm's own kernel is 6.1; the later one has its series in its name.
	[ "$RELEASE-$SERIES" != bookworm-6.12 ] || FLAVOUR=6.12-$FLAVOUR
	case $ARCHITECTURE in
	arm64) TARGET=(ARCH=arm64 "CROSS_COMPILE=$CROSS") ;;
	armhf) TARGET=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-) ;;
	amd64) TARGET=(ARCH=x86 CROSS_COMPILE=x86_64-linux-gnu-) ;;
	esac
}

# kbuild DIR ARG...: runs make in DIR for the kernel that was last described.
# BTF would need pahole, and no test uses it.
kbuild() {
	in_release "$RELEASE" make -s -j"$JOBS" -C "$1" "${TARGET[@]}" \
		CONFIG_DEBUG_INFO_BTF_MODULES= "${@:2}"
}

#!/bin/bash
# Runs a command on Debian 13, for its current Wine and Mesa. Without a command it only installs what that needs.
# Any other system gets a Debian 13 root, made on first use, which needs root or sudo. Of this machine's files the
# command then sees only the source tree, and it has no network.
set -euo pipefail
self=$(readlink -f "${BASH_SOURCE[0]}")
tree=$(readlink -f "${self%/*}/../..")
# shellcheck source=tools/dev/packages.sh
source "$tree/tools/dev/packages.sh"

root=/var/cache/reglaze/debian13
# In WoW64 mode nothing needs a 32-bit Linux library.
packages=$(package_table | awk '$1 ~ /^(run|xwayland)$/ && $2 !~ /:i386$/ { print $2 } END { print "python3" }' | xargs)

# The archive from which this machine's apt takes Debian's own packages.
debian_archive() {
    local archive
    # shellcheck disable=SC2016  # apt fills in the field.
    archive=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    if [[ $archive == mirror+file:* ]]; then
        archive=${archive#mirror+file:}
        archive=$(awk '/^[a-z]/ { print $1; exit }' "${archive%/}")
    fi
    echo "$archive"
}

bootstrap_root() {
    local archive
    need_packages chroot
    [[ $(debian_archive) ]] || "${apt_get[@]}" update || true
    archive=$(debian_archive)
    if [[ ! $archive ]]; then
        echo "This suite needs Debian 13, or a Debian whose apt sources name the archive to make a root from." >&2
        exit 1
    fi
    echo "== Creating a Debian 13 root in $root"
    rm -rf --one-file-system "$root"
    unshare --mount debootstrap --variant=minbase trixie "$root" "$archive"
    # Installing a package must not start its service.
    printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
    chmod +x "$root/usr/sbin/policy-rc.d"
    touch "$root/bootstrapped"
}

# Wine's 32-bit DLLs are unpacked and not installed, since their package depends on a whole 32-bit system.
fill_root() {
    chroot "$root" env DEBIAN_FRONTEND=noninteractive LC_ALL=C TMPDIR=/tmp bash -euc "
        dpkg --add-architecture i386
        dpkg --configure --pending
        apt-get ${patient_apt[*]} update
        apt-get ${patient_apt[*]} install --yes --no-install-recommends -o DPkg::Options::=--force-unsafe-io $packages
        cd /var/cache/apt/archives/partial
        apt-get ${patient_apt[*]} download libwine:i386
        dpkg-deb --fsys-tarfile libwine_*_i386.deb | tar -x -C / ./usr/lib/i386-linux-gnu/wine/i386-windows
        apt-get clean"
    echo "$packages" >"$root/packages"
}

prepare_root() (
    mkdir -p "${root%/*}"
    exec 9>"$root.lock"
    flock 9
    local proxy=
    eval "$(apt-config shell proxy Acquire::http::Proxy)"
    if [[ $proxy == *://* ]]; then export http_proxy=$proxy; fi
    [[ -e $root/bootstrapped ]] || bootstrap_root 9>&-
    [[ -e $root/packages && $(<"$root/packages") == "$packages" ]] || fill_root 9>&-
)

# Runs as the first process of new namespaces, so its end takes every mount and process with it.
enter_root() {
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --rbind /sys "$root/sys"
    mount -t tmpfs tmpfs "$root/tmp"
    mkdir -m 1777 "$root/tmp/.X11-unix"
    mkdir -p "$root$tree"
    mount --bind "$tree" "$root$tree"
    # The command runs as the caller of sudo. Xwayland admits only a user who has a name.
    local user=${SUDO_UID:-0}:${SUDO_GID:-0}
    echo "tester:x:$user::/tmp:/bin/sh" >"$root/tmp/passwd"
    mount --bind "$root/tmp/passwd" "$root/etc/passwd"
    chroot --userspec="$user" "$root" \
        env --chdir="$(pwd -P)" --unset=TMPDIR HOME=/tmp LC_ALL=C.UTF-8 PATH=/usr/bin "$@"
}

if grep -qsx 'VERSION_CODENAME=trixie' /etc/os-release; then
    need_packages run xwayland
    exec "$@"
elif ((EUID != 0)); then
    exec sudo --preserve-env "$self" "$@"
elif (($$ == 1)) && [[ ${1:-} == --enter ]]; then
    enter_root "${@:2}"
else
    prepare_root
    (($# == 0)) || exec unshare --mount --net --pid --fork --kill-child "$self" --enter "$@"
fi

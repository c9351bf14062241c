# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Other systems for the checks to run in. Source setup.sh first.

# make_chroot FOLDER SUITE: the least that is a Debian.
make_chroot() {
    local mirror
    require debootstrap:file:/usr/sbin/debootstrap
    mirror=$(debian_mirror)
    quietly as_root /usr/sbin/debootstrap --variant=minbase "$2" "$1" "$mirror"
}

# in_chroot FOLDER COMMAND...: its mounts end with its namespace.
in_chroot() {
    # shellcheck disable=SC2016 # the inner shell expands them
    as_root unshare --mount sh -c 'mount --rbind /dev "$0/dev" && mount --rbind /proc "$0/proc" &&
        exec chroot "$0" "$@"' "$1" env -i PATH=/usr/sbin:/usr/bin HOME=/root LC_ALL=C.UTF-8 "${@:2}"
}

#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# arm.sh: unpacks this Debian's libraries for aarch64, keeps them for the next time, and prints a
# cross file for Meson that builds against them and runs the tests in QEMU.
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tools/setup.sh
source "$here/../setup.sh"
# shellcheck source=tools/debian-sources.sh
source "$here/../debian-sources.sh"
suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
root=${XDG_CACHE_HOME:-$HOME/.cache}/photorbit/$suite-arm64

require gcc-aarch64-linux-gnu:command:aarch64-linux-gnu-gcc qemu-user:command:qemu-aarch64 >&2
if [[ ! -e $root/cross.ini ]]; then
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    unpack_packages "$root" "$suite" arm64 install \
        lib{c6,glib2.0,sleef,png,jpeg,lcms2,flam3,xml2}-dev
    cat >"$root/cross.ini" <<END
[binaries]
c = ['ccache', 'aarch64-linux-gnu-gcc', '--sysroot=$root']
ar = 'aarch64-linux-gnu-ar'
strip = 'aarch64-linux-gnu-strip'
pkgconfig = 'pkg-config'
exe_wrapper = ['qemu-aarch64', '-L', '$root']
[properties]
sys_root = '$root'
pkg_config_libdir = ['$root/usr/lib/aarch64-linux-gnu/pkgconfig', '$root/usr/share/pkgconfig']
[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'
END
fi
echo "$root/cross.ini"

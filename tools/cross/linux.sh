# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash disable=SC2034 # libraries.sh reads these
# Linux on this machine's kind of processor, with the C library and SLEEF of Debian 11.
processor=$(uname -m) system=Linux
host=$processor-linux-gnu
sysroot=${prefix:?}/sysroot
compiler=$host-gcc cpp_compiler=$host-g++
# Without -B, GCC would look beside its own folder first, and find this system's C library.
flags=(--sysroot="$sysroot" -B"$sysroot/usr/lib/$host" -fPIC)
NEEDS=(gcc:command:"$compiler" g++:command:"$cpp_compiler")
LIBRARIES=(zlib pcre2 libffi glib2.0)
OPTIONAL_LIBRARIES=()

# SLEEF's source is not needed: Debian 11's build asks little of the C library.
prepare() {
    unpack_packages "$sysroot" bullseye "$(dpkg --print-architecture)" download \
        libc6{,-dev} linux-libc-dev libgcc-s1 libstdc++6 libsleef{3,-dev}
    describe sleef "$(pkg-config --modversion "$sysroot/usr/lib/$host/pkgconfig/sleef.pc")"
    cp "$sysroot/usr/share/doc/libsleef3/copyright" "$prefix/licenses/sleef.txt"
}

#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# libraries.sh TARGET: builds the static libraries that TARGET.sh lists from Debian's source packages,
# keeps them for the next time, and prints their prefix. That has cross.ini for Meson, and licenses/.
# A library is built again when its recipe changes, or that of one before it.
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tools/setup.sh
source "$here/../setup.sh"
# shellcheck source=tools/debian-sources.sh
source "$here/../debian-sources.sh"
# shellcheck source=tools/cross/recipes.sh
source "$here/recipes.sh"
[[ $# == 1 && -f $here/$1.sh ]] || die "usage: tools/cross/libraries.sh TARGET"
prefix=${XDG_CACHE_HOME:-$HOME/.cache}/photorbit/libraries-$1
# shellcheck source=tools/cross/windows.sh
source "$here/$1.sh"

as_list() {
    (($#)) && printf "'%s', " "$@"
    return 0
}

write_toolchains() {
    local compiling linking launcher=
    command -v ccache >/dev/null && launcher=$(as_list ccache)
    compiling=$(as_list "${flags[@]}" "-I$prefix/include")
    linking=$(as_list "${flags[@]}" "-L$prefix/lib")
    cat >"$scratch/cross.ini" <<END
[binaries]
c = [$launcher'$compiler']
cpp = '$cpp_compiler'
ar = '$host-ar'
strip = '$host-strip'
windres = '$host-windres'
pkgconfig = ['pkg-config', '--static']
[properties]
pkg_config_libdir = '$prefix/lib/pkgconfig'
[built-in options]
c_args = [$compiling]
cpp_args = [$compiling]
c_link_args = [$linking]
cpp_link_args = [$linking]
[host_machine]
system = '${system,,}'
cpu_family = '$processor'
cpu = '$processor'
endian = 'little'
END
    cat >"$scratch/toolchain.cmake" <<END
set(CMAKE_SYSTEM_NAME $system)
set(CMAKE_SYSTEM_PROCESSOR $processor)
set(CMAKE_C_COMPILER $compiler)
set(CMAKE_CXX_COMPILER $cpp_compiler)
set(CMAKE_RC_COMPILER $host-windres)
set(CMAKE_FIND_ROOT_PATH "$prefix")
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
END
    # Meson would set its builds up again if the file were new.
    cmp -s "$scratch/cross.ini" "$prefix/cross.ini" || cp "$scratch/cross.ini" "$prefix"
    cp "$scratch/toolchain.cmake" "$prefix"
}

# Adds a step's text to the fingerprint of those before it, and tells if that has been done.
is_done() {
    fingerprint=$({ echo "$fingerprint" && declare -f "$1"; } | sha256sum)
    [[ -e $prefix/done/$1 && $(<"$prefix/done/$1") == "$fingerprint" ]]
}

mark_done() {
    echo "$fingerprint" >"$prefix/done/$1"
}

# Fails only if the source cannot be had.
build() {
    local revision source=$scratch/$1
    ! is_done "recipe_$1" || return 0
    echo "Building $1 for $host" >&2
    revision=$(unpack_source "$1" "$source") || return 1
    # shellcheck disable=SC2016 # the inner shell expands them
    (cd "$source" && quietly bash -ec 'source "$0"; "recipe_$1"' "$here/recipes.sh" "$1") ||
        die "could not build $1"
    { echo "Built from Debian's source package $1 $revision." && echo && cat "$source/debian/copyright"; } \
        >"$prefix/licenses/$1.txt"
    mark_done "recipe_$1"
    rm -rf "$source"
}

uses_apt || die "this needs Debian's source packages, and so apt"
require "${NEEDS[@]}" cmake:command:cmake make:command:make dpkg-dev:command:dpkg-source \
    meson:command:meson ninja-build:command:ninja pkg-config:command:pkg-config >&2
mkdir -p "${prefix%/*}"
exec 9>"$prefix.lock" && flock 9
mkdir -p "$prefix"/{done,licenses,include,lib/pkgconfig}
fingerprint=$(echo "$compiler ${flags[*]}" && declare -f with_{cmake,meson,configure} plainly describe)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
write_toolchains
if ! is_done prepare; then
    prepare
    mark_done prepare
fi
export prefix host CC=$compiler AR=$host-ar CFLAGS="-O2 ${flags[*]}" CPPFLAGS=-I$prefix/include \
    LDFLAGS="${flags[*]} -L$prefix/lib" PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
for library in "${LIBRARIES[@]}"; do
    build "$library" || die "apt's sources do not offer the source package $library"
done
for library in "${OPTIONAL_LIBRARIES[@]}"; do
    build "$library" && continue
    echo "apt's sources do not offer the source package $library, so it is left out." >&2
    fingerprint+=" without $library"
done
echo "$prefix"

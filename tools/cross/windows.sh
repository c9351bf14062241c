# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash disable=SC2034 # libraries.sh reads these
# 64-bit Windows, with MinGW-w64.
host=x86_64-w64-mingw32 system=Windows processor=x86_64
# Only the C++ library with POSIX threads has the mutexes that libheif needs.
compiler=$host-gcc-win32 cpp_compiler=$host-g++-posix flags=()
NEEDS=(
    gcc-mingw-w64-x86-64-win32:command:"$compiler"
    g++-mingw-w64-x86-64-posix:command:"$cpp_compiler"
    nasm:command:nasm
)
LIBRARIES=(zlib pcre2 libffi gettext glib2.0 libpng1.6 libjpeg-turbo lcms2)
# A format is left out if its source cannot be had.
OPTIONAL_LIBRARIES=(tiff libwebp giflib libimagequant libde265 aom libheif)

# The linker finds these before their DLLs, which Windows lacks.
prepare() {
    local name
    for name in stdc++ pthread; do
        cp "$("$cpp_compiler" -print-file-name="lib$name.a")" "${prefix:?}/lib"
    done
}

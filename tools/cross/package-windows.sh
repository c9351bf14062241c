#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# package-windows.sh FOLDER: writes photorbit-windows.zip there. tools/package.sh calls it.
out=$(realpath "$1")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
# shellcheck source=tools/setup.sh
source tools/setup.sh
# shellcheck source=tools/cross/packing.sh
source tools/cross/packing.sh
build=$PWD/build-package-windows
stage=$build/stage
folder=$build/zip/photorbit
umask 022

add_all_notices() {
    add_notices "$1" "$stage" "$libraries"
    cp /usr/share/doc/mingw-w64-common/copyright "$1/licenses/mingw-w64.txt"
    cp /usr/share/doc/gcc-mingw-w64-base/copyright "$1/licenses/libgcc.txt"
}

require "${TOOL_NEEDS[@]}"
libraries=$(tools/cross/libraries.sh windows)
build_and_stage "$build" "$stage" "$libraries"
rm -rf "${folder%/*}"

plug_in=$stage/share/krita/pykrita
cp "$stage/bin/libphotorbit-1.dll" "$plug_in/photorbit"
add_all_notices "$plug_in/photorbit"

mkdir -p "$folder/library"
zip_up "$folder/photorbit-krita.zip" "$plug_in"
# GLib starts GIMP through the helper, to read an XCF file.
cp "$stage/bin/photorbit.exe" "$libraries/bin/gspawn-win64-helper-console.exe" "$folder"
x86_64-w64-mingw32-strip "$folder"/gspawn-*.exe
cp "$stage"/{bin/libphotorbit-1.dll,lib/libphotorbit.dll.a,include/photorbit.h} "$folder/library"
sed 's/$/\r/' data/windows-readme.txt >"$folder/README.txt"
add_all_notices "$folder"
zip_up "$out/photorbit-windows.zip" "${folder%/*}"
echo "photorbit.exe reads HEIC but does not write it, since x265 is not built for Windows." >&2

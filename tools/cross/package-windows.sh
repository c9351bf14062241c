#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# package-windows.sh FOLDER: writes photorbit-windows.zip there. tools/package.sh calls it.
out=$(realpath "$1")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
# shellcheck source=tools/setup.sh
source tools/setup.sh
build=$PWD/build-package-windows
stage=$build/stage
folder=$build/zip/photorbit
umask 022

# add_notices FOLDER: the catalogues, and the licences of all that is linked in.
add_notices() {
    cp -r "$stage/share/locale" "$libraries/licenses" "$1"
    cp COPYING "$1/licenses/photorbit.txt"
    cp "$stage/share/doc/photorbit/cascades-copyright" "$1/licenses/opencv-cascades.txt"
    cp /usr/share/doc/mingw-w64-common/copyright "$1/licenses/mingw-w64.txt"
    cp /usr/share/doc/gcc-mingw-w64-base/copyright "$1/licenses/libgcc.txt"
}

# zip_up ZIP FOLDER
zip_up() {
    rm -f "$1"
    (cd "$2" && "$PYTHON" -m zipfile --create "$1" ./*)
}

require "${TOOL_NEEDS[@]}"
libraries=$(tools/cross/libraries.sh windows)
configure "$build" --cross-file "$libraries/cross.ini" --prefix=/ -Dgegl=disabled -Dtests=disabled \
    -Dstrip=true
rm -rf "$stage" "${folder%/*}"
quietly meson install -C "$build" --destdir "$stage"

plug_in=$stage/share/krita/pykrita
cp "$stage/bin/libphotorbit-1.dll" "$plug_in/photorbit"
add_notices "$plug_in/photorbit"

mkdir -p "$folder/library"
zip_up "$folder/photorbit-krita.zip" "$plug_in"
# GLib starts GIMP through the helper, to read an XCF file.
cp "$stage/bin/photorbit.exe" "$libraries/bin/gspawn-win64-helper-console.exe" "$folder"
x86_64-w64-mingw32-strip "$folder"/gspawn-*.exe
cp "$stage"/{bin/libphotorbit-1.dll,lib/libphotorbit.dll.a,include/photorbit.h} "$folder/library"
sed 's/$/\r/' data/windows-readme.txt >"$folder/README.txt"
add_notices "$folder"
zip_up "$out/photorbit-windows.zip" "${folder%/*}"
echo "photorbit.exe has no AVIF, HEIC or --sheet, whose libraries are not built for Windows." >&2
echo "The package is in $out"

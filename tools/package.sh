#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# package.sh FOLDER: writes photorbit.deb, with the command and this system's plug-ins, and
# photorbit-krita.zip, for Krita's "Import Python Plugin".
# package.sh FOLDER windows: writes photorbit-windows.zip.
[[ $# == 1 || $#:${2-} == 2:windows ]] || { echo "usage: tools/package.sh FOLDER [windows]" >&2 && exit 1; }
mkdir -p "$1"
(($# == 1)) || exec "$(dirname "${BASH_SOURCE[0]}")/cross/package-windows.sh" "$1"
out=$(realpath "$1")
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# shellcheck source=tools/setup.sh
source tools/setup.sh
build=$PWD/build-package
stage=$build/debian/photorbit
umask 022

make_deb() {
    local version depends programs
    version=$(pkg-config --modversion "$stage"/usr/lib/*/pkgconfig/photorbit.pc)
    # Only Krita loads its filter, and brings what that needs.
    mapfile -t programs < <(find "$stage" -type f -executable ! -name kritaphotorbit.so)
    # By this folder, dpkg-shlibdeps knows the command's library as the package's own.
    mkdir "$stage/DEBIAN"
    : >"$build/debian/control"
    depends=$(cd "$build" && dpkg-shlibdeps -O "${programs[@]}" 2>/dev/null)
    gzip -9n "$stage/usr/share/man/man1/photorbit.1"
    install -Dm 644 COPYING "$stage/usr/share/doc/photorbit/copyright"
    echo 'activate-noawait ldconfig' >"$stage/DEBIAN/triggers"
    cat >"$stage/DEBIAN/control" <<END
Package: photorbit
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: The Photorbit authors
Section: graphics
Priority: optional
Depends: ${depends#shlibs:Depends=}
Recommends: gimp | krita
Suggests: python3-pyqt5
Description: turns a photograph into a fractal, in GIMP, Krita or a terminal
 Photorbit iterates a formula from each pixel, catches a point of the orbit in
 a trap, and paints the pixel with the colour that the photo has there.
END
    quietly dpkg-deb --build --root-owner-group "$stage" "$out/photorbit.deb"
}

# The zip has all that a system with Krita may lack.
make_zip() {
    local folder=$build/zip
    rm -rf "$folder" "$out/photorbit-krita.zip"
    cp -a "$stage/usr/share/krita/pykrita" "$folder"
    rm -f "$folder"/photorbit/filter-for-krita-*.so # it suits only the Krita of this system
    cp --remove-destination "$stage"/usr/lib/*/libphotorbit.so.1 "$folder/photorbit/libphotorbit.so"
    cp -r COPYING "$stage"/usr/share/{doc/photorbit/cascades-copyright,locale} "$folder/photorbit"
    cp "$(ldd "$folder/photorbit/libphotorbit.so" | awk '/libsleef/ { print $3 }')" "$folder/photorbit"
    (cd "$folder" && "$PYTHON" -m zipfile --create "$out/photorbit-krita.zip" photorbit.desktop photorbit)
}

require "${BUILD_NEEDS[@]}" dpkg-dev:command:dpkg-shlibdeps
configure "$build" --prefix=/usr -Dtests=disabled -Dstrip=true -Dkrita_headers="$(krita_headers)"
rm -rf "$stage"
quietly meson install -C "$build" --destdir "$stage"
make_zip
make_deb
compgen -G "$build/plugin/gimp?/photorbit" >/dev/null ||
    echo "The .deb has no GIMP plug-in, since libgimp's development files are missing." >&2
echo "The packages are in $out"

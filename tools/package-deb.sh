#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# package-deb.sh FOLDER: writes photorbit.deb there. tools/package.sh calls it.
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

require "${BUILD_NEEDS[@]}" dpkg-dev:command:dpkg-shlibdeps
configure "$build" --prefix=/usr -Dtests=disabled -Dstrip=true -Dkrita_headers="$(krita_headers)"
rm -rf "$stage"
quietly meson install -C "$build" --destdir "$stage"
make_deb
compgen -G "$build/plugin/gimp?/photorbit" >/dev/null ||
    echo "The .deb has no GIMP plug-in, since libgimp's development files are missing." >&2

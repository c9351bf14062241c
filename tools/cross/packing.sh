# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# What the zips share. Source setup.sh first.

# build_and_stage BUILD STAGE LIBRARIES OPTION...: a cross build without GEGL, installed afresh.
build_and_stage() {
    configure "$1" --cross-file "$3/cross.ini" --prefix=/ -Dgegl=disabled -Dtests=disabled \
        -Dstrip=true "${@:4}"
    rm -rf "$2"
    quietly meson install -C "$1" --destdir "$2"
}

# add_notices FOLDER STAGE LIBRARIES: the catalogues, and the licences of all that is linked in.
add_notices() {
    cp -r "$2/share/locale" "$3/licenses" "$1"
    cp COPYING "$1/licenses/photorbit.txt"
    cp "$2/share/doc/photorbit/cascades-copyright" "$1/licenses/opencv-cascades.txt"
}

# zip_up ZIP FOLDER
zip_up() {
    rm -f "$1"
    (cd "$2" && "$PYTHON" -m zipfile --create "$1" ./*)
}

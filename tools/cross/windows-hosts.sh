#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# windows-hosts.sh FOLDER: makes stand-ins for the development files of GIMP for Windows there, from
# Debian's headers and the names that Debian's libraries export, and prints a cross file for Meson.
# They show that the module and the plug-ins compile and link. MSYS2 has the real ones.
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tools/setup.sh
source "$here/../setup.sh"
# shellcheck source=tools/debian-sources.sh
source "$here/../debian-sources.sh"
libraries=$("$here/libraries.sh" windows)
kit=$(realpath -m "$1")
linux=$(pkg-config --variable libdir glib-2.0)
gimp3=$kit/gimp3/usr

# import NAME DLL: an import library, for the symbols that nm prints on standard input.
import() {
    {
        echo EXPORTS
        awk '$2 ~ /^[TBDR]$/ && $3 !~ /^\./ { sub(/@.*/, "", $3); print $3, $2 == "T" ? "" : "DATA" }' | sort -u
    } >"$scratch/$1.def"
    x86_64-w64-mingw32-dlltool --input-def "$scratch/$1.def" --dllname "$2" \
        --output-lib "$kit/lib/lib$1.dll.a"
}

exports() {
    nm --dynamic --defined-only "$@"
}

# describe NAME VERSION CFLAGS LIBRARY...: its file for pkg-config. GLib's headers are those for Windows.
describe() {
    local flags
    flags=$(tr ' ' '\n' <<<"$3" | sed -n '/glib-2\.0\|gio-unix\|libmount\|blkid\|-linux-gnu$/d; /^-I/p' | xargs)
    printf '%s\n' "Name: $1" "Description: $1" "Version: $2" \
        "Cflags: -I$libraries/include/glib-2.0 $flags" \
        "Libs: -L$kit/lib$(printf ' -l%s' "${@:4}" {gio,gobject,gmodule,glib}-2.0 intl)" \
        >"$kit/lib/pkgconfig/$1.pc"
}

# like_debians NAME LIBRARY...
like_debians() {
    describe "$1" "$(pkg-config --modversion "$1")" "$(pkg-config --cflags "$1")" "${@:2}"
}

make_import_libraries() {
    local name
    for name in {glib,gobject,gmodule,gio}-2.0; do
        x86_64-w64-mingw32-nm "$libraries/lib/lib$name.a" 2>/dev/null | import "$name" "lib$name-0.dll"
    done
    for name in gegl-0.4 babl-0.1 gdk-3 gdk_pixbuf-2.0 atk-1.0 pango{,cairo}-1.0 gimp{,base,color,config,math}-2.0; do
        exports "$linux/lib$name.so" | import "$name" "lib$name-0.dll"
    done
    for name in gimp{,base,color,config,math}-3.0; do
        exports "$gimp3"/lib/*/"lib$name.so" | import "$name" "lib$name-0.dll"
    done
    exports "$linux/libcairo.so" | import cairo libcairo-2.dll
    { exports "$linux/libgtk-3.so" && echo "0 T gtk_init_check_abi_check"; } | import gtk-3 libgtk-3-0.dll
}

make_descriptions() {
    local name gegl=(gegl-0.4 babl-0.1) drawing=(gdk_pixbuf-2.0 cairo pango{,cairo}-1.0)
    for name in glib-2.0 gio-2.0 gmodule-no-export-2.0; do like_debians "$name"; done
    like_debians cairo cairo
    like_debians gegl-0.4 "${gegl[@]}"
    like_debians gtk+-3.0 g{t,d}k-3 atk-1.0 "${drawing[@]}"
    like_debians gimp-2.0 gimp{,base,color,config,math}-2.0 "${gegl[@]}" "${drawing[@]}"
    describe gimp-3.0 3.0 "-I$gimp3/include/gimp-3.0 -I$gimp3/include $(pkg-config --cflags gegl-0.4 gtk+-3.0)" \
        gimp{,base,color,config,math}-3.0 "${gegl[@]}" "${drawing[@]}"
}

if [[ ! $kit/cross.ini -nt ${BASH_SOURCE[0]} ]]; then
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    mkdir -p "$kit"/{include/gdk,lib/pkgconfig}
    unpack_packages "$kit/gimp3" trixie amd64 download libgimp-3.0-{0,dev} libgexiv2-dev
    sed /_STATIC_COMPILATION/d "$libraries/lib/glib-2.0/include/glibconfig.h" >"$kit/include/glibconfig.h"
    echo '#define GDK_WINDOWING_WIN32' >"$kit/include/gdk/gdkconfig.h"
    make_import_libraries
    make_descriptions
    sed -e "s|^pkg_config_libdir = \(.*\)|pkg_config_libdir = ['$kit/lib/pkgconfig', \1]|" \
        -e "s|^c_args = \[|&'-I$kit/include', |" "$libraries/cross.ini" >"$kit/cross.ini"
fi
echo "$kit/cross.ini"

#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# package-krita.sh FOLDER: writes photorbit-krita.zip there, which takes only the C library from the
# system that it runs on. tools/package.sh calls it.
out=$(realpath "$1")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
# shellcheck source=tools/setup.sh
source tools/setup.sh
# shellcheck source=tools/cross/packing.sh
source tools/cross/packing.sh
build=$PWD/build-package-krita
stage=$build/stage
plug_in=$stage/share/krita/pykrita
umask 022

require "${TOOL_NEEDS[@]}"
libraries=$(tools/cross/libraries.sh linux)
build_and_stage "$build" "$stage" "$libraries" --libdir=lib -Dcommand=false -Dsleef=enabled

cp --remove-destination "$stage/lib/libphotorbit.so" "$libraries"/sysroot/usr/lib/*/libsleef.so.3 \
    "$plug_in/photorbit"
add_notices "$plug_in/photorbit" "$stage" "$libraries"
zip_up "$out/photorbit-krita.zip" "$plug_in"

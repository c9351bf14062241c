#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

USAGE="usage: tools/package.sh FOLDER [deb] [krita] [windows]

Writes the named packages into the folder, or else the first two.
  deb      photorbit.deb, with the command and this system's plug-ins
  krita    photorbit-krita.zip, for \"Import Python Plugin\" in any Krita on Linux
  windows  photorbit-windows.zip"

here=$(dirname "${BASH_SOURCE[0]}")
declare -A makers=([deb]=package-deb.sh [krita]=cross/package-krita.sh [windows]=cross/package-windows.sh)

refuse() {
    echo "$USAGE" >&2
    exit 1
}

[[ ${1-} == [^-]* ]] || refuse
(($# > 1)) || set -- "$1" deb krita
for kind in "${@:2}"; do
    [[ $kind && ${makers[$kind]-} ]] || refuse
done
mkdir -p "$1"
for kind in "${@:2}"; do
    "$here/${makers[$kind]}" "$1"
done
echo "The packages are in $(realpath "$1")"

#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# wine.sh BUILD COMMAND...: runs the command with a Wine of its own at hand, which it keeps in the
# build folder and stops afterwards.
WINEPREFIX=$(realpath -m "$1/wine")
export WINEPREFIX WINEDEBUG=-all LC_ALL=C.UTF-8
# Explorer would start with the first program that draws text, and hold its output open.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,explorer.exe=d'
unset DISPLAY WAYLAND_DISPLAY
mkdir -p "$WINEPREFIX"
trap 'wineserver --kill || true' EXIT
# Its services start now, or they would hold the first program's output open.
wineserver --persistent </dev/null >/dev/null 2>&1
wine wineboot --init </dev/null >"$1/wineboot.log" 2>&1
"${@:2}"

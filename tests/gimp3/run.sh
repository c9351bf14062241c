#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# Runs this folder's tests on a system that has GIMP 3 and Krita 5.2. tools/check-gimp3.sh makes one.
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
# shellcheck source=tools/setup.sh
source tools/setup.sh
# shellcheck source=tools/compiler-cache.sh
source tools/compiler-cache.sh
require "${BUILD_NEEDS[@]}" "${GIMP3_NEEDS[@]}" "${PYTEST_NEEDS[@]}" "${DESKTOP_NEEDS[@]}" \
    ccache:command:ccache gegl:command:gegl clang-tidy:command:clang-tidy \
    dpkg-dev:command:dpkg-shlibdeps krita:command:kritarunner python3-pyqt5:module:PyQt5.QtWidgets
require_heif_encoders
headers=$(tools/krita-headers.sh)
configure build -Dwerror=true -Dtests=disabled -Dgimp3=enabled -Dkrita_headers="$headers"
quietly ninja -C build -k 0
reading_compiler_cache env PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=tests/hosts \
    "$PYTHON" -m pytest tests/gimp3 --quiet -p no:cacheprovider "$@"

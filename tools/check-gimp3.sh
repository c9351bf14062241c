#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# check-gimp3.sh REPORT [PYTEST OPTION...]: runs tests/gimp3/ in a Debian 13 chroot, which it makes
# at PHOTORBIT_CHROOT and keeps for the next time. REPORT becomes their JUnit report.
report=$(realpath -m "$1")
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# shellcheck source=tools/setup.sh
source tools/setup.sh
# shellcheck source=tools/chroots.sh
source tools/chroots.sh
root=${PHOTORBIT_CHROOT:-/var/tmp/photorbit-debian-13}

[[ ! -e $root || $(stat -c %u "$root") == 0 ]] || die "$root does not belong to root"
if [[ ! -e $root/.complete ]]; then
    make_chroot "$root" trixie
    as_root touch "$root/.complete"
fi
as_root mkdir -p "$root/src"
as_root find "$root/src" -mindepth 1 -maxdepth 1 ! -name 'build*' -exec rm -r {} +
pack_sources | as_root tar -x --touch -C "$root/src"
as_root rm -f "$root/tmp/report.xml"

status=0
in_chroot "$root" env PHOTORBIT_PATIENCE="${PHOTORBIT_PATIENCE:-300}" \
    bash /src/tests/gimp3/run.sh --junitxml /tmp/report.xml "${@:2}" || status=$?
cp "$root/tmp/report.xml" "$report"
exit "$status"

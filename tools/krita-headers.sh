#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# krita-headers.sh: prints the folder for -Dkrita_headers, or fails and says why. Krita ships no
# headers, so the first run takes them from its source package. It installs what they include, too.
# shellcheck source=tools/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"
# shellcheck source=tools/debian-sources.sh
source "$(dirname "${BASH_SOURCE[0]}")/debian-sources.sh"

NEEDS=(
    g++:command:c++
    xz-utils:command:xz
    qtbase5-dev:library:Qt5Widgets
    libkf5config-dev:file:/usr/include/KF5/KConfigCore/kconfig.h
    libkf5coreaddons-dev:file:/usr/include/KF5/KCoreAddons/kpluginfactory.h
    libkf5i18n-dev:file:/usr/include/KF5/KI18n/klocalizedstring.h
    libboost-dev:file:/usr/include/boost/version.hpp
    libeigen3-dev:library:eigen3
    libimath-dev:library:Imath
)

# A mirror drops a revision once there is a newer one, whose headers are as good.
download() {
    local wanted name size patterns=('*/libs/*.h')
    [[ $version != 5.1.* ]] || patterns+=('*/interfaces/*.h')
    for wanted in "krita=$revision" krita ''; do
        [[ $wanted ]] || die "apt's sources do not offer the source package of Krita $version"
        read -r _ name size _ < <(own_apt get source --print-uris "$wanted" 2>/dev/null |
            grep -E " krita_${version}([+~][^ ]*)?\.orig\.tar\.[a-z0-9]+ ") && break
    done
    echo "Downloading Krita's source for its headers: $((size / 1000000)) MB" >&2
    (cd "$scratch" && quietly own_apt get source --download-only "$wanted") ||
        die "could not download the source package of Krita $version"
    mkdir "$scratch/headers"
    tar -xf "$scratch/$name" -C "$scratch/headers" --strip-components=1 --no-same-owner \
        --wildcards "${patterns[@]}"
}

# What CMake would write, with the options that Krita's packages have.
write_generated() {
    local library name folder=$scratch/headers/generated
    mkdir "$folder"
    for library in "$scratch"/headers/libs/*/; do
        name=krita$(basename "$library")
        echo "#define ${name^^}_EXPORT __attribute__((visibility(\"default\")))" >"$folder/${name}_export.h"
    done
    echo '#define HAVE_OPENEXR 1' >"$folder/KoConfig.h"
    touch "$folder"/config-{debug,memory-leak-tracker}.h
    echo "$version" >"$scratch/headers/version"
}

command -v krita >/dev/null || die "Krita is not installed, so its headers cannot be had"
if ! uses_apt || [[ ! $(command -v krita) -ef /usr/bin/krita ]] ||
    ! revision=$(dpkg-query --show --showformat '${source:Version}' krita 2>/dev/null); then
    die "this Krita was not installed by apt, so its headers cannot be had"
fi
version=${revision#*:}
version=${version%%[-+~]*}
[[ $version == 5.[12].* ]] || die "the filter is written for Krita 5.1 and 5.2, and this is Krita $version"

headers=${XDG_CACHE_HOME:-$HOME/.cache}/photorbit/krita-$version
if [[ ! -d $headers ]]; then
    mkdir -p "${headers%/*}"
    scratch=$(mktemp -d "$headers.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    echo "Downloading the list of source packages, to find Krita's: about 10 MB" >&2
    list_source_packages
    download
    write_generated
    # Another run may have been quicker.
    mv -T "$scratch/headers" "$headers" 2>/dev/null || [[ -d $headers ]] || die "cannot write $headers"
fi
require "${NEEDS[@]}" >&2
echo "$headers"

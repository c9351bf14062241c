# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Installs prerequisites and sets up build folders. Sourced by quickstart and check.
# A need is PACKAGE:KIND:NAME: Debian's package, and how is_met asks any system for it.

# These run on this machine, also in a build for another.
TOOL_NEEDS=(
    gcc:command:cc
    libc6-dev:header:stdio.h
    meson:command:meson
    ninja-build:command:ninja
    pkg-config:command:pkg-config
    libglib2.0-dev:library:glib-2.0
    opencv-data:file:/usr/share/opencv4/lbpcascades/lbpcascade_frontalface_improved.xml
    gettext:command:msgfmt
)
# shellcheck disable=SC2034 # used by the scripts that source this one
BUILD_NEEDS=(
    "${TOOL_NEEDS[@]}"
    libsleef-dev:library:sleef
    libpng-dev:library:libpng
    libjpeg-dev:library:libjpeg
    libtiff-dev:library:libtiff-4
    libwebp-dev:library:libwebpmux
    libheif-dev:library:libheif
    libgif-dev:header:gif_lib.h
    libimagequant-dev:library:imagequant
    liblcms2-dev:library:lcms2
    libpango1.0-dev:library:pangocairo
    libgegl-dev:library:gegl-0.4
    libgtk-3-dev:library:gtk+-3.0
)
# shellcheck disable=SC2034
GIMP2_NEEDS=(libgimp2.0-dev:library:gimp-2.0 gimp:command:gimp-console-2.10)
# shellcheck disable=SC2034
GIMP3_NEEDS=(libgimp-3.0-dev:library:gimp-3.0 gimp:command:gimp-console-3)
# shellcheck disable=SC2034
PYTEST_NEEDS=(
    groff-base:command:groff
    python3-numpy:module:numpy
    python3-pil:module:PIL
    python3-png:module:png
    python3-pytest:module:pytest
    python3-pytest-xdist:module:xdist
)
# shellcheck disable=SC2034
DESKTOP_NEEDS=(
    at-spi2-core:file:/usr/share/dbus-1/services/org.a11y.Bus.service
    dbus-daemon:command:dbus-run-session
    openbox:command:openbox
    python3-pyatspi:module:pyatspi
    procps:command:pgrep
    xauth:command:xauth
    xclip:command:xclip
    xdotool:command:xdotool
    xvfb:command:Xvfb
)

die() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
    exit 1
}

uses_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

# Debian's modules are for Debian's Python, which need not be the first on the PATH.
if uses_apt; then PYTHON=/usr/bin/python3; else PYTHON=python3; fi

is_met() {
    local package kind name
    IFS=: read -r package kind name <<<"$1"
    case $kind in
    command) command -v "$name" ;;
    header) cc -E -x c -include "$name" /dev/null ;;
    library) pkg-config --exists "$name" ;;
    module) "$PYTHON" -c "import $name" ;;
    loadable) "$PYTHON" -c "import ctypes; ctypes.CDLL('$name')" ;;
    file) compgen -G "$name" ;;
    esac >/dev/null 2>&1
}

as_root() {
    if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

debian_mirror() {
    local mirror
    # shellcheck disable=SC2016 # apt expands it
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    [[ $mirror ]] || die "apt knows no Debian mirror; run apt-get update, on Debian"
    echo "$mirror"
}

install_packages() {
    [[ $(id -u) == 0 ]] || command -v sudo >/dev/null ||
        die "as root, please run: apt-get install $*"
    echo "Installing $*"
    # One unreachable source need not be the one that has these packages.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "$@" >/dev/null ||
        die "could not install $*"
}

require() {
    local need package kind name packages=() descriptions=()
    for need in "$@"; do
        is_met "$need" && continue
        IFS=: read -r package kind name <<<"$need"
        packages+=("$package")
        descriptions+=("the $kind $name (Debian's $package)")
    done
    ((${#packages[@]})) || return 0
    uses_apt || die "please install these first:$(printf '\n  %s' "${descriptions[@]}")"
    install_packages "${packages[@]}"
}

# Newer systems keep libheif's encoders in plug-ins, which it only recommends.
require_heif_encoders() {
    local name needs=()
    for name in aomenc x265; do
        needs+=("libheif-plugin-$name:file:/usr/lib/*/libheif/plugins/libheif-$name.so")
    done
    if uses_apt && is_met ':file:/usr/lib/*/libheif/plugins/*.so'; then require "${needs[@]}"; fi
}

# Prints the value for -Dkrita_headers, which is empty where the native filter cannot be built.
krita_headers() {
    "$(dirname "${BASH_SOURCE[0]}")/krita-headers.sh" ||
        echo "So Krita gets the Python plug-in alone, without filter masks and filter layers." >&2
}

# configure FOLDER OPTION...: sets a build folder up, or brings its options up to date.
configure() {
    local folder=$1 again=()
    shift
    [[ -e $folder/build.ninja ]] && again=(--reconfigure)
    quietly meson setup "${again[@]}" "$folder" "$@"
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        printf '%s\n' "$output" >&2
        return 1
    }
}

# Writes this folder's sources as a tar stream. Naming the files keeps tar from the folders
# themselves, which it refuses if a check that runs meanwhile makes its build folder there.
pack_sources() {
    find . \( -path './build*' -o -path ./.git -o -name __pycache__ -o -name .cache \) -prune -o \
        ! -type d -print0 | tar -c --null --no-recursion --files-from=-
}

# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Fetches Debian's packages and their sources, with sources and lists of its own in the folder $scratch, so that
# it needs no root and leaves the system's alone. Source setup.sh first.

# own_apt get|cache ARGUMENT...
own_apt() {
    "apt-$1" -qq -o Dir::Etc::sourcelist=/dev/null -o Dir::Etc::sourceparts="${scratch:?}/sources" \
        -o Dir::State::lists="$scratch/lists" -o Dir::Cache="$scratch/cache" \
        -o APT::Sandbox::User="$(id -un)" "${@:2}"
}

list_source_packages() {
    local file
    [[ ! -d $scratch/lists ]] || return 0
    mkdir -p "$scratch"/{sources,lists/partial,cache}
    for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [[ -r $file ]] || continue
        sed -E '/^\s*deb-src\s/d; s/^\s*deb\s/deb-src /; s/^Types:.*/Types: deb-src/' "$file" \
            >"$scratch/sources/${file##*/}"
    done
    # A source that fails need not be the one that has what is wanted.
    own_apt get update >/dev/null 2>&1 || true
}

# unpack_source PACKAGE FOLDER: with Debian's patches, the newest revision that the mirror has. It
# prints that revision.
unpack_source() {
    local revision downloads
    list_source_packages
    for revision in $(own_apt cache madison "$1" | awk '/Sources$/ { print $3 }' | sort -ruV); do
        downloads=$(mktemp -d "$scratch/$1.XXXXXX")
        (cd "$downloads" && own_apt get source --download-only "$1=$revision") >/dev/null 2>&1 ||
            continue
        quietly dpkg-source --no-copy -x "$downloads"/*.dsc "$2" && echo "$revision"
        return
    done
    return 1
}

# unpack_packages FOLDER SUITE ARCHITECTURE download|install PACKAGE...: unpacks the packages of
# another release or machine, and with `install` all that they need. It runs nothing of theirs.
unpack_packages() {
    local folder=$1 mirror package link scratch=$scratch/$2-$3
    mirror=$(debian_mirror)
    mkdir -p "$scratch"/{sources,lists/partial,cache/archives/partial} "$folder"
    echo "deb $mirror $2 main" >"$scratch/sources/debian.list"
    local other=(-o APT::Architecture="$3" -o APT::Architectures="$3" -o Dir::State::status=/dev/null
        -o Debug::NoLocking=true)
    quietly own_apt get "${other[@]}" update
    (cd "$scratch/cache/archives" &&
        quietly own_apt get "${other[@]}" -y --download-only --no-install-recommends "${@:4}")
    for package in "$scratch"/cache/archives/*.deb; do
        dpkg-deb --extract "$package" "$folder"
    done
    find "$folder" -type l -lname '/*' -print0 | while IFS= read -rd '' link; do
        ln -sfnr "$folder$(readlink "$link")" "$link"
    done
}

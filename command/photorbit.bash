# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Completion for photorbit. Names and choices come from the command itself.

# _photorbit_offer PREFIX: offers the lines of standard input that begin with it. compgen would
# expand them, and a user's presets may have any name.
_photorbit_offer() {
    local line
    while IFS= read -r line; do
        [[ $line == "$1"* ]] && printf -v "COMPREPLY[${#COMPREPLY[@]}]" %q "$line"
    done
    return 0
}

_photorbit_files() {
    compopt -o filenames 2>/dev/null
    compopt -o default 2>/dev/null
}

# _photorbit_genre COMMAND WORD...: the genre that the settings so far are of, or nothing.
_photorbit_genre() {
    local word
    for word in "${@:2}"; do
        case $word in
        genre=*) echo "${word#*=}" ;;
        preset=*) "$1" --presets | NAME=${word#*=} awk -F '  +' '$1 == ENVIRON["NAME"] { print $2 }' ;;
        esac
    done | tail -n 1
}

# _photorbit_settings COMMAND GENRE: lines of a name and its choices, of all genres if none is given.
_photorbit_settings() {
    "$1" --settings | GENRE=$2 awk -F '  +' '
        ENVIRON["GENRE"] == "" || $2 == ENVIRON["GENRE"] || $2 == "animation" {
            sub(/=.*/, "", $1)
            print $1, ($NF ~ /^\[.*\]$/ ? substr($NF, 2, length($NF) - 2) : "")
        }'
}

# _photorbit_values COMMAND GENRE NAME
_photorbit_values() {
    case $3 in
    --map-format) printf '%s\n' photorbit mitchell ;;
    preset) "$1" --presets | awk -F '  +' '{ print $1 }' ;;
    genre) "$1" --presets | awk -F '  +' '{ print $2 }' ;;
    *) _photorbit_settings "$1" "$2" | NAME=$3 awk '$1 == ENVIRON["NAME"] && $2 { print $2 }' | tr '|' '\n' ;;
    esac | sort -u
}

# Bash breaks words at =, so this joins them again. Sets words, whose last is the one to complete.
_photorbit_words() {
    local i word rest=$COMP_LINE
    words=()
    for ((i = 0; i <= COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]-}
        if ((i == 0)) || [[ $rest == [[:space:]]* ]]; then words+=("$word"); else words[${#words[@]} - 1]+=$word; fi
        rest=${rest#*"$word"}
    done
}

_photorbit() {
    local words word previous='' files=0 command=${1/#\~\//$HOME/}
    _photorbit_words
    local current=${words[${#words[@]} - 1]} earlier=("${words[@]:1:${#words[@]}-2}")
    for word in "${earlier[@]}"; do
        [[ $word == -* || $previous =~ ^--(map|map-format|photo)$ ]] || files=$((files + 1))
        previous=$word
    done
    [[ $previous =~ ^--(map|map-format|photo)$ ]] && current=$previous=$current
    COMPREPLY=()

    if [[ $current =~ ^(--map=|--photo=|(preset|palette)=[./~]) ]] || [[ $current != -* && $files -lt 2 ]]; then
        _photorbit_files
    elif [[ $current == *=* ]]; then
        _photorbit_offer "${current#*=}" < <(_photorbit_values "$command" \
            "$(_photorbit_genre "$command" "${earlier[@]}")" "${current%%=*}")
    elif [[ $current == -* ]]; then
        _photorbit_offer "$current" < <(printf '%s\n' --help --map= --map-format= --photo= --presets \
            --settings --sheet --subject --version)
    else
        _photorbit_offer "$current" < <({
            printf '%s\n' genre preset
            _photorbit_settings "$command" "$(_photorbit_genre "$command" "${earlier[@]}")"
        } | awk '{ print $1 "=" }' | sort -u)
    fi
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
    return 0
}

complete -F _photorbit photorbit

#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -euo pipefail

# update-translations.sh [FOLDER]: writes the template from the sources, and merges it into the
# catalogues, in FOLDER or else in po/.
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export LC_ALL=C
folder=${1:-po}
template=$folder/photorbit.pot
common=(--from-code=UTF-8 --add-location=file --package-name=Photorbit
    --copyright-holder='The Photorbit authors' --output="$template")

find command engine frames gegl-ops plugin shaders ui -name '*.[ch]' -o -name '*.cpp' | sort |
    xgettext "${common[@]}" --files-from=- --language=C --keyword=_ --keyword=N_ \
        --add-comments=TRANSLATORS:
xgettext "${common[@]}" --join-existing --language=Python plugin/krita/photorbit/*.py
xgettext "${common[@]}" --join-existing --language=Desktop --keyword= --keyword=title \
    --keyword=description --add-comments=TRANSLATORS: data/presets/*.preset
# Without its date, the template changes only when a message does.
sed -i '/^"POT-Creation-Date/d' "$template"

for catalogue in "$folder"/*.po; do
    msgmerge --quiet --update --backup=none "$catalogue" "$template"
    msgattrib --no-obsolete --output-file="$catalogue" "$catalogue"
done

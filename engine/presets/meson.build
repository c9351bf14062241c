# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources += files('categories.c', 'collection.c', 'fingerprint.c', 'original.c', 'preset-file.c', 'preset.c', 'settings-text.c')

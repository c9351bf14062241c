# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources += files('counts.c', 'density.c', 'grain.c', 'scene.c', 'settings.c')
kernel_sources += {'develop': [files('develop.c'), 0]}

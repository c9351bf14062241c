# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources += files('animation.c', 'frame-renderer.c', 'keying.c', 'sweeps.c', 'timing.c', 'tween.c')

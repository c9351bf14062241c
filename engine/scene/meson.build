# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources += files(
  'assembly.c',
  'editing.c',
  'framing.c',
  'maps.c',
  'overview.c',
  'renderer.c',
  'scene.c',
  'warnings.c',
)

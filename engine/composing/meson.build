# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources += files(
  'c-map.c',
  'guide.c',
  'keeping.c',
  'marks.c',
  'named-sizes.c',
  'shelves.c',
)

# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources += files(
  'edges.c',
  'photo-palette.c',
  'photo.c',
  'pyramid.c',
  'reduce.c',
  'sharpened.c',
  'silhouette.c',
)

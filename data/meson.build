# SPDX-License-Identifier: GPL-3.0-or-later
builtin_presets = custom_target(
  input: files(
    'presets/filigree.preset',
    'presets/spiral.preset',
    'presets/spokes.preset',
    'presets/sunflower.preset',
  ),
  output: 'builtin-presets.c',
  command: [embed, '@OUTPUT@', 'photorbit_builtin_presets', '@INPUT@'],
)

# SPDX-License-Identifier: GPL-3.0-or-later
gimp3_dir = get_option('gimp3_dir')
gimp3_plug_ins = (gimp3_dir != '' ? gimp3_dir : get_option('libdir') / 'gimp/3.0') / 'plug-ins'
gimp3_scripts = (gimp3_dir != '' ? gimp3_dir : get_option('datadir') / 'gimp/3.0') / 'scripts'

executable(
  'photorbit',
  'adapter.c',
  'files.c',
  'filters.c',
  'main.c',
  gimp_sources,
  dependencies: [dialog, gimp3, lcms2],
  win_subsystem: 'windows',
  install: true,
  install_dir: gimp3_plug_ins / 'photorbit',
)
install_data(gimp_batch, 'photorbit-adapter.scm', install_dir: gimp3_scripts)

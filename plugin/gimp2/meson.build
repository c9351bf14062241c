# SPDX-License-Identifier: GPL-3.0-or-later
gimp2_dir = get_option('gimp2_dir')
gimp2_plug_ins = (gimp2_dir != '' ? gimp2_dir : 'lib/gimp/2.0') / 'plug-ins'
gimp2_scripts = (gimp2_dir != '' ? gimp2_dir : get_option('datadir') / 'gimp/2.0') / 'scripts'

executable(
  'photorbit',
  'files.c',
  'main.c',
  gimp_sources,
  dependencies: [dialog, gimp2, lcms2],
  win_subsystem: 'windows',
  install: true,
  install_dir: gimp2_plug_ins / 'photorbit',
)
install_data(gimp_batch, 'photorbit-adapter.scm', install_dir: gimp2_scripts)

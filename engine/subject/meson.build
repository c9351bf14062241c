# SPDX-License-Identifier: GPL-3.0-or-later
cascade_files = []
foreach name : [
  'haarcascades/haarcascade_frontalcatface.xml',
  'haarcascades/haarcascade_frontalface_alt.xml',
  'haarcascades/haarcascade_profileface.xml',
  'lbpcascades/lbpcascade_frontalcatface.xml',
  'lbpcascades/lbpcascade_frontalface.xml',
  'lbpcascades/lbpcascade_frontalface_improved.xml',
  'lbpcascades/lbpcascade_profileface.xml',
]
  path = get_option('cascades_dir') / name
  if not import('fs').is_file(path)
    error(f'@path@ is missing. Install OpenCV\'s data (Debian\'s opencv-data), or name its folder with -Dcascades_dir.')
  endif
  cascade_files += files(path)
endforeach

cascades = custom_target(
  input: cascade_files,
  output: ['cascades.c', 'cascades-copyright'],
  command: [import('python').find_installation(), files('../../tools/convert-cascades.py'), '@OUTPUT@', '@INPUT@'],
  install: true,
  install_dir: [false, get_option('datadir') / 'doc/photorbit'],
)

engine_sources += cascades[0]
engine_sources += files(
  'cascade.c',
  'cut-out.c',
  'detector.c',
  'faces.c',
  'finder.c',
  'greys.c',
  'miniature.c',
  'saliency.c',
  'standing-out.c',
)

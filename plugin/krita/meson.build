# SPDX-License-Identifier: GPL-3.0-or-later
krita_dir = get_option('krita_dir') != '' ? get_option('krita_dir') : get_option('datadir') / 'krita'

install_data('photorbit.desktop', install_dir: krita_dir / 'pykrita')
install_subdir('photorbit', install_dir: krita_dir / 'pykrita', exclude_directories: '__pycache__')
# Windows has no links, so its package has a copy.
if not is_windows
  install_symlink(
    'libphotorbit.so',
    pointing_to: get_option('prefix') / get_option('libdir') / (host_machine.system() == 'darwin' ? 'libphotorbit.1.dylib' : 'libphotorbit.so.1'),
    install_dir: krita_dir / 'pykrita/photorbit',
  )
endif

if get_option('krita_headers') != ''
  subdir('filter')
endif

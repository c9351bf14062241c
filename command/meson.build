# SPDX-License-Identifier: GPL-3.0-or-later
subdir('files')

command_sources = [
  'bands.c',
  'call.c',
  'console.c',
  'folder.c',
  'frames.c',
  'interrupt.c',
  'library.c',
  'lists.c',
  'main.c',
  'photo.c',
  'picture.c',
  'recipe.c',
  'saving.c',
  'subject.c',
  'trial.c',
  'words.c',
]
command_arguments = ['-DVERSION="@0@"'.format(meson.project_version())]

if is_windows
  lettering = cc.find_library('gdi32', required: get_option('sheet'))
else
  lettering = dependency('pangocairo', include_type: 'system', required: get_option('sheet'))
endif
if lettering.found()
  command_sources += [is_windows ? 'lettering-windows.c' : 'lettering-pango.c', 'sheet-layout.c', 'sheet.c']
  command_arguments += '-DHAS_SHEET'
endif

command_dir = get_option('command_dir')
command_data_dir = command_dir != '' ? command_dir / 'share' : get_option('datadir')
executable(
  'photorbit',
  command_sources,
  c_args: command_arguments,
  include_directories: include_directories('../engine/api'),
  # On Windows it stands alone, and shares the engine's catalogues and settings of the locale.
  link_with: is_windows ? api : library,
  dependencies: [file_layer, lettering],
  install: true,
  install_dir: command_dir != '' ? command_dir / 'bin' : get_option('bindir'),
  install_rpath: get_option('prefix') == '/usr' ? '' : get_option('prefix') / get_option('libdir'),
)
install_data('photorbit.1', install_dir: (command_dir != '' ? command_data_dir / 'man' : get_option('mandir')) / 'man1')
install_data('photorbit.bash', rename: 'photorbit', install_dir: command_data_dir / 'bash-completion/completions')

# SPDX-License-Identifier: GPL-3.0-or-later
add_languages('cpp', native: false)
cpp = meson.get_compiler('cpp')
krita_headers = get_option('krita_headers')
krita_version = import('fs').read(krita_headers / 'version').strip()

krita_args = ['-DKRITA_VERSION="@0@"'.format(krita_version), '-fno-operator-names']
foreach folder : [
  'generated',
  'interfaces',
  'libs/command',
  'libs/global',
  'libs/image',
  'libs/image/filter',
  'libs/pigment',
  'libs/pigment/resources',
  'libs/psdutils',
  'libs/resources',
  'libs/version',
  'libs/widgetutils',
]
  krita_args += '-isystem' + krita_headers / folder
endforeach
foreach folder : ['KConfigCore', 'KCoreAddons', 'KI18n']
  krita_args += '-isystem/usr/include/KF5' / folder
endforeach

# Without a development package, Krita's libraries have only their numbered names.
krita_abi = krita_version.startswith('5.1.') ? 18 : 19
krita_libraries = ['-lKF5CoreAddons', '-lKF5I18n']
foreach name : ['command', 'global', 'image', 'pigment', 'resources', 'version', 'widgetutils']
  krita_libraries += '-l:libkrita@0@.so.@1@'.format(name, krita_abi)
endforeach

qt = dependency('qt5', modules: ['Core', 'Gui', 'Widgets', 'Xml'], include_type: 'system')
qt_tools = import('qt5')
moc_args = '-I/usr/include/KF5/KCoreAddons'
# Krita loads the files in this folder whose names begin with "krita".
krita_modules = get_option('prefix') / get_option('libdir') / 'kritaplugins'
shared_module(
  'kritaphotorbit',
  'backlog.cpp',
  'colors.cpp',
  'configuration.cpp',
  'filter.cpp',
  'frame.cpp',
  'module.cpp',
  'nodes.cpp',
  'photo.cpp',
  'pictures.cpp',
  'preview.cpp',
  'run.cpp',
  'text_editor.cpp',
  qt_tools.compile_moc(headers: ['frame.h', 'module.h', 'text_editor.h'], dependencies: qt, extra_args: moc_args),
  name_prefix: '',
  cpp_args: krita_args,
  include_directories: top,
  dependencies: [qt, dependency('eigen3', include_type: 'system'), dependency('Imath', include_type: 'system').partial_dependency(compile_args: true)],
  link_with: library,
  link_args: [krita_libraries, '-Wl,--no-undefined'],
  gnu_symbol_visibility: 'inlineshidden',
  override_options: 'cpp_std=c++17',
  install: true,
  install_dir: krita_modules,
  install_rpath: get_option('prefix') / get_option('libdir'),
)
# Only ./quickstart installs it.
shared_module(
  'kritaphotorbit-loader',
  'loader.cpp',
  qt_tools.compile_moc(headers: 'loader.h', dependencies: qt, extra_args: moc_args),
  name_prefix: '',
  cpp_args: '-isystem/usr/include/KF5/KCoreAddons',
  dependencies: qt,
  link_args: '-lKF5CoreAddons',
  override_options: 'cpp_std=c++17',
)
install_symlink(
  'filter-for-krita-@0@.so'.format(krita_version),
  pointing_to: krita_modules / 'kritaphotorbit.so',
  install_dir: krita_dir / 'pykrita/photorbit',
)

# SPDX-License-Identifier: GPL-3.0-or-later
project(
  'photorbit',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.61',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
is_windows = host_machine.system() == 'windows'
common_arguments = [
  '-DGETTEXT_PACKAGE="photorbit"',
  '-DG_LOG_DOMAIN="Photorbit"',
  # A pixel must not depend on which multiplications the compiler chose to fuse.
  '-ffp-contract=off',
  '-fno-math-errno',
  '-fvisibility=hidden',
]
add_project_arguments(
  common_arguments,
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wvla',
  ),
  language: 'c',
)

if meson.is_cross_build()
  add_languages('c', native: true)
  add_project_arguments(common_arguments, language: 'c', native: true)
endif

top = include_directories('.')
glib = [dependency('glib-2.0', version: '>= 2.70', include_type: 'system'), dependency('intl')]
libm = cc.find_library('m', required: false)
sleef = dependency('sleef', version: '>= 3.5', required: get_option('sleef'))
sleef = declare_dependency(dependencies: sleef, compile_args: sleef.found() ? '-DHAS_SLEEF' : [])
gegl = dependency('gegl-0.4', version: '>= 0.4.34', include_type: 'system', required: get_option('gegl'))
gimp2 = dependency('gimp-2.0', version: '>= 2.10', include_type: 'system', required: get_option('gimp2').require(gegl.found()))
gimp3 = dependency('gimp-3.0', include_type: 'system', required: get_option('gimp3').require(gegl.found()))
if gegl.found() or get_option('command')
  libpng = dependency('libpng', version: '>= 1.6', include_type: 'system')
  lcms2 = dependency('lcms2', version: '>= 2.9', include_type: 'system')
endif
if gegl.found()
  gmodule = dependency('gmodule-no-export-2.0', include_type: 'system')
  cairo = dependency('cairo', include_type: 'system')
  gtk = dependency('gtk+-3.0', version: '>= 3.24', include_type: 'system')
endif
embed = [import('python').find_installation(), files('tools/embed.py')]

subdir('data')
subdir('engine/language')
subdir('shaders')
subdir('engine')
subdir('engine/api')
if get_option('command')
  subdir('command')
endif
if gegl.found()
  subdir('gegl-ops')
  subdir('frames')
  subdir('ui')
endif
subdir('plugin')
subdir('po')
subdir('tools')
# Those for another machine do without flam3, unless it is there.
flam3_library = dependency('flam3', include_type: 'system', required: meson.is_cross_build() ? false : get_option('tests'))
if get_option('fuzzers')
  subdir('tests/fuzz')
endif
has_locales = host_machine.system() != 'linux' or import('fs').exists('/usr/share/i18n/locales/de_DE')
tests = get_option('tests').require(has_locales, error_message: 'glibc\'s locale sources are missing')
tests = tests.require(get_option('command'), error_message: 'they need the command')
if (flam3_library.found() or meson.is_cross_build()) and tests.allowed()
  subdir('tests')
endif

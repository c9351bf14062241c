# SPDX-License-Identifier: GPL-3.0-or-later
support = declare_dependency(
  link_with: static_library(
    'support',
    'support/density.c',
    'support/evaluate.c',
    'support/fixtures.c',
    'support/harness.c',
    'support/random-settings.c',
    'support/reference-coloring.c',
    'support/reference-depth.c',
    'support/reference-fractals.c',
    'support/reference-photo.c',
    'support/reference-shapes.c',
    'support/reference.c',
    # GCC 12 for aarch64 crashes as it vectorizes the reference.
    c_args: host_machine.cpu_family() == 'aarch64' ? '-fno-tree-vectorize' : [],
    dependencies: engine,
  ),
  dependencies: engine,
)
if gegl.found()
  gegl_support = declare_dependency(
    link_with: static_library(
      'gegl-support',
      'support/graph.c',
      'support/quality.c',
      'support/watch.c',
      c_args: [
        '-DSYSTEM_GEGL_MODULES="@0@"'.format(gegl.get_variable('pluginsdir')),
        '-DSAMPLE_PHOTOS="@0@"'.format(meson.project_source_root() / 'data/photos'),
      ],
      dependencies: [support, preview],
    ),
    dependencies: [support, preview],
  )
endif

# Other systems come with theirs.
comma_locale = host_machine.system() != 'linux' ? [] : custom_target(
  output: 'de_DE.UTF-8',
  command: ['sh', '-c', 'localedef -i de_DE -f UTF-8 "$0"', './@OUTPUT@'],
)

# The folders are those of the sources that they test.
programs = {
  'engine/animation/animation': {},
  'engine/animation/frame-renderer': {},
  'engine/api/composing': {'link_with': library},
  'engine/api/keyframing': {'link_with': library},
  'engine/api/library': {'link_with': library},
  'engine/api/original': {'link_with': library},
  'engine/base/sizes': {},
  'engine/base/threads': {},
  'engine/color/grade': {},
  'engine/color/palettes': {},
  'engine/density/density': {'is_slow': true},
  'engine/genres/buddhabrot/buddhabrot': {},
  'engine/genres/fold/folds': {},
  'engine/genres/trap/depth': {},
  'engine/genres/trap/droste': {},
  'engine/genres/trap/editing': {},
  'engine/genres/trap/kernels': {'is_slow': true},
  'engine/genres/trap/sampling': {},
  'engine/genres/trap/stages': {},
  'engine/language/flam3': {'dependencies': flam3_library},
  'engine/language/language': {},
  'engine/language/language-properties': {},
  'engine/presets/presets': {},
  'engine/presets/saving': {},
  'engine/presets/warnings': {},
  'engine/scene/overview': {},
  'engine/scene/framing': {},
  'engine/settings/settings': {},
  'engine/subject/finder': {'sources': 'support/montage.c', 'dependencies': file_layer},
  'frames/frames': {},
  'gegl-ops/bad-input': {},
  'gegl-ops/densities': {},
  'gegl-ops/in-gimp': {},
  'gegl-ops/input': {},
  'gegl-ops/levels': {},
  'gegl-ops/maps': {},
  'gegl-ops/opencl': {'sources': 'gegl-ops/device-spy.c', 'is_slow': true},
  'gegl-ops/operation': {},
  'gegl-ops/pace': {},
  'gegl-ops/quality': {'is_slow': true},
  'gegl-ops/small-stacks': {'link_with': library},
  'ui/animating': {},
  'ui/document': {},
  'ui/preview': {},
  'ui/shelves': {},
  'ui/subject': {'sources': 'support/montage.c', 'dependencies': file_layer},
}
suites = {'engine': 'engine', 'frames': 'gegl', 'gegl-ops': 'gegl', 'ui': 'ui'}
foreach path, more : programs
  suite = suites[path.split('/')[0]]
  name = path.split('/')[-1]
  if (suite != 'engine' and not gegl.found()) or (name == 'flam3' and not flam3_library.found())
    continue
  endif
  is_slow = more.get('is_slow', false)
  program = executable(
    name,
    path + '.c',
    more.get('sources', []),
    link_with: more.get('link_with', []),
    dependencies: [suite == 'engine' ? support : gegl_support, more.get('dependencies', [])],
  )
  test(
    name,
    program,
    suite: is_slow ? [suite, 'slow'] : suite,
    priority: is_slow ? 1 : 0,
    protocol: 'tap',
    depends: comma_locale,
    env: {'G_TEST_SRCDIR': meson.current_source_dir(), 'LOCPATH': meson.current_build_dir()},
    timeout: meson.is_cross_build() ? 3000 : 900,
  )
endforeach

if not gegl.found()
  subdir_done()
endif

touch = executable('touch', 'ui/touch.c', dependencies: [gegl_support, dialog])
test(
  'touch',
  find_program('env'),
  args: ['GDK_BACKEND=x11', 'xvfb-run', '--auto-servernum', touch],
  suite: 'ui',
  protocol: 'tap',
  timeout: 900,
)

executable(
  'bench',
  'bench/bench.c',
  'bench/densities.c',
  'bench/depth.c',
  'bench/formulas.c',
  'bench/frames.c',
  'bench/orbits.c',
  'bench/preview.c',
  'bench/quality.c',
  'bench/rivals.c',
  'bench/scaling.c',
  'bench/subject.c',
  link_with: static_library('scalar-loops', 'bench/scalar.c', 'bench/scalar-dots.c', override_options: ['optimization=2']),
  dependencies: gegl_support,
)
executable('recode', 'bench/recode.c', include_directories: top, dependencies: file_layer)
# Built here too, so that the compiler and the linter always see it.
static_library('fuzz-targets', 'fuzz/targets.c', c_args: '-DTARGET="formula"', dependencies: engine)
shared_module('any-device', 'hosts/any-device.c', dependencies: gegl)

# SPDX-License-Identifier: GPL-3.0-or-later
if meson.is_cross_build()
  write_built_ins = executable(
    'write-built-ins',
    '../tools/write-built-ins.c',
    language_sources,
    include_directories: top,
    dependencies: [
      dependency('glib-2.0', include_type: 'system', native: true),
      meson.get_compiler('c', native: true).find_library('m', required: false),
    ],
    native: true,
  )
else
  write_built_ins = executable('write-built-ins', '../tools/write-built-ins.c', dependencies: language)
endif
built_in_formulas = custom_target(
  output: 'built-in-formulas.h',
  command: write_built_ins,
  capture: true,
)
shaders = declare_dependency(sources: built_in_formulas, include_directories: '.')

opencl_sources = custom_target(
  input: [
    'kernels.cl',
    'arithmetic.h',
    'blending.h',
    'catalog.h',
    'device-extras.h',
    'device-sample.h',
    'device-tracing.h',
    'dialect-cpu.h',
    'dialect-opencl.h',
    'fractals.h',
    'grade.h',
    'instructions.h',
    'layers.h',
    'lighting.h',
    'mapping.h',
    'operations.h',
    'paints.h',
    'quads.h',
    'sampling.h',
    'scouts.h',
    'shapes.h',
    'silhouette.h',
    'spots.h',
    'steering.h',
    'tangent.h',
    'transcendentals-cpu.h',
    'trap.h',
    'types.h',
    'uniforms.h',
    built_in_formulas,
  ],
  output: 'opencl-sources.c',
  command: [embed, '@OUTPUT@', 'photorbit_opencl_sources', '@INPUT@'],
)

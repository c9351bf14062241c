# SPDX-License-Identifier: GPL-3.0-or-later
built_in_formulas = custom_target(
  output: 'built-in-formulas.h',
  command: executable('write-built-ins', '../tools/write-built-ins.c', dependencies: language),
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
    'shapes.h',
    'silhouette.h',
    'spots.h',
    'steering.h',
    'tangent.h',
    'trap.h',
    'types.h',
    'uniforms.h',
    built_in_formulas,
  ],
  output: 'opencl-sources.c',
  command: [embed, '@OUTPUT@', 'photorbit_opencl_sources', '@INPUT@'],
)

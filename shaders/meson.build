# SPDX-License-Identifier: GPL-3.0-or-later
opencl_sources = custom_target(
  input: 'kernels.cl',
  output: 'opencl-sources.c',
  command: [embed, '@OUTPUT@', 'photorbit_opencl_sources', '@INPUT@'],
  depend_files: files(
    'arithmetic.h',
    'catalog.h',
    'dialect-opencl.h',
    'fractals.h',
    'grade.h',
    'mapping.h',
    'sampling.h',
    'shapes.h',
    'trap.h',
    'types.h',
    'uniforms.h',
  ),
)

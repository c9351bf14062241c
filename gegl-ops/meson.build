# SPDX-License-Identifier: GPL-3.0-or-later
operations = declare_dependency(
  link_with: static_library(
    'photorbit-operations',
    'byte-reader.c',
    'feed.c',
    'filter.c',
    'fractal.c',
    'input.c',
    'job.c',
    'opencl-launcher.c',
    'opencl-program.c',
    'opencl.c',
    'operation.c',
    'pace.c',
    'properties.c',
    'remap.c',
    'xcf-numbers.c',
    opencl_sources,
    dependencies: [engine, gegl, gmodule],
  ),
  dependencies: [engine, gegl, gmodule],
)

gegl_dir = get_option('gegl_dir')
gegl_module = shared_module(
  'photorbit',
  'module.c',
  name_prefix: '',
  # What GEGL looks for on each system.
  name_suffix: {'windows': 'dll', 'darwin': 'dylib'}.get(host_machine.system(), 'so'),
  dependencies: operations,
  install: true,
  install_dir: gegl_dir != '' ? gegl_dir : get_option('libdir') / 'gegl-0.4',
)

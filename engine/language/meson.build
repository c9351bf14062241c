# SPDX-License-Identifier: GPL-3.0-or-later
formula_files = custom_target(
  input: files(
    '../../shaders/colorings.formulas',
    '../../shaders/fractals.formulas',
    '../../shaders/functions.formulas',
    '../../shaders/shapes.formulas',
    '../../shaders/variations.formulas',
  ),
  output: 'formula-files.c',
  command: [embed, '@OUTPUT@', 'photorbit_formula_files', '@INPUT@'],
)

language_sources = [formula_files]
language_sources += files(
  '../base/characters.c',
  '../base/error.c',
  '../base/names.c',
  'algebra.c',
  'calls.c',
  'compiler.c',
  'context.c',
  'grammar.c',
  'graph.c',
  'hints.c',
  'lexer.c',
  'library.c',
  'notation.c',
  'parser.c',
  'primitives.c',
  'program.c',
  'reference.c',
  'statements.c',
  'value.c',
  'writer.c',
)

# Apart from the engine, whose kernels include what it writes.
language = declare_dependency(
  link_with: static_library(
    'photorbit-language',
    language_sources,
    include_directories: top,
    dependencies: [glib, sleef, libm],
  ),
  include_directories: top,
  dependencies: [glib, libm],
)

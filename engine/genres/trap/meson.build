# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources += files(
  'breeding.c',
  'chart.c',
  'plan/choices.c',
  'plan/droste.c',
  'plan/extension.c',
  'plan/formulas.c',
  'plan/hole.c',
  'genre.c',
  'kernels.c',
  'movables.c',
  'mutation.c',
  'outline.c',
  'plan/precision.c',
  'remap.c',
  'plan/sample-pattern.c',
  'plan/sampling.c',
  'plan/scene.c',
  'plan/settings.c',
)
kernel_sources += {'trap_single': [files('kernel/kernel.c'), 0]}
kernel_sources += {'trap_double': [files('kernel/kernel.c'), 1]}

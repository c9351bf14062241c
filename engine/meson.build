# SPDX-License-Identifier: GPL-3.0-or-later
engine_sources = []
# By the name that it exports: a kernel's source, and whether it works in double precision.
kernel_sources = {}

subdir('base')
subdir('color')
subdir('photo')
subdir('subject')
subdir('settings')
subdir('simd')
subdir('scene')
subdir('density')
subdir('genres')
subdir('animation')
subdir('presets')
subdir('composing')

instruction_sets = {'baseline': ['-DVECTOR_BYTES=16']}
if host_machine.cpu_family() == 'x86_64'
  # GCC does not align Windows's stack for wide registers.
  wide = is_windows and cc.get_id() == 'gcc' ? ['-mfma', '-Wa,-muse-unaligned-vector-move'] : ['-mfma']
  # Left alone, GCC copies a struct of vectors in pieces of 16 bytes, or of 8.
  moves256 = cc.get_supported_arguments('-mmove-max=256', '-mstore-max=256')
  moves512 = cc.get_supported_arguments('-mmove-max=512', '-mstore-max=512')
  instruction_sets += {
    'avx2': ['-DVECTOR_BYTES=32', '-mavx2', wide, moves256],
    'avx512': ['-DVECTOR_BYTES=64', '-mavx512f', '-mavx512dq', '-mavx512vl', wide, moves512],
  }
endif

kernels = []
foreach instruction_set, arguments : instruction_sets
  foreach name, kernel : kernel_sources
    kernels += static_library(
      f'@name@_@instruction_set@',
      kernel[0],
      c_args: [
        arguments,
        '-DPHOTORBIT_DOUBLE=@0@'.format(kernel[1]),
        f'-DPHOTORBIT_KERNEL=photorbit_@name@_@instruction_set@',
      ],
      implicit_include_directories: false,
      include_directories: top,
      dependencies: [glib, sleef, shaders],
    )
  endforeach
endforeach

engine = declare_dependency(
  link_with: static_library(
    'photorbit-engine',
    engine_sources,
    builtin_presets,
    include_directories: top,
    link_with: kernels,
    dependencies: [language, sleef],
  ),
  dependencies: language,
)

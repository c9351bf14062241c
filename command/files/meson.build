# SPDX-License-Identifier: GPL-3.0-or-later
# The file layer uses neither the engine nor GEGL, and of the system only what GLib offers.
file_sources = [
  'bmp-format.c',
  'decoder.c',
  'encoder.c',
  'exif.c',
  'failure.c',
  'format.c',
  'jpeg-format.c',
  'paths.c',
  'png-format.c',
  'png-stamp.c',
  'ppm-format.c',
  'raster.c',
  'signatures.c',
  'space.c',
  'xcf/gimp.c',
  'xcf/xcf-format.c',
]
file_libraries = [
  glib,
  dependency('gio-2.0', include_type: 'system'),
  libm,
  libpng,
  dependency('libjpeg', version: '>= 2', include_type: 'system'),
  lcms2,
]
file_arguments = []

libtiff = dependency('libtiff-4', version: '>= 4.1', include_type: 'system', required: get_option('tiff'))
if libtiff.found()
  file_sources += ['tiff/tiff-format.c', 'tiff/tiff-pixels.c', 'tiff/tiff-stream.c']
  file_libraries += [libtiff, dependency('zlib', include_type: 'system')]
  file_arguments += '-DHAS_TIFF'
endif

libwebpmux = dependency('libwebpmux', include_type: 'system', required: get_option('webp'))
libwebpdemux = dependency('libwebpdemux', include_type: 'system', required: get_option('webp'))
if libwebpmux.found() and libwebpdemux.found()
  file_sources += 'webp-format.c'
  file_libraries += [dependency('libwebp', include_type: 'system'), libwebpmux, libwebpdemux]
  file_arguments += '-DHAS_WEBP'
endif

libheif = dependency('libheif', version: '>= 1.15', include_type: 'system', required: get_option('heif'))
if libheif.found()
  file_sources += ['heif/heif-reading.c', 'heif/heif-writing.c', 'heif/nclx.c', 'heif/properties.c']
  file_libraries += libheif
  file_arguments += '-DHAS_HEIF'
endif

# giflib comes without a file for pkg-config.
giflib = meson.get_compiler('c').find_library('gif', has_headers: 'gif_lib.h', required: get_option('gif'))
imagequant = dependency('imagequant', version: '>= 2.12', include_type: 'system', required: get_option('gif'))
if giflib.found() and imagequant.found()
  file_sources += 'gif-format.c'
  file_libraries += [giflib, imagequant]
  file_arguments += '-DHAS_GIF'
endif

file_layer = declare_dependency(
  link_with: static_library(
    'files',
    file_sources,
    # Lets the compiler clamp light on vectors.
    c_args: [file_arguments, '-fno-trapping-math'],
    dependencies: file_libraries,
  ),
  dependencies: file_libraries,
)

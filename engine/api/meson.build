# SPDX-License-Identifier: GPL-3.0-or-later
api = static_library(
  'photorbit-api',
  'animated.c',
  'animating.c',
  'c-picking.c',
  'describing.c',
  'editing.c',
  'image.c',
  'json.c',
  'listing.c',
  'marking.c',
  'originals.c',
  'outlining.c',
  'picture.c',
  'resizing.c',
  'shelving.c',
  'still.c',
  'through-map.c',
  c_args: '-DPHOTORBIT_IS_BEING_BUILT',
  dependencies: engine,
)
# A GLib that is linked in must not take the place of the host's, nor the reverse.
hidden_glib = cc.get_supported_link_arguments('-Wl,--exclude-libs,libglib-2.0.a:libpcre2-8.a')
library = shared_library(
  'photorbit',
  link_whole: api,
  version: '1.3.0',
  link_args: is_windows ? ['-static-libgcc'] : hidden_glib,
  dependencies: engine,
  install: true,
)
install_headers('photorbit.h')
import('pkgconfig').generate(
  name: 'photorbit',
  description: 'Turns photographs into fractals',
  libraries: ['-L${libdir}', '-lphotorbit'],
)

# SPDX-License-Identifier: GPL-3.0-or-later
gimp_sources = files(
  'gimp/alpha.c',
  'gimp/animate.c',
  'gimp/apply.c',
  'gimp/ask.c',
  'gimp/batch/batch.c',
  'gimp/batch/convert.c',
  'gimp/batch/formats.c',
  'gimp/batch/open.c',
  'gimp/batch/picture.c',
  'gimp/batch/tiff-page.c',
  'gimp/create.c',
  'gimp/drawable.c',
  'gimp/last-order.c',
  'gimp/parasite.c',
  'gimp/picture-procedure.c',
  'gimp/preferences.c',
  'gimp/procedures.c',
  'gimp/remap-procedure.c',
  'gimp/render.c',
  'gimp/reopen.c',
  'gimp/session.c',
  'gimp/table-profile.c',
)
gimp_batch = files('gimp/photorbit-batch.scm')

if gimp2.found()
  subdir('gimp2')
endif
if gimp3.found()
  subdir('gimp3')
endif
if get_option('krita')
  subdir('krita')
endif

# SPDX-License-Identifier: GPL-3.0-or-later
foreach page : ['function-reference', 'gallery', 'settings-reference']
  executable(page, page + '.c', dependencies: engine)
endforeach
if gegl.found()
  executable('illustrate', 'illustrate.c', 'files.c', dependencies: operations)
endif

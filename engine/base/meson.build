# SPDX-License-Identifier: GPL-3.0-or-later
# characters.c, error.c and names.c are built with the language.
engine_sources += files('folder.c', 'number.c', 'scratch.c', 'sizes.c', 'text-file.c', 'threads.c', 'translation.c')

folders = configuration_data()
folders.set_quoted('INSTALLED_LOCALEDIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'installed-folders.h', configuration: folders)

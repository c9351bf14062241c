// SPDX-License-Identifier: GPL-3.0-or-later
#include "translation.h"

#include <glib/gi18n-lib.h>

#ifdef G_OS_WIN32

#include <windows.h>

// Programs for Windows are unpacked anywhere. Their catalogues are in locale/ beside the program or
// library that has this code, or else in the share/ that goes with its bin/.
static gpointer find_installed_folder(G_GNUC_UNUSED gpointer unused)
{
    static const wchar_t in_this_module;
    HMODULE module = NULL;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                           GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       &in_this_module, &module);
    g_autofree char *home = g_win32_get_package_installation_directory_of_module(module);
    g_autofree char *beside = g_build_filename(home ? home : "", "locale", NULL);
    return g_file_test(beside, G_FILE_TEST_IS_DIR)
               ? g_steal_pointer(&beside)
               : g_build_filename(home ? home : "", "share", "locale", NULL);
}

static const char *installed_folder(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, find_installed_folder, NULL);
}

// The name must be in the system's code page, for which GLib falls back on its short form.
// wbindtextdomain() is no help: gettext 0.21 then takes GLib's catalogues for these.
static void bind_folder(const char *folder)
{
    g_autofree char *narrow = g_win32_locale_filename_from_utf8(folder);
    if (narrow)
        bindtextdomain(GETTEXT_PACKAGE, narrow);
}

#else

#include "engine/base/installed-folders.h"

static const char *installed_folder(void)
{
    return INSTALLED_LOCALEDIR;
}

static void bind_folder(const char *folder)
{
    bindtextdomain(GETTEXT_PACKAGE, folder);
}

#endif

const char *photorbit_bind_translations(const char *folder)
{
    const char *named = g_getenv("PHOTORBIT_LOCALEDIR");
    if (!folder)
        folder = named && *named ? named : installed_folder();
    bind_folder(folder);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    return folder;
}

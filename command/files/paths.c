// SPDX-License-Identifier: GPL-3.0-or-later
#include "paths.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#ifdef G_OS_UNIX
#include <unistd.h> // for what g_fsync() stands for
#else
#include <windows.h>
#endif

#include "failure.h"

// Opening a pipe could wait for ever.
static gboolean check_ordinary(const char *path, GError **error)
{
    return !g_file_test(path, G_FILE_TEST_EXISTS) || g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
           fail(error, _("This is not an ordinary file."));
}

GBytes *path_read(const char *path, GError **error)
{
    if (!check_ordinary(path, error))
        return NULL;
    int descriptor = g_open(path, O_RDONLY, 0);
    if (descriptor < 0) {
        fail_with_errno(error);
        return NULL;
    }
    g_autoptr(GMappedFile) file = g_mapped_file_new_from_fd(descriptor, FALSE, error);
    g_close(descriptor, NULL);
    return file ? g_mapped_file_get_bytes(file) : NULL;
}

typedef struct {
    guint64 device, number;
} Identity;

#ifdef G_OS_WIN32
static gboolean identify(const char *path, Identity *identity)
{
    g_autofree gunichar2 *wide = g_utf8_to_utf16(path, -1, NULL, NULL, NULL);
    HANDLE file =
        CreateFileW(wide ? wide : L"", 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return FALSE;
    BY_HANDLE_FILE_INFORMATION status = {0};
    GetFileInformationByHandle(file, &status);
    CloseHandle(file);
    *identity = (Identity){status.dwVolumeSerialNumber,
                           (guint64)status.nFileIndexHigh << 32 | status.nFileIndexLow};
    return TRUE;
}
#else
static gboolean identify(const char *path, Identity *identity)
{
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return FALSE;
    *identity = (Identity){status.st_dev, status.st_ino};
    return TRUE;
}
#endif

static char *folded_name(const char *path)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL), *shown = printable(absolute);
    return g_utf8_casefold(shown, -1);
}

gboolean paths_are_same(const char *a, const char *b)
{
    Identity first, second;
    if (!identify(a, &first) || !identify(b, &second))
        return FALSE;
    if (first.number != 0)
        return first.device == second.device && first.number == second.number;
    // Some network drives do not number their files.
    g_autofree char *first_name = folded_name(a), *second_name = folded_name(b);
    return g_str_equal(first_name, second_name);
}

gboolean path_check_writable(const char *path, GError **error)
{
    // The dot fails for a file that stands where the folder should, but Windows drops it.
    g_autofree char *folder = g_path_get_dirname(path),
                    *inside = g_build_filename(folder, ".", NULL);
    int cause = g_access(inside, W_OK) != 0               ? errno
                : g_file_test(folder, G_FILE_TEST_IS_DIR) ? 0
                                                          : ENOTDIR;
    if (cause)
        return fail(error, _("Its folder cannot be written to: %s."), g_strerror(cause));
    if (g_access(path, W_OK) != 0 && errno != ENOENT)
        return fail_with_errno(error);
    return check_ordinary(path, error);
}

static gboolean fill(const char *draft, WriteContents *write_contents, gconstpointer data,
                     GError **error)
{
    FILE *file = g_fopen(draft, "w+b");
    if (!file)
        return fail_with_errno(error);
    gboolean is_whole = write_contents(file, data, error);
    // Some file systems cannot be synchronised.
    if (is_whole && (fflush(file) != 0 || (g_fsync(fileno(file)) != 0 && errno != EINVAL)))
        is_whole = fail_with_errno(error);
    if (fclose(file) != 0 && is_whole)
        is_whole = fail_with_errno(error);
    return is_whole;
}

gboolean path_write(const char *path, WriteContents *write_contents, gconstpointer data,
                    GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path),
                    *draft = g_build_filename(folder, ".photorbit-XXXXXX", NULL);
    // A private file stays private when it is replaced.
    GStatBuf old;
    int mode = g_stat(path, &old) == 0 ? (int)(old.st_mode & 0666) | 0600 : 0666;
    int descriptor = g_mkstemp_full(draft, O_RDWR, mode);
    if (descriptor < 0)
        return fail_with_errno(error);
    g_close(descriptor, NULL);
    if (fill(draft, write_contents, data, error) &&
        (g_rename(draft, path) == 0 || fail_with_errno(error)))
        return TRUE;
    g_remove(draft);
    return FALSE;
}

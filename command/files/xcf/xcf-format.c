// SPDX-License-Identifier: GPL-3.0-or-later
// XCF, of which an installed GIMP makes a flat copy: nothing else knows all its modes and filters.
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>

#include "../failure.h"
#include "../format.h"
#include "gimp.h"

// GIMP 3 prints a script that fails, so the whole of a report must not be in it.
#define REPORT(word) "(gimp-message (string-append \"photorbit:\" \"" word "\"))"

#ifdef HAS_TIFF
#define WANTS_TIFF "(>= (car (gimp-image-get-precision image)) PRECISION-HALF-LINEAR)"
#else
#define WANTS_TIFF "#f"
#endif

// clang-format off
// Only fixed names appear in it. Floats need TIFF; PNG holds all else.
#define SCRIPT(load, layers, base_type, save_tiff, save_png) \
    "(let ((image (car " load ")))" \
    "  (gimp-message-set-handler CONSOLE)" \
    "  (gimp-image-undo-disable image)" \
    "  (if (= (car (" base_type " image)) INDEXED) (gimp-image-convert-rgb image))" \
    "  (if (member 1 (map (lambda (item) (car (gimp-item-get-visible item)))" \
    "                     (vector->list (" layers " (gimp-image-get-layers image)))))" \
    "    (let ((layer (car (gimp-image-merge-visible-layers image CLIP-TO-IMAGE))))" \
    "      (gimp-layer-resize-to-image-size layer)" \
    "      (if " WANTS_TIFF " " save_tiff " " save_png ")" \
    "      " REPORT("finished") ")" \
    "    " REPORT("invisible") "))"

static const char script_2[] = SCRIPT(
    "(gimp-xcf-load RUN-NONINTERACTIVE \"photo.xcf\" \"photo.xcf\")", "cadr", "gimp-image-base-type",
    "(gimp-file-save RUN-NONINTERACTIVE image layer \"flat.tif\" \"flat.tif\")",
    "(file-png-save2 RUN-NONINTERACTIVE image layer \"flat.png\" \"flat.png\""
    "                FALSE 1 FALSE FALSE FALSE TRUE FALSE FALSE TRUE)");

#define EXPORT_3(format, name) \
    "(file-" format "-export #:run-mode RUN-NONINTERACTIVE #:image image #:file \"" name "\"" \
    " #:include-color-profile TRUE #:include-thumbnail FALSE"
static const char script_3[] = SCRIPT(
    "(gimp-xcf-load RUN-NONINTERACTIVE \"photo.xcf\")", "car", "gimp-image-get-base-type",
    EXPORT_3("tiff", "flat.tif") " #:save-transparent-pixels TRUE)",
    EXPORT_3("png", "flat.png") " #:compression 1 #:save-transparent TRUE)");
// clang-format on

// The width and the height follow the signature.
static gboolean check_header(GBytes *contents, GError **error)
{
    const guint8 *size = g_bytes_get_region(contents, sizeof(guint32), sizeof "gimp xcf v000", 2);
    if (!size)
        return fail_as_damaged(error, NULL);
    guint32 sides[2];
    memcpy(sides, size, sizeof sides);
    return raster_check_size(GUINT32_FROM_BE(sides[0]), GUINT32_FROM_BE(sides[1]), error);
}

// The first group of the first match, or NULL.
static char *find(const char *pattern, const char *output)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(regex, output, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

// GIMP loads what it can of a damaged file, and leaves out filters that it lacks, with a warning.
static gboolean judge(const char *output, GError **error)
{
    if (strstr(output, "XCF file is corrupt") || strstr(output, "corrupt XCF"))
        return fail_as_damaged(error, NULL);
    if (strstr(output, "photorbit:invisible"))
        return fail(error, _("The image has no visible layer."));
    g_autofree char *cause = find("(XCF (?:error|[Ww]arning).*\\S)", output);
    if (!cause && strstr(output, "photorbit:finished"))
        return TRUE;
    if (!cause)
        cause = find("(?m)^Error: (.*\\S)", output);
    if (!cause)
        cause = find("(.*\\S)\\s*$", output);
    g_autofree char *shown = printable(cause ? cause : "-");
    return fail(error, _("GIMP cannot flatten the file (%s)."), shown);
}

static GBytes *flatten_in(const char *folder, Gimp gimp, GBytes *contents,
                          gboolean (*is_cancelled)(void), GError **error)
{
    g_autofree char *photo = g_build_filename(folder, "photo.xcf", NULL),
                    *tiff = g_build_filename(folder, "flat.tif", NULL),
                    *png = g_build_filename(folder, "flat.png", NULL), *output = NULL;
    if (!g_file_set_contents_full(photo, g_bytes_get_data(contents, NULL),
                                  (gssize)g_bytes_get_size(contents), G_FILE_SET_CONTENTS_NONE,
                                  0600, error))
        return NULL;
    output = gimp_run(gimp, gimp.version == 2 ? script_2 : script_3, folder, is_cancelled, error);
    const char *flat = g_file_test(tiff, G_FILE_TEST_EXISTS) ? tiff : png;
    char *data = NULL;
    gsize size = 0;
    return output && judge(output, error) && g_file_get_contents(flat, &data, &size, error)
               ? g_bytes_new_take(data, size)
               : NULL;
}

static void remove_folder(const char *folder)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name; entries && (name = g_dir_read_name(entries));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_remove(path);
    }
    g_rmdir(folder);
}

GBytes *flatten_xcf(GBytes *contents, gboolean (*is_cancelled)(void), GError **error)
{
    if (!check_header(contents, error))
        return NULL;
    Gimp gimp = gimp_find();
    if (!gimp.program) {
        fail(error, _("XCF is read through GIMP, but neither gimp-console-3 nor gimp-console-2.10 "
                      "is on the PATH. Install GIMP, or export the image as PNG."));
        return NULL;
    }
    g_autofree char *made = g_dir_make_tmp("photorbit-XXXXXX", error),
                    *folder = made ? g_canonicalize_filename(made, NULL) : NULL;
    GBytes *flat = folder ? flatten_in(folder, gimp, contents, is_cancelled, error) : NULL;
    if (folder)
        remove_folder(folder);
    g_free(gimp.program);
    return flat;
}

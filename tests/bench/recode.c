// SPDX-License-Identifier: GPL-3.0-or-later
// recode IN OUT: only decodes and encodes an RGB photo, as the command does, for waits.py.
#include "command/files/format.h"

static const guint8 *get_row(int y, gpointer raster, G_GNUC_UNUSED GError **error)
{
    return raster_row(raster, y);
}

static gboolean is_cancelled(void)
{
    return FALSE;
}

static gboolean recode(const char *in, const char *out, GError **error)
{
    const Format *format = format_by_extension(out, error);
    g_autoptr(Raster) raster = format ? format_load(in, is_cancelled, error) : NULL;
    return raster &&
           format_save(format, out, &(Output){raster->header, NULL, get_row, raster, is_cancelled},
                       error);
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    if (argc == 3 && recode(argv[1], argv[2], &error))
        return 0;
    g_printerr("%s\n", error ? error->message : "Usage: recode IN OUT");
    return 1;
}

// SPDX-License-Identifier: GPL-3.0-or-later
#include "sizes.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/characters.h"
#include "engine/base/number.h"

// 0 if it is no unit of length.
static double inches_in(const char *unit)
{
    // TRANSLATORS: the unit, as it is typed after a number
    const char *const inches[] = {"in", "inch", "inches", "\"", "”", "″", _("inch")};
    for (size_t i = 0; i < G_N_ELEMENTS(inches); i++)
        if (g_ascii_strcasecmp(unit, inches[i]) == 0)
            return 1;
    if (g_ascii_strcasecmp(unit, "cm") == 0)
        return 1 / PHOTORBIT_CENTIMETRES_AN_INCH;
    return g_ascii_strcasecmp(unit, "mm") == 0 ? 0.1 / PHOTORBIT_CENTIMETRES_AN_INCH : 0;
}

gboolean photorbit_parse_side(const char *text, int resolution, double *pixels)
{
    g_autofree char *plain = photorbit_plain_text(text);
    // Such a comma may be a decimal one, or mark thousands.
    if (g_regex_match_simple("^[1-9][0-9]{0,2},[0-9]{3}(?![0-9])", plain, 0, 0))
        return FALSE;
    const char *unit = g_strdelimit(plain, ",", '.');
    if (!photorbit_scan_real(&unit, pixels))
        return FALSE;
    if (!*unit || g_ascii_strcasecmp(unit, "px") == 0)
        return *pixels == floor(*pixels);
    *pixels *= inches_in(unit) * resolution;
    return inches_in(unit) > 0;
}

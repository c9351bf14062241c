// SPDX-License-Identifier: GPL-3.0-or-later
#include "named-sizes.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/sizes.h"

const PhotorbitNamedSize photorbit_named_sizes[] = {
    {"square", PHOTORBIT_SIZE_SHAPE, FALSE, {1, 1}, NULL, N_("Square")},
    {"4:5", PHOTORBIT_SIZE_SHAPE, FALSE, {4, 5}, NULL, N_("4:5, for a post")},
    {"9:16", PHOTORBIT_SIZE_SHAPE, FALSE, {9, 16}, NULL, N_("9:16, for a phone")},
    {"10x15cm", PHOTORBIT_SIZE_CENTIMETRES, TRUE, {10, 15}, N_("Photo Paper"), NULL},
    {"13x18cm", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {13, 18}, N_("Photo Paper"), NULL},
    {"20x30cm", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {20, 30}, N_("Photo Paper"), NULL},
    {"30x40cm", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {30, 40}, N_("Photo Paper"), NULL},
    {"50x70cm", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {50, 70}, N_("Photo Paper"), NULL},
    {"4x6in", PHOTORBIT_SIZE_INCHES, TRUE, {4, 6}, N_("Photo Paper"), NULL},
    {"5x7in", PHOTORBIT_SIZE_INCHES, FALSE, {5, 7}, N_("Photo Paper"), NULL},
    {"8x10in", PHOTORBIT_SIZE_INCHES, FALSE, {8, 10}, N_("Photo Paper"), NULL},
    {"11x14in", PHOTORBIT_SIZE_INCHES, FALSE, {11, 14}, N_("Photo Paper"), NULL},
    {"16x20in", PHOTORBIT_SIZE_INCHES, FALSE, {16, 20}, N_("Photo Paper"), NULL},
    {"a5", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {14.8, 21}, N_("Paper"), "A5"},
    {"a4", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {21, 29.7}, N_("Paper"), "A4"},
    {"a3", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {29.7, 42}, N_("Paper"), "A3"},
    {"a2", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {42, 59.4}, N_("Paper"), "A2"},
    {"a1", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {59.4, 84.1}, N_("Paper"), "A1"},
    {"a0", PHOTORBIT_SIZE_CENTIMETRES, FALSE, {84.1, 118.9}, N_("Paper"), "A0"},
    {"letter", PHOTORBIT_SIZE_INCHES, FALSE, {8.5, 11}, N_("Paper"), N_("US Letter")},
    {"tabloid", PHOTORBIT_SIZE_INCHES, FALSE, {11, 17}, N_("Paper"), N_("Tabloid")},
    {"1280x720", PHOTORBIT_SIZE_PIXELS, FALSE, {1280, 720}, N_("Screens"), NULL},
    {"1920x1080", PHOTORBIT_SIZE_PIXELS, FALSE, {1920, 1080}, N_("Screens"), NULL},
    {"3840x2160", PHOTORBIT_SIZE_PIXELS, FALSE, {3840, 2160}, N_("Screens"), NULL},
    {"photo", PHOTORBIT_SIZE_OF_PHOTO, TRUE, {0, 0}, NULL, N_("The Photo's Size")},
    {"swap", PHOTORBIT_SIZE_SWAPPED, FALSE, {0, 0}, NULL, N_("Swap Width and Height")},
    {0},
};

char *photorbit_named_size_label(const PhotorbitNamedSize *size)
{
    int width = (int)size->sides.width, height = (int)size->sides.height;
    if (size->label)
        return g_strdup(_(size->label));
    if (size->kind == PHOTORBIT_SIZE_INCHES)
        return g_strdup_printf(_("%d × %d in"), width, height);
    return g_strdup_printf("%d × %d%s", width, height,
                           size->kind == PHOTORBIT_SIZE_CENTIMETRES ? " cm" : "");
}

// The longer side stays. The other is even, as video wants it.
static PhotorbitSides shaped(PhotorbitSides shape, PhotorbitSides picture)
{
    double longer = fmax(picture.width, picture.height);
    double width = 2 * round(longer * shape.width / shape.height / 2);
    return (PhotorbitSides){shape.width == shape.height ? longer : width, longer};
}

// A sheet lies the way that the picture does.
static PhotorbitSides on_paper(PhotorbitSides paper, double pixels_a_unit, PhotorbitSides picture)
{
    double shorter = pixels_a_unit * paper.width, longer = pixels_a_unit * paper.height;
    return picture.width >= picture.height ? (PhotorbitSides){longer, shorter}
                                           : (PhotorbitSides){shorter, longer};
}

PhotorbitSides photorbit_named_size_apply(const PhotorbitNamedSize *size, PhotorbitSides picture,
                                          PhotorbitSides photo, int resolution)
{
    switch (size->kind) {
    case PHOTORBIT_SIZE_SHAPE:
        return shaped(size->sides, picture);
    case PHOTORBIT_SIZE_CENTIMETRES:
        return on_paper(size->sides, resolution / PHOTORBIT_CENTIMETRES_AN_INCH, picture);
    case PHOTORBIT_SIZE_INCHES:
        return on_paper(size->sides, resolution, picture);
    case PHOTORBIT_SIZE_OF_PHOTO:
        return photo;
    case PHOTORBIT_SIZE_SWAPPED:
        return (PhotorbitSides){picture.height, picture.width};
    default:
        return size->sides;
    }
}

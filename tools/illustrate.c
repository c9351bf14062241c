// SPDX-License-Identifier: GPL-3.0-or-later
// illustrate PAGE...: renders the pictures of the manual's tables. Run it at the top of the
// project. A row with settings text in backticks and then a picture in images/presets/ gets four
// sample photos side by side, with their subjects found, and one in images/examples/ the coffee
// alone, or the portrait if it finds the subject itself. An animation gets four moments.
#include "engine/animation/tween.h"
#include "engine/genres/genres.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/genre.h"
#include "files.h"
#include "gegl-ops/filter.h"

enum { GAP = 4, PANELS = 4 };

static const char *const photos[PANELS] = {"coffee.png", "portrait.jpg", "cat.png", "cutout.png"};

static gboolean has_value(const PhotorbitSettings *settings, const char *name, const char *value)
{
    const PhotorbitSetting *setting = photorbit_setting_find(settings->table, name, NULL);
    g_autofree char *text = setting ? photorbit_setting_format(setting, settings) : NULL;
    return g_strcmp0(text, value) == 0;
}

static void paint_panel(GeglBuffer *strip, GeglRectangle place, const PhotorbitAnimation *animation,
                        double moment, const char *photo_name)
{
    g_autofree char *photo_path = g_build_filename("data/photos", photo_name, NULL);
    g_autoptr(GeglBuffer) photo = load_image(photo_path);
    g_autoptr(PhotorbitSettings) settings = photorbit_picture_at(
        animation, moment, (double)gegl_buffer_get_width(photo) / gegl_buffer_get_height(photo));
    settings->output_width = place.width;
    settings->output_height = place.height;
    // A Droste picture has the photo's shape, and a panel would cut a tall one's top off.
    if (has_value(settings, "fractal", "droste"))
        photorbit_view_of(settings)->zoom *=
            MIN(1, (double)gegl_buffer_get_width(photo) / gegl_buffer_get_height(photo));
    if (settings->grade.background.rgba[3] == 0)
        photorbit_color_parse("gray", &settings->grade.background);
    g_autoptr(GeglBuffer) picture = gegl_buffer_new(GEGL_RECTANGLE(0, 0, place.width, place.height),
                                                    gegl_buffer_get_format(strip));
    g_autoptr(GError) error = NULL;
    photorbit_filter(photo, settings, picture, NULL, &error);
    exit_on(error);
    gegl_buffer_copy(picture, NULL, GEGL_ABYSS_NONE, strip, &place);
}

// A picture may read the photo and yet paint with a palette alone.
static gboolean shows_photo(const PhotorbitSettings *settings)
{
    return photorbit_reads_photo(settings) &&
           (has_value(settings, "coloring", "image") || has_value(settings, "coloring", "custom") ||
            has_value(settings, "palette", "photo"));
}

static void illustrate(const char *text, const char *path, gboolean is_preset)
{
    g_autofree char *whole_text = g_strconcat(text, is_preset ? " subject=auto" : "", NULL);
    int only_photo = strstr(text, "subject=auto") != NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(PhotorbitAnimation) animation =
        photorbit_animation_from_text(&photorbit_default_genre->table, whole_text, &error);
    exit_on(error);
    const PhotorbitSettings *first = photorbit_key(animation, 0)->settings;
    gboolean moves = photorbit_animation_moves(animation);
    int count = moves || (is_preset && shows_photo(first)) ? PANELS : 1;
    int width =
            count > 1 || (is_preset && first->table == &photorbit_default_genre->table) ? 210 : 300,
        height = width * 2 / 3;

    const Babl *format = babl_format("R'G'B' u8");
    g_autoptr(GeglBuffer) strip =
        gegl_buffer_new(GEGL_RECTANGLE(0, 0, count * (width + GAP) - GAP, height), format);
    gegl_buffer_set_color_from_pixel(strip, NULL, (guint8[]){255, 255, 255}, format);
    animation->timing->fps = PANELS / animation->timing->seconds;
    for (int i = 0; i < count; i++)
        paint_panel(strip, (GeglRectangle){i * (width + GAP), 0, width, height}, animation,
                    photorbit_moment_of(animation, i + 1),
                    photos[moves || count == 1 ? only_photo : i]);
    save_image(strip, path);
}

int main(int argc, char **argv)
{
    gegl_init(NULL, NULL);
    g_autoptr(GRegex) row =
        g_regex_new("`([^`\\n]*)`[^`\\n]*\\]\\((images/(presets|examples)/[^)]+)\\)", 0, 0, NULL);
    for (int i = 1; i < argc; i++) {
        g_autofree char *page = NULL;
        g_autoptr(GError) error = NULL;
        g_autoptr(GMatchInfo) match = NULL;
        g_file_get_contents(argv[i], &page, NULL, &error);
        exit_on(error);
        for (g_regex_match(row, page, 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_auto(GStrv) parts = g_match_info_fetch_all(match);
            g_autofree char *folder = g_path_get_dirname(argv[i]),
                            *path = g_build_filename(folder, parts[2], NULL);
            illustrate(parts[1], path, g_str_equal(parts[3], "presets"));
        }
    }
    gegl_exit();
    return 0;
}

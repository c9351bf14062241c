// SPDX-License-Identifier: GPL-3.0-or-later
// libFuzzer's way into each parser. What is accepted must also read back the same and render.
#include <math.h>
#include <stdint.h>

#include "engine/animation/tween.h"
#include "engine/color/palette-file.h"
#include "engine/color/palette.h"
#include "engine/density/density.h"
#include "engine/genres/fold/genre.h"
#include "engine/genres/trap/genre.h"
#include "engine/genres/trap/plan/choices.h"
#include "engine/presets/preset-file.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/editing.h"
#include "engine/scene/renderer.h"

static void check_round_trips(const PhotorbitSettings *settings)
{
    g_autofree char *text = photorbit_settings_to_text(settings);
    g_autoptr(PhotorbitSettings) from_text = photorbit_settings_from_text(text, NULL);
    g_assert_nonnull(from_text);
    g_assert_true(photorbit_settings_equal(from_text, settings));

    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(settings);
    g_autofree char *file = photorbit_preset_format(preset);
    g_autoptr(PhotorbitPreset) from_file = photorbit_preset_parse(file, NULL);
    g_assert_nonnull(from_file);
    g_autofree char *again = photorbit_preset_format(from_file);
    g_assert_cmpstr(again, ==, file);
}

// Even a density picture of one pixel has a large histogram, and would take too long.
static void shrink(PhotorbitScene *scene)
{
    PhotorbitDensityPlan *plan = &photorbit_density_scene(scene)->plan;
    plan->fineness = plan->width = plan->height = 8;
    plan->scale_re /= 100;
    plan->scale_im /= 100;
    plan->wanted = 1;
}

static void check_render(PhotorbitSettings *settings)
{
    static float pixels[(2 * 2 + 1) * 4] = {1, 0, 0, 1, 0, 0.5F, 0, 0.5F, 0, 0, 9, 1};

    PhotorbitPhoto photo = {2, 2, .pixels = pixels, .layout.level_count = 1};
    static const char *const lengths[] = {"iterations", "red-limit", "green-limit", "blue-limit"};
    for (size_t i = 0; i < G_N_ELEMENTS(lengths); i++)
        if (photorbit_setting_find(settings->table, lengths[i], NULL))
            photorbit_set_number(settings, lengths[i],
                                 MIN(photorbit_get_number(settings, lengths[i]), i ? 30 : 2));
    photorbit_genre_of(settings)->adapt(settings, PHOTORBIT_FOR_DRAFT);
    g_autoptr(PhotorbitScene) scene =
        photorbit_scene_new(settings, photo.width, photo.height, &photorbit_srgb, NULL);
    if (!scene)
        return;
    photorbit_scene_meet_photo(scene, &photo);
    if (scene->genre->accumulator)
        shrink(scene);
    g_auto(PhotorbitRenderer) renderer = {0};
    g_assert_true(photorbit_renderer_prepare(&renderer, scene, &photo, 1, NULL));
    float out[4];
    photorbit_renderer_draw(&renderer, (PhotorbitArea){0, 0, 1, 1}, out);
    g_assert_true(isfinite(out[0]) && isfinite(out[1]) && isfinite(out[2]) && isfinite(out[3]));
}

static void fuzz_formula_for(const PhotorbitTable *table, const PhotorbitSetting *setting,
                             const char *text)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_new(table);
    g_auto(PhotorbitMistake) mistake = photorbit_formula_find_mistake(setting, text, settings);
    if (mistake.message) {
        g_assert_true(g_utf8_validate(mistake.message, -1, NULL));
        g_assert_true(mistake.start >= 0 && mistake.end >= mistake.start);
        return;
    }

    photorbit_use_own_formula(setting, text, settings);
    check_round_trips(settings);
    check_render(settings);
}

static void fuzz_formula(const char *text)
{
    PHOTORBIT_EACH_SETTING (setting, &photorbit_trap.table)
        if (setting->kind == PHOTORBIT_KIND_FORMULA)
            fuzz_formula_for(&photorbit_trap.table, setting, text);
    fuzz_formula_for(&photorbit_fold.table,
                     photorbit_setting_find(&photorbit_fold.table, "maps", NULL), text);
}

static void fuzz_settings(const char *text)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_from_text(text, NULL);
    if (!settings)
        return;
    check_round_trips(settings);
    check_render(settings);
}

static void fuzz_preset(const char *text)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(text, NULL);
    if (!preset)
        return;
    check_round_trips(preset->settings);
    check_render(preset->settings);
    if (!preset->animation)
        return;
    g_autofree char *file = photorbit_preset_format(preset);
    g_autoptr(PhotorbitPreset) again = photorbit_preset_parse(file, NULL);
    g_assert_nonnull(again);
    g_assert_cmpuint(again->animation->keys->len, ==, preset->animation->keys->len);
    for (int third = 1; third < 3; third++) {
        g_autoptr(PhotorbitSettings) between =
            photorbit_picture_at(preset->animation, third / 3.0, 1);
        g_assert_true(photorbit_settings_check(between, NULL));
    }
}

static void fuzz_palette(const char *text)
{
    g_autofree char *converted = photorbit_palette_convert(text, NULL, NULL);
    g_autoptr(GArray) stops = converted ? photorbit_palette_parse(converted, NULL) : NULL;
    g_assert_true(!converted || stops);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// Files are made valid UTF-8 as they are read; text that is passed in may be anything.
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    g_autofree char *text = g_strndup(size ? (const char *)bytes : "", size);
    if (g_str_equal(TARGET, "formula")) {
        fuzz_formula(text);
    } else if (g_str_equal(TARGET, "settings")) {
        fuzz_settings(text);
    } else {
        g_autofree char *valid = g_utf8_make_valid(text, -1);
        (g_str_equal(TARGET, "preset") ? fuzz_preset : fuzz_palette)(valid);
    }
    return 0;
}

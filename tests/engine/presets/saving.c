// SPDX-License-Identifier: GPL-3.0-or-later
// Writing presets.
#include <glib.h>
#ifdef G_OS_WIN32
#include <windows.h>
#define link(path, other) (!CreateHardLinkA(other, path, NULL))
#else
#include <unistd.h>
#endif

#include "engine/genres/trap/genre.h"
#include "engine/presets/preset.h"
#include "tests/support/random-settings.h"

static char *contents_of(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static void test_what_is_saved_reads_back(void)
{
    static const char *const titles[] = {"Zoë's <b>%s", "'quoted'",   " spaced ",
                                         "a=b # c",     "[settings]", "\""};
    g_autoptr(GRand) random = g_rand_new_with_seed(35);
    for (size_t round = 0; round < 60; round++) {
        g_autoptr(PhotorbitSettings) settings = random_settings(random);
        settings->grade.background =
            (PhotorbitColor){{(float)g_rand_double(random), 0.25F, 1, 0.5F}};
        g_autoptr(PhotorbitPreset) saved = photorbit_preset_new(settings);
        const char *title = titles[round % G_N_ELEMENTS(titles)];
        photorbit_preset_set_note(saved, "title", title);
        g_autofree char *text = photorbit_preset_format(saved);
        g_autoptr(PhotorbitPreset) read = photorbit_preset_parse(text, NULL);
        g_assert_true(photorbit_settings_equal(read->settings, settings));
        g_assert_cmpstr(photorbit_preset_get_note(read, "title"), ==, title);
    }
}

static void test_a_title_cannot_add_a_setting_or_leave_the_folder(void)
{
    const char *title = "../../x\n[settings]\nzoom=5";
    g_autoptr(PhotorbitSettings) settings = settings_of("hue=10");
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(settings);
    photorbit_preset_set_note(preset, "title", title);
    g_autofree char *path = photorbit_preset_path_for(title);
    g_assert_true(photorbit_preset_write(preset, path, NULL));

    g_autoptr(GPtrArray) own = photorbit_own_presets();
    g_assert_cmpuint(own->len, ==, 1);
    g_autoptr(PhotorbitPreset) read = photorbit_preset_load(own->pdata[0], NULL);
    g_assert_true(photorbit_settings_equal(read->settings, settings));
    remove_tree(path);
}

static void test_a_title_may_name_a_device_of_windows(void)
{
    g_autoptr(PhotorbitSettings) settings = settings_of("hue=10");
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(settings);
    g_autofree char *path = photorbit_preset_path_for("Nul");
    g_assert_true(photorbit_preset_write(preset, path, NULL));
    g_autoptr(GPtrArray) own = photorbit_own_presets();
    g_assert_cmpuint(own->len, ==, 1);
    g_autofree char *text = contents_of(own->pdata[0]);
    assert_mentions(text, "hue=10");
    remove_tree(path);
}

// Another name for the old file still has all of it, so it was never written into.
static void test_replacing_swaps_the_whole_file(void)
{
    g_autoptr(PhotorbitSettings) settings = settings_of("zoom=2");
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(settings);
    g_autofree char *path = photorbit_preset_path_for("Mine"),
                    *old = g_strconcat(path, ".old", NULL);
    g_assert_true(photorbit_preset_write(preset, path, NULL));
    g_assert_cmpint(link(path, old), ==, 0);

    photorbit_view_of(preset->settings)->zoom = 3;
    g_autofree char *again = photorbit_preset_path_for("MINE");
    g_assert_true(photorbit_preset_write(preset, again, NULL));
    g_autofree char *before = contents_of(old), *after = contents_of(path);
    assert_mentions(before, "zoom=2");
    assert_mentions(after, "zoom=3");
}

static void test_broken_and_newer_files_are_kept(void)
{
    static const char *const files[][2] = {{"[photorbit]\nversion=2\n", "Line 2: format version 2"},
                                           {"my notes", "Line 1: expected [photorbit]"}};
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_new(&photorbit_trap.table);
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(settings);
    g_autofree char *path = photorbit_preset_path_for("Mine");
    g_assert_true(photorbit_preset_write(preset, path, NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        g_assert_true(g_file_set_contents(path, files[i][0], -1, NULL));
        g_autoptr(GError) error = NULL;
        g_assert_false(photorbit_preset_write(preset, path, &error));
        assert_mentions(error->message, files[i][1]);
        g_autofree char *kept = contents_of(path);
        g_assert_cmpstr(kept, ==, files[i][0]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/saving/what-is-saved-reads-back", test_what_is_saved_reads_back);
    g_test_add_func("/saving/a-title-cannot-add-a-setting-or-leave-the-folder",
                    test_a_title_cannot_add_a_setting_or_leave_the_folder);
    g_test_add_func("/saving/a-title-may-name-a-device-of-windows",
                    test_a_title_may_name_a_device_of_windows);
    g_test_add_func("/saving/replacing-swaps-the-whole-file", test_replacing_swaps_the_whole_file);
    g_test_add_func("/saving/broken-and-newer-files-are-kept",
                    test_broken_and_newer_files_are_kept);
    return run_tests_with_no_own_presets();
}

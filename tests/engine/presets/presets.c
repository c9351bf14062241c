// SPDX-License-Identifier: GPL-3.0-or-later
// Preset files, and finding them.
#include <glib/gstdio.h>

#include "engine/base/embedded.h"
#include "engine/genres/trap/genre.h"
#include "engine/presets/categories.h"
#include "engine/presets/settings-text.h"
#include "tests/support/fixtures.h"

#define HEADER "[photorbit]\nversion=1\n[settings]\n"
#define TIMED HEADER "[animation]\n"

static char *own_folder;

#ifdef G_OS_WIN32
#define QUOTED_BEST "“best”" // it forbids the plain ones
#else
#define QUOTED_BEST "\"best\""
#endif

static void remove_and_free(gpointer path)
{
    g_remove(path);
    g_free(path);
}

// The file and its path last until the end of the test.
static const char *save(const char *name, const char *bytes, gssize size)
{
    char *path = g_build_filename(own_folder, name, NULL);
    g_assert_true(g_file_set_contents(path, bytes, size, NULL));
    g_test_queue_destroy(remove_and_free, path);
    return path;
}

// What the settings come to, or the error's message.
static char *outcome(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_from_text(text, &error);
    return settings ? photorbit_settings_to_text(settings) : g_strdup(error->message);
}

static void assert_outcome(const char *text, const char *expected)
{
    g_autofree char *got = outcome(text);
    g_assert_cmpstr(got, ==, expected);
}

static char *outcome_of_path(const char *path)
{
    g_autoptr(GString) quoted = g_string_new(path);
    g_string_replace(quoted, "'", "''", 0);
    g_autofree char *text = g_strdup_printf("preset='%s'", quoted->str);
    return outcome(text);
}

static char *outcome_of_file(const char *bytes, gssize size)
{
    const char *path = save("Zoë's " QUOTED_BEST ".txt", bytes, size);
    return outcome_of_path(path);
}

static void test_version_1_opens_whole(void)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "data", "version-1.preset", NULL);
    g_autofree char *file = NULL, *loaded = outcome_of_path(path);
    g_assert_true(g_file_get_contents(path, &file, NULL, NULL));
    g_auto(GStrv) saved = g_strsplit(g_strchomp(strstr(file, "fractal=")), "\n", -1);
    g_auto(GStrv) read = g_strsplit(loaded, " ", -1);
    g_assert_cmpuint(g_strv_length(read), ==, 43);
    for (char **line = saved; *line; line++)
        g_assert_true(g_strv_contains((const char *const *)read, *line));
}

static void test_preset_is_loaded_first(void)
{
    save("mine.preset", HEADER "zoom=3\nskip=2\n", -1);
    assert_outcome("zoom=5 preset=mine", "skip=2 zoom=5");
    assert_outcome("PRESET=Mine skip=0", "zoom=3");
}

static void test_own_presets_come_before_built_ins(void)
{
    save("spiral.preset", HEADER "roots=9\n", -1);
    assert_outcome("preset=spiral", "roots=9");
}

static void test_unknown_name_suggests_the_nearest(void)
{
    save("holiday.preset", HEADER, -1);
    assert_outcome("preset=sprial", "There is no preset \"sprial\". Did you mean \"spiral\"?");
    assert_outcome("preset=holday", "There is no preset \"holday\". Did you mean \"holiday\"?");
}

static void test_built_ins_are_all_different(void)
{
    g_autoptr(Picture) photo = patterned_photo(48, 32, TRUE);
    g_autoptr(GPtrArray) pictures =
        g_ptr_array_new_with_free_func((GDestroyNotify)photorbit_photo_free);
    g_ptr_array_add(pictures, render(photo, "quality=draft"));
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_ptr_array_add(names, "the default");
    for (const PhotorbitEmbedded *preset = photorbit_builtin_presets; preset->name; preset++) {
        g_autoptr(PhotorbitPreset) parsed = photorbit_preset_parse(preset->text, NULL);
        if (parsed->animation || parsed->settings->table != &photorbit_trap.table)
            continue;
        g_ptr_array_add(names, (gpointer)preset->name);
        g_autofree char *text = g_strconcat("quality=draft preset=", preset->name, NULL);
        Picture *picture = render(photo, text);
        for (guint i = 0; i < pictures->len; i++) {
            double share = differing_share(picture, pictures->pdata[i], 0.02);
            if (share < 0.15) // sparse figures on a dark ground share most of their pixels
                g_test_fail_printf("%s differs from %s in only %.2f of its pixels", preset->name,
                                   (char *)names->pdata[i], share);
        }
        g_ptr_array_add(pictures, picture);
    }
    g_assert_cmpuint(pictures->len, >, 1);
}

static void test_built_ins_have_categories(void)
{
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(file->text, NULL);
        const PhotorbitChoice *category = photorbit_category_of(preset);
        if (!category || g_str_equal(category->name, "animations") != (preset->animation != NULL))
            g_test_fail_printf("%s has no category that suits it", file->name);
    }
}

static void test_search_finds_every_word_however_typed(void)
{
    const char *text = "Fougère\nMichael Barnsley's weiße Chain-Mail";
    static const char *const found[] = {"",       " ",          "FOUGERE",    "gère  barn",
                                        "WEISSE", "chain mail", "barnsley’s", "mail, fougère"};
    for (size_t i = 0; i < G_N_ELEMENTS(found); i++)
        g_assert_true(photorbit_search_finds(found[i], text));
    g_assert_false(photorbit_search_finds("fougère spiral", text));
    g_assert_false(photorbit_search_finds("fougeremichael", text));
}

static void test_as_editors_save_them(void)
{
    static const char *const files[] = {
        HEADER "zoom=2.5\nwrap=none",
        "\uFEFF[photorbit]\r\nversion=1\r\n\r\n[settings]\r\nzoom=2.5\r\nwrap=none\r\n",
        "[photorbit]\rversion=1\r[settings]\rzoom=2.5\rwrap=none\r",
        ("; note\n [ Photorbit ] \nVERSION = 1\n[SETTINGS]\n"
         "# note\n\tZoom = 2,5\u00a0\nwrap='None'\n"),
    };
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "UTF-32BE"};
    for (size_t file = 0; file < G_N_ELEMENTS(files); file++) {
        for (size_t encoding = 0; encoding < G_N_ELEMENTS(encodings); encoding++) {
            gsize size = 0;
            g_autofree char *bytes =
                g_convert(files[file], -1, encodings[encoding], "UTF-8", NULL, &size, NULL);
            g_autofree char *got = outcome_of_file(bytes, (gssize)size);
            g_assert_cmpstr(got, ==, "zoom=2.5 wrap=none");
        }
    }
    g_autofree char *legacy = outcome_of_file(
        "[photorbit]\nversion=1\ntitle=\xC9t\xE9\n[settings]\nc-x=1,125\norigin=0,5+0,25i", -1);
    g_assert_cmpstr(legacy, ==, "c-x=1.125 origin=0.5+0.25i");
}

static void test_broken_files_name_line_and_cause(void)
{
    static const struct {
        const char *file, *message;
    } broken[] = {
        {"", "no [settings] section"},
        {"zoom=2\n", "Line 1: expected [photorbit]"},
        {"[other]\n", "Line 1: expected [photorbit]"},
        {"[\n", "Line 1: expected [photorbit]"},
        {"[photorbit]\n[settings]\n", "Line 2: expected version=1"},
        {"[photorbit]\nversion=one\n", "Line 2: expected version=1"},
        {"[photorbit]\nversion=2\n[future]\n", "Line 2: format version 2 needs a newer Photorbit"},
        {"[photorbit]\nversion=1\nzoom=2\n[settings]\n", "Line 3: expected [settings]"},
        {HEADER "[more]\n", "Line 4: expected [animation]"},
        {HEADER "[key 1]\n", "Line 4: expected [animation]"},
        {TIMED "[more]\n", "Line 5: expected [key 1.5]"},
        {TIMED "[key 5]\n", "Line 5: the keys must follow each other from 0 to 4 seconds"},
        {TIMED "[key 2]\n[key 1]\n", "Line 6: the keys must follow"},
        {TIMED "[key nan]\n", "Line 5: expected [key 1.5]"},
        {TIMED "[key 1]\nfractal=newton\n", "Line 6: fractal cannot change between keys"},
        {TIMED "[key 1]\neasing=liner\n", "Did you mean \"linear\"?"},
        {TIMED "fps=0\n", "Line 5: fps=0: out of range"},
        {HEADER "\r\nzoom\r\n", "Line 5: expected name=value"},
        {HEADER "zom=2\n", "Line 4: There is no setting \"zom\". Did you mean \"zoom\"?"},
        {HEADER "zoom=-2\n", "Line 4: zoom=-2: out of range"},
        {HEADER "zoom=1,500\n", "Line 4: zoom=1,500: not a number; write it without commas"},
        {HEADER "iterations=1,000\n", "Line 4: iterations=1,000: not a number"},
        {HEADER "preset=spiral\n", "Line 4: There is no setting \"preset\""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(broken); i++) {
        g_autofree char *message = outcome_of_file(broken[i].file, -1);
        assert_mentions(message, "Zoë's");
        assert_mentions(message, broken[i].message);
    }
}

static void test_other_files_are_refused(void)
{
    g_autofree char *binary = outcome_of_file("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16);
    assert_mentions(binary, "not a text file");
    g_autofree char *filler = g_strnfill(2 << 20, '#'), *huge = outcome_of_file(filler, -1);
    assert_mentions(huge, "larger than 1 MiB");
    g_autofree char *folder = outcome_of_path(g_get_user_config_dir());
    assert_mentions(folder, "not a file");
    g_autofree char *missing = outcome("preset=absent.preset");
    assert_mentions(missing, "\"absent.preset\" cannot be used. No such file");
}

int main(int argc, char **argv)
{
    char *config = g_dir_make_tmp("photorbit-XXXXXX", NULL);
    g_setenv("XDG_CONFIG_HOME", config, TRUE);
    own_folder = g_build_filename(config, "photorbit", "presets", NULL);
    g_assert_cmpint(g_mkdir_with_parents(own_folder, 0700), ==, 0);

    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/presets/version-1-opens-whole", test_version_1_opens_whole);
    g_test_add_func("/presets/preset-is-loaded-first", test_preset_is_loaded_first);
    g_test_add_func("/presets/own-presets-come-before-built-ins",
                    test_own_presets_come_before_built_ins);
    g_test_add_func("/presets/unknown-name-suggests-the-nearest",
                    test_unknown_name_suggests_the_nearest);
    g_test_add_func("/presets/built-ins-are-all-different", test_built_ins_are_all_different);
    g_test_add_func("/presets/built-ins-have-categories", test_built_ins_have_categories);
    g_test_add_func("/presets/search-finds-every-word-however-typed",
                    test_search_finds_every_word_however_typed);
    g_test_add_func("/presets/as-editors-save-them", test_as_editors_save_them);
    g_test_add_func("/presets/broken-files-name-line-and-cause",
                    test_broken_files_name_line_and_cause);
    g_test_add_func("/presets/other-files-are-refused", test_other_files_are_refused);
    int status = g_test_run();
    remove_tree(config);
    g_free(own_folder);
    g_free(config);
    return status;
}

// SPDX-License-Identifier: GPL-3.0-or-later
// Frames as buffers and as files.
#include <glib/gstdio.h>
#include <unistd.h>

#include "frames/png-file.h"
#include "frames/sequence.h"
#include "tests/support/graph.h"
#include "tests/support/watch.h"

#define SPIN "[settings] iterations=9 [animation] seconds=1 fps=6 photo-turns=1 "

static char *path_of(const char *folder, int frame)
{
    return g_strdup_printf("%s/%s/frame-%05d.png", g_get_user_data_dir(), folder, frame);
}

static GBytes *bytes_of(const char *folder, int frame)
{
    g_autofree char *path = path_of(folder, frame);
    char *bytes = NULL;
    gsize size = 0;
    return g_file_get_contents(path, &bytes, &size, NULL) ? g_bytes_new_take(bytes, size) : NULL;
}

static void cancel_in_frame_3(double done, gpointer progress)
{
    if (progress && done > 0.4)
        photorbit_set_cancelled(progress, TRUE);
}

typedef struct {
    const char *sections, *folder;
    gboolean other_photo, is_cancelled;
} Run;

static int write_frames(Run run, GError **error)
{
    PhotorbitProgress progress = {.report = cancel_in_frame_3,
                                  .data = run.is_cancelled ? &progress : NULL};
    g_autoptr(Picture) photo = patterned_photo(40, 30, run.other_photo);
    g_autoptr(GeglBuffer) source = buffer_of(photo);
    g_autoptr(PhotorbitAnimation) animation = animation_of(run.sections);
    g_autoptr(PhotorbitBufferAnimation) frames =
        photorbit_buffer_animation_new(animation, source, NULL);
    g_autofree char *folder = g_build_filename(g_get_user_data_dir(), run.folder, NULL);
    return photorbit_write_sequence(frames, folder, &progress, error);
}

static void assert_as_one_run_writes(const char *folder)
{
    g_assert_cmpint(write_frames((Run){SPIN, .folder = "whole"}, NULL), ==, 6);
    for (int frame = 1; frame <= 6; frame++) {
        g_autoptr(GBytes) got = bytes_of(folder, frame), expected = bytes_of("whole", frame);
        g_assert_true(g_bytes_equal(got, expected));
    }
}

static void test_ranges_add_up_to_the_whole(void)
{
    g_assert_cmpint(
        write_frames((Run){SPIN "first-frame=5 last-frame=99", .folder = "é %s/x"}, NULL), ==, 2);
    g_assert_null(bytes_of("é %s/x", 4));
    g_assert_cmpint(write_frames((Run){SPIN "last-frame=4", .folder = "é %s/x"}, NULL), ==, 4);
    assert_as_one_run_writes("é %s/x");
}

static void test_a_cancelled_run_resumes(void)
{
    g_assert_cmpint(write_frames((Run){SPIN, "x", .is_cancelled = TRUE}, NULL), ==, -1);
    g_assert_null(bytes_of("x", 3));
    g_assert_cmpint(write_frames((Run){SPIN, .folder = "x"}, NULL), ==, 4);
    g_assert_cmpint(write_frames((Run){SPIN, .folder = "x"}, NULL), ==, 0);
    assert_as_one_run_writes("x");
}

// As a copy between machines may leave them.
static void test_frames_that_were_cut_short_are_redone(void)
{
    write_frames((Run){SPIN, .folder = "x"}, NULL);
    static const int lengths[] = {0, 5, 40, 900};
    for (int i = 0; i < 4; i++) {
        g_autofree char *path = path_of("x", i + 1);
        g_assert_cmpint(truncate(path, lengths[i]), ==, 0);
    }
    g_assert_cmpint(write_frames((Run){SPIN, .folder = "x"}, NULL), ==, 4);
    assert_as_one_run_writes("x");
}

static void assert_refused(Run run, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_cmpint(write_frames(run, &error), ==, -1);
    assert_mentions(error->message, words);
    g_assert_null(bytes_of(run.folder, 1));
}

static void test_other_files_are_never_replaced_or_mixed_in(void)
{
    write_frames((Run){SPIN "first-frame=6", .folder = "x"}, NULL);
    assert_refused((Run){SPIN "c-radius=0.1 last-frame=2", .folder = "x"},
                   "frame-00006.png\" is not a frame of");
    assert_refused((Run){SPIN, "x", .other_photo = TRUE}, "frame-00006.png\" is not a frame of");

    g_autofree char *sixth = path_of("x", 6), *fifth = path_of("x", 5);
    g_assert_cmpint(g_rename(sixth, fifth), ==, 0);
    assert_refused((Run){SPIN, .folder = "x"}, "frame-00005.png\" is not a frame of");
    g_assert_true(g_file_set_contents(fifth, "my notes", -1, NULL));
    assert_refused((Run){SPIN, .folder = "x"}, "frame-00005.png\" is not a frame of");
    assert_refused((Run){SPIN, .folder = "x/frame-00005.png"}, "cannot be made");
}

// Or a later release would refuse to finish a sequence.
static void test_the_stamp_stays_as_released(void)
{
    write_frames((Run){"[fold] samples=1 [animation] seconds=1 fps=1 [key1] zoom=2", .folder = "x"},
                 NULL);
    g_autoptr(GError) error = NULL;
    write_frames((Run){"[fold] samples=1 upright=true [animation] seconds=1 fps=1 [key1] zoom=2",
                       .folder = "x"},
                 &error);
    g_assert_no_error(error);
    g_autofree char *path = path_of("x", 1);
    g_assert_cmpint(photorbit_png_inspect(path, "frame 1 of 2ddd2f63e44493c1c8bd62af2740a8c4"), ==,
                    PHOTORBIT_FRAME_WHOLE);
}

static void test_layer_names_add_up_to_the_length(void)
{
    g_autoptr(PhotorbitAnimation) animation = animation_of("[settings] [animation]");
    g_autofree char *usual = photorbit_layer_name_for(animation, 7);
    g_assert_cmpstr(usual, ==, "Frame 7 (40ms) (replace)");
    for (int fps = 1; fps <= 120; fps++) {
        animation->timing->fps = fps;
        guint64 total = 0;
        for (int frame = 1; frame <= fps; frame++) {
            g_autofree char *name = photorbit_layer_name_for(animation, frame);
            guint64 length = g_ascii_strtoull(strchr(name, '(') + 1, NULL, 10);
            g_assert_true(fps > 50 || (length % 10 == 0 && length >= 20));
            total += length;
        }
        g_assert_cmpuint(total, ==, 1000);
    }
}

int main(int argc, char **argv)
{
    start_gegl();
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/frames/ranges-add-up-to-the-whole", test_ranges_add_up_to_the_whole);
    g_test_add_func("/frames/a-cancelled-run-resumes", test_a_cancelled_run_resumes);
    g_test_add_func("/frames/frames-that-were-cut-short-are-redone",
                    test_frames_that_were_cut_short_are_redone);
    g_test_add_func("/frames/other-files-are-never-replaced-or-mixed-in",
                    test_other_files_are_never_replaced_or_mixed_in);
    g_test_add_func("/frames/the-stamp-stays-as-released", test_the_stamp_stays_as_released);
    g_test_add_func("/frames/layer-names-add-up-to-the-length",
                    test_layer_names_add_up_to_the_length);
    return g_test_run();
}

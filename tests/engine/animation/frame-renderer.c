// SPDX-License-Identifier: GPL-3.0-or-later
// An animation's frames: what they reuse, and that it never shows.
#include "engine/animation/frame-renderer.h"

#include "engine/photo/pyramid.h"
#include "tests/support/density.h"

#define FIVE_FRAMES " [animation] seconds=1 fps=5 "

static Picture *photo_with_pyramid(void)
{
    Picture *photo = patterned_photo(90, 70, TRUE);
    photorbit_photo_build_pyramid(photo, 1, NULL);
    return photo;
}

static Picture *frame_of(PhotorbitFrameRenderer *renderer, int frame)
{
    g_assert_true(photorbit_render_frame(renderer, frame, NULL, NULL));
    Picture *picture = picture_new(photorbit_frame_renderer_area(renderer).width,
                                   photorbit_frame_renderer_area(renderer).height);
    for (int y = 0; y < picture->height; y++)
        photorbit_frame_renderer_get(renderer, (PhotorbitArea){0, y, picture->width, 1},
                                     pixel_at(picture, 0, y));
    return picture;
}

// The last frame is followed by none, so an animation that begins with it keeps nothing.
static void test_reuse_gives_the_same_pixels(void)
{
    static const struct {
        const char *sections;
        PhotorbitReuse reuse;
    } cases[] = {
        {"[settings]" FIVE_FRAMES "photo-turns=1", PHOTORBIT_FROM_TRACED},
        {"[settings] quality=draft" FIVE_FRAMES "photo-periods=1", PHOTORBIT_FROM_TRACED},
        {"[settings] quality=best trap-mode=first shading=1 zoom=1e4" FIVE_FRAMES
         "[key1] image-scale=2 hue=9",
         PHOTORBIT_FROM_TRACED},
        {"[settings] coloring=smooth" FIVE_FRAMES "[key1] palette-shift=0.4",
         PHOTORBIT_FROM_TRACED},
        {"[settings]" FIVE_FRAMES "[key1] edges=3", PHOTORBIT_FROM_TRACED},
        {"[settings] trap-mode=stack" FIVE_FRAMES "[key1] hue=90 background=red",
         PHOTORBIT_FROM_PIXELS},
        {"[fold] samples=1" FIVE_FRAMES "[key1] strength=3 ink=red", PHOTORBIT_FROM_PIXELS},
        {"[settings] trap-mode=stack" FIVE_FRAMES "photo-turns=1", PHOTORBIT_FROM_SCRATCH},
        {"[settings] trap-shape=image trap-mode=first" FIVE_FRAMES "photo-turns=1",
         PHOTORBIT_FROM_SCRATCH},
        {"[settings]" FIVE_FRAMES "photo-turns=1 [key0.6] [key1] zoom=2", PHOTORBIT_FROM_SCRATCH},
        {"[fold] samples=1 coloring=image" FIVE_FRAMES "photo-turns=1", PHOTORBIT_FROM_SCRATCH},
    };
    g_autoptr(Picture) photo = photo_with_pyramid();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].sections);
        g_autoptr(PhotorbitAnimation) animation = animation_of(cases[i].sections);
        g_autoptr(PhotorbitFrameRenderer) whole =
            photorbit_frame_renderer_new(animation, photo, &photorbit_srgb, 3, NULL);
        g_autoptr(PhotorbitFrameRenderer) late =
            photorbit_frame_renderer_new(animation, photo, &photorbit_srgb, 1, NULL);
        g_autoptr(Picture) first = frame_of(whole, 1), middle = frame_of(whole, 3),
                           last = frame_of(whole, 5);
        g_autoptr(Picture) fresh = frame_of(late, 5);
        g_assert_cmpint(photorbit_frame_renderer_reuse(whole), ==, cases[i].reuse);
        g_assert_cmpfloat(largest_difference(last, fresh), ==, 0);
        g_assert_cmpfloat(largest_difference(first, middle), >, 0.01);
    }
}

static void test_a_frame_looks_like_the_still(void)
{
    g_autoptr(Picture) photo = photo_with_pyramid();
    g_autoptr(PhotorbitAnimation) animation =
        animation_of("[settings]" FIVE_FRAMES "[key1] zoom=2 exposure=1");
    g_autoptr(PhotorbitFrameRenderer) renderer =
        photorbit_frame_renderer_new(animation, photo, &photorbit_srgb, 2, NULL);
    g_autoptr(Picture) frame = frame_of(renderer, 5), still = render(photo, "zoom=2 exposure=1");
    g_assert_cmpfloat(mismatch(frame, still, 10, 1), <, 0.01);
}

// Were samples to move, the pixels of chaotic or grainy parts would all change.
static void test_what_hardly_moves_does_not_flicker(void)
{
    static const char *const animations[] = {
        "[settings] warp=z+v_blur(z)" FIVE_FRAMES "[key1] image-x=1e-6",
        "[settings] iterations=30" FIVE_FRAMES "[key1] c-x=-0.750000001",
        "[fold] samples=1 formula=v_swirl(z)+a" FIVE_FRAMES "[key1] param-a=1e-6",
        "[fold] samples=1 mode=chaos-game" FIVE_FRAMES "[key1] center-x=1e-6",

        "[buddhabrot] samples=1 red-limit=99" FIVE_FRAMES "[key1] center-y=1e-7",
        "[buddhabrot] samples=1 red-limit=99 zoom=4" FIVE_FRAMES "[key1] zoom=4.00001",
    };
    g_autoptr(Picture) photo = photo_with_pyramid();
    for (size_t i = 0; i < G_N_ELEMENTS(animations); i++) {
        g_test_message("%s", animations[i]);
        g_autoptr(PhotorbitAnimation) animation = animation_of(animations[i]);
        g_autoptr(PhotorbitFrameRenderer) renderer =
            photorbit_frame_renderer_new(animation, photo, &photorbit_srgb, 2, NULL);
        g_autoptr(Picture) first = frame_of(renderer, 1), last = frame_of(renderer, 5);
        g_assert_cmpfloat(differing_share(first, last, 0.004), <, 0.04);
    }
}

static void test_a_bad_key_is_refused_at_once(void)
{
    g_autoptr(Picture) photo = photo_with_pyramid();
    g_autoptr(PhotorbitAnimation) animation =
        animation_of("[buddhabrot] [animation] [key4] shortest=9999");
    g_autoptr(GError) error = NULL;
    g_assert_null(photorbit_frame_renderer_new(animation, photo, &photorbit_srgb, 1, &error));
    assert_mentions(error->message, "shortest=9999");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/frame-renderer/reuse-gives-the-same-pixels",
                    test_reuse_gives_the_same_pixels);
    g_test_add_func("/frame-renderer/a-frame-looks-like-the-still",
                    test_a_frame_looks_like_the_still);
    g_test_add_func("/frame-renderer/what-hardly-moves-does-not-flicker",
                    test_what_hardly_moves_does_not_flicker);
    g_test_add_func("/frame-renderer/a-bad-key-is-refused-at-once",
                    test_a_bad_key_is_refused_at_once);
    return g_test_run();
}

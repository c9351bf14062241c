// SPDX-License-Identifier: GPL-3.0-or-later
// Photorbit's engine, which turns a photograph into a fractal. docs/c-library.md has an example.
//
// Text is UTF-8. `settings` is settings text, such as "preset=spiral zoom=2", or the text of a
// preset file. A function that fails returns NULL or 0, and sets `*error` to a message for the
// user, unless `error` is NULL. Free messages and all other text that is not const with
// photorbit_free().
#ifndef PHOTORBIT_H
#define PHOTORBIT_H

#include <stddef.h>

#if defined(_WIN32) && defined(PHOTORBIT_IS_BEING_BUILT)
#define PHOTORBIT_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define PHOTORBIT_API __attribute__((visibility("default")))
#else
#define PHOTORBIT_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

PHOTORBIT_API void photorbit_free(char *text);

// Pixels are red, green, blue and alpha, not premultiplied, row by row with no padding. Floats have
// the image's primaries, which are sRGB's unless photorbit_image_read() was given others.
typedef enum {
    PHOTORBIT_SRGB_BYTES,    // 4 bytes a pixel
    PHOTORBIT_LINEAR_FLOATS, // 4 floats a pixel, in linear light; colours may lie outside 0 to 1
} PhotorbitEncoding;

// A photo of up to 500 megapixels. It never changes, and any threads may share it.
typedef struct PhotorbitImage PhotorbitImage;

// Copies the pixels, into 22 bytes each.
PHOTORBIT_API PhotorbitImage *photorbit_image_new(const void *pixels, int width, int height,
                                                  PhotorbitEncoding encoding, char **error);
// Writes row `y` as PHOTORBIT_LINEAR_FLOATS. Several threads call it at once, in any order.
typedef void PhotorbitReadRow(int y, float *pixels, void *data);

// An image in a colour space of its own, in which light is then mixed and graded, as GIMP does.
// `primaries` is NULL for sRGB's, or X, Y and Z of red, of green and of blue under D50, as an ICC
// profile has them. If the values `had_8_bits` in that space, a pixel takes only 11 bytes.
PHOTORBIT_API PhotorbitImage *photorbit_image_read(int width, int height, const double primaries[9],
                                                   int had_8_bits, PhotorbitReadRow *read_row,
                                                   void *data, char **error);

// A copy with about `pixels` pixels at most, for quick previews.
PHOTORBIT_API PhotorbitImage *photorbit_image_reduce(PhotorbitImage *image, int pixels,
                                                     char **error);
// Finds a cut-out, else the head of a person or a cat, else what stands out. `subject` gets the
// values that subject=auto gives to subject-x, subject-y and subject-size.
PHOTORBIT_API void photorbit_image_find_subject(const PhotorbitImage *image, double subject[3]);

// Pictures that were made of it stay good.
PHOTORBIT_API void photorbit_image_free(PhotorbitImage *image);

// The fractal of an image.
typedef struct PhotorbitPicture PhotorbitPicture;

// Checks the settings, which may be of any genre, and renders nothing yet. Of an animated preset it
// takes the first key.
PHOTORBIT_API PhotorbitPicture *photorbit_picture_new(PhotorbitImage *image, const char *settings,
                                                      char **error);

// What works in these settings but was probably not meant, a line each; NULL if there is nothing.
// Show it to whoever wrote them.
PHOTORBIT_API char *photorbit_text_warnings(const char *settings);

// As photorbit_picture_new() for an animation, at its first frame. Fails if nothing would move.
PHOTORBIT_API PhotorbitPicture *photorbit_picture_new_animated(PhotorbitImage *image,
                                                               const char *settings, char **error);

// Paints 1 to 8 images through a coordinate map, whose pixels it copies. `format` is "photorbit",
// for linear values, or "mitchell", for stored ones from 0 to 1. Of the settings, those count that
// place and read a photo. The picture has the map's size and the first image's primaries.
PHOTORBIT_API PhotorbitPicture *photorbit_picture_new_through_map(const float *map, int width,
                                                                  int height, const char *format,
                                                                  PhotorbitImage *const *images,
                                                                  int count, const char *settings,
                                                                  char **error);

PHOTORBIT_API int photorbit_picture_width(const PhotorbitPicture *picture);
PHOTORBIT_API int photorbit_picture_height(const PhotorbitPicture *picture);

// Whether it is a coordinate map, whose floats are positions and must be kept as they are.
PHOTORBIT_API int photorbit_picture_is_map(const PhotorbitPicture *picture);

// Returns how many frames the whole animation has. `first` and `last` get the ones that its
// settings ask for, counted from 1, and `fps` their rate; each may be NULL. A still has one frame.
PHOTORBIT_API int photorbit_picture_frames(const PhotorbitPicture *picture, int *first, int *last,
                                           double *fps);

// Chooses the frame that is rendered from now on. A frame's pixels are the same whichever came
// before, but frames in order share work.
PHOTORBIT_API int photorbit_picture_seek(PhotorbitPicture *picture, int frame, char **error);

// The 32 hexadecimal digits by which the files of an animation's frames name it; NULL for a still.
// `stored` is the photo as its file has it: upright rows with no padding, in the machine's byte
// order.
PHOTORBIT_API char *photorbit_picture_fingerprint(const PhotorbitPicture *picture,
                                                  const void *stored, size_t size);

// `done` runs from 0 to 1 over the picture or the frame, if its rows are rendered from the top
// down.
typedef void PhotorbitReport(double done, void *data);

// Rendering will call `report`, on the thread that renders. It may cancel the picture.
PHOTORBIT_API void photorbit_picture_on_progress(PhotorbitPicture *picture, PhotorbitReport *report,
                                                 void *data);

// Writes `count` rows from row `top`, on all cores. Rows are the same however they are asked for.
// `mask` is NULL, or a byte for each of those pixels that scales its alpha. One call at a time.
PHOTORBIT_API int photorbit_picture_render(PhotorbitPicture *picture, int top, int count,
                                           const unsigned char *mask, void *pixels,
                                           PhotorbitEncoding encoding, char **error);
// The same for a part of those rows, as a view at 100% needs. `area` has left, top, width and
// height.
PHOTORBIT_API int photorbit_picture_render_area(PhotorbitPicture *picture, const int area[4],
                                                void *pixels, PhotorbitEncoding encoding,
                                                char **error);
// From any thread or a signal handler: makes the present render, and all later ones, fail soon with
// a NULL message.
PHOTORBIT_API void photorbit_picture_cancel(PhotorbitPicture *picture);
PHOTORBIT_API void photorbit_picture_free(PhotorbitPicture *picture);

// Texts last until `visit` returns. Titles and descriptions are in the user's language; the latter
// may be empty. Later versions may add members at the end.
typedef struct {
    const char *name;  // for preset=
    const char *genre; // for genre=
    const char *title, *description;
    int is_animated, is_users_own;
} PhotorbitPresetInfo;

typedef struct {
    const char *name;
    const char *genre; // "animation" for those of an animation's timing
    const char *default_value, *description;
    const char *const *choices; // the words that it takes, if any; ends with NULL
} PhotorbitSettingInfo;

// The user's presets, but for broken ones, and then the built-in ones that those do not hide.
PHOTORBIT_API void photorbit_each_preset(void (*visit)(const PhotorbitPresetInfo *, void *data),
                                         void *data);

// Genre by genre, in the order of display.
PHOTORBIT_API void photorbit_each_setting(void (*visit)(const PhotorbitSettingInfo *, void *data),
                                          void *data);

// The rest is for writing a dialog. docs/c-library.md describes the JSON.

// Every genre, setting, preset and palette, as JSON in the user's language.
PHOTORBIT_API char *photorbit_catalog(void);
// What a dialog shows of these settings, as JSON.
PHOTORBIT_API char *photorbit_text_inspect(const char *settings, char **error);

// These three return the settings after a change. A formula is put in force, as if it were chosen.
PHOTORBIT_API char *photorbit_text_set(const char *settings, const char *name, const char *value,
                                       char **error);
// `position` is along the number's slider, from 0 to 1.
PHOTORBIT_API char *photorbit_text_slide(const char *settings, const char *name, double position,
                                         char **error);
// Moves `what`, which is "view", "photo" or "trap". What lay at x0, y0 comes to x1, y1, enlarged by
// a factor and turned by degrees: `motion` has those six numbers. Positions are from the picture's
// centre, with y up, in halves of its shorter side.
PHOTORBIT_API char *photorbit_text_move(const char *settings, const PhotorbitImage *image,
                                        const char *what, const double motion[6], char **error);

// The settings with another size of picture. A side is as typed: pixels, or a length such as "30cm"
// at `resolution` pixels an inch. One that is NULL follows the other, so that the shape stays.
PHOTORBIT_API char *photorbit_text_resize(const char *settings, const PhotorbitImage *image,
                                          const char *width, const char *height, int resolution,
                                          char **error);

// The settings of `text`, such as a preset's, in place of `settings`. Those that belong to the
// photo stay unless it names them: the subject, the fit, and a Droste picture's hole.
PHOTORBIT_API char *photorbit_text_adopt(const char *settings, const char *text, char **error);
// The settings with numbers for what they leave to the photo, as by subject=auto or hole=auto.
PHOTORBIT_API char *photorbit_text_settle(const char *settings, const PhotorbitImage *image,
                                          char **error);
// The settings with no more work in them than a draft needs, or a thumbnail.
PHOTORBIT_API char *photorbit_text_lighten(const char *settings, int is_thumbnail, char **error);

// Whether the view has lost the fractal, as it may when c changes during a zoom. It renders two
// tiny pictures on the calling thread. 0 for bad settings.
PHOTORBIT_API int photorbit_text_view_is_empty(const char *settings, const PhotorbitImage *image);
// The settings with a view that holds the whole fractal, at the angle that it has.
PHOTORBIT_API char *photorbit_text_show_whole(const char *settings, const PhotorbitImage *image,
                                              char **error);

// Whether `formula` has a mistake, as the value of the formula setting `name`. If so, `span` gets
// its start and its end, in characters. photorbit_text_set() gives the cause.
PHOTORBIT_API int photorbit_text_find_mistake(const char *settings, const char *name,
                                              const char *formula, int span[2]);

// What a dialog shows of an animation with the playhead at `moment`, from 0 to 1, as JSON. Still
// settings are an animation of one key. `image` may be NULL.
PHOTORBIT_API char *photorbit_text_inspect_animation(const char *settings,
                                                     const PhotorbitImage *image, double moment,
                                                     char **error);
// The animation after a change at `*moment`, which that may move, as the text of a preset file.
// `what` is a setting of the timing, such as "seconds", or:
//   "pose"    `value` is settings text, which becomes a key, or changes all keys by as much
//   "key"     removes the key there, or else adds one
//   "easing"  of the way to the next key, or of all
//   "preset"  as photorbit_text_adopt(), with the keys and the timing; the size stays too
PHOTORBIT_API char *photorbit_text_animate(const char *settings, double *moment, const char *what,
                                           const char *value, int edits_all_keys, char **error);

// Keeps the settings among the user's presets. Unless it `replaces`, it fails with a NULL message
// if the title is taken.
PHOTORBIT_API int photorbit_text_save(const char *settings, const char *title, int replaces,
                                      char **error);

// Puts `what`, which is "subject" or "hole", at the x, y and size of `mark`, or as near as may be.
PHOTORBIT_API char *photorbit_text_mark(const char *settings, const PhotorbitImage *image,
                                        const char *what, const double mark[3], char **error);
// Lays it over a selection, which has a byte for each pixel of the image. Fails if none of those
// is half selected. A hole becomes a rectangle if the selection is one.
PHOTORBIT_API char *photorbit_text_mark_selection(const char *settings, const PhotorbitImage *image,
                                                  const char *what, const unsigned char *selection,
                                                  char **error);

// The settings with one of the catalog's `sizes`, such as "a4" at `resolution` pixels an inch.
PHOTORBIT_API char *photorbit_text_choose_size(const char *settings, const PhotorbitImage *image,
                                               const char *name, int resolution, char **error);

// The look of a relative of a still picture, for photorbit_text_adopt(). Make the picture of a
// small image. `boldness` runs from 0, a nudge, to 1, a leap. Fails with a NULL message if dozens
// of tries give only flat or noisy ones, or after photorbit_picture_cancel().
PHOTORBIT_API char *photorbit_picture_breed(const PhotorbitPicture *picture, double boldness,
                                            unsigned seed, char **error);

// What to draw over the preview while `what` is moved, as JSON, if the catalog gives it an outline.
// The picture is drawn at `width` by `height`, and `area` is the left, top, width and height of the
// part in sight, at most 16384 pixels a side.
PHOTORBIT_API char *photorbit_text_outline(const char *settings, const PhotorbitImage *image,
                                           const char *what, int width, int height,
                                           const int area[4], char **error);

// The map on which c is picked, for a genre that the catalog gives one. Only its alpha counts.
// Level 0 shows the whole set, and each further one less of it, round c. A side has 1 to 4096
// pixels.
enum { PHOTORBIT_C_MAP_LEVELS = 9 };
PHOTORBIT_API PhotorbitPicture *photorbit_picture_new_c_map(PhotorbitImage *image,
                                                            const char *settings, int level,
                                                            int width, int height, char **error);
// `place` gets x and y of c, in pixels from the map's middle with y down. Returns 0 if these
// settings need a new map: they have another formula, or c has left a magnified one.
PHOTORBIT_API int photorbit_text_locate_c(const char *settings, const PhotorbitPicture *map,
                                          double place[2]);
// The settings with c at such a place.
PHOTORBIT_API char *photorbit_text_place_c(const char *settings, const PhotorbitPicture *map,
                                           const double place[2], char **error);

// The presets of the settings' genre under their headings, as JSON: cancelled work,
// favourites, the user's and the built-in ones. It reads the user's files each time.
PHOTORBIT_API char *photorbit_text_shelves(const char *settings, char **error);
// Whether each word of `search` is somewhere in `words`, whatever their case and accents.
PHOTORBIT_API int photorbit_words_match(const char *search, const char *words);

// Whether a favourite has this look, or this animation. 0 for bad settings.
PHOTORBIT_API int photorbit_text_is_favorite(const char *settings);
// Keeps the look as a favourite, or deletes the one that has it.
PHOTORBIT_API int photorbit_text_toggle_favorite(const char *settings, char **error);
// Keeps a picture or an animation that is being cancelled, in place of its genre's oldest.
PHOTORBIT_API int photorbit_text_keep_cancelled(const char *settings, int resolution, char **error);

// Whether the host's layer of that index has the "id", "name", "size" or "pixels" that a picture
// remembers of its photo.
typedef int PhotorbitLayerHas(int layer, const char *trait, void *data);

// Which of `count` layers is that photo, or -1. It is the one with the id, which needs the size or
// the name too if the host may give an id out again; or else the first with the size and pixels.
PHOTORBIT_API int photorbit_find_original(int count, int are_ids_unique, PhotorbitLayerHas *has,
                                          void *data);

// Turns translation on, for the process's locale. `folder` holds the catalogues; NULL for where
// they were installed.
PHOTORBIT_API void photorbit_use_translations(const char *folder);
// May return `message` itself.
PHOTORBIT_API const char *photorbit_translate(const char *message);

#ifdef __cplusplus
}
#endif

#endif

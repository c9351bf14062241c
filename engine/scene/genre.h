// SPDX-License-Identifier: GPL-3.0-or-later
// A genre is a kind of picture. Its row is all that the rest of the program sees of it.
#ifndef PHOTORBIT_GENRE_H
#define PHOTORBIT_GENRE_H

#include "engine/base/area.h"
#include "engine/base/progress.h"
#include "engine/language/compiler.h"
#include "engine/photo/photo.h"
#include "engine/settings/motion.h"
#include "maps.h"
#include "methods.h"

// In pixels.
typedef struct {
    struct {
        double x, y;
    } ends[2];
} PhotorbitSegment;

// A rectangle of the photo, measured as a picture's points are.
typedef struct {
    PhotorbitPoint low, high;
} PhotorbitFocus;

// What hosts and the manual call it. Labels, titles and descriptions are in English, marked for
// translation.
typedef struct {
    const char *procedure, *menu_label, *blurb, *help;                 // of GIMP's plug-in
    const char *example;                                               // settings text
    const char *filter_title, *filter_menu_label, *filter_description; // of the GEGL operation
    const char *heading, *gallery_heading, *page;                      // in the manual
} PhotorbitGenreTexts;

// Something that gestures move. Its texts are marked for translation.
typedef struct {
    const char *name, *label, *tooltip, *hint;
    void (*move)(PhotorbitSettings *settings, PhotorbitMotion motion, int photo_width,
                 int photo_height);
    gboolean (*is_there)(const PhotorbitSettings *settings); // NULL if it always is

    // For one that the picture does not show, and else NULL: the PhotorbitSegments of its outline
    // within an area of the picture, from that area's corner, and its place in the view's plane.
    GArray *(*outline)(const PhotorbitSettings *settings, int photo_width, int photo_height,
                       PhotorbitArea area);
    PhotorbitPlacement (*locate)(const PhotorbitSettings *settings);
} PhotorbitMovable;

typedef struct {
    const char *hint; // for the page on which they are typed; marked for translation
    // The text of a built-in that does a formula setting's job, or NULL if its own does. Optional.
    const char *(*stand_in)(const PhotorbitSetting *setting, const PhotorbitSettings *settings);
    // Changes whatever else puts the setting's own text in force.
    void (*put_in_force)(const PhotorbitSetting *setting, PhotorbitSettings *settings);
    // Compiles those in force. `warnings` may be NULL.
    PhotorbitMistake (*find_mistake)(const PhotorbitSettings *settings, GPtrArray *warnings);
} PhotorbitFormulas;

// Pictures that are made up from a number, which settings text calls invent=.
typedef struct {
    void (*invent)(PhotorbitSettings *settings, guint32 number);
    // The same, and changes the view if it would not suit.
    void (*invent_in_view)(PhotorbitSettings *settings, guint32 number);
    // The first later number that is worth seeing, or the last one that was tried.
    int (*next)(const PhotorbitSettings *settings, int number);
} PhotorbitInventions;

// The chart on which c-x and c-y are picked. It has settings of the genre's own table.
typedef struct {
    // Takes what shapes the chart, and returns whether that changed it.
    gboolean (*follow)(PhotorbitSettings *chart, const PhotorbitSettings *picture);
    void (*show_all)(PhotorbitSettings *chart);
    // Pixels of the chart's view and size, of which only alpha counts. FALSE if cancelled.
    gboolean (*render)(const PhotorbitSettings *chart, const PhotorbitProgress *progress,
                       float *out);
} PhotorbitChart;

typedef enum {
    PHOTORBIT_FOR_DRAFT,     // as quick as may be
    PHOTORBIT_FOR_OVERVIEW,  // as the picture will look when it is shown smaller
    PHOTORBIT_FOR_THUMBNAIL, // one of many, from a small photo
} PhotorbitPurpose;

typedef struct {
    PhotorbitTable table;
    PhotorbitGenreTexts texts;

    gsize scene_size; // its own struct begins with a PhotorbitScene, and has no pointer to free
    int most_megapixels;
    // Fills its part of a scene that starts zeroed. Touches no pixel.
    gboolean (*plan)(PhotorbitScene *scene, const PhotorbitSettings *settings, GError **error);
    // Whether two scenes differ at most in what drawing a pixel adds last, as the grade is.
    gboolean (*paint_alike)(const PhotorbitScene *a, const PhotorbitScene *b);
    // Optional. See photorbit_scene_fix_samples().
    void (*fix_samples)(PhotorbitScene *scene, const PhotorbitSettings *settings);
    // It has one of these two.
    const PhotorbitPixelwise *pixelwise;
    const PhotorbitAccumulator *accumulator;

    // FALSE if the picture takes nothing from the photo but its size.
    gboolean (*reads_photo)(const PhotorbitSettings *settings);
    // After how many of its own widths the photo repeats in the picture; 0 if it never does.
    int (*photo_period)(const PhotorbitSettings *settings);
    // Spends no more work than a purpose needs.
    void (*adapt)(PhotorbitSettings *settings, PhotorbitPurpose purpose);
    const PhotorbitMovable *const *movables; // the view first; ends with NULL

    // The rest is optional, and dialogs leave out what a genre lacks.
    const PhotorbitFormulas *formulas;
    const PhotorbitInventions *inventions;
    const PhotorbitChart *chart;
    const PhotorbitMaps *maps;
    // For settings of its own that the photo decides; see framing.h.
    gboolean (*awaits_photo)(const PhotorbitSettings *settings);
    void (*settle)(PhotorbitSettings *settings, const PhotorbitPhoto *photo);
    // Whether the picture is the photo itself, and if so what `fit` must not cut off.
    gboolean (*find_focus)(const PhotorbitSettings *settings, int photo_width, int photo_height,
                           PhotorbitFocus *focus);
    // Mends other settings after a dialog has changed some.
    void (*follow_edit)(const PhotorbitSettings *before, PhotorbitSettings *after);
    // A relative of `parent` that is worth seeing and differs visibly, or NULL if some dozens of
    // tries find none. `photo` is a thumbnail. `strength` runs from 0, a nudge, to 1, a leap.
    PhotorbitSettings *(*breed)(const PhotorbitSettings *parent, const PhotorbitPhoto *photo,
                                double strength, GRand *random, const PhotorbitProgress *progress);
} PhotorbitGenre;

// Of any settings but an animation's timing.
static inline const PhotorbitGenre *photorbit_genre_of(const PhotorbitSettings *settings)
{
    return (const PhotorbitGenre *)settings->table;
}

static inline gboolean photorbit_reads_photo(const PhotorbitSettings *settings)
{
    return photorbit_genre_of(settings)->reads_photo(settings);
}

// Its pixels are positions, which need floating-point numbers and no colour profile.
static inline gboolean photorbit_is_map(const PhotorbitSettings *settings)
{
    const PhotorbitMaps *maps = photorbit_genre_of(settings)->maps;
    return maps && maps->is_map(settings);
}

#endif

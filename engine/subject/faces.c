// SPDX-License-Identifier: GPL-3.0-or-later
// A quick cascade sweeps the photo for suspects, from the largest to the smallest. It sees faces in
// many a texture, so two cascades with unlike features then look closely, and both must agree.
#include "faces.h"

#include <math.h>

#include "detector.h"

#define DEGREES (G_PI / 180)
#define LARGEST 3.2 // diameter, over the side of a square as large as the photo
#define SIZE_STEP 1.17
#define TILT_STEP (10 * DEGREES)
#define SPARE 0.15 // of a head's radius
enum { SIZES = 24, JUDGES = 2, MOST_MOVES = 4, NUDGES = 3, THOROUGH_ROUNDS = 2 };

// A photo with more suspects than this is busy: one of so many may well convince by chance.
enum { MOST_CALM_SUSPECTS = 220 };

typedef struct {
    PhotorbitDetector scout; // lenient, since a sweep seldom meets a face squarely
    PhotorbitDetector judges[JUDGES];
    double least_belief, least_belief_if_busy;
    gboolean is_symmetric;
} Kind;

static const Kind person = {
    {&photorbit_lbpcascade_frontalface, 3, {0, -0.08, 2.1}},
    {{&photorbit_haarcascade_frontalface_alt, 0, {0, -0.08, 2.1}},
     {&photorbit_lbpcascade_frontalface_improved, 0, {0, -0.23, 3.05}}},
    0.07,
    0.07,
    TRUE,
};
static const Kind profile = {
    {&photorbit_lbpcascade_profileface, 3, {0, -0.22, 3.2}},
    {{&photorbit_haarcascade_profileface, 0, {0, -0.03, 1.85}},
     {&photorbit_lbpcascade_profileface, 0, {0, -0.22, 3.2}}},
    0.06,
    0.06,
    FALSE,
};
static const Kind cat = {
    {&photorbit_lbpcascade_frontalcatface, 8, {0, -0.08, 1.55}},
    {{&photorbit_haarcascade_frontalcatface, 0, {0, -0.08, 1.55}},
     {&photorbit_lbpcascade_frontalcatface, 3, {0, -0.08, 1.55}}},
    0.038,
    0.09,
    TRUE,
};

// Small heads take most of the time, so only the likeliest pose is followed down to them.
static const struct {
    const Kind *kind;
    double tilt;
    gboolean is_mirrored;
    double smallest; // measured as LARGEST is
} poses[] = {
    {&person, 0, FALSE, 0.08},  {&person, -22, FALSE, 0.18}, {&person, 22, FALSE, 0.18},
    {&person, -44, FALSE, 0.3}, {&person, 44, FALSE, 0.3},   {&cat, 0, FALSE, 0.14},
    {&cat, -18, FALSE, 0.2},    {&cat, 18, FALSE, 0.2},      {&profile, 0, FALSE, 0.22},
    {&profile, 0, TRUE, 0.22},
};

typedef struct {
    const Kind *kind;
    PhotorbitHead head;
    double belief; // the geometric mean of the shares of the judges' polls
} Suspect;

typedef struct {
    const PhotorbitMiniature *miniature;
    PhotorbitGreys *greys;
    GArray *examined; // of Suspect
    Suspect best;
    gboolean is_busy;
} Search;

static gboolean convinces(const Search *search, Suspect suspect)
{
    return suspect.belief >=
           (search->is_busy ? suspect.kind->least_belief_if_busy : suspect.kind->least_belief);
}

// The suspect as the judges place it.
static Suspect judge(const Search *search, Suspect suspect)
{
    PhotorbitCircle first, second = {0};
    const PhotorbitDetector *judges = suspect.kind->judges;
    double a = photorbit_detector_poll(&judges[0], search->greys, suspect.head, &first);
    double b =
        a > 0 ? photorbit_detector_poll(&judges[1], search->greys, suspect.head, &second) : 0;
    suspect.belief = sqrt(a * b);
    if (suspect.belief > 0)
        suspect.head.circle = (PhotorbitCircle){(first.x + second.x) / 2, (first.y + second.y) / 2,
                                                (first.diameter + second.diameter) / 2};
    return suspect;
}

// The mean of several judgements round a suspect, which depends less on the grid than one does.
// Half of them are in a mirror, where a frontal face is still one and a chance likeness seldom is.
static Suspect judge_thoroughly(const Search *search, Suspect suspect)
{
    // Shares of the diameter, which lie between a poll's own places and sizes; and tilts.
    static const double nudges[2 * NUDGES][4] = {
        {0, 0, 0, 0},         {0.008, 0.004, 0.03, -0.6},  {-0.008, -0.004, -0.03, 0.6},
        {0, 0.008, 0.045, 0}, {0.004, -0.008, 0.015, 0.6}, {-0.004, 0, -0.015, -0.6}};
    PhotorbitHead sum = {0};
    double beliefs[2] = {0};
    for (int i = 0; i < 2 * NUDGES; i++) {
        Suspect near = suspect;
        PhotorbitCircle *circle = &near.head.circle;
        circle->x += nudges[i][0] * circle->diameter;
        circle->y += nudges[i][1] * circle->diameter;
        circle->diameter += nudges[i][2] * circle->diameter;
        near.head.tilt += nudges[i][3] * TILT_STEP;
        near.head.is_mirrored |= suspect.kind->is_symmetric && i >= NUDGES;
        near = judge(search, near);
        sum.circle.x += near.belief * circle->x;
        sum.circle.y += near.belief * circle->y;
        sum.circle.diameter += near.belief * circle->diameter;
        sum.tilt += near.belief * near.head.tilt;
        beliefs[i / NUDGES] += near.belief;
    }
    suspect.belief = sqrt(beliefs[0] * beliefs[1]) / NUDGES;
    double total = beliefs[0] + beliefs[1];
    if (total > 0) {
        suspect.head.circle = (PhotorbitCircle){sum.circle.x / total, sum.circle.y / total,
                                                sum.circle.diameter / total};
        suspect.head.tilt = sum.tilt / total;
    }
    return suspect;
}

// Moves and turns it to where the judges are surest, so that it hardly matters where it was met.
static Suspect examine(const Search *search, Suspect suspect)
{
    suspect = judge(search, suspect);
    if (suspect.belief == 0)
        return suspect;
    for (int side = -1, moves = 0; side <= 1 && moves == 0; side += 2) {
        for (; moves < MOST_MOVES; moves++) {
            Suspect turned = suspect;
            turned.head.tilt += side * TILT_STEP;
            turned = judge(search, turned);
            if (turned.belief <= suspect.belief)
                break;
            suspect = turned;
        }
    }
    for (int i = 0; i < THOROUGH_ROUNDS && suspect.belief >= suspect.kind->least_belief / 2; i++)
        suspect = judge_thoroughly(search, suspect);
    return suspect;
}

static gboolean is_near(PhotorbitCircle a, PhotorbitCircle b, double tolerance)
{
    return hypot(a.x - b.x, a.y - b.y) < tolerance * a.diameter &&
           fabs(a.diameter - b.diameter) < 3 * tolerance * a.diameter;
}

static gboolean is_known(const Search *search, Suspect suspect)
{
    for (guint i = 0; i < search->examined->len; i++) {
        const Suspect *known = &g_array_index(search->examined, Suspect, i);
        if (known->kind != suspect.kind)
            continue;
        gboolean is_posed_alike = known->head.is_mirrored == suspect.head.is_mirrored &&
                                  fabs(known->head.tilt - suspect.head.tilt) < TILT_STEP;
        if (convinces(search, *known)
                ? is_near(known->head.circle, suspect.head.circle, 0.15)
                : is_posed_alike && is_near(known->head.circle, suspect.head.circle, 0.045))
            return TRUE;
    }
    return FALSE;
}

// Large, certain and central heads come first.
static double importance(const Search *search, Suspect suspect)
{
    PhotorbitCircle circle = suspect.head.circle;
    double aside = hypot(circle.x / search->miniature->width - 0.5,
                         circle.y / search->miniature->height - 0.5);
    return circle.diameter * sqrt(fmin(suspect.belief, 0.25)) * (1 - 0.4 * aside);
}

static void sweep(Search *search, const Kind *kind, PhotorbitHead like)
{
    g_autoptr(GArray) heads = g_array_new(FALSE, FALSE, sizeof(PhotorbitHead));
    photorbit_detector_sweep(&kind->scout, search->greys, search->miniature->width,
                             search->miniature->height, like, heads);
    for (guint i = 0; i < heads->len; i++) {
        Suspect suspect = {kind, g_array_index(heads, PhotorbitHead, i), 0};
        if (is_known(search, suspect))
            continue;
        suspect = examine(search, suspect);
        g_array_append_val(search->examined, suspect);
        if (convinces(search, suspect) &&
            importance(search, suspect) > importance(search, search->best))
            search->best = suspect;
    }
}

// Whether a head of this size could be more important than the best so far.
static gboolean could_win(const Search *search, double diameter)
{
    Suspect ideal = {.head.circle = {search->miniature->width / 2.0,
                                     search->miniature->height / 2.0, diameter * SIZE_STEP},
                     .belief = 1};
    return importance(search, ideal) > importance(search, search->best);
}

// Beyond the photo there is nothing to show, and the circle has some room to spare round the head.
static PhotorbitCircle drawn_in(PhotorbitCircle circle, const PhotorbitMiniature *miniature)
{
    double radius = fmin(circle.diameter, MIN(miniature->width, miniature->height)) / 2;
    double x = CLAMP(circle.x, radius, miniature->width - radius) - circle.x,
           y = CLAMP(circle.y, radius, miniature->height - radius) - circle.y,
           spare = SPARE * radius;
    return (PhotorbitCircle){circle.x + CLAMP(x, -spare, spare), circle.y + CLAMP(y, -spare, spare),
                             2 * radius};
}

static void run(Search *search)
{
    g_array_set_size(search->examined, 0);
    search->best = (Suspect){0};
    double side = sqrt((double)search->miniature->width * search->miniature->height);
    for (int step = 0; step < SIZES; step++) {
        double share = LARGEST / pow(SIZE_STEP, step), diameter = share * side;
        if (!could_win(search, diameter))
            break;
        for (size_t i = 0; i < G_N_ELEMENTS(poses); i++) {
            // A face of fewer than 14 pixels has no features left.
            if (share >= poses[i].smallest && diameter >= 14 * poses[i].kind->scout.head.diameter)
                sweep(search, poses[i].kind,
                      (PhotorbitHead){
                          {0, 0, diameter}, poses[i].tilt * DEGREES, poses[i].is_mirrored});
        }
    }
}

gboolean photorbit_find_head(const PhotorbitMiniature *miniature, PhotorbitCircle *head)
{
    g_autoptr(PhotorbitGreys) greys = photorbit_greys_new(miniature);
    g_autoptr(GArray) examined = g_array_new(FALSE, FALSE, sizeof(Suspect));
    Search search = {.miniature = miniature, .greys = greys, .examined = examined};
    run(&search);
    search.is_busy = examined->len > MOST_CALM_SUSPECTS;
    // A false head has kept smaller ones from being looked for.
    if (search.best.kind && !convinces(&search, search.best))
        run(&search);
    *head = drawn_in(search.best.head.circle, miniature);
    return search.best.kind != NULL;
}

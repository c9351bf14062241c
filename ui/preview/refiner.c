// SPDX-License-Identifier: GPL-3.0-or-later
#include "refiner.h"

#include <glib/gi18n-lib.h>

#include "engine/base/error.h"
#include "engine/photo/sharpened.h"
#include "engine/scene/framing.h"
#include "gegl-ops/input.h"
#include "pass.h"

enum {
    COARSEST_STEP = 64,
    // A draft is not shown if a finer one is expected within this time.
    FRAME_TIME = 30 * G_TIME_SPAN_MILLISECOND,
    // How often the final pass shows how far it has come.
    REPORT_TIME = 200 * G_TIME_SPAN_MILLISECOND,
};
#define UNTIL_DONE G_TIME_SPAN_DAY

struct PhotorbitRefiner {
    PhotorbitSource *source;
    const PhotorbitProgress *progress;
    PhotorbitShowFrame *post;
    gpointer data;

    PhotorbitSharpened reduced, whole;
    PhotorbitMemo traced; // of the finest draft
    PhotorbitMemo plain;  // of the final pass

    PhotorbitRenderer summing;
    gboolean reused_tracing; // for the present request
};

PhotorbitRefiner *photorbit_refiner_new(PhotorbitSource *source, const PhotorbitProgress *progress,
                                        PhotorbitShowFrame *post, gpointer data)
{
    PhotorbitRefiner refiner = {
        .source = photorbit_source_ref(source), .progress = progress, .post = post, .data = data};
    return g_memdup2(&refiner, sizeof refiner);
}

void photorbit_refiner_free(PhotorbitRefiner *refiner)
{
    photorbit_sharpened_clear(&refiner->reduced);
    photorbit_sharpened_clear(&refiner->whole);
    photorbit_memo_clear(&refiner->traced);
    photorbit_memo_clear(&refiner->plain);
    photorbit_renderer_clear(&refiner->summing);
    photorbit_source_unref(refiner->source);
    g_free(refiner);
}

static gboolean plan(PhotorbitPass *pass, const PhotorbitRefiner *refiner,
                     const PhotorbitRequest *request, const PhotorbitPhoto *photo, GError **error)
{
    *pass = (PhotorbitPass){.photo = photo,
                            .source = refiner->source,
                            .destination = request->destination,
                            .drops_selection = request->drops_selection,
                            .area = request->area,
                            .step = 1};
    // Drafts have the whole photo's subject too.
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(request->settings);
    photorbit_settle(settings, refiner->source->photo, &refiner->source->space);
    pass->scene =
        photorbit_scene_new(settings, photo->width, photo->height, &refiner->source->space, error);
    if (pass->scene)
        pass->scene->progress = refiner->progress;
    return pass->scene != NULL;
}

static gboolean plan_draft(PhotorbitPass *draft, const PhotorbitRefiner *refiner,
                           const PhotorbitRequest *request, const PhotorbitScene *final,
                           GError **error)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(request->settings);
    photorbit_genre_of(settings)->adapt(settings, PHOTORBIT_FOR_DRAFT);
    settings->output_width = final->width;
    settings->output_height = final->height;
    PhotorbitRequest rough = *request;
    rough.settings = settings;
    return plan(draft, refiner, &rough, refiner->source->reduced, error);
}

static gboolean meet_photo(PhotorbitPass *pass, PhotorbitRefiner *refiner, GError **error)
{
    PhotorbitSharpened *kept =
        pass->photo == refiner->source->reduced ? &refiner->reduced : &refiner->whole;
    pass->photo =
        photorbit_sharpened_get(kept, pass->photo, &refiner->source->space, pass->scene->edges,
                                photorbit_thread_count(), refiner->progress, error);
    if (pass->photo)
        photorbit_scene_meet_photo(pass->scene, pass->photo);
    return pass->photo != NULL;
}

static cairo_surface_t *new_surface(PhotorbitArea area, int step)
{
    return cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (area.width + step - 1) / step,
                                      (area.height + step - 1) / step);
}

static cairo_surface_t *copy_surface(cairo_surface_t *surface, PhotorbitArea area)
{
    cairo_surface_t *copy = new_surface(area, 1);
    cairo_t *cairo = cairo_create(copy);
    cairo_set_source_surface(cairo, surface, 0, 0);
    cairo_paint(cairo);
    cairo_destroy(cairo);
    return copy;
}

// The pass's surface goes to the main thread, so nothing may draw on it any more.
static void post_pass(const PhotorbitRefiner *refiner, const PhotorbitRequest *request,
                      const PhotorbitPass *pass, double refined)
{
    if (photorbit_is_cancelled(refiner->progress))
        return;
    PhotorbitFrame frame = {
        .request = request->number,
        .surface = cairo_surface_reference(pass->surface),
        .width = pass->scene->width,
        .height = pass->scene->height,
        .area = pass->area,
        .step = pass->step,
        .refined = refined,
        .reused_tracing = refiner->reused_tracing,
    };
    refiner->post(g_memdup2(&frame, sizeof frame), refiner->data);
}

// Each coarse pass is also the measure of what a finer one will cost.
static void render_coarse_drafts(const PhotorbitRefiner *refiner, const PhotorbitRequest *request,
                                 PhotorbitPass pass)
{
    for (pass.step = COARSEST_STEP; pass.step > 1 && !photorbit_is_cancelled(refiner->progress);) {
        gint64 start = g_get_monotonic_time();
        pass.surface = new_surface(pass.area, pass.step);
        pass.next_block = 0;
        photorbit_pass_run(&pass, UNTIL_DONE);
        gint64 taken = g_get_monotonic_time() - start;
        if (4 * taken > FRAME_TIME)
            post_pass(refiner, request, &pass, 0);
        cairo_surface_destroy(pass.surface);
        pass.step /= 16 * taken <= FRAME_TIME ? 4 : 2;
    }
}

static gboolean has_traced(const PhotorbitRefiner *refiner, const PhotorbitPass *pass)
{
    return photorbit_memo_covers(&refiner->traced, pass->area) &&
           photorbit_scenes_trace_alike(refiner->traced.scene, pass->scene);
}

// Leaves the finest draft in the pass's surface.
static void render_drafts(PhotorbitRefiner *refiner, const PhotorbitRequest *request,
                          PhotorbitPass *pass)
{
    gboolean is_kept = has_traced(refiner, pass);
    refiner->reused_tracing = is_kept && refiner->traced.missing == 0;
    if (!refiner->reused_tracing)
        render_coarse_drafts(refiner, request, *pass);
    if (photorbit_is_cancelled(refiner->progress))
        return;
    if (photorbit_scenes_trace_alike(pass->scene, pass->scene)) {
        if (!is_kept)
            photorbit_memo_reset(&refiner->traced, pass->scene, pass->area,
                                 pass->scene->genre->pixelwise->traced_size(pass->scene, 1));
        pass->traced = &refiner->traced;
    }
    pass->surface = new_surface(pass->area, 1);
    photorbit_pass_run(pass, UNTIL_DONE);
    post_pass(refiner, request, pass, 0);
}

static gboolean has_plain(const PhotorbitRefiner *refiner, const PhotorbitPass *pass)
{
    return photorbit_memo_covers(&refiner->plain, pass->area) &&
           photorbit_scenes_paint_alike(refiner->plain.scene, pass->scene);
}

// Paints over copies of the draft in the pass's surface.
static void refine(PhotorbitRefiner *refiner, const PhotorbitRequest *request, PhotorbitPass *pass)
{
    if (!has_plain(refiner, pass))
        photorbit_memo_reset(&refiner->plain, pass->scene, pass->area, 4 * sizeof(float));
    pass->plain = &refiner->plain;
    pass->traced = has_traced(refiner, pass) ? &refiner->traced : NULL;
    for (double done = 0; done < 1 && !photorbit_is_cancelled(refiner->progress);) {
        cairo_surface_t *shown = pass->surface;
        pass->surface = copy_surface(shown, pass->area);
        cairo_surface_destroy(shown);
        done = photorbit_pass_run(pass, REPORT_TIME);
        post_pass(refiner, request, pass, done);
    }
}

static void regrade(PhotorbitRefiner *refiner, const PhotorbitRequest *request, PhotorbitPass *pass)
{
    pass->plain = &refiner->plain;
    pass->surface = new_surface(pass->area, 1);
    photorbit_pass_run(pass, UNTIL_DONE);
    refiner->reused_tracing = TRUE;
    post_pass(refiner, request, pass, 1);
}

static void render(PhotorbitRefiner *refiner, const PhotorbitRequest *request, PhotorbitPass *final,
                   GError **error)
{
    if (has_plain(refiner, final) && refiner->plain.missing == 0) {
        regrade(refiner, request, final);
        return;
    }
    PhotorbitPass draft;
    if (plan_draft(&draft, refiner, request, final->scene, error) &&
        meet_photo(&draft, refiner, error))
        render_drafts(refiner, request, &draft);
    g_free(draft.scene);
    final->surface = draft.surface;
    if (final->surface && !photorbit_is_cancelled(refiner->progress) &&
        meet_photo(final, refiner, error))
        refine(refiner, request, final);
}

// Grain falls with the square root of the work, so the pictures come ever more seldom.
static void accumulate(PhotorbitRefiner *refiner, const PhotorbitRequest *request,
                       PhotorbitPass *pass, GError **error)
{
    PhotorbitRenderer *renderer = &refiner->summing;
    if (!meet_photo(pass, refiner, error))
        return;
    refiner->reused_tracing = photorbit_renderer_has_sums_for(renderer, pass->scene);
    if (!photorbit_renderer_begin(renderer, pass->scene, pass->photo, photorbit_thread_count(),
                                  error))
        return;
    pass->summing = renderer;

    double done = 0;
    for (gint64 time = FRAME_TIME / 2; done < 1 && !photorbit_is_cancelled(refiner->progress);
         time = MIN(4 * time, 5 * REPORT_TIME)) {
        done = photorbit_renderer_advance(renderer, time);
        if (done < 0)
            return;
        cairo_surface_destroy(pass->surface);
        pass->surface = new_surface(pass->area, 1);
        pass->next_block = 0;
        photorbit_pass_run(pass, UNTIL_DONE);
        post_pass(refiner, request, pass, done);
    }
    if (done == 1 && pass->scene->genre->accumulator->is_blank(renderer->sums))
        photorbit_fail(error, PHOTORBIT_ERROR_VALUE, _("No dot lands in the view."));
}

void photorbit_refiner_render(PhotorbitRefiner *refiner, const PhotorbitRequest *request)
{
    PhotorbitFrame failure = {.request = request->number};
    PhotorbitPass final;
    if (plan(&final, refiner, request, refiner->source->photo, &failure.error))
        (final.scene->genre->pixelwise ? render : accumulate)(refiner, request, &final,
                                                              &failure.error);
    cairo_surface_destroy(final.surface);
    g_free(final.scene);
    if (failure.error)
        refiner->post(g_memdup2(&failure, sizeof failure), refiner->data);
}

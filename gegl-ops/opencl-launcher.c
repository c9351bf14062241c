// SPDX-License-Identifier: GPL-3.0-or-later
#include "opencl-launcher.h"

// With fewer, putting an orbit away and taking it up again would cost more than running it.
enum { FEWEST_STEPS = 16 };

typedef struct {
    size_t size;
    const void *value; // NULL ends a list
} Argument;

#define ARGUMENT(variable)                    \
    {                                         \
        sizeof(typeof(variable)), &(variable) \
    }

// One quad of each pixel of a block, or the scouts of each cell.
typedef struct {
    cl_int block[4];
    cl_int number;
    int quads;
} Round;

static gboolean launch(const PhotorbitLauncher *launcher, cl_kernel kernel,
                       const Argument *arguments, int items, GError **error)
{
    cl_int status = CL_SUCCESS;
    for (cl_uint i = 0; arguments[i].value && status == CL_SUCCESS; i++)
        status = gegl_clSetKernelArg(kernel, i, arguments[i].size, arguments[i].value);
    // One work-group size throughout, since some drivers compile the kernel anew for each.
    size_t group = launcher->work_group, total = (items + group - 1) / group * group;
    if (status == CL_SUCCESS)
        status = gegl_clEnqueueNDRangeKernel(gegl_cl_get_command_queue(), kernel, 1, NULL, &total,
                                             &group, 0, NULL, NULL);
    // Drivers submit queued launches as one, which the watchdog would time as one.
    if (status == CL_SUCCESS)
        status = gegl_clFinish(gegl_cl_get_command_queue());
    return photorbit_opencl_check(status, "running a kernel", error);
}

static gboolean read_back(cl_mem buffer, void *copy, size_t size, GError **error)
{
    cl_int status = gegl_clEnqueueReadBuffer(gegl_cl_get_command_queue(), buffer, CL_TRUE, 0, size,
                                             copy, 0, NULL, NULL);
    return photorbit_opencl_check(status, "reading a result", error);
}

static double seconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

// Runs each of the `waiting` orbits for one leg, and then counts those that are still waiting.
static gboolean trace_leg(PhotorbitLauncher *launcher, const Round *round, cl_int leg, int *waiting,
                          GError **error)
{
    PhotorbitCosts own = launcher->scene->costs;
    cl_int span[2] = {0}, costs[4] = {own.step, own.gauge, own.paint};
    int dearest = own.step + own.gauge +
                  (PHOTORBIT_MODE_BLENDS(launcher->scene->uniforms->choices.mode) ? own.paint : 0);
    cl_uint listed_before = launcher->counted.unfinished;
    const Argument arguments[] = {
        ARGUMENT(launcher->tracings),
        ARGUMENT(launcher->wanted),
        ARGUMENT(round->block),
        ARGUMENT(round->number),
        ARGUMENT(span),
        ARGUMENT(launcher->choices),
        ARGUMENT(launcher->geometry),
        ARGUMENT(launcher->photo),
        ARGUMENT(launcher->layout),
        ARGUMENT(launcher->palette),
        ARGUMENT(launcher->numbers),
        ARGUMENT(leg),
        ARGUMENT(costs),
        ARGUMENT(launcher->lists[leg % 2]),
        ARGUMENT(launcher->lists[1 - leg % 2]),
        ARGUMENT(listed_before),
        ARGUMENT(launcher->tally),
        {0},
    };
    for (; span[0] < *waiting; span[0] = span[1]) {
        PhotorbitPortion portion =
            photorbit_pace_portion(launcher->pace, *waiting - span[0], FEWEST_STEPS * dearest);
        span[1] = span[0] + portion.items;
        costs[3] = portion.allowance;
        cl_uint work_before = launcher->counted.work;
        gint64 start = g_get_monotonic_time();
        if (!launch(launcher, launcher->trace, arguments, portion.items, error) ||
            !read_back(launcher->tally, &launcher->counted, sizeof launcher->counted, error))
            return FALSE;
        photorbit_pace_learn(launcher->pace, launcher->counted.work - work_before,
                             seconds_since(start));
    }
    *waiting = (int)(launcher->counted.unfinished - listed_before);
    return TRUE;
}

static gboolean trace(PhotorbitLauncher *launcher, const Round *round, GError **error)
{
    int waiting = round->quads * photorbit_samples_at_once(launcher->scene);
    for (int leg = 0; waiting > 0; leg++)
        if (!trace_leg(launcher, round, leg, &waiting, error))
            return FALSE;
    return TRUE;
}

static gboolean paint(PhotorbitLauncher *launcher, const Round *round, GError **error)
{
    cl_int span[2] = {0};
    // A sample that prefilters is painted twice.
    int cost = 2 * photorbit_samples_at_once(launcher->scene) * launcher->scene->costs.paint;
    const Argument arguments[] = {
        ARGUMENT(launcher->tracings),
        ARGUMENT(launcher->wanted),
        ARGUMENT(round->block),
        ARGUMENT(round->number),
        ARGUMENT(span),
        ARGUMENT(launcher->choices),
        ARGUMENT(launcher->geometry),
        ARGUMENT(launcher->photo),
        ARGUMENT(launcher->layout),
        ARGUMENT(launcher->palette),
        ARGUMENT(launcher->numbers),
        ARGUMENT(launcher->means),
        ARGUMENT(launcher->variances),
        ARGUMENT(launcher->scout_weights),
        {0},
    };
    for (; span[0] < round->quads; span[0] = span[1]) {
        int items = photorbit_pace_portion(launcher->pace, round->quads - span[0], cost).items;
        span[1] = span[0] + items;
        gint64 start = g_get_monotonic_time();
        if (!launch(launcher, launcher->sample, arguments, items, error))
            return FALSE;
        // Nobody counts how many of its pixels wanted this quad, so it can only prove too long.
        photorbit_pace_learn(launcher->pace, 0, seconds_since(start));
    }
    return TRUE;
}

static gboolean scout(PhotorbitLauncher *launcher, Round round, GError **error)
{
    const Argument to_judge[] = {
        ARGUMENT(launcher->means),
        ARGUMENT(launcher->variances),
        ARGUMENT(launcher->wanted),
        ARGUMENT(round.block),
        ARGUMENT(launcher->scout_weights),
        ARGUMENT(launcher->scene->eagerness),
        {0},
    };
    int pixels = round.quads;
    round.number = -1;
    round.quads /= 4;
    return trace(launcher, &round, error) && paint(launcher, &round, error) &&
           launch(launcher, launcher->judge, to_judge, pixels, error);
}

gboolean photorbit_launcher_render(PhotorbitLauncher *launcher, PhotorbitArea area, GError **error)
{
    const PhotorbitChoices *choices = &launcher->scene->uniforms->choices;
    Round round = {{area.x, area.y, area.width, area.height}, 0, area.width * area.height};
    const Argument to_plan[] = {
        ARGUMENT(launcher->means),
        ARGUMENT(launcher->variances),
        ARGUMENT(launcher->wanted),
        ARGUMENT(round.block),
        ARGUMENT(launcher->choices),
        ARGUMENT(launcher->scene->eagerness),
        {0},
    };
    const Argument to_finish[] = {
        ARGUMENT(launcher->means), ARGUMENT(round.block), ARGUMENT(launcher->grade), {0}};
    if (choices->has_scouts && !scout(launcher, round, error))
        return FALSE;
    for (; round.number < MAX(choices->most_quads, 1); round.number++)
        if (!trace(launcher, &round, error) || !paint(launcher, &round, error) ||
            (round.number + 1 == choices->first_quads &&
             !launch(launcher, launcher->plan, to_plan, round.quads, error)))
            return FALSE;
    return launch(launcher, launcher->finish, to_finish, round.quads, error) &&
           read_back(launcher->means, launcher->pixels, round.quads * sizeof(float[4]), error);
}

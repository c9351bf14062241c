// SPDX-License-Identifier: GPL-3.0-or-later
#include "finder.h"

#include <math.h>

#include "cut-out.h"
#include "faces.h"
#include "standing-out.h"

static double rounded(double share, double least, double most)
{
    return round(CLAMP(share, least, most) * 1e4) / 1e4;
}

PhotorbitSubject photorbit_find_subject(const PhotorbitPhoto *photo, const PhotorbitSpace *space)
{
    g_autoptr(PhotorbitMiniature) miniature = photorbit_miniature_new(photo, space);
    PhotorbitCircle circle;
    if (!photorbit_find_cut_out(miniature, &circle) && !photorbit_find_head(miniature, &circle) &&
        !photorbit_find_standing_out(miniature, &circle))
        return (PhotorbitSubject){0.5, 0.5, 1};
    return (PhotorbitSubject){
        rounded(circle.x / miniature->width, 0, 1), rounded(circle.y / miniature->height, 0, 1),
        rounded(circle.diameter / MIN(miniature->width, miniature->height), 0.01, 4)};
}

PhotorbitSubject photorbit_subject_of(const PhotorbitPhoto *photo, const PhotorbitSpace *space)
{
    PhotorbitSubject **kept = &((PhotorbitPhoto *)photo)->subject;
    if (g_once_init_enter(kept)) {
        PhotorbitSubject found = photorbit_find_subject(photo, space);
        g_once_init_leave(kept, g_memdup2(&found, sizeof found));
    }
    return **kept;
}

// SPDX-License-Identifier: GPL-3.0-or-later
// How far each place of a cut-out is from its outline.
#ifndef PHOTORBIT_SILHOUETTE_H
#define PHOTORBIT_SILHOUETTE_H

#include "photo.h"

// Fills the layout's `distances_start`, and the room after a photo's pyramid, from that pyramid.
void photorbit_measure_silhouette(PhotorbitPhoto *photo);

// Whether a good part of its edge is transparent. It needs no pyramid.
gboolean photorbit_rim_has_gaps(const PhotorbitPhoto *photo);

#endif

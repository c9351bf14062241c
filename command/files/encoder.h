// SPDX-License-Identifier: GPL-3.0-or-later
// From linear light to the values that a file stores.
#ifndef ENCODER_H
#define ENCODER_H

#include "format.h"
#include "space.h"

typedef struct Encoder Encoder;

// For light in `space`, of a photo that had `depth`. It keeps as much of both as the format can.
Encoder *encoder_new(const Space *space, Depth depth, const Format *format);
void encoder_free(Encoder *encoder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Encoder, encoder_free)

// Sets the model, the depth and the profile, which stays the encoder's.
void encoder_describe(const Encoder *encoder, Header *header);

// Whether `width` pixels of red, green, blue and alpha would all be stored as opaque.
gboolean encoder_is_opaque(const Encoder *encoder, const float *light, int width);
// Without alpha, what is transparent lies on white. With holes, so does all but those.
void encoder_write_row(const Encoder *encoder, const float *light, int width, gboolean has_alpha,
                       void *row);

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
// Between the pixels of any of Krita's colour spaces and the engine's.
#pragma once

#include <QtGlobal>

#include "engine.h"

class KoColorSpace;

// Any threads may share it.
class Colors
{
  public:
    explicit Colors(const KoColorSpace *space);

    // Whether the space is the engine's own: floats of linear light, with sRGB's primaries.
    bool isLinear() const;
    // What to ask of the engine.
    PhotorbitEncoding encoding() const;

    void toLight(const quint8 *pixels, float *light, int count) const;
    // `rendered` has the encoding().
    void fromRendered(const quint8 *rendered, quint8 *pixels, int count) const;

  private:
    const KoColorSpace *space, *linear;
    const KoColorSpace *floats; // the space with floats, if it is RGB
    bool isSrgbBytes;
};

extern const char LINEAR_PROFILE[];

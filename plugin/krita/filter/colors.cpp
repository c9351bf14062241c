// SPDX-License-Identifier: GPL-3.0-or-later
#include "colors.h"

#include <array>
#include <cmath>
#include <vector>

#include <KoColorModelStandardIds.h>
#include <KoColorProfile.h>
#include <KoColorSpace.h>
#include <KoColorSpaceRegistry.h>

const char LINEAR_PROFILE[] = "sRGB-elle-V2-g10.icc";

namespace
{

const KoColorSpace *rgbFloats(const KoColorProfile *profile)
{
    const KoColorSpace *space =
        profile ? KoColorSpaceRegistry::instance()->colorSpace(
                      RGBAColorModelID.id(), Float32BitsColorDepthID.id(), profile)
                : nullptr;
    if (!space)
        throw Failure(_("Krita could not convert the layer's colours."));
    return space;
}

void convert(const KoColorSpace *from, const void *source, const KoColorSpace *to, void *target,
             int count)
{
    from->convertPixelsTo(static_cast<const quint8 *>(source), static_cast<quint8 *>(target), to,
                          count, KoColorConversionTransformation::IntentPerceptual,
                          KoColorConversionTransformation::HighQuality |
                              KoColorConversionTransformation::NoOptimization);
}

std::array<float, 256> srgbLights()
{
    std::array<float, 256> lights{};
    for (int level = 0; level < 256; level++) {
        double value = level / 255.0;
        lights[level] =
            float(value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4));
    }
    return lights;
}

} // namespace

Colors::Colors(const KoColorSpace *space)
    : space(space),
      linear(rgbFloats(KoColorSpaceRegistry::instance()->profileByName(LINEAR_PROFILE))),
      floats(space->colorModelId() == RGBAColorModelID ? rgbFloats(space->profile()) : nullptr),
      isSrgbBytes(floats && space->colorDepthId() == Integer8BitsColorDepthID &&
                  QStringList{"sRGB-elle-V2-srgbtrc.icc", "sRGB-elle-V4-srgbtrc.icc",
                              "sRGB built-in", "sRGB IEC61966-2.1"}
                      .contains(space->profile()->name()))
{
}

bool Colors::isLinear() const
{
    return *space == *linear;
}

// The usual photo goes round Little CMS, which would take longer than the fractal.
PhotorbitEncoding Colors::encoding() const
{
    return isSrgbBytes ? PHOTORBIT_SRGB_BYTES : PHOTORBIT_LINEAR_FLOATS;
}

void Colors::toLight(const quint8 *pixels, float *light, int count) const
{
    if (!isSrgbBytes)
        return convert(space, pixels, linear, light, count);
    static const std::array<float, 256> lights = srgbLights();
    for (int i = 0; i < 4 * count; i += 4) {
        for (int channel = 0; channel < 3; channel++)
            light[i + channel] = lights[pixels[i + 2 - channel]]; // Krita has blue first
        light[i + 3] = float(pixels[i + 3]) / 255;
    }
}

void Colors::fromRendered(const quint8 *rendered, quint8 *pixels, int count) const
{
    if (isSrgbBytes) {
        for (int i = 0; i < 4 * count; i += 4) {
            for (int channel = 0; channel < 3; channel++)
                pixels[i + channel] = rendered[i + 2 - channel];
            pixels[i + 3] = rendered[i + 3];
        }
    } else if (floats) {
        // From floats straight to integers, Krita would clip to sRGB's gamut first.
        std::vector<float> between(4 * size_t(count));
        convert(linear, rendered, floats, between.data(), count);
        convert(floats, between.data(), space, pixels, count);
    } else {
        convert(linear, rendered, space, pixels, count);
    }
}

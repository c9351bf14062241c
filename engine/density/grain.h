// SPDX-License-Identifier: GPL-3.0-or-later
// Measuring how grainy a histogram is.
#ifndef PHOTORBIT_GRAIN_H
#define PHOTORBIT_GRAIN_H

#include "method.h"

// The variance of a channel's counts over their mean, where the density is even. For dots that fall
// by chance that is the weight of one. It lies between 1 and a whole dot.
double photorbit_measure_grain(const PhotorbitDensityPlan *plan,
                               const PhotorbitHistogram *histogram, int channel);

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded random inputs for property tests.
#ifndef TESTS_RANDOM_SETTINGS_H
#define TESTS_RANDOM_SETTINGS_H

#include "fixtures.h"

// Settings that an artist might use, at draft quality, with an output size and no grade.
PhotorbitSettings *random_settings(GRand *random);

// The same with what extends a scene: a steered trap, layers with a white border, or relief.
PhotorbitSettings *random_extended_settings(GRand *random);

// From one pixel up.
Picture *random_photo(GRand *random);

// A small part of a picture of this size.
PhotorbitArea random_area(GRand *random, int width, int height);

// Moves some settings to the ends of their ranges, and spoils some pixels. The output becomes 5 x
// 5, so that a sample lies exactly on the view's centre.
void push_to_extremes(GRand *random, PhotorbitSettings *settings, Picture *photo);

#endif

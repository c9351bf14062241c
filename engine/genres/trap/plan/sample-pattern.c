// SPDX-License-Identifier: GPL-3.0-or-later
#include "sample-pattern.h"

enum { PARTS = 192 }; // of a pixel's side

// Each quad in turn, of those with odd coordinates, brings the samples so far nearest to an even
// cover of the square, by energy distance. So the pattern is a good one wherever it is cut off.
static const unsigned char corners[PHOTORBIT_MAX_QUADS][2] = {
    {49, 51}, {73, 3},  {69, 69}, {3, 37},  {29, 85}, {69, 31}, {31, 33}, {91, 65},
    {15, 57}, {49, 81}, {27, 13}, {91, 25}, {57, 21}, {69, 87}, {27, 51}, {7, 83},
    {9, 21},  {81, 51}, {43, 67}, {69, 15}, {63, 51}, {45, 9},  {85, 89}, {21, 69},
    {21, 27}, {95, 5},  {51, 39}, {47, 91}, {3, 51},  {83, 41}, {15, 3},  {79, 75},
    {33, 69}, {49, 29}, {15, 91}, {59, 61}, {17, 41}, {81, 27}, {61, 77}, {37, 17},
    {81, 9},  {39, 51}, {93, 75}, {27, 3},  {15, 75}, {73, 45}, {61, 3},  {59, 91},
    {39, 33}, {93, 45}, {15, 15}, {37, 81}, {63, 39}, {9, 63},  {75, 63}, {21, 45},
    {27, 93}, {51, 15}, {79, 83}, {11, 31}, {85, 17}, {47, 61}, {65, 23}, {31, 61},
};

void photorbit_place_quads(PhotorbitDoubleGeometry *geometry)
{
    for (int quad = 0; quad < PHOTORBIT_MAX_QUADS; quad++) {
        geometry->quad_x[quad] = (double)corners[quad][0] / PARTS;
        geometry->quad_y[quad] = (double)corners[quad][1] / PARTS;
    }
}

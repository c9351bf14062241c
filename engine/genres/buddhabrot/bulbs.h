// SPDX-License-Identifier: GPL-3.0-or-later
// Discs within the Mandelbrot set. With their mirror images they hold most of what the cardioid and
// the largest bulb leave, and an orbit there takes many hundred steps to show its cycle.
#ifndef PHOTORBIT_BULBS_H
#define PHOTORBIT_BULBS_H

// Each is inscribed in the curve along which a cycle stops attracting. Its period is beside it.
static const struct {
    double re, im, radius;
} photorbit_bulbs[] = {
    {-0.12486, 0.74397, 0.09436}, // 3
    {0.28106, 0.53107, 0.04389},  // 4
    {-0.50451, 0.56302, 0.03870}, // 5
    {-1.30905, 0.00000, 0.05896}, // 4
    {-1.13822, 0.23948, 0.02646}, // 6
    {-0.62257, 0.42540, 0.02074}, // 7
    {-0.11361, 0.86019, 0.02227}, // 6
    {0.37927, 0.33593, 0.02365},  // 5
    {0.12125, 0.61102, 0.01671},  // 7
    {-0.35944, 0.61770, 0.01529}, // 8
    {-1.00000, 0.26514, 0.01512}, // 8
    {-0.67247, 0.33818, 0.01283}, // 9
    {0.38912, 0.21655, 0.01409},  // 6
    {-1.21044, 0.15290, 0.01010}, // 10
    {-0.21040, 0.80477, 0.01044}, // 9
    {-0.53309, 0.60232, 0.00984}, // 10
    {-0.91973, 0.24708, 0.00977}, // 10
    {0.32467, 0.56386, 0.01061},  // 8
    {-0.69796, 0.27968, 0.00866}, // 11
    {-0.03187, 0.79096, 0.00955}, // 9
    {0.05045, 0.63073, 0.00866},  // 10
    {-0.29417, 0.63311, 0.00808}, // 11
    {-1.38107, 0.00000, 0.01294}, // 8
    {0.32910, 0.41114, 0.00846},  // 9
};

#endif

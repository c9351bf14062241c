# SPDX-License-Identifier: GPL-3.0-or-later
"""Imported to keep Krita's tile pools in use.

Whenever a document closes, the copy that is saved too, Krita empties those pools if fewer than 100
tiles exist (KisTileData::releaseInternalPools). It does not see a tile that another thread is just
making, which then dangles. A photo has that many tiles; the tests' small pictures do not."""
from krita import Selection

TILE = 64
ballast = Selection()
ballast.select(0, 0, 128 * TILE, 1, 255)  # whole tiles would share their memory

# SPDX-License-Identifier: GPL-3.0-or-later
"""Krita's colour spaces, and converting pixels between them."""
from __future__ import annotations

from array import array
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from krita import Document, Krita, Node

from .engine import LINEAR_FLOATS, SRGB_BYTES, Error, _


class Space(NamedTuple):
    model: str
    depth: str
    profile: str


# As floats it holds every colour, those beyond sRGB as negative values.
LINEAR = Space("RGBA", "F32", "sRGB-elle-V2-g10.icc")
SRGB = Space("RGBA", "U8", "sRGB-elle-V2-srgbtrc.icc")


def space_of(owner: Document | Node) -> Space:
    return Space(owner.colorModel(), owner.colorDepth(), owner.colorProfile())


def discard(document: Document) -> None:
    document.setModified(False)
    document.close()


def route(source: Space, target: Space) -> list[Space]:
    """From floats straight to integers, Krita would clip to the source's gamut first."""
    if source == LINEAR and target.model == LINEAR.model:
        return [target._replace(depth=LINEAR.depth), target]
    return [target]


def convert(pixels: bytes, width: int, height: int, source: Space, target: Space) -> bytes:
    """Krita does it, in a document of its own, so that the user's undo history stays clean."""
    if source == target:
        return pixels
    scratch = Krita.instance().createDocument(width, height, "", *source, 72.0)
    if scratch is None:
        raise Error(_("Krita could not convert the layer's colours."))
    try:
        scratch.setBatchmode(True)
        layer = scratch.createNode("", "paintlayer")
        layer.setPixelData(pixels, 0, 0, width, height)
        scratch.rootNode().addChildNode(layer, None)
        for space in route(source, target):
            if space != space_of(scratch) and not scratch.setColorSpace(*space):
                raise Error(_("Krita could not convert the layer's colours."))
        scratch.waitForDone()
        return bytes(layer.pixelData(0, 0, width, height))
    finally:
        discard(scratch)


def light_of(level: int) -> float:
    value = level / 255
    return value / 12.92 if value <= 0.04045 else float(((value + 0.055) / 1.055) ** 2.4)


@lru_cache(maxsize=None)
def encoding_for(space: Space) -> int:
    """Krita takes seconds to convert a large photo, so the engine gets 8-bit sRGB as it is. Cameras
    have many profiles for that, and a name proves nothing, so some colours are tried."""
    if space == SRGB:
        return SRGB_BYTES
    if space[:2] != SRGB[:2]:
        return LINEAR_FLOATS
    colors = [*product(range(0, 256, 51), repeat=3), *((level,) * 3 for level in range(256))]
    pixels = b"".join(bytes((*reversed(color), 255)) for color in colors)
    found = array("f", convert(pixels, len(colors), 1, space, LINEAR))
    for index, color in enumerate(colors):
        tolerance = 1e-4 + 1e-3 * light_of(max(color))
        if any(abs(found[4 * index + channel] - light_of(level)) > tolerance
               for channel, level in enumerate(color)):
            return LINEAR_FLOATS
    return SRGB_BYTES


def swap_red_and_blue(pixels: bytes) -> bytes:
    """Krita stores integers as BGRA."""
    swapped = bytearray(pixels)
    swapped[0::4], swapped[2::4] = swapped[2::4], swapped[0::4]
    return bytes(swapped)


def to_engine(pixels: bytes, width: int, height: int, space: Space) -> bytes:
    if encoding_for(space) == SRGB_BYTES:
        return swap_red_and_blue(pixels)
    return convert(pixels, width, height, space, LINEAR)


def from_engine(pixels: bytes, width: int, height: int, space: Space) -> bytes:
    if encoding_for(space) == SRGB_BYTES:
        return swap_red_and_blue(pixels)
    return convert(pixels, width, height, LINEAR, space)

# SPDX-License-Identifier: GPL-3.0-or-later
"""Krita's colour spaces, and converting pixels between them."""
from __future__ import annotations

from typing import NamedTuple

from krita import Document, Krita, Node

from .engine import Error, _


class Space(NamedTuple):
    model: str
    depth: str
    profile: str


# As floats it holds every colour, those beyond sRGB as negative values.
LINEAR = Space("RGBA", "F32", "sRGB-elle-V2-g10.icc")


def space_of(owner: Document | Node) -> Space:
    return Space(owner.colorModel(), owner.colorDepth(), owner.colorProfile())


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
        scratch.setModified(False)
        scratch.close()

# SPDX-License-Identifier: GPL-3.0-or-later
"""Reading a layer's pixels as Krita stores them, and knowing a layer again by them."""
from __future__ import annotations

import hashlib
from itertools import zip_longest
from typing import Iterator

from krita import Document, Node

from .keyframes import MOST_FRAMES
from .qt import QRect

BAND_PIXELS = 1_000_000
SAMPLED_FRAMES = 8


def read(node: Node, area: QRect) -> bytes:
    reader = node.pixelData if node.type() == "paintlayer" else node.projectionPixelData
    return bytes(reader(area.x(), area.y(), area.width(), area.height()))


def size_of(node: Node) -> str:
    return "{2}x{3}".format(*node.bounds().getRect())


def bands_of(area: QRect) -> Iterator[QRect]:
    rows = max(BAND_PIXELS // max(area.width(), 1), 1)
    for top in range(0, area.height(), rows):
        yield area.intersected(QRect(area.x(), area.y() + top, area.width(), rows))


def contents(document: Document, node: Node) -> Iterator[bytes]:
    """Of a still, all pixels, wherever they lie. Of an animation, the keyframes' times and some
    frames from the last one back, whichever is shown."""
    times = [time for time in range(MOST_FRAMES if node.animated() else 0)
             if node.hasKeyframeAtTime(time)]
    yield str(times or size_of(node)).encode()
    if not times:
        yield from (read(node, band) for band in bands_of(node.bounds()))
    for time in times[::-(len(times) // SAMPLED_FRAMES + 1)]:
        for band in bands_of(document.bounds()):
            yield bytes(node.pixelDataAtTime(*band.getRect(), time))


def digest_of(document: Document, node: Node) -> str:
    digest = hashlib.sha256()
    for part in contents(document, node):
        digest.update(part)
    return digest.hexdigest()[:32]


def are_alike(document: Document, one: Node, other: Node) -> bool:
    return all(a == b for a, b in zip_longest(contents(document, one), contents(document, other)))

# SPDX-License-Identifier: GPL-3.0-or-later
"""From a Krita layer to the engine's photo, and from its picture to a new layer."""
from __future__ import annotations

import warnings
from functools import partial
from typing import NamedTuple

from krita import Document, Node, Selection

from . import engine
from .engine import PIXEL_SIZES, Error, Image, Picture, _
from .memory import Memory, id_of, remember
from .progress import Progress
from .qt import QPoint, QRect
from .spaces import LINEAR, encoding_for, from_engine, space_of, to_engine

BAND = 128  # rows that are rendered at a time
READ_PIXELS = 2_000_000  # at a time
READING_SHARE = 0.8  # of the progress; the rest is the engine's
LARGEST_ARRAY = 2**31 - 64  # bytes, for Qt 5


def check_size(width: int, height: int) -> None:
    if 20 * width * height > LARGEST_ARRAY:  # as CMYK floats
        raise Error(_("In Krita, a photo or a picture may have at most 107 megapixels."))


def read(node: Node, area: QRect) -> bytes:
    reader = node.pixelData if node.type() == "paintlayer" else node.projectionPixelData
    return bytes(reader(area.x(), area.y(), area.width(), area.height()))


def is_visible(node: Node, x: int, y: int) -> bool:
    pixel = read(node, QRect(x, y, 1, 1))
    return any(pixel[-len(pixel) // len(node.channels()):])  # alpha comes last


def find_area(document: Document, node: Node, margins: list[float] | None) -> QRect:
    """Krita's layers have no size. A solid rectangle is the photo; a cut-out keeps the canvas
    round it."""
    area: QRect = node.bounds()
    if area.isEmpty():
        raise Error(_("The photo is empty."))
    if margins is not None:
        left, top, right, bottom = (round(share * side) for share, side
                                    in zip(margins, 2 * (area.width(), area.height())))
        return area.adjusted(-left, -top, right, bottom)
    if all(is_visible(node, x, y) for x in (area.left(), area.right())
           for y in (area.top(), area.bottom())):
        return area
    return area.united(document.bounds())


def read_photo(node: Node, area: QRect, progress: Progress) -> Image:
    left, top, width, height = area.getRect()
    check_size(width, height)
    space, rows = space_of(node), max(READ_PIXELS // width, 1)
    encoding = encoding_for(space)
    stride = width * PIXEL_SIZES[encoding]
    pixels = bytearray(stride * height)
    for row in range(0, height, rows):
        count = min(rows, height - row)
        band = to_engine(read(node, QRect(left, top + row, width, count)), width, count, space)
        pixels[row * stride:(row + count) * stride] = band
        progress.reach(READING_SHARE * (row + count) / height)
    return progress.run(partial(Image.of, pixels, width, height, encoding))


class Order(NamedTuple):
    """A picture that is ready to be rendered."""
    settings: str
    picture: Picture
    mask: bytes | None  # the selection over it


def picture_layer(document: Document, corner: QPoint, order: Order, memory: Memory,
                  progress: Progress) -> Node:
    """It is yet to be added."""
    layer = document.createNode(_("Fractal of %s") % memory.photo_name, "paintlayer")
    space, width, height = space_of(document), order.picture.width, order.picture.height
    for top in range(0, height, BAND):
        count = min(BAND, height - top)
        mask = order.mask and order.mask[top * width:(top + count) * width]
        progress.reach(top / height)
        pixels = progress.run(partial(order.picture.render, top, count, encoding_for(space), mask))
        layer.setPixelData(from_engine(pixels, width, count, space),
                           corner.x(), corner.y() + top, width, count)
    # With its preset spelled out, as that may change.
    remember(document, layer, memory._replace(settings=engine.adopt("", memory.settings)))
    return layer


def check_layer(document: Document | None, node: Node | None) -> None:
    if document is None or node is None or not node.type().endswith("layer"):
        raise Error(_("There is no layer to work on."))


class Source:
    """A layer as a photo. Make and deliver it on Krita's thread."""

    def __init__(self, document: Document, node: Node, progress: Progress,
                 reworked: Node | None = None, margins: list[float] | None = None) -> None:
        check_layer(document, node)
        if node.type() == "grouplayer" and node.passThroughMode():
            raise Error(_("Turn off the group's Pass Through first."))
        document.waitForDone()
        self.document, self.node = document, node
        self.below = node if reworked is None else reworked  # the picture goes above this
        self.area = find_area(document, node, margins)
        self.margins = margins  # if the document is a print
        self.place: QRect = self.area if margins is None else document.bounds()  # the picture's
        self.image = read_photo(node, self.area, progress)

    def selection(self) -> Selection | None:
        selection = self.document.selection()
        return selection if selection is not None and selection.width() > 0 else None

    def plan(self, settings: str, is_masked: bool = True) -> Order:
        picture = Picture(self.image, settings)
        check_size(picture.width, picture.height)
        if picture.is_map and space_of(self.document) != LINEAR:
            raise Error(_("A coordinate map needs an image of 32-bit floats with the profile %s.")
                        % LINEAR.profile)
        selection = self.selection()
        if selection is None or not is_masked:
            return Order(settings, picture, None)
        return Order(settings, picture, bytes(selection.pixelData(
            self.place.x(), self.place.y(), picture.width, picture.height)))

    def deliver(self, order: Order, progress: Progress) -> Node:
        """The layer is filled before it is added, which is the one undoable step. Krita makes it
        the active one once its window has heard of it; setActiveNode() would come too early."""
        memory = Memory(order.settings, id_of(self.node), self.node.name(), self.margins)
        layer = picture_layer(self.document, self.place.topLeft(), order, memory, progress)
        parent = self.below.parentNode()
        if parent is None:
            self.document.rootNode().addChildNode(layer, None)
        else:
            parent.addChildNode(layer, self.below)
        self.document.refreshProjection()
        return layer


def apply(document: Document, node: Node, settings: str = "") -> Node:
    """Adds the fractal of `node` as a new layer above it, and returns that layer.

    `settings` is settings text. Raises photorbit.Error, and changes nothing, if it is wrong.
    What works but was probably not meant is a UserWarning."""
    source = Source(document, node, Progress())
    order = source.plan(settings)
    for warning in engine.warnings(settings):
        warnings.warn(warning, stacklevel=2)
    return source.deliver(order, Progress())

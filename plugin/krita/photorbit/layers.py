# SPDX-License-Identifier: GPL-3.0-or-later
"""From a Krita layer to the engine's photo, and from its picture to a new layer."""
from __future__ import annotations

import warnings
from contextlib import contextmanager
from functools import partial
from typing import Iterator, NamedTuple

from krita import Document, Node, Selection

from . import engine
from .engine import PIXEL_SIZES, Animation, Error, Image, Picture, _
from .keyframes import check_fits, empty_reel, set_clip
from .memory import Memory, id_of, memory_of, remember
from .pixels import read
from .progress import Progress
from .qt import QPoint, QRect
from .spaces import LINEAR, Space, encoding_for, from_engine, space_of, to_engine

BAND = 128  # rows that are rendered at a time
READ_PIXELS = 2_000_000  # at a time
READING_SHARE = 0.8  # of the progress; the rest is the engine's
LARGEST_ARRAY = 2**31 - 64  # bytes, for Qt 5


def check_size(width: int, height: int) -> None:
    if 20 * width * height > LARGEST_ARRAY:  # as CMYK floats
        raise Error(_("In Krita, a photo or a picture may have at most 107 megapixels."))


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


def paint(layer: Node, space: Space, corner: QPoint, order: Order, rows: int,
          progress: Progress) -> None:
    width, height = order.picture.width, order.picture.height
    for top in range(0, height, rows):
        count = min(rows, height - top)
        mask = order.mask and order.mask[top * width:(top + count) * width]
        progress.reach(top / height)
        pixels = progress.run(partial(order.picture.render, top, count, encoding_for(space), mask))
        layer.setPixelData(from_engine(pixels, width, count, space),
                           corner.x(), corner.y() + top, width, count)


@contextmanager
def painted_layer(document: Document, corner: QPoint, order: Order,
                  progress: Progress) -> Iterator[Node]:
    space, picture = space_of(document), order.picture
    if not isinstance(picture, Animation):
        layer = document.createNode("", "paintlayer")
        paint(layer, space, corner, order, BAND, progress)
        yield layer
        return
    # A frame is rendered whole, and each conversion of colours has a fixed cost.
    rows = max(READ_PIXELS // picture.width, 1)
    with empty_reel(space, picture.frames) as reel:
        for part, frame in enumerate(picture.frames):
            progress.enter(part, len(picture.frames))
            reel.wind_to(frame)
            picture.seek(frame)
            paint(reel.layer, space, corner, order, rows, progress)
        yield reel.layer.duplicate()  # which shares the pixels
        set_clip(document, picture)


def add_picture(document: Document, below: Node | None, corner: QPoint, order: Order,
                memory: Memory, progress: Progress) -> Node:
    """The layer is filled before it is added, which is the one undoable step. Krita makes it the
    active one once its window has heard of it; setActiveNode() would come too early."""
    parent = None if below is None else below.parentNode()
    if parent is None:
        parent, below = document.rootNode(), None
    with painted_layer(document, corner, order, progress) as layer:
        layer.setName(_("Fractal of %s") % memory.photo_name)
        parent.addChildNode(layer, below)
    # The handle that we have may still name the reel's document.
    added, = (each for each in parent.childNodes() if id_of(each) == id_of(layer))
    remember(document, added, spelled_out(memory, order))
    document.refreshProjection()
    return added


def spelled_out(memory: Memory, order: Order) -> Memory:
    """Without its preset's name, as that may change."""
    memory = memory._replace(settings=engine.adopt("", order.settings))
    if not isinstance(order.picture, Animation):
        return memory
    return memory._replace(animation=engine.inspect_animation(order.settings, None, 0)["animation"])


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

    def plan(self, settings: str, is_masked: bool = True, is_animated: bool = False) -> Order:
        picture = (Animation if is_animated else Picture)(self.image, settings)
        check_size(picture.width, picture.height)
        if isinstance(picture, Animation):
            check_fits(self.document, picture)
        if picture.is_map and space_of(self.document) != LINEAR:
            raise Error(_("A coordinate map needs an image of 32-bit floats with the profile %s.")
                        % LINEAR.profile)
        selection = self.selection()
        if selection is None or not is_masked:
            return Order(settings, picture, None)
        return Order(settings, picture, bytes(selection.pixelData(
            self.place.x(), self.place.y(), picture.width, picture.height)))

    def deliver(self, order: Order, progress: Progress) -> Node:
        memory = memory_of(self.document, self.node, self.margins)
        return add_picture(self.document, self.below, self.place.topLeft(), order, memory, progress)


def run_script(document: Document, node: Node, settings: str, is_animated: bool) -> Node:
    source = Source(document, node, Progress())
    order = source.plan(settings, is_animated=is_animated)
    for warning in engine.warnings(settings):
        warnings.warn(warning, stacklevel=3)
    return source.deliver(order, Progress())


def apply(document: Document, node: Node, settings: str = "") -> Node:
    """Adds the fractal of `node` as a new layer above it, and returns that layer.

    `settings` is settings text. Raises photorbit.Error, and changes nothing, if it is wrong.
    What works but was probably not meant is a UserWarning."""
    return run_script(document, node, settings, is_animated=False)


def animate(document: Document, node: Node, settings: str) -> Node:
    """As apply(), but the layer has a keyframe for each frame of the animation, and the document
    gets its range and rate."""
    return run_script(document, node, settings, is_animated=True)

# SPDX-License-Identifier: GPL-3.0-or-later
"""A picture of a size of its own, as a new document."""
from __future__ import annotations

from krita import Document, Krita, Node

from .engine import Error, _
from .layers import Order, Source, add_picture
from .memory import memory_of
from .pixels import read
from .progress import Progress
from .qt import QPoint
from .spaces import convert, discard, space_of


def copy_photo(source: Source, document: Document) -> tuple[Node, list[float]]:
    """A hidden layer, and its margins as a Memory has them."""
    width, height = size = source.area.width(), source.area.height()
    copy = document.createNode(source.node.name(), "paintlayer")
    copy.setPixelData(convert(read(source.node, source.area), *size, space_of(source.node),
                              space_of(document)), 0, 0, *size)
    copy.setVisible(False)
    left, top, across, down = copy.bounds().getRect()
    if not across:
        raise Error(_("The photo is empty."))
    return copy, [left / across, top / down,
                  (width - left) / across - 1, (height - top) / down - 1]


def make_print(source: Source, order: Order, resolution: int, progress: Progress) -> Document:
    """It holds a copy of the photo, so that it can be reworked wherever its file goes."""
    document = Krita.instance().createDocument(
        order.picture.width, order.picture.height, _("Fractal of %s") % source.node.name(),
        *space_of(source.document), float(resolution))
    if document is None:
        raise Error(_("There is not enough memory."))
    try:
        paper, = document.topLevelNodes()
        photo, margins = copy_photo(source, document)
        document.rootNode().addChildNode(photo, None)
        paper.remove()
        add_picture(document, photo, QPoint(), order, memory_of(document, photo, margins), progress)
    except BaseException:
        discard(document)
        raise
    return document

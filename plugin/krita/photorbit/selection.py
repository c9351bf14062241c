# SPDX-License-Identifier: GPL-3.0-or-later
"""The image's selection, as the dialog needs it. Places are from the picture's top left corner."""
from __future__ import annotations

from typing import NamedTuple

from .layers import Source
from .qt import QImage, QPainter, QRect, QRectF, Qt

LONGEST_SIDE = 1500


class Selection(NamedTuple):
    mask: QImage  # reduced
    bounds: QRectF

    def cut(self, frame: QImage, area: QRectF) -> QImage:
        """The frame shows that area of the picture."""
        limited = QImage(frame.size(), QImage.Format.Format_ARGB32_Premultiplied)
        limited.fill(0)
        painter = QPainter(limited)
        painter.scale(limited.width() / area.width(), limited.height() / area.height())
        painter.drawImage(self.bounds.translated(-area.x(), -area.y()), self.mask)
        painter.resetTransform()
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
        painter.drawImage(0, 0, frame)
        painter.end()
        return limited


def selection_of(source: Source) -> Selection | None:
    selection = source.selection()
    if selection is None:
        return None
    bounds = QRect(selection.x(), selection.y(), selection.width(), selection.height())
    pixels = bytes(selection.pixelData(*bounds.getRect()))
    mask = QImage(pixels, bounds.width(), bounds.height(), bounds.width(),
                  QImage.Format.Format_Alpha8)
    if max(bounds.width(), bounds.height()) > LONGEST_SIDE:
        mask = mask.scaled(LONGEST_SIDE, LONGEST_SIDE, Qt.AspectRatioMode.IgnoreAspectRatio)
    return Selection(mask.copy(), QRectF(bounds.translated(-source.place.x(), -source.place.y())))

# SPDX-License-Identifier: GPL-3.0-or-later
"""Looks to click on, as thumbnails of the user's own layer."""
from __future__ import annotations

from functools import partial
from html import escape
from typing import Any

from . import engine
from .engine import Error, Picture
from .model import Model
from .qt import (pyqtSignal, QApplication, QIcon, QImage, QListWidget, QListWidgetItem, QPainter,
                 QPen, QPixmap, QResizeEvent, QSize, QStyle, Qt, QTimer)
from .renderer import Renderer, fitted, plan

THUMBNAIL_ROOM = QSize(108, 120)
THUMBNAIL_PHOTO_PIXELS = 160_000
GAP = 8
REDRAW_PAUSE = 300  # milliseconds after the subject has moved


class Tile(QListWidgetItem):
    def __init__(self, offer: Any) -> None:
        """An offer of the engine's shelves; all but its title and description may be missing."""
        super().__init__()
        if offer["title"]:  # even an empty caption is drawn, when it is selected
            self.setText(offer["title"])
        self.offer = offer
        self.settings: str | None = offer.get("settings")  # None if it is broken
        self.explain(offer["description"] or offer["title"])

    def explain(self, text: str) -> None:
        self.setToolTip(f"<p>{escape(text)}</p>")

    def show_thumbnail(self, frame: QImage) -> None:
        plain = QPixmap.fromImage(frame)
        icon, framed = QIcon(plain), plain.copy()
        painter = QPainter(framed)
        painter.setPen(QPen(QApplication.palette().highlight().color().lighter(130),
                            max(framed.width(), framed.height()) / 15))
        painter.drawRect(framed.rect())
        painter.end()
        icon.addPixmap(framed, QIcon.Mode.Selected)  # and so with no tint
        self.setIcon(icon)


class Gallery(QListWidget):
    chosen = pyqtSignal(object)  # an offer, once the model has taken it up

    def __init__(self, model: Model, name: str) -> None:
        super().__init__()
        self.edited = model  # Qt has taken the name `model`
        self.small = model.image.reduced(THUMBNAIL_PHOTO_PIXELS)
        self.photo_settings = engine.adopt(model.settings, "")
        self.pause = QTimer(self)
        self.pause.setSingleShot(True)
        self.pause.timeout.connect(self.draw_thumbnails)
        model.changed.connect(self.follow_photo_settings)
        self.look = model.tile_settings()
        model.changed.connect(self.follow_look)
        self.renderer = Renderer()
        self.headings: list[QListWidgetItem] = []
        self.tiles: list[Tile] = []
        self.thumbnails: dict[str, QImage] = {}  # by their settings
        self.setAccessibleName(name)
        self.setViewMode(QListWidget.ViewMode.IconMode)
        self.setMovement(QListWidget.Movement.Static)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setIconSize(fitted(Picture(model.image, ""), THUMBNAIL_ROOM))
        self.itemClicked.connect(self.choose)
        self.itemActivated.connect(self.choose)

    def remove_all(self) -> None:
        self.renderer.cancel()
        self.headings, self.tiles = [], []
        self.clear()

    def add_heading(self, text: str) -> QListWidgetItem:
        heading, font = QListWidgetItem(text, self), self.font()
        font.setBold(True)
        heading.setFont(font)
        heading.setFlags(Qt.ItemFlag.NoItemFlags)
        heading.setForeground(self.palette().text())
        heading.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        self.headings.append(heading)
        self.stretch_headings()
        return heading

    def add_tile(self, offer: Any) -> Tile:
        tile, blank = Tile(offer), QPixmap(self.iconSize())
        blank.fill(self.palette().mid().color())
        tile.setIcon(QIcon(blank) if tile.settings is not None
                     else self.style().standardIcon(QStyle.StandardPixmap.SP_MessageBoxWarning))
        caption = self.fontMetrics().height() if tile.text() else 0
        tile.setSizeHint(QSize(THUMBNAIL_ROOM.width() + GAP, blank.height() + caption + GAP))
        self.addItem(tile)
        self.tiles.append(tile)
        self.draw_thumbnail(tile)
        if tile.settings == self.look and not self.selectedItems():
            tile.setSelected(True)
        return tile

    def stretch_headings(self) -> None:
        """One that fills its row starts a new one."""
        for heading in self.headings:
            heading.setSizeHint(QSize(self.viewport().width() - GAP,
                                      self.fontMetrics().height() + GAP))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.stretch_headings()
        super().resizeEvent(event)

    def follow_look(self) -> None:
        """A tile is marked for as long as the picture has its look."""
        look = self.edited.tile_settings()
        if look != self.look:
            self.look = look
            self.clearSelection()
            for tile in [each for each in self.tiles if each.settings == look][:1]:
                tile.setSelected(True)

    def follow_photo_settings(self) -> None:
        photo_settings = engine.adopt(self.edited.settings, "")
        if photo_settings != self.photo_settings:
            self.photo_settings = photo_settings
            self.renderer.cancel()
            self.thumbnails.clear()
            self.pause.start(REDRAW_PAUSE)

    def draw_thumbnails(self) -> None:
        self.renderer.cancel()
        for tile in self.tiles:
            self.draw_thumbnail(tile)

    def draw_thumbnail(self, tile: Tile) -> None:
        if tile.settings in self.thumbnails:
            tile.show_thumbnail(self.thumbnails[tile.settings])
        elif tile.settings is not None:
            size = self.iconSize()
            size *= self.devicePixelRatioF()
            try:
                settings = engine.settle(engine.adopt(self.photo_settings, tile.settings),
                                         self.edited.image)
                picture = plan(self.small, engine.lighten(settings, is_thumbnail=True), size)
            except Error as error:
                tile.explain(str(error))
            else:
                self.renderer.add(picture, partial(self.receive, tile, tile.settings))

    def receive(self, tile: Tile, settings: str, frame: QImage) -> None:
        self.thumbnails[settings] = frame
        tile.show_thumbnail(frame)

    def choose(self, item: QListWidgetItem) -> None:
        if not isinstance(item, Tile):
            return
        if item.settings is None:
            self.edited.problem.emit(item.offer["description"])
        elif self.edited.adopt(item.settings):
            item.setSelected(True)  # several may have one look
            self.chosen.emit(item.offer)

# SPDX-License-Identifier: GPL-3.0-or-later
"""Presets under their headings, as thumbnails of the user's own layer."""
from __future__ import annotations

import re
import unicodedata
from html import escape
from typing import Any

from . import engine
from .engine import Error, Picture, _
from .model import Model
from .qt import (QIcon, QImage, QListWidget, QListWidgetItem, QPixmap, QResizeEvent, QSize, Qt,
                 QTimer)
from .renderer import Renderer, fitted, plan

THUMBNAIL_ROOM = QSize(108, 120)
THUMBNAIL_PHOTO_PIXELS = 160_000
GAP = 8
REDRAW_PAUSE = 300  # milliseconds after the subject has moved


def searchable(text: str) -> str:
    """In lower case and without accents, with a space for whatever is no letter or digit."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.sub(r"[\W_]", " ", "".join(each for each in letters
                                         if not unicodedata.category(each).startswith("M")))


class Tile(QListWidgetItem):
    def __init__(self, preset: Any) -> None:
        super().__init__(preset["title"])
        self.settings: str = preset["settings"]
        self.words = searchable(" ".join(
            preset[key] for key in ("name", "title", "description", "category")))
        self.explain(preset["description"] or preset["title"])

    def explain(self, text: str) -> None:
        self.setToolTip(f"<p>{escape(text)}</p>")

    def show_thumbnail(self, frame: QImage) -> None:
        icon = QIcon(QPixmap.fromImage(frame))
        icon.addPixmap(QPixmap.fromImage(frame), QIcon.Mode.Selected)  # with no tint
        self.setIcon(icon)


class Gallery(QListWidget):
    def __init__(self, model: Model) -> None:
        super().__init__()
        self.edited = model  # Qt has taken the name `model`
        self.small = model.image.reduced(THUMBNAIL_PHOTO_PIXELS)
        self.photo_settings = engine.adopt(model.settings, "")
        self.pause = QTimer(self)
        self.pause.setSingleShot(True)
        self.pause.timeout.connect(self.draw_thumbnails)
        model.changed.connect(self.follow_photo_settings)
        self.renderer = Renderer()
        self.shelves: list[tuple[QListWidgetItem, list[Tile]]] = []  # each under its heading
        self.setAccessibleName(_("Presets"))
        self.setViewMode(QListWidget.ViewMode.IconMode)
        self.setMovement(QListWidget.Movement.Static)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setIconSize(fitted(Picture(model.image, ""), THUMBNAIL_ROOM))
        self.itemClicked.connect(self.choose)
        self.itemActivated.connect(self.choose)

    def fill(self, catalog: Any) -> None:
        self.renderer.cancel()
        self.shelves = []
        self.clear()
        presets = self.edited.presets_in(catalog)
        for category in catalog["categories"]:
            tiles = [Tile(each) for each in presets if each["category"] == category]
            if tiles:
                self.add_shelf(category, tiles)
        self.stretch_headings()
        self.draw_thumbnails()

    def add_shelf(self, category: str, tiles: list[Tile]) -> None:
        heading, font = QListWidgetItem(category, self), self.font()
        font.setBold(True)
        heading.setFont(font)
        heading.setFlags(Qt.ItemFlag.NoItemFlags)
        heading.setForeground(self.palette().text())
        heading.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        blank = QPixmap(self.iconSize())
        blank.fill(self.palette().mid().color())
        for tile in tiles:
            tile.setIcon(QIcon(blank))
            tile.setSizeHint(QSize(THUMBNAIL_ROOM.width() + GAP,
                                   blank.height() + self.fontMetrics().height() + GAP))
            self.addItem(tile)
        self.shelves.append((heading, tiles))

    def stretch_headings(self) -> None:
        """One that fills its row starts a new one."""
        for heading, _tiles in self.shelves:
            heading.setSizeHint(QSize(self.viewport().width() - GAP,
                                      self.fontMetrics().height() + GAP))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.stretch_headings()
        super().resizeEvent(event)

    def follow_photo_settings(self) -> None:
        photo_settings = engine.adopt(self.edited.settings, "")
        if photo_settings != self.photo_settings:
            self.photo_settings = photo_settings
            self.renderer.cancel()
            self.pause.start(REDRAW_PAUSE)

    def draw_thumbnails(self) -> None:
        size = self.iconSize()
        size *= self.devicePixelRatioF()
        for tile in (tile for _heading, tiles in self.shelves for tile in tiles):
            try:
                settings = engine.settle(engine.adopt(self.photo_settings, tile.settings),
                                         self.edited.image)
                picture = plan(self.small, engine.lighten(settings, is_thumbnail=True), size)
            except Error as error:
                tile.explain(str(error))
            else:
                self.renderer.add(picture, tile.show_thumbnail)

    def narrow(self, category: str | None, search: str) -> bool:
        """Shows the presets that have each word, and returns whether there are any."""
        words = searchable(search).split()
        for heading, tiles in self.shelves:
            for tile in tiles:
                tile.setHidden(category not in (None, heading.text())
                               or not all(word in tile.words for word in words))
            heading.setHidden(all(tile.isHidden() for tile in tiles))
        self.scrollToTop()
        return not all(heading.isHidden() for heading, _tiles in self.shelves)

    def choose(self, item: QListWidgetItem) -> None:
        if isinstance(item, Tile):
            self.edited.adopt(item.settings)

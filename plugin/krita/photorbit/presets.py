# SPDX-License-Identifier: GPL-3.0-or-later
"""The page on which presets are found, chosen and saved."""
from __future__ import annotations

import os

from . import engine
from .engine import Error, _
from .gallery import Gallery, Tile
from .model import Model
from .qt import (pyqtSignal, QComboBox, QHBoxLayout, QInputDialog, QKeyEvent, QLabel, QLineEdit,
                 QListWidgetItem, QMenu, QMessageBox, QPoint, QPushButton, Qt, QVBoxLayout, QWidget)


class Presets(QWidget):
    deleted = pyqtSignal()

    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model, self.gallery = model, Gallery(model, _("Presets"))
        self.shelves: list[tuple[QListWidgetItem, list[Tile]]] = []  # each under its heading
        self.gallery.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.gallery.customContextMenuRequested.connect(self.offer_deleting)
        self.search = QLineEdit()
        self.search.setAccessibleName(_("Search the presets"))
        self.search.setPlaceholderText(_("Search the presets"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self.follow_search)
        self.search.returnPressed.connect(self.choose_first)
        self.category = QComboBox()
        self.category.setAccessibleName(_("Category"))
        self.category.setMaxVisibleItems(20)
        self.category.activated.connect(self.show_from_the_top)
        self.no_match = QLabel(_("No preset matches."))
        save = QPushButton(_("Save as a Preset…"))
        save.setAutoDefault(False)
        save.clicked.connect(self.ask_for_title)
        finder, column = QHBoxLayout(), QVBoxLayout(self)
        finder.addWidget(self.search)
        finder.addWidget(self.category)
        column.addLayout(finder)
        for widget in self.no_match, self.gallery, save:
            column.addWidget(widget)
        self.fill()

    def fill(self) -> None:
        """The search and the category stay."""
        category = self.category.currentData()
        self.gallery.remove_all()
        self.shelves = []
        self.category.clear()
        self.category.addItem(_("All presets"))
        for shelf in engine.shelves(self.model.settings):
            offers = [each for each in shelf["offers"]
                      if self.model.takes_animations or not each["is_animated"]]
            if offers:
                self.category.addItem(shelf["heading"], shelf["heading"])
                self.shelves.append((self.gallery.add_heading(shelf["heading"]),
                                     [self.gallery.add_tile(offer) for offer in offers]))
        self.category.setCurrentIndex(max(self.category.findData(category), 0))
        self.narrow()

    def narrow(self) -> None:
        category, search = self.category.currentData(), self.search.text()
        for heading, tiles in self.shelves:
            for tile in tiles:
                tile.setHidden(category not in (None, heading.text())
                               or not engine.words_match(search, tile.offer["words"]))
            heading.setHidden(all(tile.isHidden() for tile in tiles))
        self.no_match.setHidden(any(not tile.isHidden() for tile in self.gallery.tiles))

    def show_from_the_top(self) -> None:
        self.narrow()
        self.gallery.scrollToTop()

    def follow_search(self) -> None:
        """It looks through all categories."""
        if self.search.text():
            self.category.setCurrentIndex(0)
        self.show_from_the_top()

    def choose_first(self) -> None:
        first = next((tile for tile in self.gallery.tiles if not tile.isHidden()), None)
        if first is not None and self.search.text():
            self.gallery.setCurrentItem(first)
            self.gallery.choose(first)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Escape gives a search up, before it closes the dialog."""
        if event.key() == Qt.Key.Key_Escape and self.search.text():
            self.search.clear()
        else:
            super().keyPressEvent(event)

    def offer_deleting(self, point: QPoint) -> None:
        tile = self.gallery.itemAt(point)
        if isinstance(tile, Tile) and "path" in tile.offer:
            title, path, menu = tile.text(), tile.offer["path"], QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addAction(_("Delete")).triggered.connect(lambda: self.delete(title, path))
            menu.popup(self.gallery.viewport().mapToGlobal(point))

    def delete(self, title: str, path: str) -> None:
        if not self.confirms(_('Delete the preset "%s"?') % title):
            return
        try:
            os.remove(path)
        except OSError as error:
            self.model.problem.emit(_('"%s" cannot be deleted: %s') % (title, error.strerror))
        self.fill()
        self.deleted.emit()

    def ask_for_title(self) -> None:
        title, is_accepted = QInputDialog.getText(self, "Photorbit", _("Name"))
        if is_accepted and title.strip():
            self.save(title.strip())

    def confirms(self, question: str) -> bool:
        box = QMessageBox(QMessageBox.Icon.Question, "Photorbit", question,
                          QMessageBox.StandardButton.Yes, self)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.setTextFormat(Qt.TextFormat.PlainText)
        return bool(box.exec() == QMessageBox.StandardButton.Yes)

    def save(self, title: str) -> None:
        settings = self.model.text(has_size=False)
        try:
            if not engine.save_preset(settings, title, replaces=False):
                if self.confirms(_('Replace the preset "%s"?') % title):
                    engine.save_preset(settings, title, replaces=True)
        except Error as error:
            self.model.problem.emit(str(error))
        self.category.setCurrentIndex(0)  # so that it is in sight
        self.search.clear()
        self.fill()

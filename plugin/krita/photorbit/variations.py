# SPDX-License-Identifier: GPL-3.0-or-later
"""The page with mutations of the picture, to click on."""
from __future__ import annotations

import random
from collections import deque
from functools import partial

from .engine import Error, Picture, _
from .gallery import Gallery
from .model import Model, without_size
from .qt import (QHBoxLayout, QLabel, QPushButton, QShowEvent, QSlider, Qt, QToolButton,
                 QVBoxLayout, QWidget)
from .renderer import Renderer

OFFSPRING = 11  # with their parent they fill two, three or four columns
MOST_BROODS = 50
BOLDNESS_STEPS = 20
PHOTO_PIXELS = 40_000


class Variations(QWidget):
    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model, self.gallery = model, Gallery(model, _("Variations"))
        self.tiny = self.gallery.small.reduced(PHOTO_PIXELS)
        self.breeder = Renderer()
        self.breeder.failed.connect(model.problem)
        self.broods: deque[list[str]] = deque(maxlen=MOST_BROODS)  # each begins with its parent
        self.shown = 0
        self.none_found = QLabel(
            _("Every variation came out flat or noisy. Try again, or start from a preset."))
        self.none_found.setWordWrap(True)
        self.boldness = QSlider(Qt.Orientation.Horizontal)
        self.boldness.setRange(0, BOLDNESS_STEPS)
        self.boldness.setValue(BOLDNESS_STEPS // 2)
        self.boldness.setPageStep(BOLDNESS_STEPS // 4)
        self.boldness.setTracking(False)  # one brood for a whole drag
        self.boldness.setAccessibleName(_("Boldness"))
        self.boldness.setToolTip(_("How far the variations stray from the picture"))
        self.boldness.valueChanged.connect(self.breed)
        more = QPushButton(_("More Like This"))
        more.setToolTip(_("Make new variations of the picture in the preview"))
        more.setAutoDefault(False)
        more.clicked.connect(self.breed)
        self.earlier = self.make_arrow(Qt.ArrowType.LeftArrow, _("Earlier variations"), -1)
        self.later = self.make_arrow(Qt.ArrowType.RightArrow, _("Later variations"), 1)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        for widget in QLabel(_("Boldness")), self.boldness, self.earlier, more, self.later:
            row.addWidget(widget)
        column.addWidget(self.none_found)
        column.addWidget(self.gallery)
        column.addLayout(row)

    def make_arrow(self, arrow: Qt.ArrowType, name: str, step: int) -> QToolButton:
        button = QToolButton()
        button.setArrowType(arrow)
        button.setAccessibleName(name)
        button.setToolTip(name)
        button.clicked.connect(lambda: self.show_brood(self.shown + step))
        return button

    def showEvent(self, event: QShowEvent) -> None:
        """The grid stays while the user compares its pictures."""
        if not self.broods or not (event.spontaneous()
                                   or self.model.sizeless_look() in self.broods[self.shown]):
            self.breed()

    def breed(self) -> None:
        self.breeder.cancel()
        if self.broods and len(self.broods[-1]) == 1:
            self.broods.pop()
        brood, boldness = [self.model.sizeless_look()], self.boldness.value() / BOLDNESS_STEPS
        self.broods.append(brood)
        try:
            for _child in range(OFFSPRING):
                parent = Picture(self.tiny, without_size(self.model.settled))
                work = partial(parent.breed, boldness, random.getrandbits(32))
                self.breeder.add_work(parent, work, partial(self.receive, brood))
        except Error as error:
            self.model.problem.emit(str(error))
        self.show_brood(len(self.broods) - 1)

    def receive(self, brood: list[str], child: str | None) -> None:
        """The last brood goes on growing while an earlier one is shown."""
        if child is not None:
            brood.append(child)
        self.catch_up()

    def show_brood(self, place: int) -> None:
        self.shown = place
        self.earlier.setEnabled(place > 0)
        self.later.setEnabled(place + 1 < len(self.broods))
        self.gallery.remove_all()
        self.catch_up()

    def catch_up(self) -> None:
        brood = self.broods[self.shown]
        for place in range(len(self.gallery.tiles), len(brood)):
            name = (_("Variation %d") % place if place
                    else _("The picture that these are variations of"))
            tile = self.gallery.add_tile({"title": "", "description": name,
                                          "settings": brood[place]})
            tile.setData(Qt.ItemDataRole.AccessibleTextRole, name)
        self.none_found.setVisible(len(brood) == 1 and not self.breeder.waiting)

    def finish(self) -> None:
        self.breeder.close()
        self.gallery.renderer.close()

# SPDX-License-Identifier: GPL-3.0-or-later
"""The editor within Krita's own dialogs: what fills the native filter's frame, filter/frame.h."""
from __future__ import annotations

from importlib import import_module

from krita import Krita

from . import engine
from .editor import Editor
from .engine import Error
from .extension import last_look
from .layers import Source
from .model import Model, look_to_open_on, without_size
from .qt import pyqtSignal, pyqtSlot, QRect, Qt, QTabBar, QVBoxLayout, QWidget
from .rework import Start

sip = import_module(QWidget.__module__.replace("QtWidgets", "sip"))
_panels: set[FilterPanel] = set()  # C++ owns them, and would not keep their Python halves


class BorrowedImage(engine.Image):
    """The frame frees it, once the panel has finished."""

    def __init__(self, handle: int) -> None:
        super().__init__(handle)
        self._release.detach()

    def close(self) -> None:
        """The next genre's editor needs it too."""


class FilterSource(Source):
    """The pixels that Krita hands to the filter."""

    def __init__(self, image: engine.Image, area: QRect) -> None:
        self.document = Krita.instance().activeDocument()
        self.node = self.below = self.document.activeNode()
        self.image, self.area, self.place, self.margins = image, area, area, None


class FilterModel(Model):
    """It keeps the photo's size, and passes another genre's settings on."""
    outgrown = pyqtSignal(str)

    def checked(self, settings: str) -> str:
        state = engine.inspect(settings)
        if state["genre"] == self.genre["name"]:
            return super().checked(without_size(settings))
        self.outgrown.emit(without_size(settings))
        return self.settings


def key_of_last_look(genre: str) -> str:
    """It is the plug-in's."""
    is_first = genre == engine.catalog()["genres"][0]["name"]
    return "last-settings" if is_first else f"last-settings-{genre}"


class FilterPanel(QWidget):
    changed = pyqtSignal(str)

    def __init__(self, source: FilterSource, settings: str | None) -> None:
        super().__init__()
        self.source = source
        self.left: dict[str, str] = {}  # each genre's settings, for coming back
        self.genres = QTabBar()
        self.genres.setExpanding(False)
        self.names = []
        for genre in engine.catalog()["genres"]:
            self.names.append(genre["name"])
            self.genres.addTab(genre["title"])
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.addWidget(self.genres)
        self.open_editor(settings)
        self.genres.currentChanged.connect(self.choose_genre)

    def open_editor(self, settings: str | None) -> None:
        genre = self.names[0] if settings is None else engine.inspect(settings)["genre"]
        start = Start(self.source, genre, last_look(key_of_last_look(genre)), settings)
        self.model = FilterModel(self.source.image, genre, start.look, settings)
        self.editor = Editor(start, self.model, is_in_filter=True)
        # Krita decides where the picture goes, and what the selection does.
        self.editor.size_bar.hide()
        self.editor.subject.limits.setChecked(False)
        self.editor.subject.limits.hide()
        self.column.addWidget(self.editor, 1)
        self.setFocusProxy(self.editor.canvas)
        self.genres.setCurrentIndex(self.names.index(genre))
        self.model.changed.connect(lambda: self.changed.emit(self.model.settings))
        # Later, since the editor that asks is to go.
        self.model.outgrown.connect(self.switch_to,
                                    Qt.ConnectionType.QueuedConnection)  # type: ignore[call-arg]

    def choose_genre(self, index: int) -> None:
        """The subject and the fit stay."""
        genre = self.names[index]
        if genre != self.model.genre["name"]:
            look = self.left.get(genre)
            if look is None:
                look = look_to_open_on(engine.genre_named(genre),
                                       last_look(key_of_last_look(genre)))
            self.switch_to(engine.adopt(self.model.settings, f"genre={genre} {look}"))

    def switch_to(self, settings: str) -> None:
        self.left[self.model.genre["name"]] = self.model.look
        self.close_editor()
        self.open_editor(settings)
        self.setFocus()
        self.changed.emit(self.model.settings)

    def close_editor(self) -> None:
        self.editor.hide()  # first, since an entry commits its text as it is hidden
        self.editor.finish()
        self.editor.deleteLater()

    @pyqtSlot(result="QString")
    def settings(self) -> str:
        return self.model.settings

    @pyqtSlot(result="bool")
    def commit(self) -> bool:
        self.setFocus()  # an entry commits its text
        return self.editor.commit()

    @pyqtSlot(bool)
    def remember(self, is_kept: bool) -> None:
        if is_kept:
            Krita.instance().writeSetting("photorbit", key_of_last_look(self.model.genre["name"]),
                                          self.model.look)
        else:
            self.editor.keep_cancelled()

    @pyqtSlot()
    def finish(self) -> None:
        self.close_editor()
        self.source.image.handle = 0
        _panels.discard(self)


def new_panel(image: int, area: QRect, settings: str | None) -> int | None:
    """Its address, or None for settings that only the text editor can mend."""
    source = FilterSource(BorrowedImage(image), area)
    try:
        if settings is not None:
            picture = engine.Picture(source.image, settings)
            if (picture.width, picture.height) != (area.width(), area.height()):
                return None
        panel = FilterPanel(source, settings)
    except Error:
        return None
    _panels.add(panel)
    sip.transferto(panel, None)
    return int(sip.unwrapinstance(panel))

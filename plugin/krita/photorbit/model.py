# SPDX-License-Identifier: GPL-3.0-or-later
"""What the dialog edits: settings text, with undo. Its parts know only this."""
from __future__ import annotations

import re
import time
from contextlib import suppress
from typing import Any, Callable

from . import engine
from .engine import _
from .qt import pyqtSignal, QObject

PAUSE = 1.0  # seconds after which the same control starts a new undo step
SIDES = "output-width", "output-height"


def without_size(settings: str) -> str:
    """It is meant for one picture, and neither for presets nor for the next photo."""
    return " ".join((settings, *(f"{side}=0" for side in SIDES)))


def look_to_open_on(genre: Any, last: str | None) -> str:
    """A later version's last values may be unreadable."""
    if last is not None:
        with suppress(engine.Error):
            state = engine.inspect(without_size(last))
            if state["genre"] == genre["name"]:
                return str(state["look"])
    return str(genre["first"])


class Model(QObject):
    changed = pyqtSignal()
    replaced = pyqtSignal()  # by a preset or by pasting, even with the same
    problem = pyqtSignal(str)

    takes_animations = False

    def __init__(self, image: engine.Image, genre: str, last_look: str | None,
                 settings: str | None) -> None:
        super().__init__()
        self.image, self.genre = image, engine.genre_named(genre)
        self.earlier: list[Any] = []
        self.later: list[Any] = []
        self.last_control: object = None
        self.last_time = 0.0
        if settings is None:
            settings = engine.adopt(f"{image.find_subject()} fit=auto",
                                    look_to_open_on(self.genre, last_look))
        self.show(settings)

    def checked(self, settings: str) -> str:
        state = engine.inspect(settings)
        if state["genre"] != self.genre["name"]:
            raise engine.Error(_('These settings are for "%s" in the Filter menu.')
                               % engine.genre_named(state["genre"])["menu"])
        return str(state["settings"])

    def attempt(self, edit: Callable[[], str], control: object = None) -> bool:
        """Takes up the settings that `edit` returns, or reports why it cannot."""
        try:
            settings = self.checked(edit())
        except engine.Error as error:
            self.problem.emit(str(error))
            return False
        self.problem.emit("")
        if settings != self.settings:
            self.begin_step(control)
            self.show(settings)
        return True

    def begin_step(self, control: object) -> None:
        now = time.monotonic()
        if control is None or control is not self.last_control or now > self.last_time + PAUSE:
            self.earlier.append(self.snapshot())
        self.later.clear()
        self.last_control, self.last_time = control, now

    def set_value(self, name: str, value: str, control: object = None) -> bool:
        if not self.attempt(lambda: engine.set_value(self.settings, name, value), control):
            return False
        quoted = value.replace('"', '""')
        self.problem.emit("\n".join(
            warning for warning in engine.warnings(f'{self.settings} {name}="{quoted}"')
            if re.match(rf"{re.escape(name)}[ =:,]", warning)))
        return True

    def amend(self, text: str, control: object = None) -> None:
        self.attempt(lambda: f"{self.settings} {text}", control)

    def adopt(self, text: str) -> bool:
        """The size stays too, unless the text has one."""
        def adopted() -> str:
            settings = engine.adopt(self.settings, text)
            values = engine.inspect(settings)["values"]
            if any(values[side]["text"] != "0" for side in SIDES):
                return settings
            return " ".join((settings, *(f"{side}={self.values[side]['text']}" for side in SIDES)))

        if not self.attempt(adopted):
            return False
        self.replaced.emit()
        return True

    def paste(self, text: str) -> None:
        if self.adopt(text):
            self.problem.emit("\n".join(engine.warnings(text)))

    def show(self, settings: str) -> None:
        state = engine.inspect(settings)
        self.settings: str = state["settings"]
        self.look: str = state["look"]
        self.movables: list[str] = state["movables"]
        self.values: Any = state["values"]
        # A reduced photo might have another subject, so drafts get the whole one's.
        self.settled = engine.settle(self.settings, self.image)
        self.changed.emit()

    def sizeless_look(self) -> str:
        """As a preset or a variation has it."""
        return str(engine.inspect(without_size(self.look))["look"])

    # To an animation's model, these five mean more than the settings.

    def snapshot(self) -> Any:
        return self.settings

    def restore(self, snapshot: Any) -> None:
        self.show(snapshot)

    def previewed(self) -> str:
        """Settled."""
        return self.settled

    def tile_settings(self) -> str:
        """Those of the tile that is marked."""
        return self.sizeless_look()

    def text(self, has_size: bool = True) -> str:
        """For the clipboard, or a preset."""
        return self.settings if has_size else without_size(self.settings)

    def step(self, source: list[Any], target: list[Any]) -> None:
        if source:
            target.append(self.snapshot())
            self.last_control = None
            self.restore(source.pop())

    def undo(self) -> None:
        self.step(self.earlier, self.later)

    def redo(self) -> None:
        self.step(self.later, self.earlier)

# SPDX-License-Identifier: GPL-3.0-or-later
"""A model that can also hold an animation. Its settings are then the pose at the playhead, and the
engine turns their changes into keys."""
from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator, NamedTuple

from . import engine
from .engine import Error
from .model import SIDES, Model, without_size
from .qt import pyqtSignal
from .rework import Start


class Film(NamedTuple):
    animation: str  # the text of a preset file
    moment: float  # of the playhead
    still_size: str  # settings text, for when it is a still again
    preset: str = ""  # the text that it was taken from, until it is edited


class AnimatedModel(Model):
    wants_playing = pyqtSignal()  # an edit was made that only playing can show

    takes_animations = True
    film: Film | None = None
    timeline: Any = None  # what the engine says of the film
    edits_all_keys = is_playing = is_restyling = is_pasting = False

    def __init__(self, start: Start) -> None:
        super().__init__(start.source.image, start.genre, start.look, start.settings)
        if start.animation is not None:
            self.restore((Film(start.animation, 0, ""), ""))

    def snapshot(self) -> Any:
        return self.film, self.settings

    def restore(self, snapshot: Any) -> None:
        self.film, settings = snapshot
        if self.film is not None:
            self.timeline = engine.inspect_animation(self.film.animation, self.image,
                                                     self.film.moment)
            settings = self.timeline["pose"]
        super().show(settings)

    def previewed(self) -> str:
        return super().previewed() if self.film is None else str(self.timeline["shown"])

    def text(self, has_size: bool = True) -> str:
        if self.film is None:
            return super().text(has_size)
        if has_size:
            return self.film.animation
        return self.edited(self.film, "pose", without_size(self.settings)).animation

    def tile_settings(self) -> str:
        """No still has the look of what moves."""
        if self.film is None or not self.timeline["moves"]:
            return super().tile_settings()
        return self.film.preset or self.film.animation

    def edited(self, film: Film, what: str, value: str) -> Film:
        animation, moment = engine.animate(
            film.animation, film.moment, what, value,
            self.edits_all_keys or self.is_restyling or self.is_playing and what == "pose")
        return Film(animation, moment, film.still_size)

    def show(self, settings: str) -> None:
        try:
            self.restore((self.film and self.edited(self.film, "pose", settings), settings))
        except Error as error:
            self.problem.emit(str(error))

    def take(self, film: Film | None, settings: str = "") -> None:
        self.problem.emit("")
        if film != self.film:
            self.begin_step(None)
            self.restore((film, settings))

    def film_or_first(self) -> Film:
        if self.film is not None:
            return self.film
        size = engine.inspect_animation(self.settings, self.image, 0)["usual_size"]
        return Film(engine.inspect_animation(f"{self.settings} {size}", None, 0)["animation"], 0,
                    " ".join(f"{side}={self.values[side]['text']}" for side in SIDES))

    def set_animated(self, is_animated: bool) -> None:
        if is_animated:
            self.take(self.film_or_first())
        elif self.film is not None:
            self.take(None, f"{self.settings} {self.film.still_size}")

    def edit(self, what: str, value: str = "") -> None:
        self.attempt_edit(what, value)

    def attempt_edit(self, what: str, value: str) -> bool:
        """As photorbit_text_animate(). False, with the problem reported, if it is refused."""
        try:
            self.take(self.edited(self.film_or_first(), what, value))
        except Error as error:
            self.problem.emit(str(error))
            return False
        return True

    def seek(self, moment: float) -> None:
        if self.film is not None:
            self.last_control = None
            self.restore((self.film._replace(moment=moment), ""))

    @contextmanager
    def flag(self, name: str, is_set: bool) -> Iterator[None]:
        setattr(self, name, is_set)
        try:
            yield
        finally:
            setattr(self, name, False)

    def adopt(self, text: str) -> bool:
        """A still preset restyles all keys. A pasted still makes one, so that one picture can turn
        into another."""
        try:
            film = self.edited(self.film_or_first(), "preset", text)
            timeline = engine.inspect_animation(film.animation, None, 0)
            self.checked(timeline["pose"])
        except Error as error:
            self.problem.emit(str(error))
            return False
        if not timeline["moves"]:
            with self.flag("is_restyling", not self.is_pasting):
                return super().adopt(text)
        self.take(film._replace(preset=text))
        self.replaced.emit()
        self.wants_playing.emit()
        return True

    def paste(self, text: str) -> None:
        with self.flag("is_pasting", True):
            super().paste(text)

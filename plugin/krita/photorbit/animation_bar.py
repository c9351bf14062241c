# SPDX-License-Identifier: GPL-3.0-or-later
"""The animation's controls, under the whole editor. Only the switch shows until it is ticked."""
from __future__ import annotations

from functools import partial
from typing import Any

from krita import Document

from . import engine
from .animated_model import AnimatedModel
from .editor import Editor
from .engine import _
from .memory import layers_in
from .player import Player
from .qt import QCheckBox, QHBoxLayout, QLabel, QLineEdit, QPushButton, QVBoxLayout, QWidget
from .transport import Transport


class Amount(QLineEdit):
    """A number of the timing."""

    def __init__(self, model: AnimatedModel, name: str, setting: Any) -> None:
        super().__init__()
        self.model, self.name = model, name
        self.setObjectName(name)
        self.setAccessibleName(setting["label"])
        self.setToolTip(setting["tooltip"])
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0000000"))
        self.editingFinished.connect(self.take)

    def take(self) -> None:
        """What is refused stays, so that OK does not pass over it."""
        if (self.isModified() and self.model.film is not None
                and self.model.attempt_edit(self.name, self.text())):
            self.refresh()

    def refresh(self) -> None:
        self.setText(self.model.timeline["timing"][self.name]["text"])


def has_another_clip(document: Document, timeline: Any) -> bool:
    clip = (0, timeline["frames"] - 1, float(timeline["timing"]["fps"]["text"]))
    return any(layer.animated() for layer in layers_in(document.rootNode())) and clip != (
        document.fullClipRangeStartTime(), document.fullClipRangeEndTime(),
        document.framesPerSecond())


class AnimationBar(QWidget):
    def __init__(self, editor: Editor, model: AnimatedModel) -> None:
        super().__init__()
        self.editor, self.model = editor, model
        self.player = Player(model, editor.canvas)
        self.transport = Transport(model, self.player)
        self.switch = QCheckBox(_("Animation"))
        self.switch.setToolTip(_("Set the picture in motion, on Krita's timeline"))
        self.switch.clicked.connect(model.set_animated)
        first = engine.inspect_animation(model.settings, None, 0)
        timing = first["timing"]
        self.amounts = {name: Amount(model, name, timing[name])
                        for name in ("seconds", "fps", *(loop["name"] for loop in first["loops"]))}
        self.loops: list[QPushButton] = []
        self.comes_round = QCheckBox(timing["loop"]["label"])
        self.comes_round.setToolTip(timing["loop"]["tooltip"])
        self.comes_round.clicked.connect(lambda is_on: model.edit("loop", str(is_on).lower()))
        self.outcome = QLabel()
        self.outcome.setWordWrap(True)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        for loop in first["loops"]:
            self.add_loop(row, loop)
        row.addWidget(self.outcome, 1)
        for name in "seconds", "fps":
            row.addWidget(QLabel(timing[name]["label"]))
            row.addWidget(self.amounts[name])
        row.addWidget(self.comes_round)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.transport)
        column.addLayout(row)
        editor.column.insertWidget(editor.column.count() - 1, self)
        editor.bottom.insertWidget(1, self.switch)
        model.changed.connect(self.refresh)
        self.refresh()

    def add_loop(self, row: QHBoxLayout, loop: Any) -> None:
        button = QPushButton(loop["label"])
        button.setCheckable(True)
        button.setAutoDefault(False)
        # Krita's style barely shows that a button is down.
        button.setStyleSheet(":checked { background-color: palette(highlight) }")
        button.clicked.connect(partial(self.toggle, loop))
        self.loops.append(button)
        row.addWidget(button)
        row.addWidget(self.amounts[loop["name"]])

    def toggle(self, loop: Any, is_on: bool) -> None:
        if self.model.attempt_edit(loop["name"], loop["usual"] if is_on else "0") and is_on:
            self.player.play()

    def describe(self) -> str:
        timeline, document = self.model.timeline, self.editor.source.document
        if timeline["problem"]:
            return str(timeline["problem"])
        if not timeline["moves"]:
            return _("Click a loop, or move the playhead and change the picture.")
        frames: str = _("Frames: %d.") % timeline["frames"]
        if self.editor.size_bar.is_print or not has_another_clip(document, timeline):
            return frames
        return frames + " " + _("OK replaces the image's own range and rate.")

    def refresh(self) -> None:
        film, timeline = self.model.film, self.model.timeline
        self.switch.setChecked(film is not None)
        self.setVisible(film is not None)
        if film is None:
            return
        self.transport.refresh(film.moment)
        for amount in self.amounts.values():
            amount.refresh()
        for button, loop in zip(self.loops, timeline["loops"]):
            button.setChecked(loop["is_on"])
            button.setEnabled(loop["is_on"] or not loop["problem"])
            button.setToolTip(loop["problem"] or timeline["timing"][loop["name"]]["tooltip"])
            self.amounts[loop["name"]].setVisible(loop["is_on"])
        self.comes_round.setChecked(timeline["timing"]["loop"]["text"] == "true")
        self.outcome.setText(self.describe())

    def commit(self) -> bool:
        """False if a number is refused. The frames need the processor from here on."""
        self.player.pause()
        shown = [amount for amount in self.amounts.values() if amount.isVisible()]
        for amount in shown:
            amount.take()
        return not any(amount.isModified() for amount in shown)

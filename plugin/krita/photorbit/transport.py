# SPDX-License-Identifier: GPL-3.0-or-later
"""The row that plays an animation, with its playhead and its keys."""
from __future__ import annotations

from typing import Callable

from .animated_model import AnimatedModel
from .engine import _
from .player import Player
from .qt import (QCheckBox, QComboBox, QHBoxLayout, QLabel, QPainter, QPaintEvent, QPointF,
                 QPolygonF, QSlider, QStyle, Qt, QToolButton, QWidget)

MARK = 4  # half the width of a key's


class Playhead(QSlider):
    """It has a step for each frame, and a mark under each key."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.keys: list[float] = []
        self.setAccessibleName(_("Playhead"))
        self.setMinimumHeight(self.sizeHint().height() + 4 * MARK)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        handle = self.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength, None, self)
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self.palette().text())
        for moment in self.keys:
            share = 1 - moment if self.isRightToLeft() else moment
            x, y = handle / 2 + share * (self.width() - handle), self.height()
            painter.drawPolygon(QPolygonF([QPointF(x - MARK, y), QPointF(x + MARK, y),
                                           QPointF(x, y - 1.5 * MARK)]))


def dress(button: QToolButton, sign: str, name: str) -> None:
    button.setText(sign)
    button.setToolTip(name)
    button.setAccessibleName(name)


def make_button(act: Callable[[], None]) -> QToolButton:
    button = QToolButton()
    button.setMinimumWidth(button.fontMetrics().height() * 2)
    button.clicked.connect(lambda: act())
    return button


class Transport(QWidget):
    def __init__(self, model: AnimatedModel, player: Player) -> None:
        super().__init__()
        self.model, self.player = model, player
        self.play = make_button(lambda: player.pause() if model.is_playing else player.play())
        self.playhead, self.clock = Playhead(), QLabel()
        self.playhead.actionTriggered.connect(
            lambda: self.seek(self.playhead.sliderPosition() / self.playhead.maximum()))
        self.clock.setMinimumWidth(
            self.fontMetrics().horizontalAdvance(_("%.2f of %.3g s") % (888, 888)))
        self.earlier = make_button(lambda: self.seek(model.timeline["earlier"]))
        self.key = make_button(lambda: model.edit("key"))
        self.later = make_button(lambda: self.seek(model.timeline["later"]))
        dress(self.earlier, "‹", _("Earlier key"))
        dress(self.later, "›", _("Later key, or the end"))
        self.easing = QComboBox()
        self.easing.setAccessibleName(_("Easing"))
        self.easing.setToolTip(_("How the picture moves on to the next key"))
        self.easing.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.easing.activated.connect(lambda: model.edit("easing", self.easing.currentData()))
        all_keys = QCheckBox(_("Edit all keys"))
        all_keys.setToolTip(
            _("A change holds throughout. Otherwise it makes a key at the playhead."))
        all_keys.toggled.connect(lambda is_on: setattr(model, "edits_all_keys", is_on))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.play, self.playhead, self.clock, QLabel(_("Keys:")), self.earlier,
                       self.key, self.later, self.easing, all_keys):
            row.addWidget(widget, int(widget is self.playhead))
        player.played.connect(self.show_moment)

    def seek(self, moment: float) -> None:
        self.model.seek(moment)
        self.player.pause()

    def show_moment(self) -> None:
        if self.model.film is None:
            return
        timeline, is_playing = self.model.timeline, self.model.is_playing
        moment = self.player.moment if is_playing else self.model.film.moment
        seconds = float(timeline["timing"]["seconds"]["text"])
        dress(self.play, *(("❚❚", _("Pause")) if is_playing else ("▶", _("Play"))))
        self.clock.setText(_("%.2f of %.3g s") % (moment * seconds, seconds))
        self.playhead.setRange(0, timeline["steps"])
        if not self.playhead.isSliderDown():
            self.playhead.setValue(round(moment * timeline["steps"]))

    def refresh(self, moment: float) -> None:
        timeline = self.model.timeline
        dress(self.key, *(("−", _("Remove this key")) if timeline["is_key"]
                          else ("+", _("Add a key here"))))
        self.key.setEnabled(moment > 0)
        self.earlier.setEnabled(moment > 0)
        self.later.setEnabled(moment < 1)
        for easing in timeline["easings"][self.easing.count():]:
            self.easing.addItem(easing["label"], easing["name"])
        self.easing.setCurrentIndex(self.easing.findData(timeline["easing"]))
        self.easing.setEnabled(timeline["easing_matters"])
        self.playhead.keys = timeline["keys"]
        self.playhead.update()
        self.show_moment()

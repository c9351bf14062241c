# SPDX-License-Identifier: GPL-3.0-or-later
"""One editor for each kind of setting but formulas."""
from __future__ import annotations

from typing import Any

from . import engine
from .model import Model
from .qt import (QCheckBox, QColor, QColorDialog, QComboBox, QEvent, QHBoxLayout, QIcon, QLineEdit,
                 QObject, QPixmap, QSlider, Qt, QToolButton, QWidget)

SLIDER_STEPS = 1000


class Control(QWidget):
    """Subclasses add their editors, and show the setting's value in them."""

    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__()
        self.model, self.setting, self.name = model, setting, str(setting["name"])
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(0, 0, 0, 0)
        self.setToolTip(setting["tooltip"])

    def add(self, editor: QWidget, stretch: int = 1) -> None:
        editor.setAccessibleName(self.setting["label"])
        editor.setObjectName(self.name)
        self.row.addWidget(editor, stretch)
        self.setFocusProxy(editor)
        if isinstance(editor, (QSlider, QComboBox)):
            editor.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            editor.installEventFilter(self)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """The wheel scrolls the panel, and changes no value on its way."""
        if event.type() != QEvent.Type.Wheel:
            return False
        event.ignore()
        return True

    def commit(self, text: str) -> None:
        if text != self.model.values[self.name]["text"]:
            self.model.set_value(self.name, text)
        self.display(self.model.values[self.name])

    def display(self, value: Any) -> None:
        raise NotImplementedError


class Text(Control):
    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.entry = QLineEdit()
        self.entry.editingFinished.connect(lambda: self.commit(self.entry.text()))
        self.add(self.entry)

    def display(self, value: Any) -> None:
        self.entry.setText(value["text"])
        self.entry.setCursorPosition(0)


class Number(Text):
    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.entry.setFixedWidth(self.fontMetrics().horizontalAdvance("-0.000000"))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, SLIDER_STEPS)
        self.slider.setSingleStep(SLIDER_STEPS // 100)
        self.slider.setPageStep(SLIDER_STEPS // 10)
        self.slider.actionTriggered.connect(self.slide)
        self.add(self.slider)
        self.row.addWidget(self.entry)

    def slide(self, action: int) -> None:
        position = self.slider.sliderPosition()
        step = position - self.slider.value()
        settings = self.settings_at(position)
        is_dragged = QSlider.SliderAction(action) == QSlider.SliderAction.SliderMove
        # A key's step may be too short to reach the next whole number.
        while (not is_dragged and step and 0 < position < SLIDER_STEPS
               and settings == self.model.settings):
            position += step
            settings = self.settings_at(position)
        self.model.attempt(lambda: settings, self)

    def settings_at(self, position: int) -> str:
        return engine.slide(self.model.settings, self.name, position / SLIDER_STEPS)

    def display(self, value: Any) -> None:
        super().display(value)
        if not self.slider.isSliderDown():
            self.slider.setValue(round(value["slider"] * SLIDER_STEPS))


class Color(Text):
    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.color = QColor()
        self.button = QToolButton()
        self.button.clicked.connect(self.pick)
        self.add(self.button, 0)

    def pick(self) -> None:
        start = self.color if self.color.alpha() else QColor("black")
        color = QColorDialog.getColor(start, self, self.setting["label"],
                                      QColorDialog.ColorDialogOption.ShowAlphaChannel)
        if color.isValid():
            self.commit(f"{color.name()}{color.alpha():02x}")

    def display(self, value: Any) -> None:
        super().display(value)
        text = value["text"]
        self.color = QColor("#" + text[7:] + text[1:7] if text.startswith("#") else text)
        swatch = QPixmap(16, 16)
        swatch.fill(self.color)
        self.button.setIcon(QIcon(swatch))


class Switch(Control):
    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.box = QCheckBox()
        self.box.clicked.connect(lambda is_on: self.commit(str(is_on).lower()))
        self.add(self.box)

    def display(self, value: Any) -> None:
        self.box.setChecked(value["text"] == "true")


class Choice(Control):
    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.box = QComboBox()
        self.box.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        choices: list[dict[str, str]] = setting["choices"]
        for choice in sorted(choices, key=lambda choice: choice["name"] == "custom"):
            self.box.addItem(choice["label"], choice["name"])
        self.box.activated.connect(lambda index: self.commit(self.box.itemData(index)))
        self.add(self.box)

    def display(self, value: Any) -> None:
        self.box.setCurrentIndex(self.box.findData(value["text"]))


class Palette(Choice):
    """Its entry takes stops, or the path of a palette file."""

    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.entry = Text(model, setting)
        self.add(self.entry)

    def display(self, value: Any) -> None:
        super().display(value)
        self.entry.display(value)

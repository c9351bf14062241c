# SPDX-License-Identifier: GPL-3.0-or-later
"""A page of help. It is built in, since the manual need not be installed."""

from .engine import _
from .qt import QDialog, QDialogButtonBox, QGridLayout, QLabel, Qt, QWidget

PARAGRAPH_CHARS = 64


class Help(QDialog):
    def __init__(self, parent: QWidget, is_in_filter: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"{_('Help')} – Photorbit")
        grid = QGridLayout(self)
        grid.setSpacing(14)
        grid.setSizeConstraint(QGridLayout.SizeConstraint.SetFixedSize)
        topics = dict((
                (_("Presets"),
                 _("Click one that you like, and press OK. The picture becomes a new layer, and "
                   "your photo stays as it is.")),
                (_("Subject"),
                 _("Every copy shows what is in the ring. Drag it, or its edge. It stays when you "
                   "choose another preset.")),
                (_("Preview"),
                 _("Drag to move, scroll to zoom, Shift-drag to turn. The buttons above choose "
                   "what moves. If you get lost, press Show the Whole Fractal.")),
                (_("Variations"),
                 _("Click through them, and press More Like This on the best. The star keeps a "
                   "picture under Favourites, and what you cancel is under Recent.")),
                (_("Settings"),
                 _("Point at one to learn what it does. Show all settings adds the rest, such as "
                   "shadows.")),
                (_("Size"),
                 _("Type another width or height, and the picture becomes a new image. Open this "
                   "dialog on a picture's layer to go on working.")),
                (_("Keyboard"),
                 _("Space shows the photo. Ctrl+Z undoes, Ctrl+F searches the presets, and Ctrl+C "
                   "and Ctrl+V copy and paste the settings as text."))))
        if is_in_filter:
            del topics[_("Size")]
            topics[_("Presets")] = _("Click one that you like, and press OK. To keep your photo as "
                                     "it is, use a filter mask or a filter layer.")
        for row, (topic, text) in enumerate(topics.items()):
            heading, paragraph = QLabel(topic), QLabel(text)
            heading.setStyleSheet("font-weight: bold")
            paragraph.setWordWrap(True)
            paragraph.setFixedWidth(PARAGRAPH_CHARS * self.fontMetrics().averageCharWidth())
            for column, label in enumerate((heading, paragraph)):
                grid.addWidget(label, row, column, Qt.AlignmentFlag.AlignTop)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        grid.addWidget(buttons, grid.rowCount(), 0, 1, 2)

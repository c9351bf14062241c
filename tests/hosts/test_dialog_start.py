# SPDX-License-Identifier: GPL-3.0-or-later
"""What the real dialog starts from: a first preset, and pictures that it made before."""
from pathlib import Path

import pytest

from desktop import Dialog
from hosts import reports
from pictures import difference, read_png

LAST = Path("config/photorbit/last.preset")
COUNT = "(report (car (gimp-image-get-layers image)))"


def test_ok_and_ok_again_give_one_picture_above_the_photo(gimp, windows, photo):
    LAST.unlink()
    with windows(f"""(open "photo.png") (ask) (save layer "kept.png") (set! layer (active-layer))
                     (save layer "first.png") (ask) (save layer "second.png") {COUNT}
                     (open "photo.png") (ask)"""):
        dialog = Dialog(gimp.environment)
        assert "trap-shape" in dialog.settings()
        dialog.finish()
        Dialog(gimp.environment).finish()
        dialog = Dialog(gimp.environment)
        assert dialog.is_checked("New Layer")
        dialog.finish("Cancel")
    assert reports(gimp.output) == [2]
    assert (read_png("kept.png") == photo).all()
    assert difference(read_png("second.png"), read_png("first.png")) < 1.1


@pytest.mark.parametrize("genre", ["fold", "buddhabrot"])
def test_drawings_start_in_the_photos_colours(gimp, windows, photo, genre):
    with windows(f'(open "photo.png") (plug-in-photorbit-{genre} RUN-INTERACTIVE image layer "")'):
        dialog = Dialog(gimp.environment)
        assert dialog.settings()["coloring"] == "image" and dialog.is_checked("New Layer")
        dialog.finish("Cancel")

# SPDX-License-Identifier: GPL-3.0-or-later
"""The subject and a Droste picture's hole, in the real dialog."""
import shutil
from pathlib import Path

import pytest

from desktop import Dialog
from hosts import PROJECT, reports, wait_until
from pictures import difference, read_png

LAST = Path("config/photorbit/last.preset")
INSET = "The whole photo"
HEAD = pytest.approx([0.48, 0.22, 0.65], abs=0.04)
PORTRAIT = '(open "portrait.jpg")'
REPEAT = '(plug-in-photorbit RUN-WITH-LAST-VALS image layer "")'
BADGE = "(gimp-image-select-ellipse image CHANNEL-OP-REPLACE 36 334 100 100)"


@pytest.fixture(autouse=True)
def first_use(windows):
    shutil.copy(PROJECT / "data/photos/portrait.jpg", ".")
    LAST.unlink()


def mark(dialog, name="subject"):
    settings = dialog.settings()
    defaults = {"x": 0.5, "y": 0.5, "size": 0.4 if name == "hole" else 1}
    return [float(settings.get(f"{name}-{part}", default)) for part, default in defaults.items()]


def point(dialog, x, y):
    """Where the inset shows this place of the portrait, which is 88 x 132 there."""
    left, top = dialog.middle(INSET)
    return round(left + 88 * (x - 0.5)), round(top + 132 * (y - 0.5))


def drag_to_the_chest(dialog):
    dialog.drag(point(dialog, *mark(dialog)[:2]), 0, 66)
    assert mark(dialog) == pytest.approx([0.48, 0.72, 0.65], abs=0.04)
    return mark(dialog)


def batch(settings, name, photo=PORTRAIT):
    return f'{photo} (photorbit layer "{settings}") (save layer "{name}")'


def test_ok_gives_the_head_and_stores_it_as_numbers(gimp, windows):
    with windows(f"""{PORTRAIT} (ask) (save (active-layer) "dialog.png") (save-xcf "work.xcf")""",
                 batch(f"preset={LAST}", "batch.png"),
                 batch(f"preset={LAST} subject=manual", "whole.png")):
        dialog = Dialog(gimp.environment)
        assert dialog.settings()["fit"] == "auto" and mark(dialog) == HEAD
        stored = f"subject-x={mark(dialog)[0]}\n"
        dialog.finish()
    assert difference(read_png("dialog.png"), read_png("batch.png")) < 1.1
    assert difference(read_png("dialog.png"), read_png("whole.png")) > 100
    assert stored.encode() in Path("work.xcf").read_bytes()
    assert b"subject=auto" not in Path("work.xcf").read_bytes()


def test_the_ring_is_dragged_resized_and_found_again(gimp, windows):
    with windows(f"{PORTRAIT} (ask)"):
        dialog = Dialog(gimp.environment)
        found = mark(dialog)
        x, y, size = drag_to_the_chest(dialog)
        dialog.drag(point(dialog, x - size / 2, y), 14, 0)
        assert mark(dialog) == pytest.approx([x, y, size / 2], abs=0.03)
        dialog.press("ctrl+z")
        assert mark(dialog) == [x, y, size]
        dialog.xdotool("mousemove", *point(dialog, 0.75, 0.25), "click", 1)
        dialog.press("Left", "shift+Down", "plus")
        assert mark(dialog) == pytest.approx([65 / 88, 38 / 132, size * 1.04], abs=0.003)
        dialog.click("Find the Subject")
        assert mark(dialog) == found
        dialog.paste("coloring=smooth")
        wait_until(lambda: not dialog.showing(INSET))
        dialog.finish("Cancel")


def test_it_stays_across_looks_and_thumbnails_follow_it(gimp, windows):
    def thumbnail():
        left, top = dialog.middle(None, "list item")
        dialog.xdotool("mousemove", 0, 0)
        return dialog.pixels(left - 40, top - 60, 80, 100)

    def orange(pixels):
        return ((pixels[..., 0] > 0.6) & (pixels[..., 1] < 0.5) & (pixels[..., 2] < 0.35)).mean()

    with windows(f"{PORTRAIT} (ask)"):
        dialog = Dialog(gimp.environment)
        wait_until(lambda: thumbnail().std() > 0.15)
        before = orange(thumbnail())
        chest = drag_to_the_chest(dialog)
        wait_until(lambda: orange(thumbnail()) > before + 0.05)
        dialog.click("Vortex")
        assert mark(dialog) == chest
        dialog.paste("preset=filigree hue=20")
        assert dialog.settings()["hue"] == "20" and mark(dialog) == chest
        dialog.click("Variations", "radio button")
        parent = dialog.settings()
        dialog.click("Variation 1")
        assert dialog.settings() != parent and mark(dialog) == chest
        dialog.paste("subject-x=0.25")
        assert mark(dialog) == [0.25, *chest[1:]] and dialog.settings()["fit"] == "auto"
        dialog.finish("Cancel")
    cancelled, = Path("config/photorbit").glob("cancelled/*")
    assert "subject" not in cancelled.read_text()


def test_it_comes_back_for_its_photo_and_reaches_no_other(gimp, windows, photo):
    coffee = '(open "photo.png")'
    with windows(f"""{PORTRAIT} (ask) (set! layer (active-layer)) (save layer "dialog.png")
                     (define picture layer) (define its-image image)
                     {coffee} {REPEAT} (save (active-layer) "other.png")
                     {PORTRAIT} {REPEAT} (save (active-layer) "same.png") {PORTRAIT} (ask)
                     {coffee} (ask) (set! image its-image) (set! layer picture) (ask)""",
                 batch(f"preset={LAST} subject=auto", "found.png", coffee)):
        dialog = Dialog(gimp.environment)
        chest = drag_to_the_chest(dialog)
        dialog.finish()
        for has_the_chest in True, False, True:
            dialog = Dialog(gimp.environment)
            assert (mark(dialog) == chest) == has_the_chest
            dialog.finish("Cancel")
    assert difference(read_png("same.png"), read_png("dialog.png")) == 0
    assert difference(read_png("other.png"), read_png("found.png")) < 1.1
    assert "subject-" not in LAST.read_text()


@pytest.mark.parametrize("is_kept", [False, True])
def test_the_selection_gives_the_subject(gimp, windows, is_kept):
    with windows(f"""{PORTRAIT} {BADGE} (ask) (report (car (gimp-selection-is-empty image)))
                     (report (min 0 (car (gimp-layer-get-mask (active-layer)))))"""):
        def top_is_clear():
            left, top, width, _ = dialog.box(dialog.find("Preview"))
            checks = dialog.pixels(left + width // 2 - 8, top + 30, 16, 16)
            return {round(value, 1) for value in checks.flat} == {0.4, 0.6}

        dialog = Dialog(gimp.environment)
        wait_until(top_is_clear)
        dialog.click("Use the Selection")
        assert mark(dialog) == pytest.approx([86 / 342, 0.75, 100 / 342], abs=0.004)
        wait_until(lambda: not top_is_clear())
        if is_kept:
            dialog.click("Only in the selection")
            wait_until(top_is_clear)
        dialog.finish()
    assert reports(gimp.output) == ([0, 0] if is_kept else [1, -1])


def test_a_hole_is_taken_from_the_selection_and_dragged(gimp, windows):
    with windows(f"{PORTRAIT} {BADGE} (ask)"):
        dialog = Dialog(gimp.environment)
        dialog.paste("fractal=droste")
        found = mark(dialog, "hole")
        dialog.click("Use the Selection")
        assert mark(dialog, "hole") == pytest.approx([86 / 342, 0.75, 100 / 342], abs=0.004)
        assert "hole-shape" not in dialog.settings()
        dialog.drag(point(dialog, 0.25, 0.75), 44, 0)
        assert mark(dialog, "hole")[0] == pytest.approx(0.75, abs=0.004) and mark(dialog) == HEAD
        dialog.click("Find the Hole")
        assert mark(dialog, "hole") == found
        dialog.drag(point(dialog, 0.48, 0.22), 0, 10)
        assert dialog.is_checked("Subject") and mark(dialog) != HEAD
        dialog.finish("Cancel")

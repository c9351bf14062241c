# SPDX-License-Identifier: GPL-3.0-or-later
"""Folds and the Buddhabrot in the gegl command, gimp-console and the dialog."""
import re
from pathlib import Path

import pytest
from desktop import Dialog
from hosts import PLAIN_LAST_VALUES, cancelled_in, reports, wait_until
from pictures import difference, read_png

DRAWINGS = {"fold": "coloring=image iterations=2 samples=4 smoothing=1",
            "buddhabrot": "red-limit=300 zoom=3 center-x=-1.2 samples=4 symmetry=true"}


def call(genre, settings, mode="RUN-NONINTERACTIVE"):
    return f'(plug-in-photorbit-{genre} {mode} image layer "{settings}")'


@pytest.mark.parametrize("genre", DRAWINGS)
def test_gimp_and_gegl_draw_alike_on_any_threads(gimp, gegl, photo, genre):
    settings = DRAWINGS[genre]
    gimp.run(f"""(open "photo.png") {call(genre, settings)} (save layer "own.png")
                 (open "photo.png") (photorbit layer "genre={genre} {settings}")
                 (save layer "general.png")""")
    gegl.environment["GEGL_THREADS"] = "5"
    expected = gegl.render(settings, operation=genre)
    assert expected[..., :3].std() > 0.05
    assert difference(read_png("own.png"), expected) < 1.1
    assert (read_png("own.png") == read_png("general.png")).all()


def test_the_gegl_command_needs_no_photo_for_ink(gegl):
    gegl.attempt("-o", "out.png", "--", "photorbit:fold", "output-width=90", "output-height=60")
    assert read_png("out.png").shape[:2] == (60, 90) and read_png("out.png")[..., 0].std() > 0.05


@pytest.mark.parametrize("genre, settings, message", [
    ("fold", "preset=nebulabrot", 'for "Buddhabrot", not for "Folds"'),
    ("fold", "mode=chaos-game maps='z/2; z:1'", "maps, line 1, column 6"),
    ("buddhabrot", "output-width=20000 output-height=9000", "the limit is 100 megapixels")])
def test_refusal_is_clear_and_harmless(gimp, photo, genre, settings, message):
    output = gimp.attempt(
        f'(open "photo.png") (gimp-image-clean-all image) {call(genre, settings)}',
        "(report (car (gimp-image-is-dirty image)))")
    assert message in output and reports(output) == [0]


@pytest.mark.parametrize("genre", DRAWINGS)
def test_cancelling_leaves_the_layer_untouched(gimp, photo, genre):
    output = cancelled_in(
        gimp, f'(open "photo.png") (gimp-image-clean-all image) {call(genre, "samples=100000")}',
        '(report (car (gimp-image-is-dirty image))) (save layer "out.png")')
    assert reports(output) == [0] and (read_png("out.png") == photo).all()


def test_an_invented_fold_is_previewed_drawn_and_reworked(gimp, windows, photo):
    ask, last = call("fold", "", "RUN-INTERACTIVE"), "config/photorbit/last-fold.preset"
    with windows(f"""(open "photo.png") {ask} (set! layer (active-layer)) {ask}
                     (save layer "out.png")""",
                 f'(open "photo.png") {call("fold", f"preset={last}")} (save layer "batch.png")'):
        dialog = Dialog(gimp.environment)
        dialog.click("Taffy")
        before = dialog.settings()
        number = dialog.find("Invention").queryText()
        assert number.getText(0, -1) == ""
        for _ in range(3):
            dialog.click("Invent a Formula")
        dialog.click("Undo")
        invented = dialog.settings()
        assert number.getText(0, -1) == "3"
        dialog.click("New Layer")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        assert dialog.settings() == invented
        dialog.enter("Strength", "2")
        dialog.paste("preset=spiral")
        dialog.notice('not for "Folds"')
        dialog.paste("mode=chaos-game maps='9z + 99'")
        dialog.notice("No dot lands")
        dialog.click("Undo")
        dialog.finish()
    assert invented["formula"] != before["formula"] and invented["coloring"] == "image"
    assert re.search("^strength=2$", Path(last).read_text(), re.M)
    assert difference(read_png("out.png"), read_png("batch.png")) < 1.1
    assert Path("config/photorbit/last.preset").read_text() == PLAIN_LAST_VALUES


def test_the_buddhabrots_preview_refines_to_the_final_pixels(gimp, windows, photo):
    with windows(f'(open "photo.png") {call("buddhabrot", "samples=20")} (save layer "batch.png")',
                 f'(open "photo.png") {call("buddhabrot", "samples=100000", "RUN-INTERACTIVE")}'):
        dialog = Dialog(gimp.environment)
        dialog.click("1:1")
        final = read_png("batch.png")
        wait_until(lambda: abs(dialog.picture(150, 100) - final[..., :3]).mean() < 0.02)
        assert dialog.showing("Refining the preview")
        dialog.enter("Dots a pixel", "20")
        wait_until(lambda: dialog.distance_from(final) < 1.1)
        dialog.finish("Cancel")

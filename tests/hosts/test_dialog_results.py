# SPDX-License-Identifier: GPL-3.0-or-later
"""What comes of the real dialog in real GIMP: pixels, layers, images and what they remember."""
import subprocess
from pathlib import Path

import numpy as np
import pytest

from desktop import Dialog, Screen
from hosts import PLAIN_LAST_VALUES, PROJECT, reports, wait_until
from pictures import difference, read_png, to_linear, write_png, write_profile

LAST = "config/photorbit/last.preset"
STATE = """(report (car (gimp-image-is-dirty image))) (report (car (gimp-image-get-layers image)))
           (report (car (gimp-image-list)))"""


def batch(settings, name):
    return f'(open "photo.png") (photorbit layer "{settings}") (save layer "{name}")'


def test_preset_drag_zoom_ok_equals_batch(gimp, windows, photo):
    with windows('(open "photo.png") (ask) (save layer "dialog.png")',
                 batch(f"preset={LAST}", "batch.png"), batch("preset=vortex", "preset.png")):
        dialog = Dialog(gimp.environment)
        dialog.click("Vortex")
        assert dialog.settings()["zoom"] == "3.6"
        dialog.drag(dialog.middle("Preview"), 120, -60)
        dragged = dialog.settings()
        dialog.xdotool("click", "--repeat", 2, 4)
        zoomed = dialog.settings()
        dialog.finish()
    assert float(dragged["center-x"]) < -0.5 and float(dragged["center-y"]) < 0.075
    assert float(zoomed["zoom"]) == pytest.approx(3.6 * 1.15 ** 2, 1e-3)
    assert f"zoom={zoomed['zoom']}\n" in Path(LAST).read_text()
    assert (read_png("dialog.png") == read_png("batch.png")).all()
    assert difference(read_png("dialog.png"), read_png("preset.png")) > 100


@pytest.mark.parametrize("way", ["button", "escape"])
def test_cancel_changes_nothing(gimp, windows, photo, way):
    with windows(f"""(open "photo.png") (gimp-image-clean-all image) (ask) {STATE}
                     (save layer "out.png")"""):
        dialog = Dialog(gimp.environment)
        dialog.click("Spiral")
        dialog.click("New Image")
        dialog.finish("Cancel") if way == "button" else dialog.press("Escape")
    assert reports(gimp.output) == [0, 1, 1]
    assert (read_png("out.png") == photo).all()
    assert Path(LAST).read_text() == PLAIN_LAST_VALUES


@pytest.mark.parametrize("scale", [1, 2])
def test_the_preview_shows_final_pixels(gimp, windows, photo, scale):
    gimp.environment["GDK_SCALE"] = str(scale)
    with windows(batch("preset=nautilus", "batch.png"), """(open "photo.png")
                 (plug-in-photorbit RUN-INTERACTIVE image layer "preset=nautilus")"""):
        dialog = Dialog(gimp.environment)
        dialog.click("1:1")
        final = read_png("batch.png")
        wait_until(lambda: dialog.distance_from(final) < 1.1)
        dialog.finish("Cancel")


def test_the_preview_is_converted_for_the_monitor(gimp, windows, photo, tmp_path):
    srgb = [(0.4361, 0.2225, 0.0139), (0.3851, 0.7169, 0.0971), (0.1431, 0.0606, 0.7141)]
    write_profile("monitor.icc", 1, [srgb[2], srgb[1], srgb[0]])
    Path("gimprc").write_text(f'(color-management (display-profile "{tmp_path}/monitor.icc"))')
    gimp.options = ["--gimprc", str(tmp_path / "gimprc")]
    with windows("""(open "photo.png")
                    (plug-in-photorbit RUN-INTERACTIVE image layer
                                       "iterations=0 image-scale=1")"""):
        dialog = Dialog(gimp.environment)
        dialog.click("1:1")
        wait_until(lambda: dialog.distance_from(to_linear(photo[..., ::-1])) < 2)
        dialog.finish("Cancel")


def test_the_menu_entry_is_one_undo_step_and_repeats(gimp, windows, photo):
    """Adding alpha and painting go with one Ctrl+Z, and come back with Ctrl+F."""
    until_alpha = """(define (await-alpha wanted)
                       (let again ()
                         (if (not (= wanted (car (gimp-drawable-has-alpha layer))))
                             (begin (usleep 50000) (again)))))"""
    with windows(f"""{until_alpha} (open "photo.png") (gimp-image-clean-all image)
                     (gimp-display-new image) (gimp-displays-flush) (signal "open")
                     (await "filtered") (save layer "menu.png") (signal "saved")
                     (await-alpha 0) {STATE} (save layer "undone.png") (signal "undone")
                     (await-alpha 1) (signal "repeating")
                     (await "repeated") (save layer "repeated.png")""",
                 batch("trap-mode=first", "batch.png")) as process:
        def await_plug_in():
            wait_until(lambda: subprocess.run(["pgrep", "-P", str(process.pid), "-x", "photorbit"],
                                              capture_output=True).returncode)

        def press_in_gimp(signal, key):
            wait_until(Path(signal).exists)
            screen.focus("photo.*GIMP")
            screen.press(key)

        screen = Screen(gimp.environment)
        press_in_gimp("open", "slash")
        screen.focus("Search")
        screen.type("Orbit Trap (Photorbit)")
        screen.press("Down", "Return")
        dialog = Dialog(gimp.environment)
        dialog.paste("trap-mode=first")
        assert dialog.settings() == {"trap-mode": "first"}
        dialog.finish()
        await_plug_in()
        Path("filtered").mkdir()
        press_in_gimp("saved", "ctrl+z")
        press_in_gimp("undone", "ctrl+f")
        wait_until(Path("repeating").exists)
        await_plug_in()
        Path("repeated").mkdir()
    assert reports(gimp.output) == [0, 1, 1]
    assert (read_png("undone.png") == photo).all()
    assert (read_png("menu.png") == read_png("batch.png")).all()
    assert (read_png("repeated.png") == read_png("batch.png")).all()


def test_a_new_layer_is_reworked_after_saving(gimp, windows, photo):
    with windows(f"""(open "photo.png") (gimp-layer-set-offsets layer 7 0)
                     (gimp-image-select-rectangle image CHANNEL-OP-REPLACE 0 0 57 100) (ask) {STATE}
                     (report (car (gimp-drawable-offsets (active-layer))))
                     (save layer "kept.png") (save (active-layer) "new.png")
                     (save (car (gimp-layer-get-mask (active-layer))) "mask.png")
                     (gimp-selection-none image) (gimp-item-set-name layer "renamed")
                     (gimp-xcf-save 0 image layer "work.xcf" "work.xcf") (gimp-image-delete image)
                     (open "photo.png") (photorbit layer "zoom=7") (gimp-image-delete image)
                     (open "work.xcf") (ask) {STATE} (save layer "reworked.png")""",
                 batch("preset=spiral", "spiral.png"), batch("preset=spiral hue=90", "green.png")):
        dialog = Dialog(gimp.environment)
        dialog.click("Spiral")
        dialog.click("New Layer")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        assert dialog.showing('Use the original photo, "renamed"')
        dialog.enter("Hue", "90")
        dialog.finish()
    assert reports(gimp.output) == [1, 2, 1, 7, 1, 2, 1]
    assert (read_png("kept.png") == photo).all()
    assert difference(read_png("new.png"), read_png("spiral.png")) < 1.1
    assert (read_png("mask.png")[..., 0] == (np.arange(150) < 50)).all()
    assert difference(read_png("reworked.png"), read_png("green.png")) < 1.1


def test_a_new_image_has_its_size_and_remembers(gimp, windows, photo, tmp_path):
    write_profile("wide.icc", 1.8, [(0.7977, 0.2880, 0), (0.1352, 0.7119, 0), (0.0313, 0, 0.8249)])
    prepare = f"""(open "photo.png") (gimp-image-convert-precision image PRECISION-U16-GAMMA)
                 (gimp-image-set-color-profile-from-file image "{tmp_path.as_uri()}/wide.icc")"""
    with windows(f"{prepare} (gimp-image-clean-all image) (ask) {STATE}",
                 """(report (inexact->exact (car (gimp-image-get-resolution image))))
                    (report (car (gimp-image-get-precision image)))
                    (report (min 1 (car (gimp-image-get-color-profile image))))
                    (save layer "print.png") (ask) (save layer "again.png")""",
                 f"""{prepare} (gimp-layer-add-alpha layer)
                     (photorbit layer "preset=spiral output-width=330 output-height=220")
                     (save layer "batch.png")"""):
        dialog = Dialog(gimp.environment)
        dialog.click("Spiral")
        dialog.click("New Image")
        dialog.enter("Pixels an inch", "240")
        dialog.enter("Width", "330", then=["alt+o"])
        dialog.await_closing()
        dialog = Dialog(gimp.environment)
        assert dialog.showing("Fractal of Background")
        dialog.finish()
    assert reports(gimp.output) == [0, 1, 2, 240, 250, 1]
    assert difference(read_png("print.png"), read_png("batch.png")) < 0.1
    assert difference(read_png("again.png"), read_png("batch.png")) < 0.1


def test_a_size_is_typed_as_a_length(opened):
    with opened() as dialog:
        dialog.click("New Image")
        dialog.enter("Width", "30cm")
        wait_until(lambda: (dialog.text("Width"), dialog.text("Height")) == ("3543", "2362"))
        dialog.enter("Height", "8ft")
        dialog.notice("such as 30cm or 8in")


def test_shapes_and_photo_papers_are_listed(opened):
    def choose(*items):
        dialog.click("Shapes and paper sizes")
        for item in items:
            dialog.click(item)
        chosen = dialog.settings()
        return int(chosen["output-width"]), int(chosen["output-height"])

    with opened() as dialog:
        dialog.click("New Image")
        assert choose("Photo Paper", "10 × 15 cm") == (1772, 1181)
        assert choose("4:5, for a post") == (1418, 1772)
        assert choose("Photo Paper", "8 × 10 in") == (2400, 3000)
        assert choose("9:16, for a phone") == (1688, 3000)
        assert choose("Square") == (3000, 3000)


def test_rework_finds_its_photo_among_lookalikes(gimp, windows, photo):
    write_png("other.png", photo[::-1])
    with windows('(open "other.png") (open "photo.png") (ask) (gimp-image-delete image)',
                 """(define picture image) (open "other.png") (open "photo.png") (open "other.png")
                    (set! image picture)
                    (set! layer (car (gimp-layer-copy (active-layer) TRUE)))
                    (gimp-image-insert-layer image layer 0 0) (ask) (save layer "reworked.png")""",
                 batch("hue=90", "batch.png")):
        dialog = Dialog(gimp.environment)
        dialog.click("New Image")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        dialog.paste("hue=90")
        assert dialog.settings() == {"hue": "90"}
        dialog.finish()
    assert difference(read_png("reworked.png"), read_png("batch.png")) < 1.1


CLOSE_THE_PHOTO = '(ask) (gimp-image-delete image)'
REWORK = '(ask) (save (active-layer) "reworked.png") (report (car (gimp-image-list)))'


def make_a_print(gimp):
    """Returns the dialog that is opened on it next."""
    dialog = Dialog(gimp.environment)
    dialog.click("New Image")
    dialog.finish()
    dialog = Dialog(gimp.environment)
    dialog.notice("Press Open the Photo")
    return dialog


@pytest.mark.parametrize("prepare", ["", """
    (define cover (car (gimp-layer-copy layer TRUE))) (gimp-image-insert-layer image cover 0 0)
    (gimp-drawable-invert cover FALSE) (save-xcf "work.xcf") (gimp-image-delete image)
    (open "work.xcf") (set! layer (vector-ref (cadr (gimp-image-get-layers image)) 1))"""],
                         ids=["photo", "one-of-two-layers"])
def test_a_closed_photo_is_opened_with_one_click(gimp, windows, photo, prepare):
    with windows(f'(open "photo.png") {prepare} {CLOSE_THE_PHOTO}', REWORK,
                 batch("hue=90", "batch.png")):
        dialog = make_a_print(gimp)
        dialog.click("Open the Photo")
        assert dialog.is_checked('Use the original photo, "Background"')
        dialog.enter("Hue", "90")
        dialog.finish()
    assert reports(gimp.output) == [1]
    assert difference(read_png("reworked.png"), read_png("batch.png")) < 1.1


def test_a_photo_that_has_changed_is_asked_for(gimp, windows, photo, tmp_path):
    def choose(name):
        dialog.click("Open the Photo")
        dialog.choose_file("Choose the Photo", tmp_path / name)

    Path("empty.png").touch()
    with windows(f'(open "photo.png") {CLOSE_THE_PHOTO}', REWORK, batch("", "batch.png")):
        dialog = make_a_print(gimp)
        write_png("photo.png", photo[::-1])
        choose("empty.png")
        dialog.notice("The file is empty")
        choose("photo.png")
        dialog.notice("This photo differs")
        dialog.finish()
    assert reports(gimp.output) == [1]
    assert difference(read_png("reworked.png"), read_png("batch.png")) < 1.1


def test_photos_are_painted_through_a_map(gimp, windows, photo):
    scene = "preset=spiral background=none quality=draft iterations=1001"  # in doubles, as maps are
    write_profile("wide.icc", 1.8, [(0.7977, 0.2880, 0), (0.1352, 0.7119, 0), (0.0313, 0, 0.8249)])
    with windows(f"""(open "photo.png") (gimp-item-set-name layer "coffee")
            (gimp-image-duplicate image)
            (gimp-image-set-color-profile-from-file image "{Path("wide.icc").resolve().as_uri()}")
            (plug-in-photorbit RUN-INTERACTIVE image layer "{scene} coloring=map")
            (gimp-image-delete image)""",
                 """(report (car (gimp-image-get-precision image)))
            (plug-in-photorbit-remap RUN-INTERACTIVE image layer 0 #() "" "")
            (report (car (gimp-item-get-visible layer)))
            (gimp-image-convert-precision image PRECISION-U16-GAMMA)
            (save (active-layer) "painted.png")""", batch(scene, "batch.png")):
        Dialog(gimp.environment).finish()
        dialog = Dialog(gimp.environment)
        assert dialog.find("coffee – [Untitled]").getState().contains(dialog.atspi.STATE_CHECKED)
        dialog.finish()
    assert reports(gimp.output) == [600, 0]
    assert difference(read_png("painted.png"), read_png("batch.png")) < 1.1


def test_last_values_outlast_gimp_but_batch_runs_do_not(gimp, windows, photo):
    with windows('(open "photo.png") (ask) (photorbit (active-layer) "zoom=9")'):
        dialog = Dialog(gimp.environment)
        dialog.click("Spiral")
        dialog.click("New Layer")
        dialog.finish()
    assert gimp.run(f"""(open "photo.png") (plug-in-photorbit RUN-WITH-LAST-VALS image layer "")
                        {STATE} (save (active-layer) "repeated.png")
                        {batch("preset=spiral", "batch.png")}""") == [1, 2, 1]
    assert difference(read_png("repeated.png"), read_png("batch.png")) < 1.1


def test_a_version_1_parasite_opens_whole(gimp, windows):
    path = PROJECT / "tests/data/version-1-parasite.xcf"
    with windows(f"""(open "{path}") (gimp-drawable-fill layer FILL-WHITE) (ask)
                     (save layer "reworked.png")
                     (set! layer (vector-ref (cadr (gimp-image-get-layers image)) 1))
                     (photorbit layer "preset=spiral") (save layer "batch.png")"""):
        Dialog(gimp.environment).finish()
    assert difference(read_png("reworked.png"), read_png("batch.png")) < 1.1


def test_a_newer_parasite_is_named_and_kept(gimp, windows, photo):
    with windows("""(open "photo.png")
            (gimp-item-attach-parasite layer '("photorbit-settings" 1 "[photorbit]\\nversion=2\\n"))
            (gimp-item-set-lock-content layer TRUE) (ask)
            (report (car (gimp-item-get-parasite-list layer)))
            (report (car (gimp-image-get-layers image)))"""):
        dialog = Dialog(gimp.environment)
        assert "Line 2: format version 2" in dialog.notice("this layer remembers")
        assert "locked" in dialog.find("This Layer").description
        dialog.finish()
    assert reports(gimp.output) == [1, 2]


def test_the_window_answers_at_the_iteration_limit_on_50_megapixels(gimp, windows):
    """One pass over this preview would take most of an hour."""
    with windows("""(set! image (car (gimp-image-new 8660 5774 RGB)))
            (set! layer (car (gimp-layer-new image 8660 5774 RGB-IMAGE "vast" 100 0)))
            (gimp-image-insert-layer image layer 0 0) (gimp-drawable-fill layer FILL-WHITE)
            (plug-in-photorbit RUN-INTERACTIVE image layer
                "fractal=mandelbrot zoom=9 trap-mode=average iterations=100000 edges=1")"""):
        dialog = Dialog(gimp.environment)
        wait_until(lambda: dialog.picture(50, 50).min() > 0.99)
        dialog.drag(dialog.middle("Preview"), 40, 0)
        assert float(dialog.settings()["center-x"]) < 0
        assert dialog.showing("Refining the preview")
        dialog.click("Spiral")
        wait_until(lambda: not dialog.showing("Refining the preview"))
        dialog.finish("Cancel")

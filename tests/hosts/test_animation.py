# SPDX-License-Identifier: GPL-3.0-or-later
"""Animations in gimp-console and in the dialog: layers, exports, files, keys and recordings."""
import re
import struct
from pathlib import Path

import pytest
from desktop import Dialog
from hosts import cancelled_in, reports, wait_until
from pictures import difference, read_png, write_profile

SPIN = "preset=spiral photo-turns=1 seconds=0.2 fps=30"
LAST = Path("config/photorbit/last-animation.preset")
ASK = '(plug-in-photorbit-animate RUN-INTERACTIVE image layer "" "")'
COUNT = "(report (car (gimp-image-get-layers image)))"


def animate(settings, folder=""):
    return f'(plug-in-photorbit-animate RUN-NONINTERACTIVE image layer "{settings}" "{folder}")'


def frames_in(folder):
    return {path.name: path.read_bytes() for path in sorted(Path(folder).glob("frame-*.png"))}


def test_layers_export_with_their_timing_and_equal_the_files(gimp, photo):
    assert gimp.run(f"""(open "photo.png") (gimp-image-clean-all image) {animate(SPIN, "files")}
        (define film (car {animate(SPIN)})) (report (car (gimp-image-is-dirty image)))
        (set! image film) {COUNT}
        (save (vector-ref (cadr (gimp-image-get-layers image)) 1) "fifth.png")
        (file-webp-save 1 image (active-layer) "film.webp" "film.webp"
                        0 1 90 100 1 1 0 0 0 0 0 999 0)
        (gimp-image-convert-indexed image 0 0 255 0 0 "")
        (file-gif-save 1 image (active-layer) "film.gif" "film.gif" 0 1 999 0)""") == [0, 6]
    assert difference(read_png("fifth.png"), read_png("files/frame-00005.png")) < 1.1
    assert difference(read_png("fifth.png"), read_png("files/frame-00004.png")) > 100
    lengths = [30, 40, 30, 30, 40, 30]
    controls = re.findall(b"\x21\xf9\x04(...).\0\x2c", Path("film.gif").read_bytes(), re.S)
    flags, delays = zip(*struct.iter_unpack("<BH", b"".join(controls)))
    assert [10 * delay for delay in delays] == lengths
    assert {flag >> 2 & 7 for flag in flags[:-1]} == {2}  # cleared before the next is drawn
    assert [int.from_bytes(length, "little") for length in re.findall(
        b"ANMF.{16}(...)", Path("film.webp").read_bytes(), re.S)] == lengths


def test_a_killed_run_resumes_without_redoing_a_frame(gimp, photo):
    film = "preset=breathing quality=best output-width=500 output-height=330 seconds=8"
    cancelled_in(gimp, f'(open "photo.png") {animate(film, "files")}', "(report 0)",
                 once=lambda: len(frames_in("files")) >= 2)
    done = {path: path.stat().st_mtime_ns for path in Path("files").glob("frame-*.png")}
    last = len(done) + 2
    gimp.run(f"""(open "photo.png") {animate(f"{film} last-frame={last}", "files")}
                 {animate(f"{film} first-frame={last - 2} last-frame={last}", "elsewhere")}""")
    assert {path: path.stat().st_mtime_ns for path in done} == done
    assert len(frames_in("files")) == last < 200
    assert len(frames_in("elsewhere")) == 3
    # Each process times babl's conversions and takes the quickest, and they round differently.
    for name in frames_in("elsewhere"):
        assert difference(read_png(f"elsewhere/{name}"), read_png(f"files/{name}")) < 1.1


def test_cancelled_layers_leave_no_image(gimp, photo):
    output = cancelled_in(
        gimp, f'(open "photo.png") {animate("preset=awakening seconds=60 samples=999")}',
        "(report (car (gimp-image-list)))")
    assert reports(output) == [1]


def test_files_keep_depth_grey_and_profile(gimp, photo, tmp_path):
    write_profile("wide.icc", 1.8, [(0.7977, 0.2880, 0), (0.1352, 0.7119, 0), (0.0313, 0, 0.8249)])
    still = "iterations=0 image-scale=1 quality=draft photo-turns=1 last-frame=1"
    gimp.run(f"""(open "photo.png") (gimp-image-convert-precision image PRECISION-U16-GAMMA)
        (gimp-image-set-color-profile-from-file image "{tmp_path.as_uri()}/wide.icc")
        {animate(still, "deep")}
        (open "photo.png") (gimp-image-convert-grayscale image) (save layer "grey.png")
        {animate(still, "grey")}""")
    deep = frames_in("deep")["frame-00001.png"]
    assert deep[24] == 16 and b"iCCP" in deep
    assert difference(read_png("deep/frame-00001.png"), photo) < 0.5
    assert read_png("grey/frame-00001.png").shape[2] == 2
    assert difference(read_png("grey/frame-00001.png"), read_png("grey.png")) < 1.1


@pytest.mark.parametrize("settings, folder, message", [
    ("preset=spiral", "", "Nothing moves"),
    ("preset=whirl seconds=100", "", "2500 frames of 150 x 100 pixels are too much for layers"),
    (SPIN, "photo.png", '"photo.png" cannot be made')])
def test_refusal_is_clear_and_harmless(gimp, photo, settings, folder, message):
    output = gimp.attempt(f'(open "photo.png") {animate(settings, folder)}',
                          "(report (car (gimp-image-list)))")
    assert message in output and reports(output) == [1]


def test_keys_made_by_hand_give_the_saved_files_frames(gimp, windows, photo):
    with windows(f'(open "photo.png") {ASK}', f'{COUNT} (save layer "last.png")',
                 f'(open "photo.png") {animate("preset=mine", "files")}'):
        dialog = Dialog(gimp.environment)
        dialog.click("Spiral")
        dialog.click("OK")
        dialog.notice("Nothing moves")
        dialog.enter("Seconds", "0.2")
        dialog.click("Later key, or the end")
        dialog.xdotool("mousemove", *dialog.middle("Preview"), "click", "--repeat", 3, 4)
        dialog.click("Save as a Preset…")
        dialog.enter("Name", "Mine")
        dialog.notice("is saved")
        dialog.finish()
    assert reports(gimp.output) == [5]
    assert re.search(r"\[key 0.2\]\n(.*\n)*zoom=1.49", LAST.read_text())
    assert difference(read_png("last.png"), read_png("files/frame-00005.png")) < 1.1
    assert difference(read_png("last.png"), read_png("files/frame-00001.png")) > 100


def test_a_layers_picture_is_animated_and_its_keys_are_found_again(gimp, windows, photo):
    with windows(f'(open "photo.png") (ask) (set! layer (active-layer)) {ASK} {ASK}'):
        dialog = Dialog(gimp.environment)
        dialog.click("Spiral")
        dialog.click("New Layer")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        assert dialog.showing('Use the original photo, "Background"')
        dialog.click("Spin photo")
        dialog.enter("Seconds", "0.2")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        assert dialog.text("Seconds") == "0.2" and dialog.showing("Last animation")
        dialog.finish("Cancel")
    assert "trap-size=0.27" in LAST.read_text()


def test_an_animation_is_reworked_from_its_photo(gimp, windows, photo):
    film = "preset=whirl seconds=0.2 output-width=120 output-height=90"
    with windows(f'(open "photo.png") {ASK}', ASK, '(save layer "again.png")',
                 f'(open "photo.png") {animate(f"{film} hue=90", "files")}'):
        dialog = Dialog(gimp.environment)
        dialog.paste(film)
        wait_until(lambda: dialog.text("Seconds") == "0.2")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        assert dialog.is_checked('Use the original photo, "Background"')
        assert len(wait_until(dialog.lit_tiles)) == 1
        dialog.enter("Hue", "90")
        dialog.finish()
    assert difference(read_png("again.png"), read_png("files/frame-00005.png")) < 1.1


def test_a_drag_is_recorded_and_played_back(gimp, windows, photo, tmp_path):
    (tmp_path / "files").mkdir()
    with windows(f'(open "photo.png") {ASK} (report (car (gimp-image-list)))'):
        dialog = Dialog(gimp.environment)
        dialog.enter("Frames a second", "5")
        dialog.click("Record my dragging")
        dialog.notice("Recording begins")
        for _ in range(2):
            dialog.drag(dialog.middle("Preview"), 100, 0)
            dialog.xdotool("sleep", 0.8)
        dialog.click("Stop recording")
        dialog.find("Pause")
        shown = dialog.picture(200, 200)
        wait_until(lambda: abs(dialog.picture(200, 200) - shown).mean() > 0.05)
        dialog.click("Pause")
        dialog.click("PNG Files")
        dialog.choose_file("A Folder for the Frames", tmp_path / "files")
        dialog.finish()
    assert reports(gimp.output) == [1]
    assert float(re.findall("center-x=(.*)", LAST.read_text())[-1]) < -0.2
    first, *_, last = sorted(Path("files").iterdir())
    assert difference(read_png(first), read_png(last)) > 100


def test_one_click_makes_a_loop_from_the_stills_dialog(gimp, windows, photo):
    with windows('(open "photo.png") (ask)', f'{COUNT} (save layer "last.png")',
                 f'(open "photo.png") {animate("photo-turns=1 seconds=0.2", "files")}'):
        dialog = Dialog(gimp.environment)
        before = dialog.middle("Iterations", "text")[1]
        dialog.click("Animation")
        wait_until(lambda: dialog.middle("Iterations", "text")[1] > before)  # it has made room
        assert not dialog.is_checked("Loop")
        dialog.click("Spin photo")
        dialog.find("Pause")
        assert dialog.is_checked("Loop")
        assert "No formula" in dialog.find("Animate formula").description
        dialog.enter("Seconds", "0.2")
        dialog.finish()
    assert reports(gimp.output) == [5]
    assert difference(read_png("last.png"), read_png("files/frame-00005.png")) < 1.1

# SPDX-License-Identifier: GPL-3.0-or-later
"""The plug-in, the filter and the packages in the real GIMP 3."""
import subprocess
from pathlib import Path

import numpy as np
import pytest

from desktop import Dialog, Screen
from hosts import PROJECT, user_environment, wait_until
from pictures import difference, read_png

DEEP = ("fractal=mandelbrot origin=-0.10109636384562+0.95628651080914i zoom=1e10 "
        "iterations=4000 trap-mode=final image-scale=40 time=0.5 warp=z+t")


def test_the_adapter_passes_the_linter():
    # Only the checks that the rest of the project is held to, whatever this version has added.
    subprocess.run(["clang-tidy", "-p", PROJECT / "build", "--quiet",
                    "--checks=-bugprone-casting-through-void,-bugprone-multi-level-implicit-*,"
                    "-performance-enum-size,-clang-analyzer-optin.core.EnumCastOutOfRange",
                    *PROJECT.glob("plugin/gimp3/*.c")], check=True)


def test_quickstart_renders(home):
    assert read_png(home / "first.png").std() > 0.1


def test_the_procedure_gives_gegls_picture_within_the_selection(gimp, gegl):
    gimp.run("""(open "photo.png") (gimp-image-convert-precision image PRECISION-U16-NON-LINEAR)
                (gimp-image-select-rectangle image CHANNEL-OP-REPLACE 0 0 80 100)
                (photorbit "trap-mode=first trap-width=0.3") (save "gimp.png")""")
    picture, expected = read_png("gimp.png"), gegl.render("trap-mode=first trap-width=0.3")
    assert difference(picture[:, :80], expected[:, :80]) < 1.1
    assert difference(picture[:, 80:], read_png("photo.png")[:, 80:]) < 0.1


def test_a_mistake_fails_the_call(gimp):
    status, output = gimp.attempt('(open "photo.png") (photorbit "zom=2")')
    assert status != 0 and 'Did you mean "zoom"?' in output


def test_a_folder_and_a_map(gimp, gegl):
    Path("photos").mkdir()
    Path("photos/a.png").write_bytes(Path("photo.png").read_bytes())
    gimp.run("""(photorbit-folder "photos" "pictures" "zoom=2")
        (open "photo.png") (define coffee layer)
        (open "photo.png") (gimp-image-convert-precision image PRECISION-FLOAT-LINEAR)
        (photorbit "iterations=3 coloring=map")
        (plug-in-photorbit-remap #:run-mode RUN-NONINTERACTIVE #:image image
                                 #:drawables (vector layer) #:photos (vector coffee))
        (gimp-image-convert-precision image PRECISION-U16-NON-LINEAR) (save "painted.png")""")
    assert difference(read_png("pictures/a.png"), gegl.render("zoom=2")) < 1.1
    assert difference(read_png("painted.png"), gegl.render("iterations=3 quality=draft")) < 1.1


def assert_alike(picture, expected):
    """Saving cuts the zoom to 32 bits, which tips a few chaotic samples."""
    assert expected[..., :3].std() > 0.05
    assert 255 * np.abs(picture[..., :3] - expected[..., :3]).mean() < 2


def test_the_dialog_adds_a_filter_that_outlasts_saving(gimp, gegl, windows):
    with windows("""(open "photo.png") (call RUN-INTERACTIVE "") (count-filters)
                    (save "before.png") (save "work.xcf")"""):
        dialog = Dialog(gimp.environment)
        dialog.paste(DEEP)
        assert dialog.settings()["iterations"] == "4000"
        dialog.click("Filter")
        dialog.finish()
    assert gimp.reports == [1]
    assert difference(read_png("before.png"), gegl.render(DEEP)) < 1.1
    assert gimp.run("""(open "work.xcf") (count-filters) (save "after.png")
        (define filter (vector-ref (car (gimp-drawable-get-filters layer)) 0))
        (gimp-drawable-filter-delete filter) (save "bare.png")""") == [1]
    assert_alike(read_png("after.png"), read_png("before.png"))
    assert difference(read_png("bare.png"), read_png("photo.png")) == 0


SAVE_CANVAS = """(define canvas (car (gimp-layer-new-from-visible image image "canvas")))
    (gimp-image-insert-layer image canvas -1 0) (save "canvas.png")
    (gimp-image-remove-layer image canvas)"""


def add_filter(gimp, windows, preparation, settings, look=lambda dialog: None):
    """Returns the canvas, which the export and the reloaded XCF must match."""
    with windows(f"""(open "photo.png") {preparation} (save "before.png") (call RUN-INTERACTIVE "")
                     (count-filters) (report (vector-length (car (gimp-get-images))))
                     (save "export.png") (save "work.xcf") {SAVE_CANVAS}"""):
        dialog = Dialog(gimp.environment)
        dialog.paste(settings)
        assert dialog.settings()
        dialog.click("Filter")
        look(dialog)
        dialog.finish()
    gimp.run('(open "work.xcf") (save "reloaded.png")')
    canvas = read_png("canvas.png")
    assert difference(read_png("export.png"), canvas) == 0
    assert difference(read_png("reloaded.png"), canvas) == 0
    return canvas


def test_a_zoomed_julia_filter_under_a_selection_is_one_picture(gimp, gegl, windows):
    # The view is at the repelling fixed point, which a 32-bit c would move out of it.
    settings = ("c-x=-0.7269 c-y=0.1889 origin=1.492949114869-0.095120685024i "
                "zoom=1e9 iterations=100 trap-mode=final image-scale=4")
    canvas = add_filter(gimp, windows,
                        "(gimp-image-select-rectangle image CHANNEL-OP-REPLACE 30 20 80 50)",
                        settings)
    assert gimp.reports == [1, 1]
    assert_alike(canvas[20:70, 30:110], gegl.render(settings)[20:70, 30:110])
    assert difference(canvas[:, :30], read_png("photo.png")[:, :30]) == 0


@pytest.mark.parametrize("target", ["layer", "group"])
def test_a_filters_preview_has_the_filters_before_it(gimp, gegl, windows, target):
    def look(dialog):
        expected = gegl.render("iterations=3", "before.png")
        dialog.click("1:1")
        wait_until(lambda: dialog.distance_from(expected) < 2)

    canvas = add_filter(gimp, windows, f"""
        (define group (car (gimp-group-layer-new image "group")))
        (gimp-image-insert-layer image group -1 0) (gimp-image-reorder-item image layer group 0)
        (set! layer {target}) (gimp-drawable-append-new-filter layer "gegl:invert-gamma")""",
                        "iterations=3", look)
    assert gimp.reports == [2, 1]
    assert difference(read_png("before.png"), read_png("photo.png")) > 100
    assert_alike(canvas, gegl.render("iterations=3", "before.png"))


def test_the_dialog_reworks_a_new_layer(gimp, gegl, windows):
    with windows("""(open "photo.png") (call RUN-INTERACTIVE "") (set! layer (top))
                    (call RUN-INTERACTIVE "") (save "reworked.png")"""):
        dialog = Dialog(gimp.environment)
        dialog.click("New Layer")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        dialog.paste("hue=90")
        assert dialog.settings() == {"hue": "90"}
        dialog.finish()
    assert difference(read_png("reworked.png"), gegl.render("hue=90")) < 1.1


def test_a_prints_closed_photo_is_asked_for_once(gimp, gegl, windows, tmp_path):
    """GIMP 3 knows no file for a photo that a script has loaded."""
    with windows("""(open "photo.png") (call RUN-INTERACTIVE "") (gimp-image-delete image)
                    (set! image (vector-ref (car (gimp-get-images)) 0)) (set! layer (top))
                    (call RUN-INTERACTIVE "") (set! layer (top)) (call RUN-INTERACTIVE "")
                    (save "reworked.png") (report (vector-length (car (gimp-get-images))))"""):
        dialog = Dialog(gimp.environment)
        dialog.click("New Image")
        dialog.finish()
        dialog = Dialog(gimp.environment)
        dialog.click("Open the Photo")
        dialog.choose_file("Choose the Photo", tmp_path / "photo.png")
        dialog.find('Use the original photo, "Background"')
        dialog.finish()
        dialog = Dialog(gimp.environment)
        dialog.click("Open the Photo")
        dialog.find('Use the original photo, "Background"')
        dialog.paste("hue=90")
        assert dialog.settings() == {"hue": "90"}
        dialog.finish()
    assert gimp.reports == [1]
    assert difference(read_png("reworked.png"), gegl.render("hue=90")) < 1.1


def test_a_filter_has_the_found_subject_or_the_selections(gimp, gegl, windows):
    Path("config/photorbit/last.preset").unlink()
    portrait = PROJECT / "data/photos/portrait.jpg"
    with windows(f"""(open "{portrait}") (save "portrait.png")
                     (gimp-image-select-ellipse image CHANNEL-OP-REPLACE 36 334 100 100)
                     (call RUN-INTERACTIVE "") (count-filters) (save "badge.png")"""):
        dialog = Dialog(gimp.environment)
        dialog.paste("iterations=3")
        assert float(dialog.settings()["subject-y"]) == pytest.approx(0.22, abs=0.04)
        dialog.click("Use the Selection")
        dialog.click("Filter")
        dialog.finish()
    assert gimp.reports == [1]
    assert_alike(read_png("badge.png"), gegl.render(
        "iterations=3 fit=auto subject-x=0.2515 subject-y=0.75 subject-size=0.2924",
        "portrait.png"))


def test_a_drawing_is_a_procedure_and_a_filter_that_outlasts_saving(gimp, gegl, windows):
    fold = ("coloring=image samples=4 time=0.5 formula=v_swirl(z)+t "
            "subject-x=0.4 subject-y=0.6 subject-size=0.8")
    with windows("""(open "photo.png")
        (plug-in-photorbit-buddhabrot #:run-mode RUN-NONINTERACTIVE #:image image
                                      #:drawables (vector layer) #:settings "samples=4")
        (save "buddhabrot.png") (open "photo.png")
        (plug-in-photorbit-fold #:run-mode RUN-INTERACTIVE #:image image #:drawables (vector layer))
                    (save "work.xcf")"""):
        dialog = Dialog(gimp.environment)
        dialog.paste(fold)
        assert dialog.settings()["samples"] == "4"
        dialog.click("Filter")
        dialog.finish()
    assert gimp.run('(open "work.xcf") (count-filters) (save "fold.png")') == [1]
    assert_alike(read_png("fold.png"), gegl.render(fold, operation="fold"))
    assert_alike(read_png("buddhabrot.png"), gegl.render("samples=4", operation="buddhabrot"))


def test_an_animation_becomes_layers_or_files(gimp):
    call = """(plug-in-photorbit-animate #:run-mode RUN-NONINTERACTIVE #:image image
                  #:drawables (vector layer) #:settings "preset=whirl seconds=0.2" """
    assert gimp.run(f"""(open "photo.png") {call} #:folder "files")
        (set! image (car {call}))) (report (vector-length (car (gimp-image-get-layers image))))
        (save "top.png")""") == [5]
    assert difference(read_png("top.png"), read_png("files/frame-00005.png")) < 1.1


class GimpsDialog(Dialog):
    def await_photo(self):
        """Looks no further than this window."""
        self.application = wait_until(lambda: [window for window in self.application if window
                                               and window.name.startswith("Orbit Trap")])[0]


def test_gimps_own_dialog_leaves_a_filter(gimp, gegl, windows):
    with windows("""(open "photo.png") (gimp-display-new image) (dir-make "open")
                    (await "accepted")
                    (count-filters) (save "filtered.png") (gimp-image-clean-all image)"""):
        screen = Screen(gimp.environment)
        wait_until(Path("open").exists)
        screen.focus("150x100.*GIMP")
        screen.press("slash")
        screen.focus("Search")
        screen.type("bitmap orbit")
        screen.press("Return")
        dialog = GimpsDialog(gimp.environment, "^Orbit Trap")
        assert dialog.find("OK", "push button").queryAction().doAction(0)
        screen.await_hiding("^Orbit Trap")
        Path("accepted").mkdir()
    assert gimp.reports == [1]
    assert difference(read_png("filtered.png"), gegl.render()) < 1.1


def test_a_version_1_xcf_renders_alike(gimp):
    data = PROJECT / "tests/data"
    assert gimp.run(f'(open "{data}/version-1-filter.xcf") (count-filters) (save "now.png")') == [1]
    assert_alike(read_png("now.png"), read_png(data / "version-1-filter.png"))


def test_the_debs_plug_in_renders(gimp, gegl, tmp_path):
    subprocess.run([PROJECT / "tools/package.sh", tmp_path, "deb"], check=True)
    subprocess.run(["dpkg", "--install", "--no-act", "photorbit.deb"], check=True)
    subprocess.run(["dpkg-deb", "--extract", "photorbit.deb", "root"], check=True)
    expected = gegl.render("zoom=2")
    plug_ins, = tmp_path.glob("root/usr/lib/*/gimp/3.0/plug-ins")
    system = subprocess.check_output(["pkg-config", "--variable=gimplibdir", "gimp-3.0"], text=True)
    assert plug_ins.parent == tmp_path / "root" / system.strip().lstrip("/")
    gimp.environment = user_environment(tmp_path)
    (tmp_path / ".config/GIMP/3.0").mkdir(parents=True)
    (tmp_path / ".config/GIMP/3.0/plug-ins").symlink_to(plug_ins)
    gimp.run('(open "photo.png") (photorbit "zoom=2") (save "gimp.png")')
    assert difference(read_png("gimp.png"), expected) < 1.1

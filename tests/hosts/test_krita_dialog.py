# SPDX-License-Identifier: GPL-3.0-or-later
"""The plug-in's dialog, in the real Krita on PyQt5, and with a stand-in on PyQt6."""
import shlex
import shutil
import subprocess
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from desktop import Screen
from hosts import PROJECT, in_background, wait_until
from kritas import krita_environment, plug_in_of, run_on_qt6
from pictures import as_rgba, difference, read_png

PORTRAIT = str(PROJECT / "tests/data/portrait.jpg")


def pairs(settings):
    return dict(pair.split("=", 1) for pair in shlex.split(settings))


@pytest.fixture
def command(build):
    return lambda *words: subprocess.check_output([build / "command/photorbit", *words], text=True)


@pytest.fixture(params=["pyqt5", "pyqt6"])
def on_either_qt(request, krita):
    return krita if request.param == "pyqt5" else partial(run_on_qt6, *krita.args)


@pytest.fixture
def in_dialog(on_either_qt):
    return lambda name, *arguments, **more: on_either_qt(
        f"in_krita_dialog.{name}", *arguments, **more)


def test_the_dialog_gives_what_gimp_does(in_dialog, gimp, photo):
    seen = in_dialog("use_dialog")
    settings = pairs(seen["settings"])
    assert float(settings["center-x"]) < 0 and float(settings["zoom"]) > 1.5
    assert settings["hue"] == "22.5" and settings["trap-shape"] == "disc" and "warp" not in settings
    assert 'line 1, column 5: There is no "sni"' in seen["mistake"] and "warp" in seen["mid-edit"]
    assert seen["first preset"] == ["Yours", "Mine"] and seen["layers"] == 2
    height, width = read_png("preview.png").shape[:2]
    preset, = Path("krita-home/.config/photorbit/presets").iterdir()
    assert "subject" not in preset.read_text() and "fit" not in preset.read_text()
    same = f"preset={preset} subject-x=0.4 subject-y=0.6 subject-size=0.7"
    gimp.run(f"""(photorbit-file "photo.png" "gimp.png" "{same}")
                 (photorbit-file "photo.png" "large.png"
                                 "{same} output-width={width} output-height={height}")""")
    assert difference(read_png("krita.png"), read_png("gimp.png")) < 2.1
    # GIMP holds an 8-bit photo in 16 bits, which can tip a pixel into being smoothed or not.
    levels = 255 * abs(as_rgba(read_png("preview.png")) - as_rgba(read_png("large.png")))
    assert (levels.max(axis=2) > 2.1).sum() <= 5


def test_cancel_keeps_the_dialog_and_adds_nothing(in_dialog, photo):
    assert in_dialog("cancel_a_long_render") == [True, 1]


def test_a_fold_shows_its_progress(in_dialog, photo):
    assert in_dialog("cancel_a_fold_under_way") == [True, 1]


def test_reading_shows_its_progress_and_can_be_cancelled(in_dialog, photo):
    assert in_dialog("cancel_reading") == [[200, True], [400, True]]


def test_keys_palette_files_undo_and_escape(in_dialog, photo):
    Path("sea.gpl").write_text("GIMP Palette\n0 0 255\n0 255 0\n")
    roots, palette, undone, is_open = in_dialog("use_keys_and_leave")
    assert (roots, undone, is_open) == ("4", "", False) and "#0000ff" in palette


def test_it_speaks_the_users_language(in_dialog, photo, build):
    assert in_dialog("title_of_dialog", LOCPATH=str(build / "tests"),
                     LC_ALL="de_DE.UTF-8") == "Orbitfalle – Photorbit"


def test_the_menu_entry_is_one_undo_step_or_a_new_document(build, session, photo,
                                                           tmp_path, monkeypatch):
    """In Krita with its windows, where a second plug-in reports on the menu and the layers."""
    monkeypatch.chdir(tmp_path)
    environment = krita_environment(session)
    home = Path(environment["HOME"])
    folder = plug_in_of(build, home / ".local/share/krita/pykrita")
    (folder / "reporter.py").write_text((PROJECT / "tests/hosts/krita_reporter.py").read_text())
    (folder / "reporter.desktop").write_text(
        (folder / "photorbit.desktop").read_text().replace("=photorbit", "=reporter"))
    (home / ".config").mkdir()
    (home / ".config/kritarc").write_text("[python]\nenable_photorbit=true\nenable_reporter=true\n")
    (home / ".config/kritadisplayrc").write_text("[General]\nOpenGLRenderer=none\n")
    screen = Screen(environment)

    def await_layers(count):
        wait_until(lambda: Path("layers").exists() and Path("layers").read_text() == str(count))

    with in_background(["krita", "--nosplash", "photo.png"], environment):
        screen.focus("– Photorbit")
        wait_until(Path("listening").exists)
        screen.press("Return")
        await_layers(2)
        last = wait_until(Path("last-settings").read_text)
        assert "trap-shape=" in last and "subject" not in last and "fit=" not in last
        wait_until(lambda: Path("active").read_text().startswith("Fractal of"))
        assert "ASSERT" not in (home / ".local/share/krita.log").read_text()
        screen.focus("photo.png")
        screen.press("ctrl+z")
        await_layers(1)
        Path("listening").unlink()
        Path("again").touch()
        screen.focus("– Photorbit")
        wait_until(Path("listening").exists)
        screen.set_clipboard("output-width=60 output-height=90")
        screen.press("ctrl+v", "Return")
        wait_until(lambda: Path("size").read_text() == "60 x 90")
        wait_until(lambda: Path("active").read_text().startswith("Fractal of"))


def test_doubtful_settings_work_with_a_warning(in_dialog, photo):
    pasted, typed, formula, sound, scripted, layers = in_dialog("doubts")
    assert "fractal=custom would" in pasted and "If you meant 2000" in typed
    assert "z times n" in formula and "fractal=custom" not in formula and sound == ""
    assert "palette is set, but has no effect" in scripted and layers == 2


def test_presets_are_found_by_category_and_by_words(in_dialog, photo, build):
    spirals, elsewhere, nowhere = in_dialog("search_presets", "Spirals", ["", "kaleido", "qq"])
    assert spirals[0] == "Spirals" and "Vortex" in spirals and "Kaleidoscope" not in spirals
    assert "Kaleidoscope" in elsewhere and nowhere == "No preset matches."
    by_name, by_title = in_dialog("search_presets", "Alle Vorlagen", ["MAIL chain", "phonix"],
                                  LOCPATH=str(build / "tests"), LC_ALL="de_DE.UTF-8")
    assert by_name[1:] == ["Kettenhemd"] and "Phönix" in by_title and "Spirale" not in by_title


def test_the_photo_shows_while_compare_or_space_is_held(in_dialog, photo):
    in_dialog("compare")
    before, button, between, key, after = (
        read_png(f"{name}.png") for name in ("before", "button", "between", "key", "after"))
    assert difference(before, between) == difference(before, after) == difference(button, key) == 0
    original = np.asarray(Image.open("photo.png").convert("RGB").resize(key.shape[1::-1])) / 255
    assert abs(key[..., :3] - original).mean() < 0.01 < abs(before[..., :3] - original).mean()


def test_ok_points_at_a_broken_formula_until_it_is_given_up(in_dialog, photo):
    seen = in_dialog("leave_a_formula_broken", "# \N{CYCLONE}\nz + sni(z)")
    assert 'line 2, column 5: There is no "sni"' in seen.pop("message")
    assert seen == {"open": True, "layers": 1, "in sight": True, "selected": "sni",
                    "underlined": ["sni"], "after Escape": ["", 0, True],
                    "layers after a preset": 2}


def test_an_empty_view_offers_the_whole_fractal(in_dialog, photo):
    before, after, values = in_dialog("lose_the_fractal")
    assert before and not after
    assert values["hue"] == 9 and abs(values["center-x"]) < 0.1 and 0.5 < values["zoom"] < 2


def test_it_opens_on_a_preset_or_the_last_look_with_this_photos_subject(in_dialog, command):
    seen = in_dialog("open_after", [None, "zom=2", "", "hue=9 subject-x=0.9"], PORTRAIT)
    first, unreadable, defaults, last = (look for look, _ in seen)
    assert "trap-shape=" in first and (unreadable, defaults, last) == (first, "", "hue=9")
    for values in (pairs(settings) for _, settings in seen):
        assert values["fit"] == "auto" and "subject" not in values
        for name, found in pairs(command("--subject", PORTRAIT)).items():
            assert float(values[name]) == pytest.approx(float(found), abs=0.02)


def test_thumbnails_follow_the_subject(in_dialog, command):
    in_dialog("move_the_subject_under_a_thumbnail", PORTRAIT)
    thumbnail = read_png("thumbnail.png")[..., :3]
    found = command("--subject", PORTRAIT).strip()

    def distance(more):
        command(PORTRAIT, "expected.png", "preset=cameo fit=auto", found, more,
                "output-height=%d output-width=%d" % thumbnail.shape[:2])
        return abs(read_png("expected.png")[..., :3] - thumbnail).mean()

    assert distance("subject-y=0.7") < distance("") / 4


def test_a_droste_picture_has_no_trap_to_move(in_dialog, photo):
    assert in_dialog("lose_the_trap") == ["trap", "view", False]


def test_a_line_says_what_dragging_moves(in_dialog, photo):
    photos, views = in_dialog("read_hints")
    assert photos.startswith("Drag to move the photo") and views.startswith("Drag to move the view")


@pytest.mark.parametrize("genre, title, pages, preset", [
    ("fold", "Folds", 4, "Fern"), ("buddhabrot", "Buddhabrot", 2, "Nebulabrot")])
def test_each_genre_has_its_dialog(in_dialog, command, photo, genre, title, pages, preset):
    seen = in_dialog("use_genre", genre, preset)
    assert (seen["title"], seen["pages"]) == (f"{title} – Photorbit", pages)
    assert '"Orbit Trap (Photorbit)..."' in seen["refusal"]
    values, look = pairs(seen["settings"]), pairs(seen["look"])
    assert (values["genre"], values["subject-x"], values["samples"]) == (genre, "0.3", "2")
    assert float(values["zoom"]) > 1.5 * float(look.get("zoom", 1)) and len(look) > 2
    assert seen["reworked"] == seen["settings"]
    command("photo.png", "expected.png", seen["settings"])
    assert difference(read_png("krita.png"), read_png("expected.png")) < 2.1


def test_the_rings_follow_pointer_and_keys(in_dialog, photo):
    seen = in_dialog("work_the_rings")
    assert seen.pop("found") == seen.pop("found again") and not seen.pop("without a photo")
    assert seen == {step: pytest.approx(numbers, abs=0.02) for step, numbers in {
        "moved": [0.3, 0.4, 0.4], "resized": [0.3, 0.4, 0.6], "clicked": [0.8, 0.5, 0.6],
        "scrolled": [0.8, 0.5, 0.48], "keyed": [0.8, 0.4, 0.48], "dragged off": [1, 0.4, 0.48],
        "hole": [0.7, 0.3, 0.2, 0.5, 0.4]}.items()}


@pytest.mark.parametrize("look, ring, has_notch, size", [
    ("", "subject", False, 0.45), ("fractal=droste hole-shape=rectangle", "hole", True, 0.45),
    ("fractal=droste", "hole", False, 0.3)])
def test_a_selection_that_is_used_no_longer_limits_the_picture(in_dialog, photo, look, ring,
                                                               has_notch, size):
    """A hole is round unless the selection is a rectangle."""
    assert in_dialog("select_and_finish", look, ring, has_notch) == pytest.approx([0.35, 0.2, size])
    assert as_rgba(read_png("krita.png"))[10:110, 20:170, 3].min() > 0.9
    assert as_rgba(read_png("preview.png"))[..., 3].min() > 0.9


def test_any_other_selection_limits_the_preview_as_it_does_the_picture(in_dialog, photo):
    in_dialog("select_and_finish", "", None)
    expected = np.zeros((100, 150))
    expected[10:30, 30:75] = 1
    assert abs(read_png("krita.png")[10:110, 20:170, 3] - expected).max() < 0.01
    preview = np.asarray(Image.open("preview.png").resize((150, 100), Image.NEAREST))[..., 3] / 255
    assert abs(preview - expected).max() < 0.01


def test_keys_open_the_search_and_the_help(in_dialog, photo):
    assert in_dialog("ask_for_help_and_search") == [True, False, True, False, True]


def test_the_preview_follows_the_hand_and_shows_final_pixels(on_either_qt, command, photo):
    seen = on_either_qt("in_krita_composing.look_closely")
    assert seen["turned"] == pytest.approx(90, abs=1)
    assert seen["keyed"] == {"moved": True, "zoom": 1.25}
    assert seen["ring"] == pytest.approx([0.5, 0.5], abs=0.02)
    assert seen["outlined"] == [True, False] and seen["blue in the map"]
    assert seen["A4"] == [3508, 2480] and seen["swapped"] == [2480, 3508]
    assert "at most 107 megapixels" in seen["A0"]
    assert seen["pulled"] == [30, -20] and seen["same settings"] and seen["fits again"]
    command("photo.png", "expected.png", seen["settings"])
    left, top, width, height = seen["area"]
    assert left > 0 and top > 0 and min(width, height) > 300
    expected = read_png("expected.png")[top:top + height, left:left + width, :3]
    # The command holds an 8-bit photo in 16 bits, which can tip a pixel into being smoothed or not.
    levels = 255 * abs(read_png("close.png")[..., :3] - expected)
    assert (levels.max(axis=2) > 2.1).sum() <= 5


def test_c_is_picked_on_a_map_and_variations_are_bred(on_either_qt, photo):
    seen = on_either_qt("in_krita_composing.explore")
    assert seen["c in the middle"] == pytest.approx([-0.5, 0], abs=0.02)
    assert seen["c above"] == pytest.approx([-0.5, 0.5 / 0.85], abs=0.02)
    assert seen["magnified drag"] == pytest.approx(0.5 / 0.85 / 2.5, abs=0.02)
    assert seen["map is in the plain view"] and not seen["map of the Mandelbrot plane"]
    square, cube = (read_png(f"power-{power}.png")[..., 3] for power in (2, 3))
    middle = square.shape[1] // 2
    assert square[70, middle] > 0.4 + square[5, 5] and abs(square - cube).mean() > 0.01

    first, second, earlier = seen["first"], seen["second"], seen["earlier"]
    assert len(set(first)) > 6 and first[0] == seen["parent"] and earlier == first
    assert seen["clicked"] == first[2] == second[0] and len(set(second) - set(first)) > 5
    assert seen["subject"] == [0.3, 0.6, 0.7] and seen["size"] == [300, 200]
    assert seen["arrows"] == [[False, False], [True, False], [False, True]]
    assert seen["kept while comparing"] and seen["bred anew for a preset"]
    assert seen["marked"] == [[], ["Vortex"]]


def test_favourites_and_cancelled_work_are_shared_with_gimp(on_either_qt, photo):
    config = Path("krita-home/.config/photorbit")
    for folder, name in ("favorites", "favorite"), ("cancelled", "cancelled"):
        (config / folder).mkdir(parents=True)
        shutil.copy(PROJECT / f"tests/data/version-1-{name}.preset", config / folder / "1.preset")
    (config / "presets").mkdir()
    (config / "presets/torn.preset").write_text("[photo")
    seen = on_either_qt("in_krita_composing.keep_and_resume")
    assert seen["at first"] == ["Recent", "Last cancelled", "Favourites", "Spiral", "Yours", "torn"]
    assert seen["resumed"] == ["2.5", [900, 600], 240]
    assert "Line 1" in seen["broken"] and not (config / "presets/torn.preset").exists()
    assert seen["starred"] == ["Favourites", "Vortex", "Spiral"]
    assert seen["after Escape"] == ["", True]
    assert seen["unstarred"] == ["Favourites", "Spiral"]
    assert seen["next time"] == ["Recent", "Last cancelled", "Cancelled earlier"]
    assert seen["taken up"] == seen["cancelled"]
    # A look with no edit, and OK, keep nothing.
    assert sorted(path.stem for path in (config / "cancelled").iterdir()) == ["1", "2"]
    kept = (config / "cancelled/2.preset").read_text()
    assert "new-image" in kept and "subject" not in kept


def test_the_fullest_dialog_fits_a_laptops_screen(krita):
    height, has_whole_inset = krita("in_krita_composing.crowd_the_dialog", PORTRAIT)
    assert height <= 700 and has_whole_inset

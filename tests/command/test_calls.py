# SPDX-License-Identifier: GPL-3.0-or-later
"""The command line: options, settings as the shell passes them, and exit statuses."""
import re
import subprocess

import numpy as np
import pytest
from PIL import Image

from commands import PROJECT, assert_near, levels


@pytest.mark.parametrize("arguments, cause", [
    ([], "Name a photo"),
    (["photo.png"], "Name a photo"),
    (["photo.png", ""], "Name a photo"),
    (["photo.png", "preset=spiral", "zoom=1.5"], "before any settings"),
    (["--zoom", "photo.png", "out.png"], "--zoom"),
    (["photo.png", "out.png", "--map"], "--map"),
    (["--photo=photo.png", "photo.png", "out.png"], "need --map"),
    (["--presets", "photo.png"], "stand alone"),
    (["--subject"], "--subject takes only"),
    (["--subject", "photo.png", "out.png"], "--subject takes only"),
    (["--subject", "--presets", "photo.png"], "--subject takes only"),
    (["--sheet", "photo.png", "out.png", "--map=photo.png"], "--sheet takes no map")])
def test_wrong_call_exits_with_2(photorbit, photo, arguments, cause):
    photorbit.refuses(*arguments, saying=cause, status=2)


@pytest.mark.parametrize("arguments, cause", [
    (["absent.png", "out.png"], "absent.png: No such file"),
    (["--subject", "absent.png"], "absent.png: No such file"),
    (["absent", "pictures"], "absent: No such file"),
    (["photo.png", "out.tga"], "out.tga: This format cannot be written"),
    (["photo.png", "absent/out.png"], "folder cannot be written to: No such file"),
    (["photo.png", "photo.png/out.png"], "folder cannot be written to: Not a directory"),
    (["photo.png", "out.png", "preset=spiral zom=2"], 'Did you mean "zoom"?'),
    (["photo.png", "out.png", "zoom"], 'malformed at "zoom":'),
    (["photo.png", "out.png", "zoom=%s%n"], "%s%n"),
    (["photo.png", "out.png", "preset=whirl", "FPS=30"], "fps is a setting of animations"),
    (["photo.png", "out", "preset=spiral"], "name a file such as picture.png"),
    (["photo.png", "out.webp", "output-width=16384"], "WebP allows only 16383")])
def test_failure_exits_with_1(photorbit, photo, arguments, cause):
    photorbit.refuses(*arguments, saying=cause)


@pytest.mark.parametrize("arguments, cause", [
    (["out.png", "zom=2"], "zom"), (["absent/out.png"], "absent/out.png"),
    (["out.png", "coloring=map"], "A map's values"), (["frames", "preset=dive fps=0"], "fps")])
def test_mistakes_are_found_before_the_photo_is_decoded(photorbit, tmp_path, arguments, cause):
    (tmp_path / "broken.jpg").write_bytes(b"\xff\xd8\xff")
    photorbit.refuses("broken.jpg", *arguments, saying=cause)


def test_a_size_is_judged_by_the_real_photo(photorbit, photo):
    photorbit("photo.png", "wide.png", "output-width=60000 output-height=2 quality=draft")
    assert Image.open("wide.png").size == (60000, 2)


@pytest.mark.parametrize("words", [
    ["fractal=custom", "formula=z^3 + c", "zoom=2"],
    ["fractal=custom formula='z^3 + c' zoom=2"],
    ["fractal=custom", "formula='z^3 + c'", "zoom=2"],
    ["fractal=custom", "formula='z^3", "+", "c'", "zoom=2"],
    ["fractal=custom", "formula=w=z^3; z=w+c", "zoom=2 "],
    ["fractal=custom", "formula=w = z^3;\nz = w + c", "", "zoom=2"],
    ["formula=z^3+c zoom=2\tfractal=custom"]])
def test_settings_work_however_the_shell_splits_them(photorbit, photo, words):
    photorbit("photo.png", "plain.png", "fractal=custom", "formula=z^3+c", "zoom=2")
    photorbit("photo.png", "out.png", *words)
    assert_near(levels("out.png"), levels("plain.png"))


def test_a_value_may_have_spaces_and_quotes(photorbit, photo):
    photorbit.add_preset("Ann's own", "iterations=0\nimage-scale=1\nflip-x=true")
    photorbit("photo.png", "out.png", "preset=Ann's own")
    assert_near(levels("out.png"), levels(photo)[:, ::-1])


@pytest.mark.posix
def test_names_stay_text(photorbit, photo):
    name = "-%s été \udce9\n.png"
    photo.save(name)
    photorbit.environment["LC_ALL"] = "C"
    photorbit("--", name, "-out" + name, "iterations=0 image-scale=1")
    assert_near(levels("-out" + name), levels(photo))
    photorbit.refuses("%s\udce9\x1b.png", "out.png", saying="%s\\xE9\\x1B.png: No such file")


@pytest.mark.parametrize("language", ["en", *(PROJECT / "po/LINGUAS").read_text().split()])
def test_help_fits_a_screen_in_every_language(photorbit, tmp_path, language):
    if language != "en":
        (tmp_path / language / "LC_MESSAGES").mkdir(parents=True)
        subprocess.run(["msgfmt", "-o", f"{language}/LC_MESSAGES/photorbit.mo",
                        PROJECT / f"po/{language}.po"], check=True)
    photorbit.environment.update(LANGUAGE=language, PHOTORBIT_LOCALEDIR=str(tmp_path))
    lines = photorbit("--help").splitlines()
    assert len(lines) <= 23 and max(map(len, lines)) <= 79
    assert lines[0].startswith("Usage") == (language == "en")


def test_version_is_the_projects(photorbit):
    version = re.search(r"\bversion: '(.*)'", (PROJECT / "meson.build").read_text())[1]
    assert photorbit("--version") == f"photorbit {version}\n"


def test_presets_are_listed_with_the_users_own(photorbit):
    photorbit.add_preset("mine", "zoom=2")
    rows = [line.split() for line in photorbit("--presets").splitlines()]
    assert sorted(row[0] for row in rows) == sorted(
        ["mine", *(path.stem for path in (PROJECT / "data/presets").glob("*.preset"))])
    assert ["smoke", "fold", "Blue"] in [row[:3] for row in rows]
    assert ["dive", "trap", "Animated:"] in [row[:3] for row in rows]


@pytest.mark.parametrize("genre", ["trap", "fold", "buddhabrot"])
def test_listed_defaults_are_the_defaults(photorbit, photo, genre):
    rows = [re.split("  +", line) for line in photorbit("--settings").splitlines()]
    defaults = [row[0] for row in rows if row[1] == genre]
    assert len(defaults) > 10
    quick = "output-width=24 output-height=16" + " samples=4" * (genre != "trap")
    photorbit("photo.png", "plain.png", f"genre={genre}", quick)
    photorbit("photo.png", "spelt.png", f"genre={genre}", *defaults, quick)
    assert_near(levels("spelt.png"), levels("plain.png"))
    assert levels("plain.png").std() > 5


@pytest.mark.posix
def test_a_list_that_cannot_be_written_fails(photorbit):
    with open("/dev/full", "w") as full:
        done = photorbit.attempt("--presets", stdout=full)
    assert done.returncode == 1 and "No space left" in done.stderr


def test_the_sheet_has_a_labelled_picture_of_each_preset(photorbit):
    Image.new("RGB", (40, 40), "red").save("red.png")
    for name, *_ in map(str.split, photorbit("--presets").splitlines()):
        if name not in ("spiral", "cameo", "ribbons", "whirl"):
            photorbit.add_preset(name, "iterations=1\nquality=draft\nbackground=white")  # quicker
    photorbit.add_preset("<b>it's & mine", "iterations=0\nimage-scale=1")
    photorbit("--sheet", "red.png", "sheet.ppm", "subject=auto", "fit=auto", "exposure=-1")
    sheet = levels("sheet.ppm")
    is_used = (sheet != sheet[0, 0]).any(axis=2)

    def runs(flags):
        return np.flatnonzero(np.diff(flags.astype(int))).reshape(-1, 2) + 1

    cells = [(left, right, top, bottom) for top, bottom in runs(is_used.any(axis=1))
             if bottom - top == 300 for left, right in runs(is_used[top:bottom].any(axis=0))]
    assert len(cells) == len(photorbit("--presets").splitlines())
    labels = {sheet[bottom:bottom + 40, left:right].tobytes() for left, right, _, bottom in cells}
    assert len(labels) == len(cells)
    left, right, top, bottom = cells[0]
    assert (sheet[top + 10:bottom - 10, left + 10:right - 10] == (188, 0, 0)).all()


def test_doubtful_settings_work_with_a_warning(photorbit, photo):
    photorbit("photo.png", "plain.png")
    photorbit("photo.png", "out.png", "formula='z^3 + c'", saying="fractal=custom would")
    assert_near(levels("out.png"), levels("plain.png"), 0)

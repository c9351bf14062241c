# SPDX-License-Identifier: GPL-3.0-or-later
"""What photorbit.exe meets only on Windows. tests/command/ has the rest."""
import os
import shutil
import signal
from pathlib import Path

import pytest
from PIL import Image

from commands import (COPY, ENDLESS, PATIENCE, PROJECT, all_files, assert_near, levels, wait_until,
                      windows_path)

PORTRAIT = PROJECT / "data/photos/portrait.jpg"
MIRROR = "\r\n".join(["[photorbit]", "version=1", "[settings]", "iterations=0", "image-scale=1",
                      "flip-x=true"])
PRESETS = sorted(path.stem for path in (PROJECT / "data/presets").glob("*.preset"))


@pytest.fixture
def photo(tmp_path):
    image = Image.open(PORTRAIT).resize((48, 72))
    image.save(tmp_path / "photo.png")
    return levels(image)


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_gives_linuxs_picture(photorbit, on_linux, photo, name):
    for command, out in (photorbit, "windows.png"), (on_linux, "linux.png"):
        settings = f"preset={name} subject-y=0.25 subject-size=0.5 fit=auto"
        done = command.attempt("photo.png", out, settings)  # some give hints
        assert done.returncode == 0, done.stderr
    # Other roundings send chaotic orbits elsewhere, which changes only the grain.
    windows, linux = (levels(Image.open(out).reduce(4), "RGBA")
                      for out in ("windows.png", "linux.png"))
    assert abs(windows - linux).mean() < 1


def test_the_subject_is_where_linux_finds_it(photorbit, on_linux):
    assert photorbit("--subject", PORTRAIT) == on_linux("--subject", PORTRAIT)


def test_names_may_have_spaces_and_any_letters(photorbit, photo):
    folder = Path("Фото 写真 🙂")
    folder.mkdir()
    shutil.copy("photo.png", folder / "Zoë %s.png")
    photorbit(windows_path(folder / "Zoë %s.png"), f"{folder}\\Ελένη 1.png", COPY)
    assert_near(levels(f"{folder}/Ελένη 1.png"), photo)
    photorbit(f"{folder}\\", "絵 2\\", COPY)
    assert sorted(os.listdir("絵 2")) == ["Zoë %s.png", "Ελένη 1.png"]
    photorbit.refuses("写真 🙂.png", "out.png", saying="写真 🙂.png: No such file")


@pytest.mark.parametrize("spelling", ["preset={}", "zoom=1 preset='{}'", 'zoom=1 preset="{}"'])
def test_settings_take_drive_letters_and_backslashes(photorbit, photo, spelling):
    file = Path("new things/two ü.preset")  # as if with \n and \t
    file.parent.mkdir()
    file.write_text(MIRROR, encoding="utf-16")
    photorbit("photo.png", "out.png", spelling.format(windows_path(file)))
    assert_near(levels("out.png"), photo[:, ::-1])


def test_a_palette_is_read_from_a_drive(photorbit, photo):
    Path("red ü.gpl").write_text("GIMP Palette\r\n255 0 0\r\n255 0 0\r\n")
    photorbit("photo.png", "out.png", "coloring=smooth background=red",
              f"palette={windows_path('red ü.gpl')}")
    assert (levels("out.png") == (255, 0, 0)).all()


def test_own_presets_are_in_the_local_application_data(photorbit, photo):
    del photorbit.environment["XDG_CONFIG_HOME"]
    data, = Path(os.environ["WINEPREFIX"]).glob("drive_c/users/*/AppData/Local")
    file = data / "photorbit/presets/鏡.preset"
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(MIRROR)
    try:
        photorbit("photo.png", "out.png", "preset=鏡")
    finally:
        file.unlink()
    assert_near(levels("out.png"), photo[:, ::-1])


def test_an_old_picture_is_replaced_but_never_the_photo(photorbit, photo):
    Path("old.png").write_text("old")
    photorbit("photo.png", "old.png", COPY)
    assert_near(levels("old.png"), photo)
    assert sorted(os.listdir()) == ["old.png", "photo.png"]
    photorbit.refuses("photo.png", windows_path("PHOTO.PNG"), saying="would replace a file")


def test_translations_are_found_beside_the_program(photorbit):
    photorbit.environment["LC_MESSAGES"] = "de"
    assert photorbit("--help").startswith("Aufruf")


def test_ctrl_c_leaves_nothing_behind(photorbit, photo):
    Path("old.png").write_text("precious")
    before = all_files()
    with photorbit.in_background(
            "photo.png", "old.png", ENDLESS,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        wait_until(lambda: len(os.listdir()) > len(before))
        process.send_signal(signal.SIGINT)
        assert process.wait(PATIENCE) != 0
    assert all_files() == before


def test_it_says_what_it_lacks(photorbit, photo):
    photorbit.refuses("photo.png", "out.heic", saying="no encoder for HEIC")

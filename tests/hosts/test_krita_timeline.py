# SPDX-License-Identifier: GPL-3.0-or-later
"""Animations on the real Krita's timeline, against the command's frames."""
import re
import subprocess
from pathlib import Path
from tempfile import mkdtemp

import numpy as np
import pytest

from hosts import PROJECT
from kritas import run_on_qt6
from pictures import as_rgba, difference, read_png, write_png

SPIN = "preset=spiral photo-turns=1 seconds=0.2 fps=20"
COMPOSED = {"loops": [True, True, True, False], "keys": [0, 0.5], "frames": "Frames: 4."}


@pytest.fixture
def frames_of(build):
    def render(settings, photo="photo.png"):
        folder = mkdtemp(dir=".")
        subprocess.run([build / "command/photorbit", photo, f"{folder}/", *settings.split()],
                       check=True)
        return [as_rgba(read_png(file)) for file in sorted(Path(folder).glob("*.png"))]
    return render


def assert_shows(name, seen, expected, levels=1.1):
    width, height = seen["size"]
    frames = np.fromfile(f"{name}.bgra", np.uint8).reshape(-1, height, width, 4)
    for frame, wanted in zip(frames, expected, strict=True):
        assert difference(frame[..., [2, 1, 0, 3]] / 255, wanted) < levels, name
    assert len(expected) == 1 or difference(*expected[:2]) > 20


def test_a_scripts_frames_are_the_commands(krita, frames_of, photo):
    cases = {"plain": [SPIN, None], "selected": [SPIN, None],
             "deep": [SPIN, ["RGBA", "U16", "Rec2020-elle-V4-g10.icc"]],
             "single": [f"{SPIN} last-frame=1", None],
             "part": ["preset=dive seconds=1 fps=10 first-frame=4 last-frame=6", None],
             "fold": ["preset=breeze samples=4 seconds=0.1 fps=30", None]}
    refused = {"preset=spiral": "Nothing moves", f"{SPIN} fps=12.5": "whole number",
               f"{SPIN} zom=2": '"zoom"', f"{SPIN} seconds=800": "10000 frames",
               f"{SPIN} seconds=500 output-width=10000 output-height=10000": "need 4038.5 GB"}
    seen = krita("in_krita_timeline.run_scripts", cases, list(refused))
    assert not re.search("ASSERT|Could not set", Path("krita.log").read_text())
    assert "need 0.1 GB" in seen["under a low limit"]
    for message, cause in zip(seen["refusals"], refused.values(), strict=True):
        assert cause in message
    assert seen["plain"] == {"clip": [0, 3, 20], "size": [150, 100], "keyframes": [0, 1, 2, 3]}
    assert seen["part"] == {"clip": [3, 5, 10], "size": [150, 100], "keyframes": [0, 3, 4, 5]}
    for name, (settings, space) in cases.items():
        expected = frames_of(settings)
        for frame in expected if name == "selected" else ():
            frame[:, 70:] = 0
        assert seen[f"{name}-saved"] == seen[name]
        for each in name, f"{name}-saved":
            assert_shows(each, seen[each], expected, 3.1 if space else 1.1)


def check_composed(seen):
    assert "Nothing moves" in seen["nothing moves"] and "fps" in seen["bad rate"]
    assert {key: seen[key] for key in COMPOSED} == COMPOSED
    assert "photo-turns=1" in (text := Path("copied.preset").read_text())
    assert text.endswith("[key 0.25]\nhue=90\n")


def test_the_dialog_makes_cancels_and_reworks_an_animation(krita, frames_of, photo):
    seen = krita("in_krita_timeline.use_dialog",
                 str(PROJECT / "tests/data/version-1-animation.kra"))
    check_composed(seen)
    assert seen["made"]["clip"] == [0, 3, 8] and seen["reworked"]["clip"] == [0, 2, 6]
    assert "replaces the image's own range" in seen["warning"]
    assert_shows("made", seen["made"], frames_of("preset=copied.preset"))
    assert_shows("reworked", seen["reworked"],
                 frames_of("preset=copied.preset saturation=0.5 fps=6"))
    assert seen["old"] == ["Background", "trap-shape=disc [animation] seconds=0.25 fps=8 "
                                         "[key 0.25] zoom=2".split()]
    saved = Path("krita-home/.config/photorbit/presets/Mine.preset").read_text()
    assert "[key 0.25]" in saved and "subject" not in saved


def test_the_controls_work_on_pyqt6(krita, photo):
    check_composed(run_on_qt6(*krita.args, "in_krita_timeline.compose_only"))


def test_an_animated_preset_on_a_large_photo_is_a_smaller_document(krita, frames_of, photo):
    write_png("large.png", np.tile(photo, (1, 8, 1)))
    seen = krita("in_krita_timeline.animate_a_large_photo")
    assert seen == {"clip": [0, 2, 25], "size": [960, 80], "keyframes": [0, 1, 2]}
    assert_shows("dive", seen, frames_of(
        "preset=dive subject-x=0.4 subject-y=0.6 subject-size=0.7 fit=auto seconds=0.12 "
        "output-width=960 output-height=80", "large.png"))

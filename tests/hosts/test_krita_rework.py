# SPDX-License-Identifier: GPL-3.0-or-later
"""Pictures that remember their photo and settings, in the real Krita."""
import json
from pathlib import Path

import numpy as np

from hosts import PROJECT
from pictures import difference, read_png, write_png

SETTINGS = "trap-shape=disc subject-x=0.4 subject-y=0.6 subject-size=0.7 warp=z*1.1"


def test_a_saved_picture_is_reworked_from_its_photo(krita, gegl, photo):
    made = krita("in_krita_rework.make_and_save", f"{SETTINGS} warp='z*1.1 # größer'")
    seen = krita("in_krita_rework.rework", "saved.kra", "hue=40")
    assert seen == {"settings": made, "pictures": 2,
                    "note": 'Reworking this picture from its photo, "<b>Café</b>".'}
    assert difference(read_png("krita.png"), gegl.render(f"{SETTINGS} fit=auto hue=40")) < 2.1


def test_a_picture_of_version_1_is_reworked(krita, gegl, photo):
    krita("in_krita_rework.rework", str(PROJECT / "tests/data/version-1-layer.kra"), "hue=40")
    assert difference(read_png("krita.png"), gegl.render(f"{SETTINGS} fit=auto hue=40")) < 2.1


def test_it_says_when_the_photo_or_the_memory_is_lost(krita, photo):
    sound = {"version": 1, "settings": "", "photo": 32 * "0", "photo_name": ""}
    faults = {"later version": {"version": 2}, "damaged": {"settings": 1},
              'Did you mean "zoom"': {"settings": "zom=2"}}
    gone, *others = krita("in_krita_rework.lose_photo_and_memory",
                          [*(json.dumps(sound | fault) for fault in faults.values()), "{"])
    assert gone[0] == "hue=9" and '"Cup", which is gone' in gone[1]
    for (look, note), cause in zip(others, [*faults, "damaged"], strict=True):
        assert look == "hue=99" and "cannot be used" in note and cause in note


def test_a_duplicate_is_known_by_its_pixels(krita, photo):
    assert krita("in_krita_rework.rework_duplicates") == {
        "photo": ["Cup", None, False], "painted on": ["dabbed", None, False],
        "of a retouched one": ["Cup", "hue=10", False], "moved": ["Cup", "hue=9", False],
        "film": ["Cup", "hue=9", True], "group": ["group", None, False],
        "of a replaced photo": ["Same cup", "hue=9", False]}


def test_a_script_takes_a_picture_as_the_photo(krita, gegl, photo):
    krita("in_krita_rework.apply_twice", "zoom=2")
    write_png("once.png", gegl.render("zoom=2"))
    assert difference(read_png("krita.png"), gegl.render("zoom=2", photo="once.png")) < 3.1


def test_another_size_is_a_new_document_that_can_be_reworked(krita, gegl, photo):
    cutout = np.zeros((100, 150, 4))
    cutout[20:90, 40:100] = 1
    cutout[20:90, 40:100, :3] = photo[20:90, 40:100, :3]
    cutout[20:30, 40:50] = 0
    write_png("cutout.png", cutout)
    seen = krita("in_krita_rework.make_a_print", "cutout.png", SETTINGS)
    assert "Width: type 1 to" in seen.pop("message")
    assert seen == {"at first": [150, 100], "refused": [150, 100], "kept": [300, 200],
                    "c in sight": True, "thumbnail": [108, 72],
                    "print": [300, 120, 300, [False, True]], "pictures beside the photo": 0}
    preset, = Path("krita-home/.config/photorbit/presets").iterdir()
    assert "output" not in preset.read_text()
    same = f"{SETTINGS} fit=auto output-width=300 output-height=120"
    assert difference(read_png("print.png"), gegl.render(same, photo="cutout.png")) < 2.1
    expected = gegl.render(f"{same} hue=40", photo="cutout.png")
    for file in "print.kra", str(PROJECT / "tests/data/version-1-print.kra"):
        assert krita("in_krita_rework.rework", file, "hue=40")["pictures"] == 2
        assert difference(read_png("krita.png"), expected) < 2.1

# SPDX-License-Identifier: GPL-3.0-or-later
"""The native filter in Krita's own dialogs. krita_filter_user.py works them, in one sitting."""
import json
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from PIL import Image

from hosts import PATIENCE, PROJECT, in_background, wait_until
from kritas import krita_environment, plug_in_of
from pictures import difference, read_png, write_png
from test_krita_filter import FIXTURE, GENRES, LOGGING

pytestmark = pytest.mark.xdist_group("filter dialogs")


def pairs(settings):
    return dict(pair.split("=", 1) for pair in shlex.split(settings))


class Sitting:
    def __init__(self, folder, build):
        self.folder, self.build = folder, build

    def command(self, *words):
        return subprocess.check_output([self.build / "command/photorbit", *words], text=True,
                                       cwd=self.folder)

    def make_pictures(self):
        photo = read_png(PROJECT / "data/photos/coffee.png")[::4, ::4]
        write_png(self.folder / "photo.png", photo)
        write_png(self.folder / "inverse.png", 1 - photo)
        photo[40:60, 70:90] = 0
        write_png(self.folder / "filled.png", photo)
        Image.open(self.folder / "photo.png").resize((900, 600)).save(self.folder / "large.png")
        shutil.copy(FIXTURE, self.folder / "old.kra")
        self.command("photo.png", "preview.png", "zoom=3")

    def run(self, session):
        environment = krita_environment(session, **LOGGING, PATIENCE=str(PATIENCE // 3))
        home = Path(environment["HOME"])
        folder = plug_in_of(self.build, home / ".local/share/krita/pykrita")
        shutil.copy(PROJECT / "tests/hosts/krita_filter_user.py", folder / "user.py")
        shutil.copy(PROJECT / "tests/hosts/in_krita_ballast.py", folder)
        (folder / "user.desktop").write_text(
            (folder / "photorbit.desktop").read_text().replace("=photorbit", "=user"))
        (home / ".config").mkdir()
        (home / ".config/kritarc").write_text("[python]\nenable_photorbit=true\nenable_user=true\n")
        (home / ".config/kritadisplayrc").write_text("[General]\nOpenGLRenderer=none\n")
        with open("krita.log", "w") as log, in_background(["krita", "--nosplash", "old.kra"],
                                                          environment, log) as krita:
            wait_until(lambda: Path("seen.json").exists() or krita.poll() is not None)
        self.log = Path("krita.log").read_text()
        assert Path("seen.json").exists() and "Traceback" not in self.log, self.log
        self.seen = json.loads(Path("seen.json").read_text())
        assert "failure" not in self.seen, self.seen["failure"]

    def is_right(self, name, settings, source="photo"):
        self.command(f"{source}.png", "expected.png", settings)
        return difference(*(read_png(self.folder / f"{each}.png")
                            for each in (name, "expected"))) < 1.1

    def has_the_subject(self, settings):
        values = {"subject-x": 0.5, "subject-y": 0.5, "subject-size": 1, **pairs(settings)}
        found = pairs(self.command("--subject", "photo.png"))
        return values["fit"] == "auto" and not {"subject", "preset"} & values.keys() and all(
            float(values[name]) == pytest.approx(float(found[name]), abs=0.005) for name in found)


@pytest.fixture(scope="module")
def sitting(build, session, tmp_path_factory):
    sitting = Sitting(tmp_path_factory.mktemp("sitting"), build)
    sitting.make_pictures()
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(sitting.folder)
        sitting.run(session)
    return sitting


def test_krita_starts_on_a_mask_which_follows_its_properties_and_painting(sitting):
    assert sitting.is_right("started", GENRES["trap"])
    assert sitting.is_right("started", sitting.seen["saved"])
    assert sitting.is_right("edited", "zoom=2") and sitting.is_right("painted", "zoom=2", "filled")


def test_a_new_filter_opens_on_a_preset_with_the_photos_subject(sitting):
    seen = sitting.seen
    assert seen["menus"] == ["Map"] and sitting.has_the_subject(seen["reopening"])
    for name in "opening", "opening as text":
        assert sitting.has_the_subject(seen[name]) and "trap-shape=" in seen[name], seen[name]


def test_the_panel_has_every_genre_and_keeps_the_size(sitting):
    other, pasted = sitting.seen["other genre"], sitting.seen["pasted"]
    assert pairs(other)["genre"] == "buddhabrot" and sitting.has_the_subject(other)
    assert pairs(pasted)["zoom"] == "3" and "genre" not in pasted and "output" not in pasted


def test_its_help_promises_no_new_layer_or_image(sitting):
    text = " ".join(sitting.seen["help"])
    assert "filter mask" in text and "becomes a new" not in text


def test_ok_takes_the_last_edit_and_ctrl_f_repeats_it(sitting):
    assert sitting.seen["held by a mistake"] == "sni" and sitting.seen["last look"] == "zoom=3"
    assert sitting.is_right("once", "zoom=3") and sitting.is_right("twice", "zoom=3", "once")


def test_new_masks_and_layers_filter_what_lies_below(sitting):
    assert sitting.is_right("stacked", "zoom=2", "inverse")
    assert sitting.is_right("layered", "zoom=3", "stacked")


def test_cancel_and_a_newer_preview_stop_a_render(sitting):
    begun, finished = (set(re.findall(rf'{word} ".*samples=100000.*', sitting.log))
                       for word in ("rendering", "finished"))
    assert len(begun) == 7 and not finished
    assert len(sitting.seen["kept"]) == 5 and all(sitting.seen["kept"].values())


def test_without_the_plug_in_settings_are_text(sitting):
    preset = sitting.seen["preset as text"]
    assert preset != sitting.seen["opening as text"] and sitting.has_the_subject(preset)
    assert 'Did you mean "zoom"?' in "".join(sitting.seen["remarks"])
    assert sitting.is_right("typed", "zoom=3")

# SPDX-License-Identifier: GPL-3.0-or-later
"""The native filter, in the real Krita."""
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from hosts import PROJECT, run
from kritas import copy_of_kritas_modules, krita_environment
from pictures import as_rgba, difference, read_png, write_png
from test_krita import LINEAR, SPACES, WIDE

GENRES = {"trap": "preset=spiral zoom=1.5", "fold": "genre=fold coloring=image samples=4",
          "buddhabrot": "genre=buddhabrot samples=4"}
LOGGING = {"QT_LOGGING_RULES": "photorbit.work.debug=true", "QT_FORCE_STDERR_LOGGING": "1"}
FIXTURE = PROJECT / "tests/data/version-1-mask.kra"


@pytest.fixture
def inside(krita):
    return lambda name, *arguments: krita(f"in_krita_filter.{name}", *arguments, **LOGGING)


@pytest.fixture
def command(build):
    def render(settings, photo="photo.png"):
        subprocess.run([build / "command/photorbit", photo, "command.png", settings], check=True)
        return read_png("command.png")
    return render


@pytest.fixture
def large_photo(tmp_path):
    """Several of Krita's patches, which are 512 pixels wide."""
    image = Image.open(PROJECT / "data/photos/coffee.png").convert("RGB").resize((1100, 600))
    write_png(tmp_path / "photo.png", np.asarray(image) / 255)
    return np.asarray(image) / 255


def patch(link, old, new):
    code = link.read_bytes()
    link.unlink()
    link.write_bytes(code.replace(old, new))


def log():
    return Path("krita.log").read_text()


def test_a_mask_is_the_commands_picture_before_and_after_saving(inside, command, photo):
    write_png("cutout.png", read_png(PROJECT / "data/photos/cutout.png")[::3, ::3])
    calls = [[genre, "photo.png", settings] for genre, settings in GENRES.items()]
    calls.append(["cut", "cutout.png", "zoom=2"])
    calls.append(["text", "photo.png", "warp='# été \N{CYCLONE} ]]> <b>&amp;\nz + 0.1'"])
    inside("masks", calls)
    assert inside("reopen", [name for name, *_ in calls]) == [[call[2]] for call in calls]
    for name, source, settings in calls:
        assert difference(read_png(f"{name}.png"), command(settings, source)) < 1.1, name
        assert difference(read_png(f"{name}-again.png"), read_png(f"{name}.png")) == 0, name


def test_it_is_also_a_layer_and_a_plain_filter_and_stacks(inside, command, large_photo):
    inside("other_uses", "zoom=2")
    expected = command("zoom=2")
    for name in "layer.png", "applied.png":
        assert difference(read_png(name), expected) < 1.1, name
    assert difference(read_png("twice.png"), command("zoom=2", "layer.png")) < 1.1
    write_png("inverse.png", 1 - large_photo)
    assert difference(read_png("stacked.png"), command("zoom=2", "inverse.png")) < 1.1


def test_a_filter_layer_reaches_beyond_a_bare_cut_out(inside, command, photo):
    rows, columns = np.mgrid[:300, :400]
    cut_out = np.zeros((300, 400, 4))
    cut_out[140:240, 130:280] = as_rgba(photo)
    cut_out[np.hypot(rows - 190, columns - 205) > 45] = 0
    write_png("photo.png", cut_out)
    inside("over_a_cut_out", "preset=spiral")
    expected = as_rgba(command("preset=spiral"))
    assert expected[:, :128, 3].max() > 0.9 < expected[:, 320:, 3].max()  # beyond its tiles
    assert difference(read_png("everywhere.png"), expected) < 1.1
    expected[:, 200:] = cut_out[:, 200:]
    assert difference(read_png("selected.png"), expected) < 1.1


def test_changes_show_everywhere_and_the_photo_is_prepared_once(inside, command, large_photo):
    inside("change_under_mask", "zoom=2", "zoom=3")
    assert difference(read_png("edited.png"), command("zoom=3")) < 1.1
    large_photo[256:320, 320:384] = 1, 0, 0
    write_png("dabbed.png", large_photo)
    assert difference(read_png("painted.png"), command("zoom=3", "dabbed.png")) < 1.1
    # Once for the new settings and once for the dab, and only the dab is a new photo.
    after_edit = log().split('rendering "zoom=3"')[1:]
    assert [part.count("preparing") for part in after_edit] == [1, 0], log()


def test_opening_a_file_renders_once(inside, command, large_photo):
    """Though Krita plans its patches before the filter has met the canvas."""
    inside("masks", [["large", "photo.png", "zoom=2"]])
    inside("reopen", ["large"])
    assert log().count("rendering") == 1, log()
    assert difference(read_png("large-again.png"), command("zoom=2")) < 1.1


def test_every_colour_space_gives_what_the_plug_in_does(inside, photo):
    spaces = SPACES + [["RGBA", "U8", WIDE], ["GRAYA", "U8", ""], ["GRAYA", "F32", ""],
                       ["CMYKA", "U8", ""], ["CMYKA", "U16", ""], ["XYZA", "F32", ""]]
    inside("in_spaces", "trap-shape=disc trap-mode=first trap-size=0.5 hue=30", spaces)
    for i, space in enumerate(spaces):
        picture = read_png(f"mask-{i}.png")
        assert picture[..., :3].std() > 0.1, space
        assert difference(picture, read_png(f"apply-{i}.png")) < 2.1, space
    assert np.allclose(inside("wide_green", WIDE), [0, 65535, 0, 65535], atol=100)


def test_offsets_and_selections_count(inside, command, photo):
    inside("moved_and_selected", "zoom=2")
    expected = np.zeros((130, 200, 4))
    expected[10:110, 20:170] = as_rgba(photo)
    expected[10:110, 20:90] = as_rgba(command("zoom=2"))[:, :70]
    assert difference(read_png("krita.png"), expected) < 1.1


def test_mistakes_are_named_and_leave_the_photo(inside, photo):
    causes = {"zom=2": 'Did you mean "zoom"?', "output-width=300": "keeps the photo's size",
              "coloring=map": LINEAR, "zoom=2\0zom=2": "\N{SYMBOL FOR NULL}"}
    inside("masks", [[str(i), "photo.png", settings] for i, settings in enumerate(causes)])
    for i, cause in enumerate(causes.values()):
        assert cause in "".join(line for line in log().splitlines() if "Photorbit: " in line)
        assert difference(read_png(f"{i}.png"), photo) == 0


def test_version_1_opens(inside, command, photo):
    shutil.copy(FIXTURE, "old.kra")
    assert inside("reopen", ["old"]) == [[GENRES["trap"]]]
    assert difference(read_png("old-again.png"), command(GENRES["trap"])) < 1.1


@pytest.mark.parametrize("spoil, cause", [
    (Path.unlink, "is not installed"),
    (lambda link: link.rename(link.with_name("filter-for-krita-4.8.0.so")), "for Krita 4.8.0,"),
    (lambda link: patch(link, b"\x005.1.", b"\x004.9."), "was built for Krita 4.9."),
    (lambda link: patch(link, b"image.so.18", b"image.so.17"), "loaded (libkritaimage.so.17"),
], ids=["absent", "named for another", "built for another", "other libraries"])
def test_without_the_filter_a_file_cannot_be_saved_over(inside, photo, spoil, cause):
    spoil(*Path("pykrita/photorbit").glob("filter-for-krita-*.so"))
    shutil.copy(FIXTURE, "old.kra")
    assert inside("without_filter", ["old.kra", "photo.png"]) == [
        False, ["", str(Path.cwd() / "photo.png")]]
    assert cause in log() and "old.kra is opened without" in log()


def test_among_kritas_modules_it_serves_export(build, session, command, photo, monkeypatch,
                                               tmp_path):
    monkeypatch.chdir(tmp_path)
    modules = copy_of_kritas_modules(tmp_path / "kritaplugins")
    (modules / "kritaphotorbit.so").symlink_to(build / "plugin/krita/filter/kritaphotorbit.so")
    shutil.copy(FIXTURE, "old.kra")
    status, output = run(["krita", "old.kra", "--export", "--export-filename", "krita.png"],
                         krita_environment(session, KRITA_PLUGIN_PATH=str(modules)))
    assert status == 0, output
    assert difference(read_png("krita.png"), command(GENRES["trap"])) < 1.1

# SPDX-License-Identifier: GPL-3.0-or-later
"""./quickstart, in a clone from a local URL and for a user who has never run GIMP."""
import os
import shutil
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from hosts import PROJECT, Gimp, clone, run, user_environment
from kritas import copy_of_kritas_modules, run_in_krita
from pictures import difference, read_png, write_png

pytestmark = pytest.mark.xdist_group("quickstart")  # one build serves them all


@pytest.fixture(scope="module")
def newcomer(tmp_path_factory):
    folder = tmp_path_factory.mktemp("new comer é")
    clone(folder / "photorbit")
    (folder / "home").mkdir()
    copy_of_kritas_modules(folder / "kritaplugins")
    return folder


@pytest.fixture
def quickstart(newcomer, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments, **environment: run(
        [newcomer / "photorbit/quickstart", *arguments],
        user_environment(newcomer / "home", **{
            "LC_ALL": "C", "KRITA_PLUGIN_PATH": str(newcomer / "kritaplugins"), **environment}))


def test_ends_with_a_picture_and_an_installation(quickstart, newcomer, tmp_path):
    status, output = quickstart()
    assert status == 0, output
    assert f"The picture is {tmp_path}/photorbit.png" in output
    picture = read_png("photorbit.png")
    assert picture.shape == (1200, 1800, 3) and picture.std() > 0.1
    assert run(["gegl", "--exists", "photorbit:trap"], user_environment(newcomer / "home"))[0] == 0
    assert f"{newcomer}/home/.local/bin/photorbit, whose folder is not on your PATH" in output
    for path in "man/man1/photorbit.1", "bash-completion/completions/photorbit":
        assert (newcomer / "home/.local/share" / path).exists()


def test_formats_that_the_command_lacks_go_through_gimp(quickstart, newcomer, photo):
    Image.open("photo.png").save("photo.tga")
    status, output = quickstart("photo.tga", "out.bmp", "iterations=0 image-scale=1 flip-y=true",
                                PATH=f"{newcomer}/home/.local/bin:{os.environ['PATH']}")
    assert status == 0 and "GIMP's own formats" in output and "PATH" not in output, output
    assert difference(np.asarray(Image.open("out.bmp")) / 255, photo[::-1]) < 0.5


def test_installed_translations_are_found(quickstart, photo, build):
    status, output = quickstart("photo.png", "out.png", "zom=2", LOCPATH=str(build / "tests"),
                                LC_ALL="de_DE.UTF-8")
    assert status != 0 and "Meinten Sie »zoom«?" in output


def test_names_stay_text(quickstart, photo):
    name = '-été "); $(x) \\ %s.png'
    write_png(name, photo)
    status, output = quickstart(name, "out " + name, "iterations=0 image-scale='1' flip-y=true")
    assert status == 0, output
    assert (read_png("out " + name) == photo[::-1]).all()


@pytest.mark.parametrize("arguments, message", [
    (["photo.png", "old.png", "zom=2"], 'Did you mean "zoom"?'),
    (["absent.png", "old.png"], "cannot read the photo absent.png"),
    (["old.png", "./old.png"], "is the photo itself"),
    (["photo.png", "absent/new.png"], "cannot write to the folder"),
    (["photo.png", "new.unknown"], "Unknown file type"),
    (["photo.png"], "usage:"),
])
def test_failure_is_named_and_loses_nothing(quickstart, photo, arguments, message):
    Path("old.png").write_text("precious")
    status, output = quickstart(*arguments)
    assert status != 0 and message in output
    assert Path("old.png").read_text() == "precious"
    assert {path.name for path in Path().iterdir()} == {"photo.png", "old.png"}


def test_names_what_is_missing_where_there_is_no_apt(quickstart, tmp_path):
    (tmp_path / "bin").mkdir()
    for command in ("bash", "dirname", "cc", "pkg-config"):
        (tmp_path / "bin" / command).symlink_to(shutil.which(command))
    status, output = quickstart(PATH=str(tmp_path / "bin"))
    assert status != 0
    assert "the command meson" in output and "gimp-console-2.10" in output
    assert "gegl-0.4" not in output


def test_krita_alone_needs_no_gimp(quickstart, photo, tmp_path):
    (tmp_path / "bin").mkdir()
    for command in Path("/usr/bin").iterdir():
        if not command.name.startswith("gimp"):
            (tmp_path / "bin" / command.name).symlink_to(command)
    status, output = quickstart("photo.png", "out.png", "iterations=0 image-scale=1 flip-y=true",
                                PATH=str(tmp_path / "bin"))
    assert status == 0 and "In Krita" in output and "In GIMP" not in output, output
    assert difference(read_png("out.png"), photo[::-1]) < 0.5
    for names in ("out.png", "out.exr"), ("out.exr", "back.png"):
        status, output = quickstart(*names, "iterations=0 image-scale=1",
                                    PATH=str(tmp_path / "bin"))
        assert status == 0 and "GEGL's own formats" in output, output
    assert difference(read_png("back.png"), photo[::-1]) < 0.5


def test_a_krita_without_headers_gets_the_plug_in_alone(quickstart, newcomer, photo, tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/krita").touch(0o755)
    status, output = quickstart("photo.png", "out.png",
                                PATH=f"{tmp_path}/bin:{os.environ['PATH']}")
    assert status == 0 and "not installed by apt" in output and "plug-in alone" in output, output
    log = (newcomer / "photorbit/build/meson-logs/install-log.txt").read_text()
    assert "native.py" in log and "kritaphotorbit" not in log


def test_it_says_when_kritas_export_will_lack_the_filter(quickstart, photo, tmp_path):
    status, output = quickstart("photo.png", "out.png", KRITA_PLUGIN_PATH=str(tmp_path / "absent"))
    assert status == 0 and "krita --export will leave Photorbit's masks" in output, output


def test_it_works_without_its_source_and_uninstalls(quickstart, newcomer, photo, session):
    """Last of all, since it removes the build."""
    home = newcomer / "home"
    assert quickstart("photo.png", "first.png", "preset=spiral")[0] == 0
    shutil.rmtree(newcomer / "photorbit/build")
    Gimp(user_environment(home)).run('(photorbit-file "photo.png" "again.png" "preset=spiral")')
    assert difference(read_png("again.png"), read_png("first.png")) < 1.1
    assert run([home / ".local/bin/photorbit", "photo.png", "command.png", "preset=spiral"],
               user_environment(home)) == (0, "")
    assert (read_png("command.png") == read_png("first.png")).all()
    run_in_krita(home / ".local/share/krita/pykrita", session, "filter_file", "preset=spiral")
    assert difference(read_png("krita.png"), read_png("first.png")) < 2.1
    run_in_krita(home / ".local/share/krita/pykrita", session, "in_krita_filter.masks",
                 [["mask", "photo.png", "preset=spiral"]])
    assert difference(read_png("mask.png"), read_png("first.png")) < 1.1
    shutil.copy(PROJECT / "tests/data/version-1-mask.kra", "old.kra")
    status, output = run(
        ["krita", "old.kra", "--export", "--export-filename", "exported.png"],
        user_environment(home, **session, KRITA_PLUGIN_PATH=str(newcomer / "kritaplugins")))
    assert status == 0, output
    run([home / ".local/bin/photorbit", "photo.png", "command.png", "preset=spiral zoom=1.5"],
        user_environment(home))
    assert difference(read_png("exported.png"), read_png("command.png")) < 1.1

    own = home / ".config/GIMP/2.10/scripts/mine.scm"
    own.write_text("; precious")
    assert quickstart("--uninstall")[0] == 0
    assert not [path for path in home.rglob("*hotorbit*") if ".cache" not in path.parts]
    assert own.exists() and not list(newcomer.glob("kritaplugins/*photorbit*"))
    assert "nothing is installed" in quickstart("--uninstall")[1]

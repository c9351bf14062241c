# SPDX-License-Identifier: GPL-3.0-or-later
"""Fixtures that run the real hosts on the build that PHOTORBIT_BUILD names."""
import os
import re
import subprocess
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path

import pytest

from hosts import (COMPLAINT, CONSOLE, PROJECT, WITH_WINDOWS, Gegl, give_plain_last_values, run,
                   user_environment)
from kritas import plug_in_of, run_in_krita
from pictures import read_png, write_png
from resident import Resident, SharedGimp

pytest_plugins = ["desktop"]
pytest.register_assert_rewrite("batch_cases", "xcf_cases")


@pytest.fixture(scope="session")
def build():
    return Path(os.environ.get("PHOTORBIT_BUILD", PROJECT / "build")).resolve()


@pytest.fixture(scope="session")
def workbench(tmp_path_factory):
    return tmp_path_factory.mktemp("workbench")


@pytest.fixture
def tmp_path(tmp_path, workbench):
    """A running GIMP cannot change its folder, so all tests have the same, and each leaves it
    empty. Their files end up where pytest would have kept them."""
    yield workbench
    for path in list(workbench.iterdir()):
        path.rename(tmp_path / path.name)


@pytest.fixture(scope="session")
def gimp_home(build, tmp_path_factory):
    """A user who has the plug-in and its scripts, but not the GEGL module."""
    home = tmp_path_factory.mktemp("home")
    status, output = run(["gimp-console-2.10", "-idf", "-b", "(gimp-quit 0)"],
                         user_environment(home))
    assert status == 0, output
    folder = home / ".config/GIMP/2.10"
    (folder / "plug-ins/photorbit").symlink_to(build / "plugin/gimp2/photorbit")
    for script in "gimp/photorbit-batch.scm", "gimp2/photorbit-adapter.scm":
        (folder / "scripts" / Path(script).name).symlink_to(PROJECT / "plugin" / script)
    return home


@pytest.fixture(scope="session")
def resident_console(gimp_home, tmp_path_factory):
    with closing(Resident(CONSOLE, user_environment(gimp_home),
                          tmp_path_factory.mktemp("console"))) as resident:
        yield resident


@pytest.fixture(scope="session")
def resident_with_windows(gimp_home, session, build, workbench, tmp_path_factory):
    environment = user_environment(
        gimp_home, **session, XDG_CONFIG_HOME=str(workbench / "config"), GSETTINGS_BACKEND="memory",
        GIMP2_DIRECTORY=str(gimp_home / ".config/GIMP/2.10"), PHOTORBIT_LOCALEDIR=str(build / "po"))
    with closing(Resident(WITH_WINDOWS, environment,
                          tmp_path_factory.mktemp("windows"))) as resident:
        yield resident


@pytest.fixture
def gimp(resident_console, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return SharedGimp(resident_console)


@pytest.fixture
def gegl(build, gimp_home, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    system = subprocess.check_output(["pkg-config", "--variable=pluginsdir", "gegl-0.4"], text=True)
    return Gegl(user_environment(gimp_home, GEGL_PATH=f"{system.strip()}:{build}/gegl-ops"))


@pytest.fixture
def photo(tmp_path):
    """The pixels of photo.png in the test's folder: 150 x 100, 8-bit RGB."""
    pixels = read_png(PROJECT / "data/photos/coffee.png")[::4, ::4]
    write_png(tmp_path / "photo.png", pixels)
    return pixels


@pytest.fixture
def windows(gimp, resident_with_windows, tmp_path):
    """Runs scripts in GIMP with its windows. Photorbit's own files go to the test's config/."""
    gimp.share(resident_with_windows)
    give_plain_last_values(tmp_path / "config")

    @contextmanager
    def running(*scripts):
        with gimp.running(*scripts, program=WITH_WINDOWS) as process:
            yield process
        assert gimp.output.count("executed successfully") == len(scripts), gimp.output
        assert not re.search(COMPLAINT, gimp.output), gimp.output

    return running


@pytest.fixture
def opened(gimp, windows, photo):
    from desktop import Dialog  # not before pytest has loaded it as a plug-in

    @contextmanager
    def open_dialog():
        with windows('(open "photo.png") (ask)'):
            dialog = Dialog(gimp.environment)
            yield dialog
            dialog.press("Escape", "Escape")
    return open_dialog


@pytest.fixture
def krita(build, session, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return partial(run_in_krita, plug_in_of(build, tmp_path / "pykrita"), session)

# SPDX-License-Identifier: GPL-3.0-or-later
"""Fixtures that run the command of the build that PHOTORBIT_BUILD names."""
import os
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from commands import PROJECT, Command, WindowsCommand

sys.path.append(str(PROJECT / "tests/hosts"))  # for pictures.py


@pytest.fixture(scope="session")
def build():
    return Path(os.environ.get("PHOTORBIT_BUILD", PROJECT / "build")).resolve()


@pytest.fixture
def photorbit(build, tmp_path_factory, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    home, for_windows = tmp_path_factory.mktemp("home"), build / "command/photorbit.exe"
    if for_windows.exists():
        return WindowsCommand(for_windows, home)
    return Command(build / "command/photorbit", home)


@pytest.fixture
def photo(tmp_path):
    """photo.png in the test's folder: 75 x 50, 8-bit RGB."""
    image = Image.fromarray(np.asarray(Image.open(PROJECT / "data/photos/coffee.png"))[::8, ::8])
    image.save(tmp_path / "photo.png")
    return image

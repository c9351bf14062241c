# SPDX-License-Identifier: GPL-3.0-or-later
"""The packages for Linux, on systems that have never seen a compiler. These tests need root."""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from PIL import Image

sys.path.append(str(Path(__file__).resolve().parents[1] / "hosts"))
from chroots import Chroot, with_tools  # noqa: E402
from hosts import PROJECT, user_environment  # noqa: E402
from pictures import read_png  # noqa: E402

pytest_plugins = ["desktop"]


@pytest.fixture(scope="module")
def chroot():
    """An empty one. It is not in /tmp, which may forbid programs and devices."""
    folder = tempfile.mkdtemp(prefix="photorbit-", dir="/var/tmp")
    yield Chroot(Path(folder))
    with_tools("as_root", "rm", "-rf", "--one-file-system", folder)


@pytest.fixture
def photo(tmp_path, monkeypatch):
    """photo.png in the test's folder, which has a face."""
    monkeypatch.chdir(tmp_path)
    image = Image.open(PROJECT / "data/photos/portrait.jpg")
    image.thumbnail((240, 240))
    image.save("photo.png", icc_profile=None)
    return image


@pytest.fixture
def expected(photo, tmp_path):
    """What the command of the build that PHOTORBIT_BUILD names makes of photo.png."""
    def render(settings):
        command = PROJECT / os.environ.get("PHOTORBIT_BUILD", "build") / "command/photorbit"
        subprocess.run([command, "photo.png", "expected.png", settings],
                       env=user_environment(tmp_path), check=True)
        return read_png("expected.png")
    return render

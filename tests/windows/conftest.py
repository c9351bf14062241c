# SPDX-License-Identifier: GPL-3.0-or-later
"""The package for Windows, unpacked as a user would. Run these within tools/cross/wine.sh."""
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

sys.path.append(str(Path(__file__).resolve().parents[1] / "command"))
from commands import PROJECT, Command, WindowsCommand  # noqa: E402


@pytest.fixture(scope="session")
def package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package") / "Zoë's 写真 tools"
    subprocess.run([PROJECT / "tools/package.sh", folder, "windows"], check=True)
    zipfile.ZipFile(folder / "photorbit-windows.zip").extractall(folder)
    return folder / "photorbit"


@pytest.fixture
def photorbit(package, tmp_path_factory, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return WindowsCommand(package / "photorbit.exe", tmp_path_factory.mktemp("home"))


@pytest.fixture
def on_linux(tmp_path_factory):
    """The command of the build that PHOTORBIT_BUILD names."""
    build = PROJECT / os.environ.get("PHOTORBIT_BUILD", "build")
    return Command(build / "command/photorbit", tmp_path_factory.mktemp("home"))

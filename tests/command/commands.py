# SPDX-License-Identifier: GPL-3.0-or-later
"""Running the command as a user would, in the current folder."""
import os
import shutil
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from PIL import Image

PROJECT = Path(__file__).resolve().parents[2]
PATIENCE = int(os.environ.get("PHOTORBIT_PATIENCE", 300))  # seconds; only a hang takes this long

COPY = "iterations=0 image-scale=1 quality=draft"  # the picture is then the photo
ENDLESS = "fractal=mandelbrot zoom=50 iterations=100000 output-width=16000 output-height=16000"
EXTENSIONS = ["png", "jpg", "tif", "webp", "gif", "bmp", "ppm"]


class Command:
    slash, odd_name = "/", "caf\udce9"  # not UTF-8

    def __init__(self, program, home):
        self.program, self.home = program, home
        self.launcher = []
        kept = {name: value for name, value in os.environ.items()
                if not name.startswith(("XDG_", "LANG", "PHOTORBIT_"))}
        leaks = f"suppressions='{PROJECT}/tests/command/leaks.supp':print_suppressions=0"
        self.environment = {**kept, "HOME": str(home), "LC_ALL": "C.UTF-8", "LSAN_OPTIONS": leaks}

    def attempt(self, *arguments, **options):
        return subprocess.run([*self.launcher, self.program, *arguments], env=self.environment,
                              timeout=PATIENCE, stdin=subprocess.DEVNULL, text=True,
                              **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options})

    def __call__(self, *arguments, saying=None):
        """Must succeed, and say that on standard error or else nothing. Returns standard output."""
        done = self.attempt(*arguments)
        assert done.returncode == 0, done.stderr
        assert saying in done.stderr if saying else done.stderr == "", done.stderr
        return done.stdout

    def refuses(self, *arguments, saying, status=1, **options):
        """Must fail for that cause, and leave every file as it was."""
        before = all_files()
        done = self.attempt(*arguments, **options)
        assert (done.returncode, done.stdout) == (status, ""), done.stderr
        assert done.stderr.startswith("photorbit: ") and saying in done.stderr, done.stderr
        assert all_files() == before

    def copy(self, photo, saying=None):
        """The 8-bit levels that the command finds in the photo."""
        self(photo, "copy.png", COPY, saying=saying)
        return levels("copy.png")

    def add_preset(self, name, settings):
        folder = self.home / ".config/photorbit/presets"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"{name}.preset").write_text(f"[photorbit]\nversion=1\n[settings]\n{settings}\n")

    @contextmanager
    def in_background(self, *arguments, **options):
        with subprocess.Popen([*self.launcher, self.program, *arguments], env=self.environment,
                              **options) as process:
            try:
                yield process
            finally:
                process.kill()


class WindowsCommand(Command):
    """photorbit.exe, within tools/cross/wine.sh."""
    slash, odd_name = "\\", "café"

    def __init__(self, program, home):
        super().__init__(program, home)
        self.launcher = [shutil.which("wine")]
        del self.environment["LC_ALL"]
        # Without a LANG, GLib asks for the console's code page, and aborts at Wine's answer.
        self.environment.update(LANG="C.UTF-8", LC_MESSAGES="en")
        self.environment["XDG_CONFIG_HOME"] = windows_path(home / ".config")


def windows_path(path):
    return "Z:" + str(Path(path).absolute()).replace("/", "\\")


def all_files(folder="."):
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def levels(image, mode="RGB"):
    """Of a file or of one of Pillow's images."""
    return np.asarray((Image.open(image) if isinstance(image, str) else image).convert(mode), int)


def assert_near(a, b, tolerance=0):
    assert a.shape == b.shape
    assert abs(a - b).max() <= tolerance

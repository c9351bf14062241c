# SPDX-License-Identifier: GPL-3.0-or-later
"""Krita's timeline. Python has no call that adds a keyframe; the action needs a view and the
timeline's docker, and importAnimation() a window, files and the user's own document. But a .kra can
list empty keyframes, and Python can paint into those."""
from __future__ import annotations

import ctypes
import os
import re
import sys
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Iterator
from zipfile import BadZipFile, ZipFile

from krita import Document, InfoObject, Krita

from .engine import Animation, Error, _
from .spaces import Space, discard

MOST_FRAMES = 10_000  # at which Krita's timeline ends
TILE_SIDE = 64


def failure() -> Error:
    return Error(_("Krita could not make the keyframes."))


def installed_memory() -> int:
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # a MEMORYSTATUSEX, which begins with its size
        ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return int(status[1])
    return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")


def memory_limit() -> float:
    """In bytes. Beyond it Krita swaps frames out, and aborts once its swap file is full."""
    percent = float(Krita.instance().readSetting("", "memoryHardLimitPercent", "50"))
    return installed_memory() * percent / 100


def check_fits(document: Document, picture: Animation) -> None:
    if not picture.fps.is_integer():
        raise Error(_("Krita's timeline needs a whole number of frames a second."))
    if picture.frames[-1] > MOST_FRAMES:
        raise Error(_("Krita's timeline holds at most %d frames.") % MOST_FRAMES)
    width, height = (side + -side % TILE_SIDE for side in (picture.width, picture.height))
    pixel = document.rootNode().projectionPixelData(0, 0, 1, 1)
    needed = len(picture.frames) * width * height * len(pixel)
    if needed > memory_limit():
        raise Error(_("%d frames of %d × %d pixels need %.1f GB, and Krita's memory limit is "
                      "%.1f GB. Choose a smaller size or fewer frames.")
                    % (len(picture.frames), picture.width, picture.height, needed / 1e9,
                       memory_limit() / 1e9))


def save_empty_layer(space: Space, path: Path) -> None:
    """Krita writes it, so that nothing here need know its colour spaces or its tiles."""
    document = Krita.instance().createDocument(1, 1, "frames", *space, 72.0)
    if document is None:
        raise failure()
    try:
        document.setBatchmode(True)
        paper, = document.topLevelNodes()
        document.rootNode().addChildNode(document.createNode("frames", "paintlayer"), None)
        paper.remove()
        if not document.exportImage(str(path), InfoObject()):
            raise failure()
    finally:
        discard(document)


def add_keyframes(plain: ZipFile, keyed: ZipFile, times: list[int]) -> None:
    for name in plain.namelist():
        keyed.writestr(name, plain.read(name) if name != "maindoc.xml" else re.sub(
            rb' intimeline="."', b' intimeline="1" keyframes="keyframes.xml"', plain.read(name)))
    layer, = (name for name in plain.namelist() if re.search(r"/layers/\w+$", name))
    folder, _slash, first = layer.rpartition("/")
    files = [first, *(f"{first}.f{time}" for time in times[1:])]
    for suffix in "", ".defaultpixel":
        empty = plain.read(layer + suffix)
        for file in files[1:]:
            keyed.writestr(f"{folder}/{file}{suffix}", empty)
    keyframes = "".join(f'<keyframe time="{time}" frame="{file}"><offset type="point" x="0" y="0"/>'
                        "</keyframe>" for time, file in zip(times, files))
    keyed.writestr(f"{folder}/keyframes.xml",
                   f'<keyframes><channel name="content">{keyframes}</channel></keyframes>')


def open_keyframes(space: Space, times: list[int]) -> Document:
    try:
        with TemporaryDirectory(prefix="photorbit-") as folder:
            plain_path, keyed_path = Path(folder, "plain.kra"), Path(folder, "keyed.kra")
            save_empty_layer(space, plain_path)
            with ZipFile(plain_path) as plain, ZipFile(keyed_path, "w") as keyed:
                add_keyframes(plain, keyed, times)
            document = Krita.instance().openDocument(str(keyed_path))
    except (OSError, BadZipFile, KeyError, ValueError) as error:
        raise Error(f"{failure()} {error}") from error
    if document is None:
        raise failure()
    return document


class Reel:
    """A layer with keyframes, in a document of its own, so that the user's stays as it is."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.layer, = document.topLevelNodes()

    def wind_to(self, frame: int) -> None:
        """The layer's pixels are then that frame's. Krita counts from 0."""
        self.document.setCurrentTime(frame - 1)
        self.document.waitForDone()
        self.document.setModified(False)  # or Krita would autosave it
        if self.document.currentTime() != frame - 1 or not self.layer.hasKeyframeAtTime(frame - 1):
            raise failure()


@contextmanager
def empty_reel(space: Space, frames: range) -> Iterator[Reel]:
    # Krita expects a keyframe at 0.
    document = open_keyframes(space, sorted({0, *(frame - 1 for frame in frames)}))
    try:
        document.setBatchmode(True)
        yield Reel(document)
    finally:
        discard(document)


def set_clip(document: Document, picture: Animation) -> None:
    document.setFramesPerSecond(int(picture.fps))
    document.setFullClipRangeStartTime(0)  # so that it never lies after the end
    document.setFullClipRangeEndTime(picture.frames[-1] - 1)
    document.setFullClipRangeStartTime(picture.frames[0] - 1)

# SPDX-License-Identifier: GPL-3.0-or-later
"""The kinds of BMP that Pillow cannot write."""
import struct
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from commands import COPY, assert_near, levels
from files import PROPHOTO
from pictures import write_profile


def write_bmp(bits, compression=0, height=8, masks=(0, 0, 0, 0), profile=b"", colors=None):
    """Random pixels, 5 across, behind the newest kind of header."""
    random = np.random.default_rng(4)
    palette = random.bytes(4 * (colors or 1 << bits)) if bits <= 8 else b""
    pixels = random.bytes((5 * bits + 31) // 32 * 4 * abs(height))
    start = 138 + len(palette)
    Path("a.bmp").write_bytes(struct.pack(
        "<2s8xI I2i2HI12xI4x 4I4s52x2I4x", b"BM", start, 124, 5, height, 1, bits, compression,
        len(palette) // 4, *masks, b"DEBM" if profile else b"BGRs", start + len(pixels) - 14,
        len(profile)) + palette + pixels + profile)


@pytest.mark.parametrize("layout", [
    {"bits": 4}, {"bits": 16}, {"bits": 24, "height": -8}, {"bits": 32},
    {"bits": 16, "compression": 3, "masks": (0xf800, 0x7e0, 0x1f, 0)},
    {"bits": 32, "compression": 3, "masks": (0xff0000, 0xff00, 0xff, 0xff000000)}])
def test_it_reads_what_pillow_reads(photorbit, layout):
    write_bmp(**layout)
    photorbit.copy("a.bmp")
    assert_near(levels("copy.png", "RGBA"), levels("a.bmp", "RGBA"), layout["bits"] == 16)


def test_its_profile_is_read(photorbit):
    write_profile("wide.icc", 1.8, PROPHOTO)
    write_bmp(24, profile=Path("wide.icc").read_bytes())
    photorbit("a.bmp", "out.tif", COPY)
    assert Image.open("out.tif").info["icc_profile"] == Path("wide.icc").read_bytes()


@pytest.mark.parametrize("layout, cause", [
    ({"bits": 8, "compression": 1}, "This kind of BMP"), ({"bits": 64}, "This kind of BMP"),
    ({"bits": 8, "colors": 3}, "damaged"), ({"bits": 24, "height": 0}, "empty")])
def test_other_kinds_are_refused(photorbit, layout, cause):
    write_bmp(**layout)
    photorbit.refuses("a.bmp", "out.png", saying=cause)

# SPDX-License-Identifier: GPL-3.0-or-later
"""GIF, held against Pillow's."""
import struct
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageOps

from commands import COPY, assert_near, levels
from files import PROPHOTO
from pictures import write_profile


@pytest.mark.parametrize("options", [{"interlace": False}, {"interlace": True},
                                     {"transparency": 7}, {"include_color_table": True}])
def test_it_reads_what_pillow_reads(photorbit, photo, options):
    photo.quantize(40).save("a.gif", **options)
    photorbit.copy("a.gif")
    ours, theirs = levels("copy.png", "RGBA"), levels("a.gif", "RGBA")
    assert_near(ours * ours[..., 3:], theirs * theirs[..., 3:])
    assert (ours[..., 3].min() == 0) == ("transparency" in options)


def test_of_several_frames_it_takes_the_first_and_says_so(photorbit, photo):
    first = photo.quantize()
    first.save("a.gif", save_all=True, append_images=[ImageOps.invert(photo)])
    assert_near(photorbit.copy("a.gif", saying="only the first"), levels(first))


@pytest.mark.parametrize("canvas, shape", [((90, 60), (60, 90)), ((1, 1), (53, 80))])
def test_a_frame_lies_on_a_transparent_canvas_that_holds_it(photorbit, photo, canvas, shape):
    photo.quantize().save("a.gif")
    data = Path("a.gif").read_bytes().replace(b"," + struct.pack("<4H", 0, 0, 75, 50),
                                              b"," + struct.pack("<4H", 5, 3, 75, 50))
    Path("b.gif").write_bytes(data[:6] + struct.pack("<2H", *canvas) + data[10:])
    photorbit.copy("b.gif")
    expected = np.zeros((*shape, 4), int)
    expected[3:53, 5:80] = levels("a.gif", "RGBA")
    assert_near(levels("copy.png", "RGBA"), expected)


def test_its_profile_is_read(photorbit, photo):
    write_profile("wide.icc", 1.8, PROPHOTO)
    wide = Path("wide.icc").read_bytes()
    blocks = [b"ICCRGBG1012", *(wide[i:i + 255] for i in range(0, len(wide), 255)), b""]
    photo.save("a.gif")
    frame = b"," + struct.pack("<4H", 0, 0, 75, 50)
    Path("a.gif").write_bytes(Path("a.gif").read_bytes().replace(
        frame, b"!\xff" + b"".join(bytes([len(block)]) + block for block in blocks) + frame))
    photorbit("a.gif", "out.tif", COPY)
    assert Image.open("out.tif").info["icc_profile"] == wide


def test_few_colours_are_written_exactly(photorbit, photo):
    photo.quantize(200).save("a.png")
    photorbit("a.png", "out.gif", COPY)
    assert_near(levels("out.gif"), levels("a.png"))


def test_many_colours_are_dithered(photorbit):
    y, x = np.mgrid[:256, :256]
    Image.fromarray(np.dstack([x, y, (x + y) // 2]).astype("u1")).save("a.png")
    photorbit("a.png", "out.gif", COPY)
    error = levels("out.gif") - levels("a.png")
    from_afar = error.reshape(64, 4, 64, 4, 3).mean((1, 3))
    assert abs(error).mean() < 6 and abs(from_afar).mean() < 0.4 * abs(error).mean()


def test_only_what_is_wholly_transparent_stays_so(photorbit):
    pixels = np.zeros((9, 256, 4), "u1")
    pixels[..., 3] = np.arange(256) // 8 * 8
    Image.fromarray(pixels).save("a.png")
    for name in "out.gif", "on-white.ppm":
        photorbit("a.png", name, COPY)
    assert_near(levels("out.gif", "RGBA")[..., 3], 255 * (pixels[..., 3] > 0))
    assert_near(levels("out.gif")[:, 8:], levels("on-white.ppm")[:, 8:])

# SPDX-License-Identifier: GPL-3.0-or-later
"""Profiles: which are kept, which are converted, and what is said of those that cannot be used."""
import io
import struct
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageCms, PngImagePlugin

from commands import COPY, assert_near, levels
from files import PROFILE, PROPHOTO, SRGB, table_profile, to_srgb, write_tiff
from pictures import difference, read_png, write_profile

PROPHOTO_TO_SRGB = np.array(PROPHOTO) @ np.linalg.inv(SRGB)


def profile(gamma, primaries=None):
    """libpng takes a profile that compresses to next to nothing for a broken one."""
    write_profile("profile.icc", gamma, primaries)
    data = Path("profile.icc").read_bytes() + bytes(range(128))
    return struct.pack(">I", len(data)) + data[4:]


def as_shown(name):
    image = Image.open(name)
    return levels(ImageCms.profileToProfile(
        image, io.BytesIO(image.info["icc_profile"]), ImageCms.createProfile("sRGB")))


@pytest.mark.parametrize("written", ["png", "jpg", "tif", "webp"])
@pytest.mark.parametrize("read", ["png", "jpg", "tif", "webp"])
def test_a_matrix_profile_and_its_numbers_are_kept(photorbit, photo, read, written):
    wide = profile(1.8, PROPHOTO)
    photo.save(f"wide.{read}", icc_profile=wide)
    photorbit(f"wide.{read}", f"out.{written}", COPY)
    assert Image.open(f"out.{written}").info["icc_profile"] == wide
    error = abs(levels(f"out.{written}") - levels(f"wide.{read}"))
    assert error.mean() < 3 if "jpg" in (read, written) else error.max() == 0


def test_colour_settings_are_converted_to_the_profile(photorbit, photo):
    photo.save("wide.png", icc_profile=profile(1.8, PROPHOTO))
    photorbit("wide.png", "out.png", "preset=spiral background=#3080c0")
    assert_near(as_shown("out.png")[0, 0], np.array([0x30, 0x80, 0xc0]), 3)


@pytest.mark.parametrize("name", ["out.ppm", "out.bmp", "out.gif"])
def test_a_format_without_profiles_gets_srgb(photorbit, photo, name):
    photo.quantize(30).convert("RGB").save("wide.png", icc_profile=profile(1.8, PROPHOTO))
    photorbit("wide.png", name, COPY)
    assert_near(levels(name), as_shown("wide.png"), 2)


def test_a_curve_that_is_a_table_loses_nothing(photorbit):
    wide = profile(1, PROPHOTO)
    curve = b"curv" + struct.pack(">II", 0, 256) + np.rint(
        np.linspace(0, 1, 256) ** 1.5 * 65535).astype(">u2").tobytes()
    tabled = bytearray(wide + curve)
    struct.pack_into(">I", tabled, 0, len(tabled))
    for tag in b"rTRC", b"gTRC", b"bTRC":
        struct.pack_into(">2I", tabled, tabled.index(tag) + 4, len(wide), len(curve))
    stored = np.random.default_rng(3).integers(0, 65536, (30, 40, 3), "u2")
    write_tiff("a.tif", (stored, {PROFILE: bytes(tabled)}))
    photorbit("a.tif", "out.png", COPY)
    assert difference(read_png("out.png"), stored / 65535) < 0.05


def test_linear_light_gets_a_curve_where_it_has_few_bits(photorbit):
    light = np.random.default_rng(4).uniform(0.2, 0.3, (30, 40, 3))
    write_tiff("a.tif", (light.astype("f4"), {PROFILE: profile(1, PROPHOTO)}))
    photorbit("a.tif", "out.webp", COPY)
    assert_near(levels("out.webp"), 255 * to_srgb(light), 0.6)
    assert_near(as_shown("out.webp"), 255 * to_srgb(light @ PROPHOTO_TO_SRGB), 3)


def test_look_up_tables_are_converted(photorbit, photo):
    cube = np.moveaxis(np.indices((2, 2, 2)), 0, -1)
    photo.save("a.tif", icc_profile=table_profile(b"RGB ", cube[..., ::-1] @ SRGB))
    assert_near(photorbit.copy("a.tif"), 255 * to_srgb(levels(photo)[..., ::-1] / 255), 1.5)
    assert "icc_profile" not in Image.open("copy.png").info


@pytest.mark.parametrize("name", ["a.jpg", "a.tif"])
def test_cmyk_goes_by_its_profile_or_else_is_approximate(photorbit, photo, name):
    inks = Image.merge("CMYK", [*photo.convert("CMYK").split()[:3], Image.new("L", photo.size, 51)])
    inks.save(name)
    assert_near(photorbit.copy(name, saying="approximate"),
                (255 - levels(name, "CMYK")[..., :3]) * (1 - 51 / 255), 3)

    def light(ink):
        return 1 - 0.6 * ink[..., :3] - 0.4 * ink[..., 3:]

    corners = np.moveaxis(np.indices((2, 2, 2, 2)), 0, -1)
    inks.save(name, icc_profile=table_profile(b"CMYK", light(corners) @ SRGB))
    assert_near(photorbit.copy(name), 255 * to_srgb(light(levels(name, "CMYK") / 255)), 2)


def test_a_grey_profile_is_converted(photorbit, photo):
    photo.convert("L").save("a.png", icc_profile=profile(1))
    assert_near(photorbit.copy("a.png"), 255 * to_srgb(levels("a.png") / 255), 0.6)


@pytest.mark.parametrize("gamma, is_srgb", [(100000, False), (45455, True)])
def test_a_pngs_gamma_counts_as_a_profile(photorbit, photo, gamma, is_srgb):
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"gAMA", struct.pack(">I", gamma))
    photo.save("a.png", pnginfo=chunks)
    photorbit("a.png", "out.ppm", COPY)
    assert_near(levels("out.ppm"), levels(photo) if is_srgb else 255 * to_srgb(levels(photo) / 255),
                0.6)


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.tif", "a.webp"])
@pytest.mark.parametrize("is_grey", [False, True])
def test_an_unusable_profile_is_mentioned_and_left_out(photorbit, photo, name, is_grey):
    photo.save(name, icc_profile=profile(1) if is_grey else bytes(range(256)))
    assert_near(photorbit.copy(name, saying="taken as sRGB"), levels(name), 3)
    assert "icc_profile" not in Image.open("copy.png").info

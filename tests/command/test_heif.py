# SPDX-License-Identifier: GPL-3.0-or-later
"""AVIF, held against libavif's programs, and HEIC, against libheif's."""
import signal
import struct
import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageOps

from commands import COPY, PATIENCE, all_files, assert_near, levels, wait_until
from files import GPS, ORIENTATION, PROPHOTO, X_RESOLUTION, to_srgb
from pictures import difference, read_png, to_linear, write_png, write_profile

P3_TO_SRGB = np.array([[1.2249, -0.2249, 0], [-0.0421, 1.0421, 0], [-0.0196, -0.0786, 1.0983]])
BOTH = pytest.mark.parametrize("name", ["a.avif", "a.heic"])
BOTH_WRITTEN = pytest.mark.parametrize(
    "name", ["a.avif", pytest.param("a.heic", marks=pytest.mark.writes_heic)])


def call(*command):
    subprocess.run(command, check=True, timeout=PATIENCE)


def encode(name, *arguments):
    """Loses nothing but to rounding, unless the arguments say otherwise."""
    if name.endswith(".avif"):
        call("avifenc", "-s", "10", "--min", "0", "--max", "0", *arguments, "-o", name)
    else:
        call("heif-enc", "-L", "-p", "chroma=444", "-p", "preset=ultrafast", *arguments, "-o", name)


def decode(name):
    call("avifdec" if name.endswith(".avif") else "heif-convert", name, "decoded.png")
    return read_png("decoded.png")


def ramps(channels):
    """Smooth, with more than 256 levels."""
    y, x = np.mgrid[:64, :1024]
    return np.dstack([x / 1023, y / 63, 1 - x / 1023, 0.2 + x / 1279][:channels])


@BOTH
@pytest.mark.parametrize("channels", [3, 4])
@pytest.mark.parametrize("bits, tolerance", [(8, 2.1), (16, 0.7)])
def test_depth_and_alpha_are_read(photorbit, name, bits, tolerance, channels):
    write_png("a.png", ramps(channels), bits)
    encode(name, "a.png")
    photorbit(name, "out.png", COPY)
    assert difference(read_png("out.png"), read_png("a.png")) < tolerance


@pytest.mark.parametrize("depth", ["8", "10"])
@pytest.mark.parametrize("options", [
    "--yuv 420", "--yuv 422", "--yuv 400", "--range limited", "--yuv 420 --range limited",
    "--cicp 1/13/0", "--cicp 1/13/1", "--cicp 1/13/9",
    "--yuv 420 --cicp 1/13/1 --grid 2x1", "--premultiply"])
def test_it_reads_what_libavif_reads(photorbit, options, depth):
    write_png("a.png", ramps(4 if options == "--premultiply" else 3))
    encode("a.avif", "a.png", "--depth", depth, *options.split())
    photorbit("a.avif", "out.png", COPY)
    assert difference(read_png("out.png"), decode("a.avif")) < 6


@pytest.mark.parametrize("options, turn", [
    ("--irot 1", np.rot90), ("--irot 3", lambda a: np.rot90(a, 3)), ("--imir 1", np.fliplr)])
def test_a_photo_is_turned_once_though_exif_says_so_too(photorbit, photo, options, turn):
    exif = Image.Exif()
    exif[ORIENTATION] = {"--irot 1": 8, "--irot 3": 6, "--imir 1": 2}[options]
    Path("exif").write_bytes(exif.tobytes())
    encode("a.avif", "photo.png", "--exif", "exif", *options.split())
    assert_near(photorbit.copy("a.avif"), turn(levels(photo)), 2)


@pytest.mark.parametrize("turns", range(4))
@pytest.mark.parametrize("mirror", [None, 0, 1])
@pytest.mark.parametrize("depth, channels", [("8", 4), ("10", 3)])
def test_alpha_and_deep_samples_turn_too(photorbit, depth, channels, mirror, turns):
    write_png("a.png", ramps(channels))
    encode("a.avif", "a.png", "--depth", depth, "--irot", str(turns),
           *([] if mirror is None else ["--imir", str(mirror)]))
    photorbit("a.avif", "out.png", COPY)
    turned = np.rot90(ramps(channels), turns)
    expected = turned if mirror is None else np.flip(turned, mirror)
    assert difference(read_png("out.png"), expected) < 3


@pytest.mark.parametrize("name, options", [
    ("a.avif", "--yuv 400 --range limited"), ("a.avif", "--yuv 400 --range limited --depth 10"),
    ("a.avif", "--yuv 400"), ("a.heic", "")])
@pytest.mark.parametrize("channels", [[0], [0, 3]])
def test_grey_is_read_in_either_range(photorbit, name, options, channels):
    write_png("a.png", ramps(4)[..., channels])
    encode(name, "a.png", *options.split())
    photorbit(name, "out.png", COPY)
    assert difference(read_png("out.png"), read_png("a.png")) < 1.1


@BOTH_WRITTEN
def test_a_profile_is_kept(photorbit, photo, name):
    write_profile("wide.icc", 1.8, PROPHOTO)
    wide = Path("wide.icc").read_bytes()
    photo.save("wide.jpg", icc_profile=wide)
    photorbit("wide.jpg", name, COPY)
    photorbit(name, "out.tif", COPY)
    assert Image.open("out.tif").info["icc_profile"] == wide
    assert 255 * abs(decode(name) - levels("wide.jpg") / 255).mean() < 2
    assert abs(levels("out.tif") - levels("wide.jpg")).mean() < 2


@pytest.mark.parametrize("numbers, light_of", [
    ("12/13/6", lambda stored: to_linear(stored) @ P3_TO_SRGB.T), ("2/2/6", to_linear),
    ("1/8/6", lambda stored: stored), ("1/5/6", lambda stored: stored ** 2.8),
    ("1/1/6", lambda v: np.where(v < 0.081, v / 4.5, ((v + 0.099) / 1.099) ** (1 / 0.45)))])
def test_numbered_colours_are_honoured(photorbit, photo, numbers, light_of):
    encode("a.avif", "photo.png", "--depth", "12", "--cicp", numbers)
    photorbit("a.avif", "out.ppm", COPY)
    assert_near(photorbit.copy("out.ppm"), 255 * to_srgb(light_of(levels(photo) / 255)), 2)


@pytest.mark.parametrize("curve, paper, peak", [(16, 0.5807, 10000 / 203), (18, 0.75, 1000 / 203)])
def test_hdr_has_paper_at_white_and_keeps_what_is_brighter(photorbit, curve, paper, peak):
    for stored, light in (paper, 1), (1, peak):
        write_png("a.png", np.full((16, 16, 3), stored), 16)
        encode("a.avif", "a.png", "--cicp", f"9/{curve}/9")
        photorbit("a.avif", "out.tif", COPY)
        photorbit("out.tif", "dimmer.tif", COPY, "exposure=-3")
        photorbit("dimmer.tif", "out.png", COPY, "exposure=-3")
        assert 64 * to_linear(read_png("out.png")).mean() == pytest.approx(light, rel=0.02)


@BOTH
def test_of_several_frames_it_takes_the_first_and_says_so(photorbit, photo, name):
    ImageOps.invert(photo).save("second.png")
    encode(name, "photo.png", "second.png")
    assert_near(photorbit.copy(name, saying="only the first"), levels(photo), 2)


@BOTH_WRITTEN
@pytest.mark.parametrize("size", [(301, 201), (1, 1), (7, 90)])
@pytest.mark.parametrize("preset", ["neon", "spiral background=transparent"])
def test_a_picture_loses_less_than_a_good_jpeg(photorbit, photo, name, preset, size):
    for picture in "a.png", name:
        photorbit("photo.png", picture, f"preset={preset} output-width={size[0]}",
                  f"output-height={size[1]}")
    photorbit(name, "back.png", COPY)
    Image.open("a.png").convert("RGB").save("a.jpg", quality=90, subsampling=0)
    allowed = max(1, abs(levels("a.jpg") - levels("a.png")).mean())
    for found in decode(name), read_png("back.png"):
        assert found.shape == read_png("a.png").shape
        assert 255 * abs(found - read_png("a.png")).mean() <= allowed


@BOTH_WRITTEN
@pytest.mark.parametrize("channels", [3, 4])
def test_a_deep_photo_stays_deep(photorbit, name, channels):
    write_png("a.png", ramps(channels), 16)
    photorbit("a.png", name, COPY)
    found = decode(name)
    assert difference(found, ramps(channels)) < 3 and len(np.unique(found[..., 0])) > 900


@pytest.mark.posix
@BOTH
def test_a_signal_during_the_encoding_leaves_nothing_behind(photorbit, name):
    Image.fromarray(np.random.default_rng(3).integers(0, 256, (2000, 3000, 3), "u1")).save("a.ppm")
    before = all_files()
    with photorbit.in_background("a.ppm", name, COPY) as process:
        def threads():
            return subprocess.run(["ps", "-Lo", "comm=", str(process.pid)], text=True,
                                  stdout=subprocess.PIPE).stdout.split()
        wait_until(lambda: "encoder" in threads())
        process.send_signal(signal.SIGTERM)
        assert process.wait(PATIENCE) == -signal.SIGTERM
    assert all_files() == before


@BOTH
@pytest.mark.parametrize("share", [0.02, 0.1, 0.5, 0.97])
def test_a_file_that_is_cut_short_is_refused(photorbit, photo, name, share):
    encode(name, "photo.png")
    data = Path(name).read_bytes()
    Path(name).write_bytes(data[:int(share * len(data))])
    photorbit.refuses(name, "out.png", saying=f"{name}: The file is damaged or cut short")


@BOTH
def test_a_file_whose_pixels_are_zeroed_is_refused(photorbit, photo, name):
    encode(name, "photo.png")
    data = Path(name).read_bytes()
    Path(name).write_bytes(data[:data.index(b"mdat") + 4].ljust(len(data), b"\0"))
    done = photorbit.attempt(name, "out.png")  # dav1d prints a line of its own
    assert done.returncode == 1 and "damaged" in done.stderr and not Path("out.png").exists()


def test_a_huge_photo_is_refused_by_its_header(photorbit, photo):
    encode("a.avif", "photo.png")
    Path("a.avif").write_bytes(Path("a.avif").read_bytes().replace(
        struct.pack(">2I", 75, 50), struct.pack(">2I", 30000, 20000)))
    photorbit.refuses("a.avif", "out.png", saying="30000 x 20000 pixels; the limit is 500")


@BOTH_WRITTEN
def test_resolution_is_kept_but_no_position(photorbit, photo, name):
    exif = Image.Exif()
    exif.update({X_RESOLUTION: 300, X_RESOLUTION + 1: 150, GPS: {18: "secret place"}})
    photo.save("a.jpg", exif=exif)
    encode(name, "a.jpg")
    assert b"secret place" in Path(name).read_bytes()
    photorbit(name, "copy-" + name, COPY)
    assert b"secret place" not in Path("copy-" + name).read_bytes()
    photorbit.copy("copy-" + name)
    assert Image.open("copy.png").info["dpi"] == pytest.approx((300, 150), abs=0.02)

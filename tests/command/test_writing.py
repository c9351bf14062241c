# SPDX-License-Identifier: GPL-3.0-or-later
"""What the pictures' files hold, and that none is ever half written."""
import os
import pty
import resource
import signal
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, JpegImagePlugin

from commands import (COPY, ENDLESS, EXTENSIONS, PATIENCE, all_files, assert_near, levels,
                      wait_until)
from files import GPS, X_RESOLUTION, Y_RESOLUTION, write_tiff
from pictures import difference, read_png, write_png


@pytest.mark.parametrize("name, kind", [
    ("a.TIF", "TIFF"), ("a.tiff", "TIFF"), ("a.webp", "WEBP"), ("a.bmp", "BMP"),
    ("a.ppm", "PPM")])
def test_lossless_formats_lose_nothing(photorbit, photo, name, kind):
    for picture in "a.png", name:
        photorbit("photo.png", picture, "preset=spiral output-width=700 output-height=300")
    assert (Image.open(name).format, Image.open(name).mode) == (kind, "RGB")
    assert_near(levels(name), levels("a.png"))


@pytest.mark.parametrize("name", ["a.jpg", "a.JPEG", "a.jfif"])
def test_jpeg_is_fit_to_print(photorbit, photo, name):
    for picture in "a.png", name:
        photorbit("photo.png", picture, "preset=neon output-width=300 output-height=200")
    assert JpegImagePlugin.get_sampling(Image.open(name)) == 0  # 4:4:4
    assert abs(levels(name) - levels("a.png")).mean() < 2.5


@pytest.mark.parametrize("name", ["b.png", "b.tif", "b.ppm"])
def test_16_bits_are_kept(photorbit, name):
    pixels = np.arange(3 << 16).reshape(256, 256, 3) % 65536 / 65535
    write_png("a.png", pixels, 16)
    photorbit("a.png", name, COPY)
    photorbit(name, "c.png", COPY)
    assert_near(65535 * read_png("c.png"), 65535 * pixels, 1.01)


def test_floats_are_not_clipped(photorbit):
    write_tiff("bright.tif", (np.full((4, 4, 3), 4, "f4"), {}))
    photorbit("bright.tif", "kept.tif", COPY)
    photorbit("kept.tif", "dimmed.png", COPY, "exposure=-3")
    assert difference(read_png("dimmed.png"), np.full((4, 4, 3), 0.7354)) < 0.1  # half the light


@pytest.mark.parametrize("name", ["a.png", "a.tif", "a.webp", "a.bmp"])
def test_one_transparent_pixel_far_down_brings_alpha(photorbit, name):
    pixels = np.full((1100, 2100, 4), 255, "u1")  # several bands
    pixels[..., 0] = np.arange(1100)[:, None] % 251
    pixels[-1, -1, 3] = 128
    Image.fromarray(pixels).save("photo.tif")
    photorbit("photo.tif", name, COPY)
    assert_near(levels(name, "RGBA"), pixels.astype(int))
    assert sorted(os.listdir()) == [name, "photo.tif"]


@pytest.mark.parametrize("extension", ["jpg", "ppm"])
def test_formats_without_alpha_are_flattened_on_white(photorbit, photo, extension):
    for background in "transparent", "white":
        photorbit("photo.png", f"{background}.{extension}", "preset=spiral",
                  f"background={background}")
    assert abs(levels(f"transparent.{extension}") - levels(f"white.{extension}")).mean() < 0.1


@pytest.mark.parametrize("extension", ["png", "jpg", "tif", "webp", "bmp"])
def test_resolution_is_kept_and_turns_with_the_photo(photorbit, photo, extension):
    exif = Image.Exif()
    exif[274] = 6
    photo.save("a.jpg", dpi=(300, 150), exif=exif)
    photorbit("a.jpg", f"b.{extension}")
    photorbit(f"b.{extension}", "c.png")
    written = Image.open(f"b.{extension}")
    assert (written.info.get("dpi") or [written.getexif()[X_RESOLUTION + i] for i in (0, 1)]
            ) == pytest.approx((150, 300), abs=0.02)
    assert Image.open("c.png").info["dpi"] == pytest.approx((150, 300), abs=0.02)


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_the_photos_position_stays_private(photorbit, photo, extension):
    exif = Image.Exif()
    exif.update({X_RESOLUTION: 300, Y_RESOLUTION: 300, GPS: {18: "secret place"}})
    photo.save("a.jpg", exif=exif)
    assert b"secret place" in Path("a.jpg").read_bytes()
    photorbit("a.jpg", f"b.{extension}")
    assert b"secret place" not in Path(f"b.{extension}").read_bytes()
    assert GPS not in Image.open(f"b.{extension}").getexif()


def test_the_photo_is_never_replaced(photorbit, photo):
    os.symlink("photo.png", "link.png")
    os.link("photo.png", "twin.png")
    for pair in [("photo.png", "./photo.png"), ("photo.png", "link.png"), ("link.png", "photo.png"),
                 ("photo.png", "twin.png")]:
        photorbit.refuses(*pair, saying="would replace a file that it is made from")


@pytest.mark.posix
def test_an_old_picture_is_replaced_and_stays_private(photorbit, photo):
    name = "n" * 251 + ".png"  # as long as a name can be
    Path(name).touch(0o600)
    photorbit("photo.png", name, COPY)
    assert_near(levels(name), levels(photo))
    assert Path(name).stat().st_mode & 0o777 == 0o600


@pytest.mark.posix
@pytest.mark.parametrize("room", [100, 20000])
@pytest.mark.parametrize("extension", [*EXTENSIONS, "avif", "heic"])
def test_running_out_of_room_keeps_the_old_picture(photorbit, photo, extension, room):
    Path(f"old.{extension}").write_text("precious")
    photorbit.refuses("photo.png", f"old.{extension}", "output-width=600 output-height=400",
                      saying=f"old.{extension}: File too large",
                      preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))


@pytest.mark.posix
@pytest.mark.parametrize("number, extension", [
    *((signal.SIGINT, extension) for extension in EXTENSIONS),
    (signal.SIGTERM, "png"), (signal.SIGHUP, "png")])
def test_a_signal_leaves_nothing_behind(photorbit, photo, number, extension):
    Path(f"old.{extension}").write_text("precious")
    before = all_files()
    with photorbit.in_background(
            "photo.png", f"old.{extension}", ENDLESS,
            preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)) as process:
        wait_until(lambda: len(os.listdir()) > len(before))
        process.send_signal(number)
        assert process.wait(PATIENCE) == -number
    assert all_files() == before


@pytest.mark.posix
def test_a_terminal_gets_a_bar_that_is_cleared(photorbit, photo):
    screen, terminal = pty.openpty()
    done = photorbit.attempt("photo.png", "a.png", "output-width=900 output-height=600",
                             stderr=terminal)
    os.write(terminal, b"$")
    shown = b""
    while not shown.endswith(b"$"):
        shown += os.read(screen, 1 << 16)
    os.close(screen)
    os.close(terminal)
    *bars, blank, _ = shown.split(b"\r")[1:]
    shares = [int(bar.split()[-1].rstrip(b"%")) for bar in bars]
    assert done.returncode == 0 and shares == sorted(shares) and len(shares) > 2
    assert blank == b" " * len(bars[-1])

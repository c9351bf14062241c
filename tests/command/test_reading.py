# SPDX-License-Identifier: GPL-3.0-or-later
"""Photos as people bring them."""
import io
import os
import struct
import zlib
from pathlib import Path

import numpy as np
import png
import pytest
from PIL import Image, ImageOps, PngImagePlugin

from commands import COPY, EXTENSIONS, assert_near, levels
from files import EXTRA_SAMPLES, ORIENTATION, PHOTOMETRIC, SUBFILE_TYPE, write_tiff
from pictures import difference, read_png, to_linear, write_png


def oriented(orientation):
    exif = Image.Exif()
    exif[ORIENTATION] = orientation
    return exif


@pytest.mark.parametrize("name, mode, options", [
    *(("a.png", mode, {}) for mode in ("1", "L", "P")),
    ("a.jpg", "RGB", {}), ("a.jpg", "L", {}), ("a.jpg", "RGB", {"progressive": True}),
    *(("a.tif", mode, {}) for mode in ("1", "L", "P", "RGB", "RGBX")),
    *(("a.tif", "RGB", {"compression": kind}) for kind in ("tiff_lzw", "packbits", "jpeg")),
    ("a.tif", "YCbCr", {"compression": "jpeg"}), ("a.tif", "1", {"compression": "group4"}),
    ("a.webp", "RGB", {}), ("a.webp", "RGB", {"lossless": True}),
    *(("a.bmp", mode, {}) for mode in ("1", "L", "P", "RGB")),
    ("a.ppm", "RGB", {}), ("a.pgm", "L", {})])
def test_it_reads_what_pillow_reads_whatever_the_name(photorbit, photo, name, mode, options):
    photo.convert(mode).save(name, **options)
    os.rename(name, "misnamed.png")
    assert_near(photorbit.copy("misnamed.png"), levels("misnamed.png"), 3 if name == "a.jpg" else 0)


@pytest.mark.parametrize("name, mode", [
    ("a.png", "RGBA"), ("a.png", "LA"), ("a.png", "P"), ("a.tif", "RGBA"), ("a.tif", "LA"),
    ("a.webp", "RGBA")])
def test_alpha_is_read(photorbit, photo, name, mode):
    photo.putalpha(Image.linear_gradient("L").resize(photo.size).point(lambda a: max(a, 20)))
    photo.convert(mode).save(name)
    photorbit.copy(name)
    assert_near(levels("copy.png", "RGBA"), levels(name, "RGBA"))


@pytest.mark.parametrize("orientation", range(1, 9))
@pytest.mark.parametrize("name, mode", [
    ("a.png", "RGB"), ("a.jpg", "RGB"), ("a.webp", "RGB"), ("a.tif", "RGB"), ("a.tif", "P")])
def test_photo_is_turned_upright(photorbit, photo, name, mode, orientation):
    photo.convert(mode).save(name)
    stored = Image.fromarray(photorbit.copy(name).astype("u1"))
    stored.info["exif"] = oriented(orientation).tobytes()
    photo.convert(mode).save(name, exif=oriented(orientation))
    assert_near(photorbit.copy(name), levels(ImageOps.exif_transpose(stored)))
    assert ORIENTATION not in Image.open("copy.png").getexif()


def test_orientation_is_found_in_a_pngs_text(photorbit, photo):
    exif, text = oriented(6).tobytes(), PngImagePlugin.PngInfo()
    digits = exif.hex("\n", -9)
    text.add_text("Raw profile type exif", f"\nexif\n{len(exif):8}\n{digits}\n", zip=True)
    photo.save("a.png", pnginfo=text)
    assert_near(photorbit.copy("a.png"), np.rot90(levels(photo), -1))


def test_an_interlaced_png_keeps_its_16_bits(photorbit):
    pixels = np.random.default_rng(1).integers(0, 65536, (20, 90))
    with open("a.png", "wb") as file:
        writer = png.Writer(30, 20, greyscale=False, bitdepth=16, interlace=True)
        writer.write(file, pixels.tolist())
    photorbit("a.png", "out.png", COPY)
    assert_near(65535 * read_png("out.png"), pixels.reshape(20, 30, 3), 1.01)


@pytest.mark.parametrize("layout", [
    {}, {"order": ">"}, {"tile": 16}, {"is_planar": True}, {"tile": 32, "is_planar": True}])
@pytest.mark.parametrize("kind, tolerance", [
    ("u1", 0.51), ("u2", 0.01), ("u4", 0.01), ("f2", 0.2), ("f4", 0.01), ("f8", 0.01)])
def test_tiff_in_every_layout(photorbit, kind, tolerance, layout):
    shown = np.random.default_rng(2).integers(0, 256, (37, 45, 4)) / 255
    stored = (np.dstack([to_linear(shown[..., :3]), shown[..., 3]]) if kind[0] == "f" else
              np.rint(shown * np.iinfo(kind).max))
    write_tiff("a.tif", (stored.astype(kind), {EXTRA_SAMPLES: 2}), **layout)
    photorbit("a.tif", "out.png", COPY)
    assert difference(read_png("out.png"), shown) < tolerance


def test_tiff_that_is_premultiplied_or_inverted(photorbit):
    grey = np.tile(np.arange(0, 256, 5, dtype="u1"), (9, 1))[..., None]
    write_tiff("a.tif", (np.dstack([grey // 5, np.full_like(grey, 51)]), {EXTRA_SAMPLES: 1}))
    write_tiff("b.tif", (255 - grey, {PHOTOMETRIC: 0}))
    for name in "a.tif", "b.tif":
        assert_near(photorbit.copy(name), np.repeat(grey, 3, 2).astype(int))


@pytest.mark.parametrize("step", [1, -1])
def test_a_tiffs_thumbnail_is_passed_over(photorbit, photo, step):
    pages = [(np.asarray(photo), {}), (np.zeros((8, 12, 3), "u1"), {SUBFILE_TYPE: 1})]
    write_tiff("a.tif", *pages[::step])
    assert_near(photorbit.copy("a.tif"), levels(photo))
    write_tiff("raw.dng", pages[1])
    photorbit.refuses("raw.dng", "out.png", saying="Only a thumbnail")


@pytest.mark.parametrize("name", ["a.png", "a.tif", "a.webp"])
def test_of_several_frames_it_takes_the_first_and_says_so(photorbit, photo, name):
    photo.save(name, save_all=True, append_images=[ImageOps.invert(photo)], lossless=True)
    assert_near(photorbit.copy(name, saying="only the first"), levels(photo))


def test_a_ppm_may_have_comments_and_any_white(photorbit):
    Path("a.pgm").write_bytes(b"P5 # 9 9\n3\t1\n#\n1000\n" + struct.pack(">3H", 0, 200, 1000))
    photorbit("a.pgm", "out.png", COPY)
    assert difference(read_png("out.png"), np.array([[[0], [0.2], [1]]])) < 0.01


def test_a_grey_photo_under_a_colour_preset_gives_colour(photorbit, photo):
    photo.convert("L").save("grey.png")
    photo.convert("L").convert("RGB").save("rgb.png")
    for name in "grey.png", "rgb.png":
        photorbit(name, "neon-" + name, "preset=neon")
    assert_near(levels("neon-grey.png"), levels("neon-rgb.png"))
    assert np.ptp(levels("neon-grey.png"), axis=2).max() > 100


@pytest.mark.parametrize("share", [0.01, 0.5, 0.97])
@pytest.mark.parametrize("extension", EXTENSIONS)
def test_a_file_that_is_cut_short_is_refused(photorbit, photo, extension, share):
    file = Path(f"a.{extension}")
    photo.save(file)
    file.write_bytes(file.read_bytes()[:int(share * file.stat().st_size)])
    photorbit.refuses(file, "out.png", saying=f"{file}: The file is damaged or cut short")


@pytest.mark.parametrize("name, options", [
    ("a.png", {}), ("a.jpg", {}), ("a.tif", {"compression": "tiff_adobe_deflate"}),
    ("a.tif", {"compression": "jpeg"})])
def test_corrupt_pixels_are_refused(photorbit, photo, name, options):
    photo.save(name, **options)
    data = bytearray(Path(name).read_bytes())
    data[len(data) // 2:len(data) // 2 + 40] = b"\xff\xd3" * 20
    Path(name).write_bytes(data)
    photorbit.refuses(name, "out.png", saying="damaged")


def test_a_cameras_padding_is_no_damage_but_other_leftovers_are(photorbit, photo):
    photo.save("a.jpg")
    data = Path("a.jpg").read_bytes()
    Path("padded.jpg").write_bytes(data[:-2] + bytes(50) + data[-2:] + b"a motion photo's film")
    assert_near(photorbit.copy("padded.jpg"), photorbit.copy("a.jpg"))
    Path("shifted.jpg").write_bytes(data[:-2] + b"\x55" * 50 + data[-2:])
    photorbit.refuses("shifted.jpg", "out.png", saying="damaged")


def test_a_huge_photo_is_refused_by_its_header(photorbit, photo):
    write_png("huge.png", np.zeros((1, 1, 3)))
    data = Path("huge.png").read_bytes()
    header = b"IHDR" + struct.pack(">2I", 60000, 50000) + data[24:29]
    Path("huge.png").write_bytes(data[:12] + header + struct.pack(">I", zlib.crc32(header))
                                 + data[33:])
    jpeg = io.BytesIO()
    photo.save(jpeg, "JPEG")
    Path("huge.jpg").write_bytes(jpeg.getvalue().replace(struct.pack(">B2H", 8, 50, 75),
                                                         struct.pack(">B2H", 8, 50000, 60000)))
    write_tiff("huge.tif", (np.zeros((1, 1, 3), "u1"), {256: 60000, 257: 50000, 278: 50000}))
    Path("huge.ppm").write_text("P6 60000 50000 255 ")
    for name in "huge.png", "huge.jpg", "huge.tif", "huge.ppm":
        photorbit.refuses(name, "out.png", saying="60000 x 50000 pixels; the limit is 500")


def test_what_is_no_photo_is_refused(photorbit, photo):
    Path("empty.png").touch()
    photo.save("a.tga")
    write_tiff("signed.tif", (np.zeros((2, 2, 3), "i2"), {}))
    for name, cause in [("empty.png", "is empty"), ("a.tga", "can be read: PNG, JPEG, TIFF, WebP"),
                        ("signed.tif", "This kind of TIFF")]:
        photorbit.refuses(name, "out.png", saying=cause)


@pytest.mark.posix
def test_a_pipe_is_refused(photorbit):
    os.mkfifo("pipe.png")
    photorbit.refuses("pipe.png", "out.png", saying="not an ordinary file")


def test_what_is_known_of_an_xcf_without_gimp(photorbit, photo):
    photorbit.environment["PATH"] = os.getcwd()
    for size, cause in [(struct.pack(">2I", 75, 50), "Install GIMP"), (b"", "cut short"),
                        (struct.pack(">2I", 60000, 50000), "the limit is 500")]:
        Path("a.xcf").write_bytes(b"gimp xcf v011\0" + size)
        photorbit.refuses("a.xcf", "out.png", saying=cause)
    photorbit.refuses("photo.png", "out.xcf", saying="cannot be written")

# SPDX-License-Identifier: GPL-3.0-or-later
"""The photorbit command gives GIMP's pictures, and shares its maps and folders of frames.

tests/data/portrait.jpg is NASA's portrait of Eileen Collins, cropped; it is in the public domain.
"""
import shutil
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from hosts import PROJECT, run
from pictures import difference, read_png, write_png, write_profile
from xcf_cases import *  # noqa: F401, F403

GENRES = {"trap": "preset=spiral", "graded": "preset=filigree saturation=1.5 edges=1",
          "fold": "preset=taffy samples=8", "buddhabrot": "preset=crystal-ball samples=8"}
SPIN = "preset=spiral photo-turns=1 seconds=0.2 fps=20"


@pytest.fixture
def command(build, photo):
    return build / "command/photorbit"


@pytest.fixture
def photorbit(command, gimp):
    def succeed(*arguments):
        assert run([command, *arguments], gimp.environment) == (0, "")
    return succeed


def assert_alike(name):
    """The two round a photo's light differently, which may move a picture by one level."""
    ours, gimps = read_png(f"command-{name}.png"), read_png(f"gimp-{name}.png")
    assert ours.shape == gimps.shape and ours.std() > 0.02, name
    assert difference(ours, gimps) < 1.1, name


def test_every_genre_gives_gimps_picture(photorbit, gimp, photo, tmp_path):
    shutil.copy(PROJECT / "tests/data/portrait.jpg", tmp_path)
    jobs = {f"{name}-{genre}": (name, settings) for name in ("photo.png", "portrait.jpg")
            for genre, settings in GENRES.items()}
    gimp.run("".join(f'(photorbit-file "{name}" "gimp-{job}.png" "{settings}")'
                     for job, (name, settings) in jobs.items()))
    for job, (name, settings) in jobs.items():
        photorbit(name, f"command-{job}.png", settings)
        assert_alike(job)


def test_a_wide_and_deep_photo_gives_gimps_picture(photorbit, gimp, photo, tmp_path):
    write_profile("wide.icc", 1.8, [(0.7977, 0.2880, 0), (0.1352, 0.7119, 0), (0.0313, 0, 0.8249)])
    write_png("deep.png", photo ** 1.1, 16)
    gimp.run(f"""(open "deep.png")
        (gimp-image-set-color-profile-from-file image "{tmp_path.as_uri()}/wide.icc")
        (gimp-file-save RUN-NONINTERACTIVE image layer "wide.tif" "wide.tif")""" + "".join(
        f'(photorbit-file "wide.tif" "gimp-{genre}.png" "{settings}")'
        for genre, settings in GENRES.items()))
    for genre, settings in GENRES.items():
        photorbit("wide.tif", f"command-{genre}.png", settings)
        assert_alike(genre)
        assert Path(f"command-{genre}.png").read_bytes()[24] == 16
        assert Image.open(f"command-{genre}.png").info["icc_profile"] == Path(
            "wide.icc").read_bytes()


def test_each_paints_through_the_others_map(photorbit, gimp, photo):
    fractal = "preset=spiral image-scale=0.5 coloring=map"
    photorbit("photo.png", "command.tif", fractal)
    gimp.run(f"""(open "photo.png") (define photo layer) (open "command.tif")
        (plug-in-photorbit-remap RUN-NONINTERACTIVE image layer 1 (vector photo) "photorbit" "")
        (gimp-image-convert-precision image PRECISION-U16-GAMMA)
        (save (active-layer) "gimp-painted.png")
        (open "photo.png") (gimp-image-convert-precision image PRECISION-FLOAT-LINEAR)
        (photorbit layer "{fractal}")
        (gimp-file-save RUN-NONINTERACTIVE image layer "gimp.tif" "gimp.tif")""")
    for name in "command.tif", "gimp.tif":
        photorbit("--map", name, "photo.png", "command-painted.png")
        assert_alike("painted")


def test_one_resumes_the_frames_that_the_other_began(photorbit, gimp, photo):
    names = ["photo.png", "photo.jpg", "photo.tif", "photo.webp", "deep.png", "cutout.png"]
    for name in names[1:4]:
        Image.open("photo.png").save(name)
    write_png("deep.png", photo ** 1.1, 16)
    write_png("cutout.png", np.dstack([photo, photo[..., 0]]))
    for name in names:
        photorbit(name, f"{name}-shared/", SPIN, "last-frame=1")
    begun = {path: path.read_bytes() for path in Path().glob("*-shared/*")}
    gimp.run("".join(f"""(open "{name}") (plug-in-photorbit-animate RUN-NONINTERACTIVE image layer
                                          "{SPIN} last-frame=3" "{name}-shared")"""
                     for name in names))
    continued = {path: path.read_bytes() for path in Path().glob("*-shared/*")}
    assert begun.items() <= continued.items() and len(continued) == 3 * len(names)
    for name in names:
        photorbit(name, f"{name}-shared/", SPIN)
        photorbit(name, f"{name}-alone/", SPIN)
        for frame in range(1, 5):
            assert difference(*(read_png(f"{name}-{folder}/frame-0000{frame}.png")
                                for folder in ("shared", "alone"))) < 1.1, name
    assert {path: path.read_bytes() for path in continued} == continued

# SPDX-License-Identifier: GPL-3.0-or-later
"""photorbit --subject"""
import re

import pytest
from PIL import Image

from commands import PROJECT

PORTRAIT = PROJECT / "data/photos/portrait.jpg"
ORIENTATION = 0x112


def subject_of(photorbit, path):
    line = re.fullmatch(r"subject-x=([\d.]+) subject-y=([\d.]+) subject-size=([\d.]+)\n",
                        photorbit("--subject", path))
    return [float(number) for number in line.groups()]


def test_prints_the_head(photorbit):
    assert subject_of(photorbit, PORTRAIT) == pytest.approx([0.48, 0.22, 0.65], abs=0.04)


def test_a_flat_photo_is_its_own_subject(photorbit):
    Image.new("RGB", (30, 20), "teal").save("flat.png")
    assert photorbit("--subject", "flat.png") == "subject-x=0.5 subject-y=0.5 subject-size=1\n"


def test_the_photo_is_turned_upright_first(photorbit):
    exif = Image.Exif()
    exif[ORIENTATION] = 6
    Image.open(PORTRAIT).rotate(90, expand=True).save("sideways.jpg", exif=exif, quality=95)
    assert subject_of(photorbit, "sideways.jpg") == pytest.approx(subject_of(photorbit, PORTRAIT),
                                                                  abs=0.02)


@pytest.mark.posix
def test_a_full_disk_is_a_failure(photorbit):
    with open("/dev/full", "w") as full:
        done = photorbit.attempt("--subject", PORTRAIT, stdout=full)
    assert done.returncode == 1 and "No space" in done.stderr

# SPDX-License-Identifier: GPL-3.0-or-later
"""The command reads XCF through GIMP 3, with its filters."""
from pathlib import Path

import pytest

from pictures import difference, read_png
from xcf_cases import *  # noqa: F401, F403
from xcf_cases import COPY


@pytest.fixture
def command(home):
    return home / ".local/bin/photorbit"


def test_an_xcfs_filters_count_and_a_missing_one_is_refused(gimp, attempt):
    gimp.run("""(open "photo.png")
        (gimp-drawable-append-new-filter layer "gegl:invert-gamma" "" LAYER-MODE-REPLACE 1.0)
        (save "a.xcf")""")
    assert attempt("a.xcf", "out.png", COPY) == (0, "")
    assert difference(read_png("out.png"), 1 - read_png("photo.png")) < 1.1
    Path("b.xcf").write_bytes(Path("a.xcf").read_bytes().replace(b"gegl:invert", b"gegl:absent"))
    status, output = attempt("b.xcf", "out.png")
    assert status == 1 and "gegl:absent" in output, output

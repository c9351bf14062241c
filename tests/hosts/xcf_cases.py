# SPDX-License-Identifier: GPL-3.0-or-later
"""The command reads XCF through either GIMP. The importer provides `gimp` and `command`."""
import os
import signal
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from hosts import PATIENCE, in_background, run, wait_until
from pictures import difference, read_png, to_linear, write_png, write_profile

COPY = "iterations=0 image-scale=1 quality=draft"
ADD_LAYER = """(define top-layer (car (gimp-layer-new-from-drawable layer image)))
               (gimp-image-insert-layer image top-layer 0 0)"""


@pytest.fixture
def environment(gimp):
    """With a folder for temporary files, which must be left empty."""
    scratch = Path('scratch " é').resolve()
    scratch.mkdir()
    yield {**gimp.environment, "TMPDIR": str(scratch)}
    assert not os.listdir(scratch)


@pytest.fixture
def attempt(command, environment):
    return lambda *arguments: run([command, *arguments], environment)


def test_an_xcf_is_flattened_whatever_its_name_and_locks(gimp, attempt):
    write_png("a.png", np.dstack([read_png("photo.png"), read_png("photo.png")[..., 0]]))
    gimp.run(f"""(open "a.png") {ADD_LAYER}
        (gimp-layer-set-mode top-layer LAYER-MODE-DIFFERENCE) (gimp-layer-set-offsets top-layer 9 5)
        (gimp-image-resize image 170 120 3 4) (gimp-layer-set-lock-alpha layer TRUE)
        (gimp-item-set-lock-content layer TRUE) (gimp-item-set-lock-position layer TRUE)
        (gimp-image-select-rectangle image CHANNEL-OP-REPLACE 5 5 20 20)
        (save-xcf "a.xcf") (photorbit-file "a.xcf" "gimps.png" "{COPY}")""")
    name = 'caf\udce9 "); $(x) \\ %s.jpg'
    os.rename("a.xcf", name)
    assert attempt(name, "ours.png", COPY) == (0, "")
    assert read_png("ours.png").shape == (120, 170, 4)
    assert difference(read_png("ours.png"), read_png("gimps.png")) < 1.1


def test_an_xcf_keeps_its_depth_and_colours_and_gets_a_png_in_a_folder(gimp, attempt):
    write_profile("wide.icc", 1.8, [(0.7977, 0.2880, 0), (0.1352, 0.7119, 0), (0.0313, 0, 0.8249)])
    wide = Path("wide.icc").read_bytes()
    Image.open("photo.png").save("wide.tif", icc_profile=wide)
    Image.open("photo.png").quantize().save("indexed.png")
    Image.open("photo.png").convert("L").save("grey.png")
    write_png("deep.png", read_png("photo.png") ** 1.1, 16)
    os.mkdir("photos")
    names = ["wide.tif", "indexed.png", "grey.png", "deep.png"]
    gimp.run("".join(f'(open "{name}") (save-xcf "photos/{name}.xcf")' for name in names) + """
        (gimp-image-convert-precision image PRECISION-U16-LINEAR) (save-xcf "linear.xcf")""")
    assert attempt("photos", "pictures", COPY) == (0, "")
    for name in names:
        assert attempt(name, "direct.png", COPY) == (0, "")
        assert difference(read_png(f"pictures/{name}.xcf.png"), read_png("direct.png")) < 0.1, name
    assert Image.open("pictures/wide.tif.xcf.png").info["icc_profile"] == wide
    assert "Kept" in attempt("photos", "pictures", COPY)[1]
    assert attempt("linear.xcf", "out.ppm", COPY) == attempt("out.ppm", "out.png", COPY) == (0, "")
    assert difference(read_png("out.png"), read_png("deep.png")) < 0.3


def test_an_xcfs_floats_are_not_clipped(gimp, attempt):
    gimp.run("""(open "photo.png") (gimp-image-convert-precision image PRECISION-FLOAT-LINEAR)"""
             + ADD_LAYER + """(gimp-layer-set-mode top-layer LAYER-MODE-ADDITION)
                                (save-xcf "a.xcf")""")
    assert attempt("a.xcf", "out.ppm", COPY, "exposure=-1") == (0, "")
    assert attempt("out.ppm", "out.png", COPY) == (0, "")
    assert difference(to_linear(read_png("out.png")), to_linear(read_png("photo.png"))) < 0.5


def test_an_xcf_that_would_give_a_wrong_picture_is_refused(gimp, attempt):
    gimp.run(f"""(open "photo.png") (gimp-item-set-visible layer FALSE) (save-xcf "hidden.xcf")
                 (open "photo.png") {ADD_LAYER} (save-xcf "a.xcf")""")
    data = Path("a.xcf").read_bytes()
    for contents, cause in [(data[:len(data) // 4], "damaged or cut short"),
                            (data[:len(data) * 9 // 10], "damaged or cut short"),
                            (b"gimp xcf v099" + data[13:], "unsupported XCF file version"),
                            (Path("hidden.xcf").read_bytes(), "no visible layer")]:
        Path("b.xcf").write_bytes(contents)
        status, output = attempt("b.xcf", "out.png")
        assert status == 1 and output.startswith("photorbit: b.xcf: ") and cause in output
        assert not Path("out.png").exists()


@pytest.mark.parametrize("send", [os.kill, os.killpg])
def test_a_signal_ends_gimp_too(gimp, command, environment, send):
    gimp.run('(open "photo.png") (save-xcf "a.xcf")')
    with in_background([command, "a.xcf", "out.png"], environment) as process:
        child = wait_until(lambda: run(["pgrep", "-P", str(process.pid)], environment)[1].strip())
        send(process.pid, signal.SIGTERM)
        assert process.wait(PATIENCE) == -signal.SIGTERM
        assert not Path("/proc", child).exists() and not Path("out.png").exists()

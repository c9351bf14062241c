# SPDX-License-Identifier: GPL-3.0-or-later
"""What plug-in-photorbit paints, in each kind of drawable."""
from pathlib import Path

import numpy as np
import pytest

from hosts import PROJECT, kernels_run_by_pocl
from pictures import (as_rgba, difference,  read_png, to_linear, write_pfm, write_png,
                      write_profile)

SCENE = "iterations=30 zoom=0.9"
HOLES = "trap-shape=disc trap-mode=first trap-size=0.5 iterations=30"
COPY = "iterations=0 image-scale=1"
RED, GREEN, BLUE = (0.4361, 0.2225, 0.0139), (0.3851, 0.7169, 0.0971), (0.1431, 0.0606, 0.7141)


def filtered(gimp, settings, before="", photo="photo.png"):
    gimp.run(f'(open "{photo}") {before} (photorbit layer "{settings}") (save layer "out.png")')
    return read_png("out.png")


@pytest.mark.parametrize("depth", [8, 16])
@pytest.mark.parametrize("channels", [[1], [1, 3], [0, 1, 2], [0, 1, 2, 3]],
                         ids=["grey", "grey-alpha", "rgb", "rgba"])
def test_equals_the_operation(gimp, gegl, channels, depth):
    cutout = read_png(PROJECT / "data/photos/cutout.png")[::3, ::3]
    write_png("photo.png", cutout[..., channels] * 0.999, depth)
    picture = filtered(gimp, SCENE)
    assert picture.shape[2] == len(channels)
    assert difference(picture, gegl.render(SCENE)) < (1.1 if depth == 8 else 0.05)


@pytest.mark.parametrize("depth", [8, 16])
def test_copy_loses_no_level(gimp, depth):
    write_png("photo.png", np.random.default_rng(1).random((70, 600, 3)), depth)
    assert (filtered(gimp, COPY + " flip-y=true") == read_png("photo.png")[::-1]).all()


@pytest.mark.parametrize("precision", ["U8-LINEAR", "U32-GAMMA", "HALF-LINEAR", "FLOAT-GAMMA"])
def test_other_precisions(gimp, gegl, photo, precision):
    gimp.run(f"""(open "photo.png") (gimp-image-convert-precision image PRECISION-{precision})
                 (photorbit layer "{HOLES}")
                 (gimp-image-convert-precision image PRECISION-U16-GAMMA) (save layer "out.png")""")
    tolerance = 14 if precision == "U8-LINEAR" else 0.7  # 8 linear bits are coarse in the shadows
    assert difference(read_png("out.png"), gegl.render(HOLES)) < tolerance


def test_float_is_not_clipped(gimp):
    pixels = np.random.default_rng(2).random((20, 30, 3)) * 50
    write_pfm("photo.pfm", pixels)
    gimp.run(f"""(open "photo.pfm") (photorbit layer "{COPY} flip-x=true exposure=1")
                 (photorbit layer "{COPY} exposure=-7")
                 (gimp-image-convert-precision image PRECISION-U16-GAMMA) (save layer "out.png")""")
    assert abs(64 * to_linear(read_png("out.png")) - pixels[:, ::-1]).max() < 0.005


def assign_profile(gamma, primaries):
    write_profile("profile.icc", gamma, primaries)
    uri = Path("profile.icc").resolve().as_uri()
    return f'(gimp-image-set-color-profile-from-file image "{uri}")'


@pytest.mark.parametrize("primaries", [None, (RED, GREEN, BLUE)], ids=["grey", "rgb"])
def test_light_mixes_by_the_profile(gimp, primaries):
    write_png("stripes.png", np.tile([[[0.0], [1.0]]], (32, 16, 3 if primaries else 1)))
    picture = filtered(gimp, COPY + " output-width=8 output-height=8", photo="stripes.png",
                       before=assign_profile(1.5, primaries))
    assert picture[4, 4] == pytest.approx(0.5 ** (1 / 1.5), abs=1 / 255)


def test_colours_are_converted_to_the_profile(gimp, photo):
    picture = filtered(gimp, "skip=600 background=red",
                       before=assign_profile(2.2, (GREEN, BLUE, RED)))
    assert picture[50, 50] == pytest.approx([0, 0, 1], abs=0.04)


def test_alpha_is_added_only_when_needed(gimp, gegl, photo):
    picture = filtered(gimp, HOLES)
    assert picture.shape[2] == 4 and difference(picture, gegl.render(HOLES)) < 1.1
    assert filtered(gimp, HOLES + " background=white").shape[2] == 3
    # The holes lie in the selection's bounding box, but outside the selection.
    ring = "iterations=0 trap-mode=first trap-shape=disc trap-size=0.9"
    select = "(gimp-image-select-ellipse image CHANNEL-OP-REPLACE 35 10 80 80)"
    assert filtered(gimp, ring, before=select).shape[2] == 3


@pytest.mark.parametrize("canvas, offset", [((60, 50), (-40, -25)), ((300, 200), (70, 30))],
                         ids=["larger-than-canvas", "smaller-than-canvas"])
@pytest.mark.parametrize("settings", [SCENE, HOLES], ids=["opaque", "holes"])
def test_selection_on_an_offset_layer(gimp, gegl, photo, canvas, offset, settings):
    picture = filtered(gimp, settings, before=f"""
        (gimp-image-resize image {canvas[0]} {canvas[1]} {offset[0]} {offset[1]})
        (gimp-image-select-rectangle image CHANNEL-OP-REPLACE 10 5 130 60)""")
    x, y = np.meshgrid(np.arange(150) + offset[0], np.arange(100) + offset[1])
    selected = (x >= 10) & (x < min(140, canvas[0])) & (y >= 5) & (y < min(65, canvas[1]))
    assert 0 < selected.mean() < 0.5
    assert (as_rgba(picture)[~selected] == as_rgba(photo)[~selected]).all()
    whole = as_rgba(gegl.render(settings))
    assert difference(picture, np.where(selected[..., None], whole, as_rgba(photo))) < 1.1


def test_feathered_selection_blends(gimp, gegl, photo):
    picture = filtered(gimp, SCENE, before="""
        (gimp-image-select-ellipse image CHANNEL-OP-REPLACE 30 20 90 60)
        (gimp-selection-feather image 30)
        (gimp-edit-fill (let ((gauge (car (gimp-layer-copy layer FALSE))))
                          (gimp-image-insert-layer image gauge 0 1)
                          (gimp-drawable-fill gauge FILL-FOREGROUND)
                          gauge)
                        FILL-WHITE)
        (save (vector-ref (cadr (gimp-image-get-layers image)) 1) "gauge.png")""")
    weight = to_linear(read_png("gauge.png"))
    assert ((weight > 0.2) & (weight < 0.8)).mean() > 0.1
    expected = to_linear(photo) * (1 - weight) + to_linear(gegl.render(SCENE)[..., :3]) * weight
    assert abs(to_linear(picture) - expected).max() < 0.02


def test_selection_beside_the_layer_changes_nothing(gimp, photo):
    picture = filtered(gimp, HOLES, before="""
        (gimp-image-resize image 400 100 0 0)
        (gimp-image-select-rectangle image CHANNEL-OP-REPLACE 300 0 50 50)""")
    assert (picture == photo).all()


@pytest.mark.parametrize("make", [
    "(let ((mask (car (gimp-layer-create-mask layer ADD-MASK-COPY))))"
    "  (gimp-layer-add-mask layer mask) mask)",
    "(let ((channel (car (gimp-channel-new-from-component image CHANNEL-GREEN \"green\"))))"
    "  (gimp-image-insert-channel image channel 0 0) channel)",
], ids=["mask", "channel"])
def test_masks_and_channels(gimp, photo, make):
    gimp.run(f"""(open "photo.png") (define target {make}) (save target "before.png")
                 (photorbit target "{COPY} image-x=1 wrap=none")
                 (save target "after.png") (save layer "layer.png")""")
    before, after = read_png("before.png"), read_png("after.png")
    assert after.shape == (100, 150, 1) and before.std() > 0.1
    assert (after[:, 50:] == before[:, :100]).all() and (after[:, :50] == 0).all()
    assert (read_png("layer.png") == photo).all()


def test_locked_alpha_stays(gimp, gegl, photo):
    lock = "(gimp-layer-add-alpha layer) (gimp-layer-set-lock-alpha layer TRUE)"
    picture = filtered(gimp, HOLES, before=lock)
    assert difference(picture, gegl.render(HOLES + " background=black")) < 1.1


def test_locked_alpha_keeps_translucent_colours(gimp):
    write_png("photo.png", np.random.default_rng(3).uniform(0.1, 1, (20, 30, 4)))
    picture = filtered(gimp, COPY, before="(gimp-layer-set-lock-alpha layer TRUE)")
    assert (picture == read_png("photo.png")).all()


def test_output_size_resizes_the_layer(gimp, gegl, photo):
    size = SCENE + " output-width=640 output-height=70"
    assert gimp.run(f"""(open "photo.png") (gimp-layer-set-offsets layer -7 9)
                        (photorbit layer "{size}") (save layer "out.png")
                        (for-each report (gimp-drawable-offsets layer))""") == [-7, 9]
    assert difference(read_png("out.png"), gegl.render(size)) < 1.1


def test_one_pixel_layer(gimp):
    write_png("photo.png", np.array([[[0.2, 0.4, 0.8]]]))
    assert filtered(gimp, "exposure=0.01") == pytest.approx(read_png("photo.png"), abs=1 / 255)


def test_works_beside_the_installed_module(gimp, gegl, photo):
    gimp.environment["GEGL_PATH"] = gegl.environment["GEGL_PATH"]
    assert difference(filtered(gimp, SCENE), gegl.render(SCENE)) < 1.1


@pytest.mark.parametrize("preference", ["yes", "no"])
def test_follows_the_opencl_preference(gimp, gegl, photo, tmp_path, build, preference):
    Path("gimprc").write_text(f"(use-opencl {preference})")
    gimp.options = ["--gimprc", str(tmp_path / "gimprc")]
    gimp.environment.update(POCL_CACHE_DIR=str(tmp_path / "pocl"),
                            LD_PRELOAD=str(build / "tests/libany-device.so"))
    assert difference(filtered(gimp, SCENE), gegl.render(SCENE)) < 2.1
    assert ("photorbit_sample" in kernels_run_by_pocl("pocl")) == (preference == "yes")

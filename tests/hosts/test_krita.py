# SPDX-License-Identifier: GPL-3.0-or-later
"""What the plug-in does to images, in the real Krita."""
import numpy as np

from hosts import PROJECT
from pictures import difference, read_png, write_png

SRGB, LINEAR, WIDE = "sRGB-elle-V2-srgbtrc.icc", "sRGB-elle-V2-g10.icc", "Rec2020-elle-V4-g10.icc"
SPACES = [["RGBA", "U8", SRGB], ["RGBA", "U16", SRGB], ["RGBA", "F16", LINEAR],
          ["RGBA", "F32", LINEAR], ["RGBA", "U16", WIDE], ["LABA", "U16", ""]]


def test_red_stays_red_in_every_space(krita):
    others = [["GRAYA", "U8", ""], ["GRAYA", "F32", ""], ["CMYKA", "U8", ""], ["CMYKA", "U16", ""]]
    spaces = [[SRGB, space] for space in SPACES + others] + [[WIDE, ["RGBA", "U16", WIDE]]]
    for (_, space), (before, after) in zip(spaces, krita("plain_colours", spaces), strict=True):
        # Inks come back as the profile separates that colour.
        assert np.allclose(before, after, atol=0.06 if space[0] == "CMYKA" else 0.005), space


def test_the_picture_is_gegls(krita, gegl, photo):
    settings = "trap-shape=disc trap-mode=first trap-size=0.5 hue=30 edges=1"
    fold = "coloring=image samples=4"
    write_png("cutout.png", read_png(PROJECT / "data/photos/cutout.png")[::3, ::3])
    krita("filter_files", [[settings, space, f"{i}.png"] for i, space in enumerate(SPACES)]
          + [["", None, "cut.png", "cutout.png"], [f"genre=fold {fold}", None, "fold.png"]])
    # Krita sharpens floats. GEGL rounds a sharpened 8-bit photo, which may tip a pixel's quads.
    write_png("deep.png", photo, 16)
    expected = gegl.render(settings, "deep.png")
    for i, space in enumerate(SPACES):
        # The test's own two changes of primaries round as well.
        assert difference(read_png(f"{i}.png"), expected) < (3.1 if WIDE in space else 2.1), space
    assert difference(read_png("cut.png"), gegl.render(photo="cutout.png")) < 2.1
    assert difference(read_png("fold.png"), gegl.render(fold, operation="fold")) < 2.1


def test_bands_leave_no_seam_and_only_srgb_skips_conversion(krita, gegl, photo):
    spaces = [["RGBA", "U16", SRGB], ["RGBA", "U8", "sRGB built-in"], ["RGBA", "U8", LINEAR],
              ["RGBA", "U8", "ClayRGB-elle-V4-srgbtrc.icc"]]
    assert krita("filter_in_bands", "zoom=2", spaces) == [False, True, False, False]
    for index in 0, 1:
        assert difference(read_png(f"{index}.png"), gegl.render("zoom=2")) < 2.1


def test_offsets_and_selections_count_and_nothing_is_lost(krita, gegl, photo):
    message, names, is_kept = krita("moved_and_selected", "zoom=2")
    assert 'Did you mean "zoom"?' in message
    assert names[0].startswith("Fractal of ") and names[1:] == ["top"] and is_kept
    expected = np.zeros((130, 200, 4))
    expected[10:110, 20:170] = gegl.render("zoom=2")
    expected[:, 90:, 3] *= 128 / 255
    expected[:, 120:] = 0
    assert difference(read_png("krita.png"), expected) < 2.1


def test_refusals_name_their_cause(krita, photo):
    messages, layers = krita("refusals")
    causes = ["32-bit floats", "Pass Through", "no layer", "empty", "107 megapixels"]
    assert all(cause in text for cause, text in zip(causes, messages, strict=True)) and layers == 1

# SPDX-License-Identifier: GPL-3.0-or-later
"""The ways back from a view that has strayed, in the real dialog."""


def test_fit_undoes_a_zoom_unless_it_only_leaves_the_final_pixels(opened):
    with opened() as dialog:
        dialog.click("Vortex")
        preset = dialog.settings()
        dialog.xdotool("click", "--repeat", 3, 4)
        zoomed = dialog.settings()
        dialog.click("1:1")
        dialog.click("Fit")
        assert dialog.settings() == zoomed != preset
        dialog.click("Fit")
        assert dialog.settings() == preset

# SPDX-License-Identifier: GPL-3.0-or-later
"""The ways back from a view that has strayed, in the real dialog."""
from hosts import wait_until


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


def test_an_empty_view_offers_the_whole_fractal(opened):
    def is_offered():
        return dialog.showing("There is little to see here.", "label")

    with opened() as dialog:
        dialog.paste("preset=spiral zoom=30 center-y=2")
        wait_until(is_offered)
        dialog.click("Undo")
        wait_until(lambda: not is_offered())
        dialog.click("Redo")
        wait_until(is_offered)
        dialog.click("Show the Whole Fractal")
        whole = dialog.settings()
        assert 0.6 < float(whole["zoom"]) < 1 and abs(float(whole.get("center-y", 0))) < 0.05
        assert not is_offered()

# SPDX-License-Identifier: GPL-3.0-or-later
"""The real dialog's controls, in real GIMP."""
import os
import signal
from pathlib import Path

import pytest

from hosts import PROJECT, wait_until

PRESETS = Path("config/photorbit/presets")


def test_the_switch_says_what_moves(opened):
    with opened() as dialog:
        x, y = dialog.middle("Preview")
        dialog.xdotool("keydown", "shift")
        dialog.drag((x + 100, y), -100, -100)
        dialog.xdotool("keyup", "shift")
        assert dialog.settings().keys() == {"rotation"}
        assert float(dialog.settings()["rotation"]) == pytest.approx(90, abs=1)
        dialog.press("ctrl+z")
        dialog.click("Photo", "radio button")
        dialog.drag((x, y), 80, 0)
        assert dialog.settings().keys() == {"image-x"}
        dialog.press("ctrl+z")
        dialog.click("Trap", "radio button")
        dialog.drag((x, y), 0, 80)
        assert dialog.settings().keys() == {"trap-y"}

        dialog.paste("exposure=-20 trap-shape=disc trap-size=0.2")
        wait_until(lambda: dialog.picture(60, 60).max() < 0.01 < dialog.picture(400, 400).max())
        dialog.click("View", "radio button")
        wait_until(lambda: dialog.picture(400, 400).max() < 0.01)


def test_c_is_picked_on_the_map(opened):
    with opened() as dialog:
        dialog.drag(dialog.middle("Map of constants"), 30, -30)
        picked = dialog.settings()
        assert float(picked.get("c-x", -0.75)) == pytest.approx(0, abs=0.03)
        assert float(picked["c-y"]) == pytest.approx(0.5, abs=0.03)
        dialog.paste("c-origin=1-0.5i")
        dialog.drag(dialog.middle("Map of constants"), 30, -30)
        assert dialog.settings() == picked
        dialog.paste("fractal=newton")
        wait_until(lambda: not dialog.showing("Map of constants"))
        assert not dialog.showing("Power")


def test_typing_sliding_undo_and_reset(opened):
    with opened() as dialog:
        dialog.enter("Exposure", " 0,5 ")
        dialog.drag(dialog.middle("Saturation", "slider"), 200, 0)
        assert dialog.settings() == {"exposure": "0.5", "saturation": "2"}
        dialog.press("ctrl+z")
        assert dialog.settings() == {"exposure": "0.5"}
        dialog.click("Redo")
        dialog.enter("Iterations", "12")
        dialog.click("Reset: Colour")
        assert dialog.settings() == {"iterations": "12"}

        dialog.enter("Hue", "<b>%s", then=["alt+o"])
        assert dialog.notice("not a number") == "Hue=<b>%s: not a number."
        assert dialog.text("Hue") == "0"
        dialog.enter("Hue", "77", then=["Escape"])
        assert dialog.settings() == {"iterations": "12"}
        dialog.paste("zom=3")
        assert 'Did you mean "zoom"' in dialog.notice("zom")
        dialog.click("Close the message")
        wait_until(lambda: not dialog.showing(role="notification"))
        dialog.paste("output-width=60000 output-height=60000")
        dialog.notice("1000 megapixels")
        dialog.click("OK")
        assert dialog.settings()["output-width"] == "60000"


def test_a_reset_leaves_filigree_upright(opened):
    with opened() as dialog:
        dialog.click("Filigree")
        filigree = dialog.settings()
        dialog.press("plus", "Page_Up")
        assert dialog.settings() != filigree
        dialog.click("Reset: View")
        assert dialog.settings() == filigree


def test_presets_are_saved_loaded_and_deleted(opened):
    PRESETS.mkdir()
    (PRESETS / "future.preset").write_text("[photorbit]\nversion=2\n")
    (PRESETS / "gift.preset").write_text(
        "[Photorbit]\r\nVersion = 1\r\n[Settings]\r\n ZOOM = 2,5 \r\n", encoding="utf-16")

    def save(name):
        dialog.click("Save as a Preset…")
        dialog.enter("Name", name)

    with opened() as dialog:
        dialog.click("gift")
        assert dialog.settings() == {"zoom": "2.5"}
        dialog.click("future")
        assert "Line 2" in dialog.notice("needs a newer Photorbit")
        save("Future")
        dialog.notice("Nothing was saved")
        save("a/b <i>")
        dialog.notice("is saved")
        dialog.enter("Hue", "40")
        save("a/b <i>")
        dialog.click("Replace", "push button")
        wait_until(lambda: "hue=40" in (PRESETS / "a-b -i-.preset").read_text())
        dialog.click('Delete "gift"')
        dialog.click("Delete", "push button")
        wait_until(lambda: not dialog.showing("gift"))
        dialog.click("Spiral")
        dialog.click("a/b <i>")
        assert dialog.settings() == {"zoom": "2.5", "hue": "40"}
    assert sorted(path.stem for path in PRESETS.iterdir()) == ["a-b -i-", "future"]
    assert (PRESETS / "future.preset").read_text() == "[photorbit]\nversion=2\n"


def test_a_tooltip_does_not_take_a_click(opened):
    """The dialog is stopped, as if busy, so that it cannot hide the tooltip before the click."""
    with opened() as dialog:
        dialog.xdotool("mousemove", *dialog.middle("Saturation", "text"))
        left, top, width, height = wait_until(dialog.tooltip_box)
        x, y = dialog.middle("Hue", "text")
        assert left < x < left + width and top < y < top + height
        os.kill(dialog.process, signal.SIGSTOP)
        dialog.xdotool("mousemove", x, y, "click", 1)
        os.kill(dialog.process, signal.SIGCONT)
        dialog.press("ctrl+a", "2", "Tab")
        assert dialog.settings() == {"hue": "2"}


def test_preset_files_are_exported_and_opened(opened, tmp_path):
    with opened() as dialog:
        dialog.click("Vortex")
        vortex = dialog.settings()
        dialog.press("ctrl+e")
        dialog.choose_file("Export a Preset", tmp_path / "shared")
        dialog.notice("is saved")
        dialog.click("Spiral")
        dialog.press("ctrl+o")
        dialog.choose_file("Open a Preset", tmp_path / "shared.preset")
        assert dialog.settings() == vortex


def test_formulas_compile_as_they_are_typed(opened):
    with opened() as dialog:
        dialog.paste("fractal=tricorn iterations=9")
        dialog.click("Expert", "radio button")
        editor = dialog.find("Fractal formula", "text").queryText()
        wait_until(lambda: editor.getText(0, -1) == "conj(z)^power + c")
        dialog.enter("Fractal formula", "z^3+c+sni(z)", then=["End"])
        assert dialog.notice("sni") == 'There is no "sni". Did you mean "sin"?'
        underlined = [at for at in range(12) if "underline:error" in editor.getAttributes(at)[0]]
        assert underlined == [6, 7, 8]
        assert dialog.settings() == {"fractal": "custom", "plane": "mandelbrot", "iterations": "9",
                                     "formula": "z^3+c"}

        dialog.click("Warp", "text")
        dialog.click("Functions and Examples…")
        dialog.enter("Search", "v_swirl", then=["End"])
        wait_until(lambda: dialog.box(dialog.find("v_swirl(z)"))[1] > 0)
        dialog.click("v_swirl(z)")
        dialog.enter("a", "0.5")
        assert dialog.settings().items() >= {"warp": "v_swirl(z)", "param-a": "0.5"}.items()

        dialog.click("Warp", "text")
        dialog.click("Functions and Examples…")
        dialog.click("v_swirl(z)")
        assert dialog.settings()["warp"] == "v_swirl(z) + v_swirl(z)"
        dialog.click("Fractal type", "combo box")
        dialog.press("Home", "Return")
        assert not dialog.settings().keys() & {"fractal", "plane"}


def test_ok_stays_open_and_points_at_a_broken_formula(opened):
    def break_it():
        dialog.click("Expert", "radio button")
        dialog.enter("Fractal formula", "z^2 + sni(z) + c", then=["Home"])
        dialog.notice("sni")

    with opened() as dialog:
        break_it()
        dialog.click("Presets", "radio button")
        dialog.click("OK")
        dialog.notice("Fractal formula, line 1, column 7")
        editor = dialog.find("Fractal formula", "text")
        assert editor.getState().contains(dialog.atspi.STATE_FOCUSED)
        assert dialog.text("Fractal formula") == "z^2 + sni(z) + c"
        assert editor.queryText().caretOffset == 9
        dialog.press("Escape")
        wait_until(lambda: "sni" not in dialog.text("Fractal formula"))
        break_it()
        dialog.click("Presets", "radio button")
        dialog.click("Spiral")
        dialog.finish()


def test_palettes_and_colours_are_picked(opened, tmp_path):
    Path("sea.gpl").write_text("GIMP Palette\n0 0 255\n0 255 0\n")
    with opened() as dialog:
        dialog.click("Background")
        dialog.enter("Color Name", "#ff8000")
        dialog.press("Escape")
        assert dialog.settings() == {"background": "#ff8000"}
        dialog.paste("coloring=smooth")
        dialog.click("Palette")
        dialog.click("Custom")
        dialog.press("Escape")
        assert dialog.settings()["palette"] == "0:#000000 1:#ffffff"
        dialog.click("Palette")
        dialog.click("Import…")
        dialog.choose_file("Import a Palette", tmp_path / "sea.gpl")
        assert dialog.settings()["palette"] == "0:#0000ff 1:#00ff00"


def test_the_photo_shows_while_it_is_held(opened, photo):
    def shows_the_photo():
        return abs(dialog.picture(6, 6, moves=False) - photo[49:51, 74:76].mean((0, 1))).max() < 0.2

    def shows_the_picture():
        return dialog.picture(6, 6, moves=False).max() < 0.01

    with opened() as dialog:
        dialog.paste("exposure=-20")
        dialog.xdotool("mousemove", *dialog.middle("Compare"))
        wait_until(shows_the_picture)
        for device, button in ("mouse", 1), ("key", "space"):
            dialog.xdotool(device + "down", button)
            wait_until(shows_the_photo)
            dialog.xdotool(device + "up", button)
            wait_until(shows_the_picture)


def test_variations_are_offered(opened):
    with opened() as dialog:
        dialog.click("Variations", "radio button")
        dialog.click("Variation 1")
        first = dialog.settings()
        dialog.click("Variation 8")
        assert first != dialog.settings() != {"zoom": "1"} != first


def test_there_is_a_way_back_to_earlier_variations(opened):
    def look_at(name):
        dialog.click(name)
        return dialog.settings()

    with opened() as dialog:
        dialog.click("Variations", "radio button")
        first, second = look_at("Variation 1"), look_at("Variation 2")
        dialog.click("More Like This")
        assert dialog.settings() == second
        later = look_at("Variation 1")
        assert later != first
        assert look_at("The picture that these are variations of") == second
        dialog.click("Earlier variations")
        assert dialog.settings() == second
        assert look_at("Variation 1") == first
        dialog.click("Later variations")
        assert dialog.settings() == first
        assert look_at("Variation 1") == later


def test_help_opens_and_escape_closes_only_that(opened):
    with opened() as dialog:
        dialog.press("F1")
        dialog.find("Keyboard", "label")
        dialog.press("Escape")
        wait_until(lambda: not dialog.showing("Keyboard", "label"))
        assert dialog.settings() == {"zoom": "1"}


def test_every_control_has_a_name_and_a_mnemonic(opened):
    roles = ("text", "slider", "combo box", "push button", "toggle button", "radio button",
             "check box", "list item")
    with opened() as dialog:
        dialog.click("New Image")
        dialog.find("Width")
        controls = [node for node in dialog.showing() if node.getRoleName() in roles]
        assert [node.getRoleName() for node in controls if not node.name] == []
        assert sum(node.getRoleName() == "list item" for node in controls) == sum(
            "[settings]" in path.read_text() for path in PROJECT.glob("data/presets/*")) >= 24
        keys = {name: dialog.find(name, role).queryAction().getKeyBinding(0)
                for name, role in [("Trap", "radio button"), ("Temperature", "text")]}
        assert all(key.startswith("<Alt>") for key in keys.values())
        dialog.press("alt+" + keys["Trap"][5])
        wait_until(lambda: "move the trap" in dialog.find("Preview").description)


@pytest.mark.parametrize("language, new_image", [
    ("en", "New Image"), ("de", "Neues Bild"), ("fr", "Nouvelle image"), ("es", "Imagen nueva")])
def test_it_fits_1366_by_768(gimp, opened, build, language, new_image):
    gimp.environment.update(GDK_SCALE="2", LOCPATH=str(build / "tests"), LC_ALL="de_DE.UTF-8",
                            LANGUAGE=language)
    with opened() as dialog:
        dialog.click(new_image)
        dialog.find("×", "label")
        left, top, width, height = dialog.box(dialog.find(role="frame"))
        assert min(left, top) >= 0 and left + width <= 2 * 1366 and top + height <= 2 * 768
        assert max(dialog.box(node)[2] for node in dialog.showing(role="drawing area")) > width / 2


def test_doubtful_settings_are_taken_with_a_warning(opened):
    with opened() as dialog:
        dialog.paste("formula='z^3 + c'")
        dialog.notice("fractal=custom would")
        dialog.enter("Iterations", "2.000")
        dialog.notice("If you meant 2000")
        dialog.click("Expert", "radio button")
        dialog.enter("Warp", "z(n)", then=["End"])
        dialog.notice("z times n")
        assert dialog.settings() == {"formula": "z^3 + c", "iterations": "2", "warp": "z(n)"}

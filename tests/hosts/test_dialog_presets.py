# SPDX-License-Identifier: GPL-3.0-or-later
"""Finding presets in the real dialog, and coming back to pictures."""
from hosts import wait_until


def test_presets_are_searched_and_narrowed_to_a_category(opened):
    with opened() as dialog:
        everything = dialog.tiles()
        dialog.press("ctrl+f")
        dialog.type("SAIL burning")
        wait_until(lambda: dialog.tiles() == ["Galleon"])
        assert dialog.showing("Beads and branches", "label")
        assert not dialog.showing("Spirals", "label")
        dialog.press("Return")
        assert dialog.settings()["fractal"] == "burning-ship"
        dialog.enter("Search the presets", "<b>%s zzz", then=["End"])
        dialog.find("No preset matches.", "label")
        dialog.press("Escape")
        wait_until(lambda: dialog.tiles() == everything)
        dialog.click("Category", "combo box")
        dialog.press("End", "Return")
        wait_until(lambda: "Spiral" not in dialog.tiles())
        assert "Dive" in dialog.tiles()


def test_the_pane_widens_to_more_columns(opened):
    def columns():
        tiles = dialog.showing(role="list item")[:20]
        return len({dialog.box(tile)[0] for tile in tiles})

    with opened() as dialog:
        wait_until(lambda: columns() == 2)
        left, top, width, height = dialog.box(dialog.find("Preview"))
        dialog.drag((left - 3, top + height // 2), 270, 0)
        wait_until(lambda: columns() == 4)


def test_escape_keeps_the_work_under_recent(opened):
    with opened() as dialog:
        dialog.click("Spiral")
        dialog.click("New Image")
        dialog.enter("Pixels an inch", "240")
        dialog.enter("Hue", "40")
        work = dialog.settings()
    with opened() as dialog:
        assert dialog.settings() != work
        dialog.click("Last cancelled")
        assert dialog.settings() == work and dialog.text("Pixels an inch") == "240"


def test_a_star_keeps_a_picture_for_the_next_time(opened):
    with opened() as dialog:
        dialog.enter("Hue", "40")
        dialog.click("Keep as a favourite")
        dialog.find("Remove from the favourites")
        dialog.find("Favourite 1")
    with opened() as dialog:
        dialog.find("Keep as a favourite")
        dialog.click("Favourite 1")
        assert dialog.settings() == {"hue": "40"}
        dialog.find("Remove from the favourites")
        dialog.click('Delete "Favourite 1"')
        dialog.click("Delete", "push button")
        dialog.find("Keep as a favourite")
        assert not dialog.showing("Favourites", "label")

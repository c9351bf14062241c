# SPDX-License-Identifier: GPL-3.0-or-later
"""The recipes of docs/gimp.md, run as they are written."""
import re
import shutil
from pathlib import Path

from hosts import PROJECT, run
from pictures import difference, read_png, write_png


def follow_recipe(gimp, function):
    blocks = re.findall(r"```sh\n(.*?)```", (PROJECT / "docs/gimp.md").read_text(), re.DOTALL)
    [recipe] = [block for block in blocks if f"({function} " in block]
    status, output = run(["sh", "-c", recipe], gimp.environment)
    assert status == 0 and "executed successfully" in output, output
    return output


def spiral_of(gimp, photo):
    gimp.run(f'(open "{photo}") (photorbit layer "preset=spiral") (save layer "expected.png")')
    return read_png("expected.png")


def test_folder_with_spaces_and_accents(gimp, photo):
    photos, pictures = Path("Mes photos d'été"), Path("Fractales d'été")
    (photos / "a folder").mkdir(parents=True)
    names = ["café crème.png", "猫 \"1\" 100%s \\ (x).png", "done.png"]
    for name in names:
        write_png(photos / name, photo)
    shutil.copy(PROJECT / "data/photos/rocket.jpg", photos / "Fusée.JPG")
    (photos / "notes.txt").write_text("not a picture")
    gimp.run(f"""(open "photo.png") (gimp-image-convert-indexed image 0 0 16 0 0 "")
                 (save layer "{photos}/indexed.png")""")
    pictures.mkdir()
    (pictures / "done.png").write_text("kept")

    output = follow_recipe(gimp, "photorbit-folder")
    assert {path.name for path in pictures.iterdir()} == {*names, "Fusée.JPG", "indexed.png"}
    expected = spiral_of(gimp, "photo.png")
    for name in names[:2]:
        assert difference(read_png(pictures / name), expected) == 0
        assert (read_png(photos / name) == photo).all()
    assert abs(read_png(pictures / "indexed.png") - expected).mean() < 0.02
    assert (pictures / "Fusée.JPG").read_bytes().startswith(b"\xff\xd8")
    assert (pictures / "done.png").read_text() == "kept"
    assert "cannot open it: Mes photos d'été/notes.txt" in output


def test_folder_stops_at_bad_settings(gimp, photo):
    output = gimp.attempt('(photorbit-folder "." "out" "zom=2")',
                          '(photorbit-folder "absent" "out" "")')
    assert 'Did you mean "zoom"' in output and 'cannot read the folder "absent"' in output
    assert not list(Path("out").iterdir())


def test_one_file_at_print_size(gimp, photo):
    follow_recipe(gimp, "photorbit-file")
    assert read_png("print.png").shape == (1200, 1800, 3)


def test_calling_the_procedure(gimp, gegl, photo):
    follow_recipe(gimp, "plug-in-photorbit")
    assert difference(read_png("picture.png"), gegl.render("fractal=newton roots=5")) < 1.1

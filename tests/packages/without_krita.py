# SPDX-License-Identifier: GPL-3.0-or-later
"""without_krita.py WIDTH HEIGHT SETTINGS: turns photo.rgba into picture.rgba with the unpacked
plug-in's engine, as Krita's Python would, and prints a word in the user's language."""
import compileall
import locale
import sys
from pathlib import Path

locale.setlocale(locale.LC_ALL, "")
assert compileall.compile_dir("photorbit", quiet=1)
sys.path.insert(0, "photorbit")
import engine  # noqa: E402

photo = engine.Image.of(bytearray(Path("photo.rgba").read_bytes()), int(sys.argv[1]),
                        int(sys.argv[2]), engine.SRGB_BYTES)
picture = engine.Picture(photo, sys.argv[3])
Path("picture.rgba").write_bytes(picture.render(0, picture.height, engine.SRGB_BYTES))
print(engine._("View"))

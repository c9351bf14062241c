# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints the table of filter masks in docs/performance.md. Only its name makes pytest run it."""
from PIL import Image

from hosts import PROJECT


def test_print_the_table(krita):
    print("\n| megapixels | library, s | a dab | new settings | adding a layer | adding the mask |")
    print("| ---: | ---: | ---: | ---: | ---: | ---: |")
    for size in (1200, 800), (3000, 2000), (4200, 2800):
        photo = Image.open(PROJECT / "data/photos/coffee.png").convert("RGB").resize(size)
        photo.save("photo.png", compress_level=1)
        library, *others = krita("in_krita_bench.time_mask", "photo.png", "preset=spiral")
        ratios = " | ".join(f"{other / library:.1f}" for other in others)
        print(f"| {size[0] * size[1] / 1e6:.0f} | {library:.2f} | {ratios} |", flush=True)

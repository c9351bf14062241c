# SPDX-License-Identifier: GPL-3.0-or-later
"""without_sleef.py BUILD OTHER: the command's time in a build without SLEEF, over that in BUILD."""
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

PHOTO = Path(__file__).resolve().parents[2] / "data/photos/coffee.png"
SCENES = {
    "Spiral, which needs none of it": "preset=spiral",
    "Escher": "preset=escher",
    "a power of 2.5": "preset=spiral power=2.5",
    "Smoke, a fold": "preset=smoke samples=20",
    "Flame": "preset=flame samples=20",
}


def seconds(build, settings):
    def so_far():
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    with tempfile.TemporaryDirectory() as folder:
        began = so_far()
        subprocess.run([Path(build, "command/photorbit"), PHOTO, Path(folder, "out.ppm"), settings,
                        "output-width=900 output-height=600"], check=True)
    return so_far() - began


if __name__ == "__main__":
    print("| scene | time without SLEEF over that with it |\n| --- | ---: |")
    for title, settings in SCENES.items():
        rounds = [[seconds(build, settings) for build in sys.argv[1:3]] for _ in range(3)]
        usual, other = map(min, zip(*rounds))
        print(f"| {title} | {other / usual:.1f} |")

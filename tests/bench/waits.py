# SPDX-License-Identifier: GPL-3.0-or-later
"""waits.py BUILD [gimp] [nebulabrot] [command]: what a user waits for at 12 megapixels."""
import re
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy
from PIL import Image

PROJECT = Path(__file__).resolve().parents[2]
sys.path.append(str(PROJECT / "tests/hosts"))
from hosts import Gimp, run, user_environment  # noqa: E402

SIZE = 4200, 2800
ROUNDS = 3
COPY = "iterations=0 image-scale=1 quality=draft"

# Settings, the target, and in how many of the rounds they take part.
TRAPS = [(COPY, 3, ROUNDS), ("preset=spiral quality=draft", "", ROUNDS),
         ("preset=spiral", 5, ROUNDS)]
NEBULABROT = [("preset=nebulabrot", 25, 1), ("preset=nebulabrot symmetry=true", 25, 1),
              ("preset=nebulabrot symmetry=true samples=25 smoothing=1", 25, ROUNDS)]
IN_COMMAND = [(COPY, 2), ("preset=spiral quality=draft", 2), ("preset=spiral", 2)]


def save_photo(path):
    """An enlarged sample is smoother than a camera's photo, and so gets some noise."""
    smooth = Image.open(PROJECT / "data/photos/coffee.png").convert("RGB").resize(SIZE)
    noise = numpy.random.default_rng(1).integers(-4, 5, (SIZE[1], SIZE[0], 1), numpy.int16)
    noisy = (numpy.asarray(smooth) + noise).clip(0, 255).astype("u1")
    Image.fromarray(noisy).save(path, quality=92)


def gimp_with_plug_in(build, home):
    environment = user_environment(home)
    del environment["BABL_INHIBIT_CACHE"]  # users have that cache
    plug_in = home / ".config/GIMP/2.10/plug-ins/photorbit"
    if not plug_in.exists():
        run(["gimp-console-2.10", "-idf", "-b", "(gimp-quit 0)"], environment)
        plug_in.symlink_to(build / "plugin/gimp2/photorbit")
    return Gimp(environment)


def time_calls(gimp, photo, calls):
    """The least seconds of each call. Each gets a fresh copy of the photo."""
    turns = "".join(f"""(let* ((image (car (gimp-image-duplicate image)))
                               (layer (car (gimp-image-get-active-layer image))))
                          (gimp-message "begin") {call} (gimp-message "end")
                          (gimp-image-delete image))""" for call in calls)
    with gimp.running(f'(open "{photo}") {turns}') as process:
        marks = [time.monotonic() for line in process.stdout if re.search(": (begin|end)$", line)]
    seconds = [end - begin for begin, end in zip(marks[::2], marks[1::2], strict=True)]
    timed = list(zip(calls, seconds, strict=True))
    return {call: min(took for other, took in timed if other == call) for call in calls}


def print_gimp(rows, build, photo):
    def applying(settings):
        return f'(plug-in-photorbit RUN-NONINTERACTIVE image layer "{settings}")'

    rival = "(plug-in-max-rgb RUN-NONINTERACTIVE image layer 1)"
    calls = [call for turn in range(ROUNDS) for call in
             [rival, *(applying(settings) for settings, _, rounds in rows if turn < rounds)]]
    best = time_calls(gimp_with_plug_in(build, photo.parent), photo, calls)
    print("\n| a whole call in GIMP 2.10 | target | over `plug-in-max-rgb` | seconds |")
    print(f"| --- | ---: | ---: | ---: |\n| `plug-in-max-rgb` | | 1 | {best[rival]:.2f} |")
    for settings, target, _ in rows:
        seconds = best[applying(settings)]
        print(f"| `{settings}` | {target} | {seconds / best[rival]:.1f} | {seconds:.2f} |")


def seconds_of(*command):
    began = time.monotonic()
    subprocess.run(command, check=True)
    return time.monotonic() - began


def print_command(build, photo):
    out = photo.with_name("out.jpg")
    rounds = [[seconds_of(build / "tests/recode", photo, out),
               *(seconds_of(build / "command/photorbit", photo, out, settings)
                 for settings, _ in IN_COMMAND)] for _ in range(ROUNDS)]
    recoding, *others = map(min, zip(*rounds))
    print("\n| the command, JPEG to JPEG | target | over decoding and encoding | seconds |")
    print(f"| --- | ---: | ---: | ---: |\n| only decoding and encoding | | 1 | {recoding:.2f} |")
    for (settings, target), seconds in zip(IN_COMMAND, others):
        print(f"| `{settings}` | {target} | {seconds / recoding:.1f} | {seconds:.2f} |")


if __name__ == "__main__":
    tables = {"gimp": partial(print_gimp, TRAPS), "nebulabrot": partial(print_gimp, NEBULABROT),
              "command": print_command}
    with tempfile.TemporaryDirectory() as folder:
        save_photo(Path(folder, "photo.jpg"))
        for name in sys.argv[2:] or tables:
            tables[name](Path(sys.argv[1]).resolve(), Path(folder, "photo.jpg"))

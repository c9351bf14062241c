# SPDX-License-Identifier: GPL-3.0-or-later
"""The help, the manual page, the manual and bash's completion match the command."""
import os
import re
import shlex
import subprocess

import pytest

from commands import PROJECT


def manual_page():
    done = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou",
                           PROJECT / "command/photorbit.1"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def complete(photorbit, line):
    """What bash offers at the end of the line, which it breaks into words at spaces and at =."""
    words = re.findall("=|[^ =]+", line) + [""] * line.endswith(" ")
    script = """source "$0"; COMP_LINE=$2 COMP_WORDS=("${@:3}") COMP_CWORD=$(($# - 3))
                compopt() { [[ $2 != default ]] || echo FILES; }
                _photorbit "$1"; for word in "${COMPREPLY[@]}"; do echo "$word"; done"""
    return subprocess.check_output(
        ["bash", "-uc", script, PROJECT / "command/photorbit.bash", photorbit.program, line,
         *words], env=photorbit.environment, text=True).splitlines()


def test_all_name_the_same_options(photorbit):
    texts = [photorbit("--help"), manual_page(), (PROJECT / "docs/command.md").read_text(),
             " ".join(complete(photorbit, "photorbit -"))]
    options = [set(re.findall(r"(?<![\w-])--[a-z]+(?:-[a-z]+)*", text)) for text in texts]
    assert options[0] and options == [options[0]] * len(texts)


@pytest.mark.parametrize("source", ["help", "manual page", "manual"])
def test_the_examples_work(photorbit, photo, source):
    text = (photorbit("--help") if source == "help" else manual_page() if source == "manual page"
            else (PROJECT / "docs/command.md").read_text())
    os.mkdir("photos")
    for name in "me.jpg", "you.jpg", "photos/a.jpg":
        photo.save(name)
    examples = re.findall(r"^ *photorbit ((?!--sheet).*(?:\.jpg|/ ).*)", text, re.M)
    assert len(examples) > 4
    for example in examples:
        photorbit(*shlex.split(example, comments=True), "output-width=30 output-height=20")


@pytest.mark.posix
@pytest.mark.parametrize("line, offers", [
    ("", ["FILES"]), ("--sheet a.jpg ", ["FILES"]), ("--map m.tif a.jpg ", ["FILES"]),
    ("a b --map=", ["FILES"]), ("a b preset=./", ["FILES"]),
    ("--pre", ["--presets"]), ("--map-format=m", ["mitchell"]), ("--map-format p", ["photorbit"]),
    ("a b pres", ["preset="]), ("a b preset=spi", ["spiral"]),
    ("a b preset=my", [r"my\ \$\(own\)"]),
    ("a b genre=", ["buddhabrot", "fold", "trap"]),
    ("a b zoom=2 fractal=ma", ["magnet", "mandelbrot"]), ("a b flip-x=", ["false", "true"]),
    ("a b zoom=", []), ("a b preset=spiral trap-sh", ["trap-shape="]),
    ("a b preset=smoke trap-sh", []), ("a b genre=fold fp", ["fps="])])
def test_completion(photorbit, line, offers):
    photorbit.add_preset("my $(own)", "zoom=2")
    assert complete(photorbit, "photorbit " + line) == offers

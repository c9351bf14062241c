# SPDX-License-Identifier: GPL-3.0-or-later
"""tidy.py BUILD CACHE FILE...: runs clang-tidy on the files, but not again on one that has passed.

A pass holds until the source, its headers, its flags, the checks or clang-tidy change. BUILD must
be up to date, since Ninja tells what each source includes. A header is checked through one of the
sources that include it.
"""
import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import NamedTuple


class Compilation(NamedTuple):
    command: str
    inputs: list[Path]


@cache
def resolved(build: Path, name: str) -> Path:
    return (build / name).resolve()


def read_compilations(build: Path) -> dict[Path, list[Compilation]]:
    """For each source, every way in which it has been built."""
    listing = subprocess.check_output(["ninja", "-C", build, "-t", "deps"], text=True)
    inputs = {output: [resolved(build, line.strip()) for line in lines.splitlines()]
              for output, lines in re.findall(r"^(\S.*): #deps.*\n((?: .*\n)*)", listing, re.M)}
    compilations: dict[Path, list[Compilation]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        compilations.setdefault(resolved(build, entry["file"]), []).append(
            Compilation(entry["command"], inputs.get(entry["output"], [])))
    return compilations


def commands_for_clang(build: Path) -> Path:
    """A folder with the build's commands, less the options that only GCC knows."""
    folder = build / "tidy"
    folder.mkdir(exist_ok=True)
    commands = (build / "compile_commands.json").read_text()
    (folder / "compile_commands.json").write_text(re.sub(r" -m(move|store)-max=\d+", "", commands))
    return folder


@cache
def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


@cache
def linter() -> str:
    return "".join(subprocess.check_output(["clang-tidy", option], text=True)
                   for option in ("--version", "--dump-config"))


def fingerprint(ways: list[Compilation]) -> str | None:
    """None if it is not known what the source includes."""
    if not ways or not all(way.inputs for way in ways):
        return None
    facts = [linter(), *((way.command, [digest_of(path) for path in way.inputs]) for way in ways)]
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()


def sources_for(file: Path, compilations: dict[Path, list[Compilation]]) -> list[Path]:
    if file.suffix != ".h":
        return [file]
    includers = [source for source, ways in compilations.items()
                 if any(file in way.inputs for way in ways)]
    return sorted(includers, key=lambda source: source.with_suffix(".h") != file)[:1]


def passes(source: Path, ways: list[Compilation], commands: Path, passed: Path) -> bool:
    name = fingerprint(ways)
    if name and (passed / name).exists():
        return True
    done = subprocess.run(["clang-tidy", "-p", commands, "--quiet", source], text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    print(re.sub(r"(?m)^\d+ warnings? generated\.\n", "", done.stdout), end="", flush=True)
    if name and done.returncode == 0:
        (passed / name).touch()
    return done.returncode == 0


def main(build: Path, passed: Path, *files: Path) -> int:
    passed.mkdir(parents=True, exist_ok=True)
    compilations, commands = read_compilations(build), commands_for_clang(build)
    sources = {source: compilations.get(source, [])
               for file in files for source in sources_for(file.resolve(), compilations)}
    # The kernels, which are built in several ways, take longest.
    slowest_first = sorted(sources, key=lambda source: -len(sources[source]))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda source: passes(source, sources[source], commands, passed),
                                slowest_first))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))

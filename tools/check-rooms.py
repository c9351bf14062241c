# SPDX-License-Identifier: GPL-3.0-or-later
"""check-rooms.py [PROJECT]: checks who includes whom, as docs/architecture.md lays it down."""
import os
import re
import sys
from collections.abc import Callable, Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# Each may include only itself and those before it.
ORDER = [
    "shaders",
    "engine/base", "engine/color", "engine/photo", "engine/subject", "engine/language",
    "engine/settings", "engine/simd", "engine/scene", "engine/density", "engine/genres",
    "engine/animation", "engine/presets", "engine/composing", "engine/api",
    "gegl-ops", "frames", "ui", "plugin", "command", "tools",
]
GENRES = Path("engine/genres")
PUBLIC_HEADER = Path("engine/api/photorbit.h")
MOST_FILES = 30
INCLUDE = re.compile(r'^\s*#\s*include "(.+)"', re.MULTILINE)

Include = tuple[Path, Path]


def sources() -> list[Path]:
    tops = {Path(room).parts[0] for room in ORDER}
    return sorted(path for top in tops for path in Path(top).rglob("*.[ch]"))


def includes_of(source: Path) -> Iterator[Include]:
    """Generated headers are not in the tree, and are left out."""
    for name in INCLUDE.findall(source.read_text(encoding="utf-8")):
        near = Path(os.path.normpath(source.parent / name))
        target = near if near.exists() else Path(name)
        if target.exists():
            yield source, target


def rank(path: Path) -> int:
    return next((i for i, room in enumerate(ORDER) if path.is_relative_to(room)), len(ORDER))


def genre_of(path: Path) -> str | None:
    inside = path.relative_to(GENRES).parts if path.is_relative_to(GENRES) else ()
    return inside[0] if len(inside) > 1 else None


def objection(source: Path, target: Path) -> str | None:
    if rank(target) > rank(source):
        return "which comes later"
    if source.parts[0] == "command" and target.parts[0] != "command" and target != PUBLIC_HEADER:
        return "but the command may use only photorbit.h"
    is_row = source == GENRES / "genres.c" and target.name == "genre.h"
    if genre_of(target) not in (None, genre_of(source)) and not is_row:
        return "but only the table may name a genre"
    return None


def circles(includes: list[Include], node_of: Callable[[Path], Path]) -> Iterator[str]:
    graph: TopologicalSorter[Path] = TopologicalSorter()
    for source, target in includes:
        if source.parts[0] == "engine" and node_of(source) != node_of(target):
            graph.add(node_of(target), node_of(source))
    try:
        graph.prepare()
    except CycleError as error:
        yield "a circle of includes: " + " -> ".join(map(str, error.args[1]))


def problems() -> Iterator[str]:
    includes = [include for source in sources() for include in includes_of(source)]
    for source in sources():
        if rank(source) == len(ORDER):
            yield f"{source} is in no room"
    for folder in sorted({source.parent for source in sources() if source.parts[0] == "engine"}):
        if sum(path.is_file() for path in folder.iterdir()) > MOST_FILES:
            yield f"{folder} has more than {MOST_FILES} files"
    for source, target in includes:
        if reason := objection(source, target):
            yield f"{source} includes {target}, {reason}"
    yield from circles(includes, lambda path: path.with_suffix(""))
    yield from circles(includes, lambda path: path.parent)


if __name__ == "__main__":
    os.chdir(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent)
    sys.exit("\n".join(problems()) or None)

# SPDX-License-Identifier: GPL-3.0-or-later
"""What a picture's layer remembers. Krita's layers take no notes, so it is JSON in an annotation
of the document, which .kra files keep. It stays when the layer goes, since that may be undone."""
from __future__ import annotations

import json
from typing import Iterator, NamedTuple
from uuid import UUID

from krita import Document, Node

from .engine import Error, _

VERSION = 1


class Memory(NamedTuple):
    settings: str
    photo: UUID  # of a layer in the same document
    photo_name: str
    # Only of a print, whose canvas is not the photo's: the empty room left of, above, right of and
    # below the photo's pixels, as shares of their extent, which outlast scaling the image.
    margins: list[float] | None = None
    animation: str | None = None  # as a preset file, whose first key is `settings`


def id_of(node: Node) -> UUID:
    return UUID(node.uniqueId().toString())


def remember(document: Document, layer: Node, memory: Memory) -> None:
    record = {"version": VERSION, **memory._asdict(), "photo": str(memory.photo)}
    document.setAnnotation(f"photorbit-{id_of(layer)}", "Photorbit", json.dumps(record).encode())


def parse(stored: bytes) -> Memory:
    try:
        record = json.loads(stored)
        if record["version"] > VERSION:
            raise Error(_("They are from a later version of Photorbit."))
        settings, photo, name = texts = [record[key] for key in ("settings", "photo", "photo_name")]
        margins, animation = record.get("margins"), record.get("animation")
        if all(isinstance(text, str) for text in (*texts, animation or "")) and (
                margins is None or len(margins) == 4 and all(0 <= each < 1e6 for each in margins)):
            return Memory(settings, UUID(photo), name, margins, animation or None)
    except (ValueError, LookupError, TypeError):
        pass
    raise Error(_("They are damaged."))


def recall(document: Document, layer: Node) -> Memory | None:
    stored = bytes(document.annotation(f"photorbit-{id_of(layer)}"))
    return parse(stored) if stored else None


def layers_in(parent: Node) -> Iterator[Node]:
    for child in parent.childNodes():
        yield child
        yield from layers_in(child)


def find_layer(parent: Node, wanted: UUID) -> Node | None:
    """Krita 5.1 does not offer nodeByUniqueID() to Python."""
    return next((layer for layer in layers_in(parent) if id_of(layer) == wanted), None)

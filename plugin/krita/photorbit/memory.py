# SPDX-License-Identifier: GPL-3.0-or-later
"""What a picture's layer remembers. Krita's layers take no notes, so it is JSON in an annotation
of the document, which .kra files keep. It stays when the layer goes, since that may be undone."""
from __future__ import annotations

import json
from contextlib import suppress
from typing import Iterator, NamedTuple
from uuid import UUID

from krita import Document, Node

from . import engine
from .engine import Error, _
from .pixels import are_alike, digest_of, size_of

VERSION = 1
PREFIX = "photorbit-"


class Memory(NamedTuple):
    settings: str
    photo: UUID  # of a layer in the same document
    photo_name: str
    # Only of a print, whose canvas is not the photo's: the empty room left of, above, right of and
    # below the photo's pixels, as shares of their extent, which outlast scaling the image.
    margins: list[float] | None = None
    # The first records had none of these.
    animation: str = ""  # as a preset file, whose first key is `settings`
    photo_size: str = ""
    photo_digest: str = ""
    digest: str = ""  # of the picture as it was made


def id_of(node: Node) -> UUID:
    return UUID(node.uniqueId().toString())


def memory_of(document: Document, photo: Node, margins: list[float] | None) -> Memory:
    """It has no settings yet."""
    return Memory("", id_of(photo), photo.name(), margins, photo_size=size_of(photo),
                  photo_digest=digest_of(document, photo))


def remember(document: Document, layer: Node, memory: Memory) -> None:
    record = {"version": VERSION, **memory._asdict(), "photo": str(memory.photo),
              "digest": digest_of(document, layer)}
    document.setAnnotation(f"{PREFIX}{id_of(layer)}", "Photorbit", json.dumps(record).encode())


def parse(stored: bytes) -> Memory:
    try:
        record = json.loads(stored)
        if record["version"] > VERSION:
            raise Error(_("They are from a later version of Photorbit."))
        settings, photo, name = texts = [record[key] for key in ("settings", "photo", "photo_name")]
        margins = record.get("margins")
        more = [record.get(key, "")
                for key in ("animation", "photo_size", "photo_digest", "digest")]
        if all(isinstance(text, str) for text in texts + more) and (
                margins is None or len(margins) == 4 and all(0 <= each < 1e6 for each in margins)):
            return Memory(settings, UUID(photo), name, margins, *more)
    except (ValueError, LookupError, TypeError):
        pass
    raise Error(_("They are damaged."))


def layers_in(parent: Node) -> Iterator[Node]:
    for child in parent.childNodes():
        yield child
        yield from layers_in(child)


def recall_as_duplicate(document: Document, layer: Node) -> Memory | None:
    """Krita gives a duplicate a new id and no trace of its source. Its pixels are those that a
    picture was made with, or those that a retouched one has now."""
    memories = {}
    for key in document.annotationTypes():
        with suppress(Error):  # another layer's trouble
            if key.startswith(PREFIX):
                memories[key] = parse(bytes(document.annotation(key)))
    if not memories or layer.type() != "paintlayer" or layer.bounds().isEmpty() or any(
            memory.photo == id_of(layer) and memory.digest == memory.photo_digest
            for memory in memories.values()):  # a photo whose picture is just the same
        return None
    pictures = {f"{PREFIX}{id_of(each)}": each for each in layers_in(document.rootNode())}
    digest = digest_of(document, layer)
    return next((memory for key, memory in memories.items() if memory.digest == digest
                 or key in pictures and are_alike(document, layer, pictures[key])), None)


def recall(document: Document, layer: Node) -> Memory | None:
    stored = bytes(document.annotation(f"{PREFIX}{id_of(layer)}"))
    return parse(stored) if stored else recall_as_duplicate(document, layer)


def find_photo(document: Document, picture: Node, memory: Memory) -> Node | None:
    """A group that has come to hold the picture no longer shows the photo."""
    layers = [layer for layer in layers_in(document.rootNode()) if layer.type().endswith("layer")
              and id_of(picture) not in map(id_of, (layer, *layers_in(layer)))]

    def has(index: int, trait: str) -> bool:
        layer = layers[index]
        if trait == "pixels":
            return digest_of(document, layer) == memory.photo_digest
        if trait == "size":
            return size_of(layer) == memory.photo_size
        if trait == "name":
            return bool(layer.name() == memory.photo_name)
        return id_of(layer) == memory.photo

    found = engine.find_original(len(layers), has)
    return None if found is None else layers[found]

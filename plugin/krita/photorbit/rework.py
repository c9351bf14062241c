# SPDX-License-Identifier: GPL-3.0-or-later
"""What the dialog opens on: a layer, or the photo and the settings that the layer was made of."""
from __future__ import annotations

from typing import NamedTuple

from krita import Document, Node

from . import engine
from .engine import Error, _
from .layers import Source, check_layer
from .memory import find_photo, recall
from .model import look_to_open_on
from .progress import Progress


class Start(NamedTuple):
    source: Source
    genre: str
    look: str | None  # for a photo whose subject is yet to be found
    settings: str | None = None  # or else all of them
    note: str = ""  # tells the user which photo it is
    animation: str | None = None  # of which `settings` are the first key


def start_on(document: Document, node: Node, genre: str, last_look: str | None,
             progress: Progress) -> Start:
    check_layer(document, node)
    document.waitForDone()
    try:
        memory = recall(document, node)
        state = engine.inspect(memory.animation or memory.settings) if memory else {}
    except Error as error:
        return Start(Source(document, node, progress), genre, last_look,
                     note=_("The settings that this layer remembers cannot be used. ") + str(error))
    if memory is None:
        return Start(Source(document, node, progress), genre, last_look)
    is_same_genre = state["genre"] == genre
    photo = find_photo(document, node, memory)
    if photo is None:
        note = _('This picture was made of "%s", which is gone. The picture itself is the photo.')
        return Start(Source(document, node, progress), genre,
                     state["look"] if is_same_genre else last_look, note=note % memory.photo_name)
    source, settings = Source(document, photo, progress, node, memory.margins), memory.settings
    if not is_same_genre:  # the subject and the fit stay
        look = look_to_open_on(engine.genre_named(genre), last_look)
        settings = engine.adopt(settings, f"genre={genre} {look}")
    if memory.margins is not None:  # a print, which may have been scaled since
        settings += f" output-width={document.width()} output-height={document.height()}"
    animation = None
    if is_same_genre and memory.animation:
        animation = engine.animate(memory.animation, 0, "pose", settings, edits_all_keys=True)[0]
    return Start(source, genre, None, settings,
                 _('Reworking this picture from its photo, "%s".') % photo.name(), animation)

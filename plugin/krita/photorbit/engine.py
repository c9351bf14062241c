# SPDX-License-Identifier: GPL-3.0-or-later
"""The C engine, through its public header photorbit.h."""
from __future__ import annotations

import ctypes
import json
import os
import weakref
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_void_p
from functools import lru_cache
from pathlib import Path
from typing import Any, Callable, Sequence

SRGB_BYTES, LINEAR_FLOATS = 0, 1
PIXEL_SIZES = {SRGB_BYTES: 4, LINEAR_FLOATS: 16}
FOLDER = Path(__file__).parent
LIBRARY = "libphotorbit-1.dll" if os.name == "nt" else "libphotorbit.so"

_MESSAGE = POINTER(c_void_p)
_REPORT = ctypes.CFUNCTYPE(None, c_double, c_void_p)
_LAYER_HAS = ctypes.CFUNCTYPE(c_int, c_int, c_char_p, c_void_p)
_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "free": (None, c_void_p),
    "image_new": (c_void_p, c_char_p, c_int, c_int, c_int, _MESSAGE),
    "image_reduce": (c_void_p, c_void_p, c_int, _MESSAGE),
    "image_find_subject": (None, c_void_p, POINTER(c_double)),
    "image_free": (None, c_void_p),
    "picture_new": (c_void_p, c_void_p, c_char_p, _MESSAGE),
    "picture_new_animated": (c_void_p, c_void_p, c_char_p, _MESSAGE),
    "picture_frames": (c_int, c_void_p, POINTER(c_int), POINTER(c_int), POINTER(c_double)),
    "picture_seek": (c_int, c_void_p, c_int, _MESSAGE),
    "picture_width": (c_int, c_void_p),
    "picture_height": (c_int, c_void_p),
    "picture_is_map": (c_int, c_void_p),
    "picture_render": (c_int, c_void_p, c_int, c_int, c_char_p, c_void_p, c_int, _MESSAGE),
    "picture_on_progress": (None, c_void_p, _REPORT, c_void_p),
    "picture_cancel": (None, c_void_p),
    "picture_free": (None, c_void_p),
    "catalog": (c_void_p,),
    "text_inspect": (c_void_p, c_char_p, _MESSAGE),
    "text_warnings": (c_void_p, c_char_p),
    "text_set": (c_void_p, c_char_p, c_char_p, c_char_p, _MESSAGE),
    "text_slide": (c_void_p, c_char_p, c_char_p, c_double, _MESSAGE),
    "text_move": (c_void_p, c_char_p, c_void_p, c_char_p, POINTER(c_double), _MESSAGE),
    "text_resize": (c_void_p, c_char_p, c_void_p, c_char_p, c_char_p, c_int, _MESSAGE),
    "text_adopt": (c_void_p, c_char_p, c_char_p, _MESSAGE),
    "text_settle": (c_void_p, c_char_p, c_void_p, _MESSAGE),
    "text_lighten": (c_void_p, c_char_p, c_int, _MESSAGE),
    "text_view_is_empty": (c_int, c_char_p, c_void_p),
    "text_show_whole": (c_void_p, c_char_p, c_void_p, _MESSAGE),
    "text_find_mistake": (c_int, c_char_p, c_char_p, c_char_p, POINTER(c_int)),
    "text_inspect_animation": (c_void_p, c_char_p, c_void_p, c_double, _MESSAGE),
    "text_animate": (c_void_p, c_char_p, POINTER(c_double), c_char_p, c_char_p, c_int, _MESSAGE),
    "text_save": (c_int, c_char_p, c_char_p, c_int, _MESSAGE),
    "find_original": (c_int, c_int, c_int, _LAYER_HAS, c_void_p),
    "text_mark": (c_void_p, c_char_p, c_void_p, c_char_p, POINTER(c_double), _MESSAGE),
    "text_mark_selection": (c_void_p, c_char_p, c_void_p, c_char_p, c_char_p, _MESSAGE),
    "text_choose_size": (c_void_p, c_char_p, c_void_p, c_char_p, c_int, _MESSAGE),
    "picture_render_area": (c_int, c_void_p, POINTER(c_int), c_char_p, c_int, _MESSAGE),
    "text_outline": (c_void_p, c_char_p, c_void_p, c_char_p, c_int, c_int, POINTER(c_int),
                     _MESSAGE),
    "picture_new_c_map": (c_void_p, c_void_p, c_char_p, c_int, c_int, c_int, _MESSAGE),
    "text_locate_c": (c_int, c_char_p, c_void_p, POINTER(c_double)),
    "text_place_c": (c_void_p, c_char_p, c_void_p, POINTER(c_double), _MESSAGE),
    "text_shelves": (c_void_p, c_char_p, _MESSAGE),
    "words_match": (c_int, c_char_p, c_char_p),
    "text_is_favorite": (c_int, c_char_p),
    "text_toggle_favorite": (c_int, c_char_p, _MESSAGE),
    "text_keep_cancelled": (c_int, c_char_p, c_int, _MESSAGE),
    "picture_breed": (c_void_p, c_void_p, c_double, ctypes.c_uint, _MESSAGE),
    "use_translations": (None, c_char_p),
    "translate": (c_char_p, c_char_p),
}


class Error(Exception):
    """Something that the user can put right. The message names the cause."""


class Cancelled(Exception):
    pass


@lru_cache(maxsize=None)
def _library() -> ctypes.CDLL:
    """The zip has the engine beside this file, and an installation a link to it."""
    for bundled in FOLDER.glob("libsleef.so*"):
        ctypes.CDLL(str(bundled))
    library = ctypes.CDLL(str(FOLDER / LIBRARY))
    for name, (result, *arguments) in _SIGNATURES.items():
        function = getattr(library, "photorbit_" + name)
        function.restype, function.argtypes = result, arguments
    catalogues = FOLDER / "locale"
    library.photorbit_use_translations(os.fsencode(catalogues) if catalogues.is_dir() else None)
    return library


def _take_text(address: int) -> str:
    text = ctypes.string_at(address).decode(errors="replace")
    _library().photorbit_free(address)
    return text


def _encode(text: str) -> bytes:
    """C would take a NUL for the end, and drop the rest in silence."""
    return text.replace("\0", "\N{SYMBOL FOR NULL}").encode(errors="replace")


def _call(name: str, *arguments: Any) -> int:
    message = c_void_p()
    encoded = [_encode(argument) if isinstance(argument, str) else argument
               for argument in arguments]
    result: int = getattr(_library(), "photorbit_" + name)(*encoded, byref(message))
    if not result:
        raise Error(_take_text(message.value)) if message.value else Cancelled()
    return result


def _(message: str) -> str:
    encoded = message.encode()  # may be what comes back, so it must outlive the call
    return str(_library().photorbit_translate(encoded).decode())


class Image:
    def __init__(self, handle: int) -> None:
        self.handle = handle
        self._release = weakref.finalize(self, _library().photorbit_image_free, handle)

    def close(self) -> None:
        """Frees it now, rather than whenever Python gets round to the widgets that knew it."""
        self.handle = 0
        self._release()

    @staticmethod
    def of(pixels: bytearray, width: int, height: int, encoding: int) -> Image:
        if len(pixels) != PIXEL_SIZES[encoding] * width * height:
            raise Error(_("Krita could not convert the layer's colours."))
        shared = (ctypes.c_char * len(pixels)).from_buffer(pixels)
        return Image(_call("image_new", shared, width, height, encoding))

    def find_subject(self) -> str:
        """As settings text."""
        subject = (c_double * 3)()
        _library().photorbit_image_find_subject(self.handle, subject)
        x, y, size = subject
        return f"subject=manual subject-x={x} subject-y={y} subject-size={size}"

    def reduced(self, pixels: int) -> Image:
        return Image(_call("image_reduce", self.handle, pixels))


class Picture:
    _maker = "picture_new"

    def __init__(self, image: Image, settings: str) -> None:
        if not image.handle:
            raise Error(_("The photo is empty."))
        self.hold(_call(self._maker, image.handle, settings))

    def hold(self, handle: int) -> None:
        self.handle = handle
        weakref.finalize(self, _library().photorbit_picture_free, self.handle)
        self.width: int = _library().photorbit_picture_width(self.handle)
        self.height: int = _library().photorbit_picture_height(self.handle)
        self.is_map = bool(_library().photorbit_picture_is_map(self.handle))

    def render(self, top: int, count: int, encoding: int, mask: bytes | None = None) -> bytes:
        """Other Python threads run meanwhile."""
        pixels = ctypes.create_string_buffer(self.width * count * PIXEL_SIZES[encoding])
        _call("picture_render", self.handle, top, count, mask, pixels, encoding)
        return pixels.raw

    def render_area(self, left: int, top: int, width: int, height: int) -> bytes:
        """For the screen."""
        pixels = ctypes.create_string_buffer(width * height * PIXEL_SIZES[SRGB_BYTES])
        _call("picture_render_area", self.handle, (c_int * 4)(left, top, width, height), pixels,
              SRGB_BYTES)
        return pixels.raw

    def breed(self, boldness: float, seed: int) -> str | None:
        """The look of a variation, unless none is worth seeing."""
        try:
            return _take_text(_call("picture_breed", self.handle, boldness, seed))
        except Cancelled:
            return None

    def on_progress(self, report: Callable[[float], None]) -> None:
        """It is called with 0 to 1, on the thread that renders."""
        self._report = _REPORT(lambda done, _data: report(done))  # C holds no reference
        _library().photorbit_picture_on_progress(self.handle, self._report, None)

    def cancel(self) -> None:
        _library().photorbit_picture_cancel(self.handle)


class Animation(Picture):
    """One frame at a time."""
    _maker = "picture_new_animated"

    def __init__(self, image: Image, settings: str) -> None:
        super().__init__(image, settings)
        first, last, fps = c_int(), c_int(), c_double()
        _library().photorbit_picture_frames(self.handle, first, last, fps)
        self.frames, self.fps = range(first.value, last.value + 1), fps.value

    def seek(self, frame: int) -> None:
        _call("picture_seek", self.handle, frame)


def inspect_animation(settings: str, image: Image | None, moment: float) -> Any:
    return json.loads(_take_text(
        _call("text_inspect_animation", settings, image and image.handle or None, moment)))


def animate(animation: str, moment: float, what: str, value: str,
            edits_all_keys: bool) -> tuple[str, float]:
    """The animation and the moment after the edit."""
    moved = c_double(moment)
    return (_take_text(_call("text_animate", animation, moved, what, value, edits_all_keys)),
            moved.value)


class CMap(Picture):
    """Places are in pixels from its middle."""
    LEVELS = 9

    def __init__(self, image: Image, settings: str, level: int, width: int, height: int) -> None:
        self.hold(_call("picture_new_c_map", image.handle, settings, level, width, height))

    def locate(self, settings: str) -> tuple[float, float] | None:
        """None if these settings need another map."""
        place = (c_double * 2)()
        suits = _library().photorbit_text_locate_c(_encode(settings), self.handle, place)
        return (place[0], place[1]) if suits else None

    def place(self, settings: str, x: float, y: float) -> str:
        return _take_text(_call("text_place_c", settings, self.handle, (c_double * 2)(x, y)))


def catalog() -> Any:
    return json.loads(_take_text(_library().photorbit_catalog()))


def genre_named(name: str) -> Any:
    """Its part of the catalog, with the sizes."""
    whole = catalog()
    genre, = (each for each in whole["genres"] if each["name"] == name)
    return {**genre, "sizes": whole["sizes"]}


def inspect(settings: str) -> Any:
    return json.loads(_take_text(_call("text_inspect", settings)))


def warnings(settings: str) -> list[str]:
    """What works in the settings, but was probably not meant."""
    lines = _library().photorbit_text_warnings(_encode(settings))
    return _take_text(lines).split("\n") if lines else []


def set_value(settings: str, name: str, value: str) -> str:
    return _take_text(_call("text_set", settings, name, value))


def find_mistake(settings: str, name: str, formula: str) -> tuple[int, int] | None:
    """Its start and its end."""
    span = (c_int * 2)()
    is_found = _library().photorbit_text_find_mistake(*map(_encode, (settings, name, formula)),
                                                      span)
    return (span[0], span[1]) if is_found else None


def slide(settings: str, name: str, position: float) -> str:
    return _take_text(_call("text_slide", settings, name, position))


def move(settings: str, image: Image, what: str, motion: Sequence[float]) -> str:
    if not image.handle:
        return settings
    return _take_text(_call("text_move", settings, image.handle, what, (c_double * 6)(*motion)))


def resize(settings: str, image: Image, width: str | None, height: str | None,
           resolution: int) -> str:
    """A side that is None follows the other."""
    if not image.handle:
        return settings
    return _take_text(_call("text_resize", settings, image.handle, width, height, resolution))


def adopt(settings: str, text: str) -> str:
    """`text`, with what `settings` has that belongs to the photo."""
    return _take_text(_call("text_adopt", settings, text))


def settle(settings: str, image: Image) -> str:
    """With numbers for what is left to the photo."""
    return _take_text(_call("text_settle", settings, image.handle)) if image.handle else settings


def lighten(settings: str, is_thumbnail: bool) -> str:
    """For a draft, or for a thumbnail."""
    return _take_text(_call("text_lighten", settings, is_thumbnail))


def view_is_empty(settings: str, image: Image) -> bool:
    return bool(_library().photorbit_text_view_is_empty(_encode(settings), image.handle))


def show_whole(settings: str, image: Image) -> str:
    return _take_text(_call("text_show_whole", settings, image.handle))


def find_original(count: int, has: Callable[[int, str], bool]) -> int | None:
    """Among layers whose ids are unique."""
    found: int = _library().photorbit_find_original(
        count, True, _LAYER_HAS(lambda index, trait, _data: has(index, trait.decode())), None)
    return None if found < 0 else found


def mark(settings: str, image: Image, what: str, x: float, y: float, size: float) -> str:
    if not image.handle:
        return settings
    return _take_text(_call("text_mark", settings, image.handle, what, (c_double * 3)(x, y, size)))


def mark_selection(settings: str, image: Image, what: str, selection: bytes) -> str:
    """It has a byte for each pixel of the image."""
    photo = Picture(image, "")
    if len(selection) != photo.width * photo.height:
        raise Error(_("Select a part of the photo before you open this dialog"))
    return _take_text(_call("text_mark_selection", settings, image.handle, what, selection))


def choose_size(settings: str, image: Image, name: str, resolution: int) -> str:
    return _take_text(_call("text_choose_size", settings, image.handle, name, resolution))


def outline(settings: str, image: Image, what: str, width: int, height: int,
            area: Sequence[int]) -> Any:
    return json.loads(_take_text(_call("text_outline", settings, image.handle, what, width, height,
                                       (c_int * 4)(*area))))


def shelves(settings: str) -> Any:
    return json.loads(_take_text(_call("text_shelves", settings)))


def words_match(search: str, words: str) -> bool:
    return bool(_library().photorbit_words_match(_encode(search), _encode(words)))


def is_favorite(settings: str) -> bool:
    return bool(_library().photorbit_text_is_favorite(_encode(settings)))


def toggle_favorite(settings: str) -> None:
    _call("text_toggle_favorite", settings)


def keep_cancelled(settings: str, resolution: int) -> None:
    _call("text_keep_cancelled", settings, resolution)


def save_preset(settings: str, title: str, replaces: bool) -> bool:
    """False if the title is taken."""
    try:
        return bool(_call("text_save", settings, title, replaces))
    except Cancelled:
        return False

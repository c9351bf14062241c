# SPDX-License-Identifier: GPL-3.0-or-later
"""Krita opens a .kra without the masks and layers whose filter it lacks, and then parts the
document from its file, lest saving lose them. For a script in batch mode it does not, so this
does."""
from __future__ import annotations

import sys
import zlib
from zipfile import BadZipFile, ZipFile

from krita import Document, Krita

from .engine import _


def uses_filter(path: str) -> bool:
    try:
        with ZipFile(path) as archive:
            return b' filtername="photorbit"' in archive.read("maindoc.xml")
    except (OSError, BadZipFile, KeyError, zlib.error):  # it is no .kra
        return False


def protect(document: Document, absence: str) -> None:
    path = document.fileName()
    if not uses_filter(path):
        return
    document.setFileName("")
    message = absence + "\n\n" + _(
        "%s is opened without its Photorbit masks and layers. The file still has them, and Save "
        "will ask for another name.") % path
    print(message, file=sys.stderr)


def watch(absence: str) -> None:
    """`absence` says why the filter is missing."""
    notifier = Krita.instance().notifier()
    notifier.setActive(True)
    notifier.imageCreated.connect(lambda document: protect(document, absence))

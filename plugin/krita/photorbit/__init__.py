# SPDX-License-Identifier: GPL-3.0-or-later
"""Photorbit for Krita. Scripts call photorbit.apply(document, node, settings), or
photorbit.animate() with the same."""
from krita import Krita

from . import lost_filters, native
from .engine import Error
from .extension import PhotorbitExtension
from .layers import animate, apply

__all__ = ["Error", "animate", "apply"]

Krita.instance().addExtension(PhotorbitExtension(Krita.instance()))
if _absence := native.register():
    lost_filters.watch(_absence)

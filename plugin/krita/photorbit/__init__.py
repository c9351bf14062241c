# SPDX-License-Identifier: GPL-3.0-or-later
"""Photorbit for Krita. Scripts call photorbit.apply(document, node, settings)."""
from krita import Krita

from . import lost_filters, native
from .engine import Error
from .extension import PhotorbitExtension
from .layers import apply

__all__ = ["Error", "apply"]

Krita.instance().addExtension(PhotorbitExtension(Krita.instance()))
if _absence := native.register():
    lost_filters.watch(_absence)

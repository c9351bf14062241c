# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests of the native filter do within Krita."""
import os
import struct

from krita import InfoObject, Krita, Selection

import photorbit
from in_krita import SRGB, open_photo

documents = []  # Python would close them


def opened(name="photo.png"):
    documents.append(open_photo(name))
    return documents[-1]


def filter_with(settings, name="photorbit"):
    found = Krita.instance().filter(name)
    if name == "photorbit":
        found.configuration().setProperty("settings", settings)
    return found


def add_mask(document, layer, settings, name="photorbit", where=None):
    mask = document.createFilterMask(name, filter_with(settings, name), where or layer)
    layer.addChildNode(mask, None)
    document.waitForDone()
    return mask


def add_filter_layer(document, settings, width=None):
    where = Selection()
    where.select(0, 0, width or document.width(), document.height(), 255)
    layer = document.createFilterLayer("fractal", filter_with(settings), where)
    document.rootNode().addChildNode(layer, None)


def export(document, name):
    """With no refresh, which would hide a missing update."""
    document.waitForDone()
    options = InfoObject()
    options.setProperty("alpha", True)
    assert document.exportImage(os.path.abspath(name), options)


def settings_in(node):
    own = [node.filter().configuration().property("settings")] if "filter" in node.type() else []
    return own + [text for child in node.childNodes() for text in settings_in(child)]


def masks(calls):
    """Each call's picture is NAME.png, and its document NAME.kra."""
    for name, photo, settings in calls:
        document, layer = opened(photo)
        add_mask(document, layer, settings)
        export(document, f"{name}.png")
        assert document.saveAs(os.path.abspath(f"{name}.kra"))


def reopen(names):
    found = []
    for name in names:
        document = opened(f"{name}.kra")[0]
        export(document, f"{name}-again.png")
        found.append(settings_in(document.rootNode()))
    return found


def other_uses(settings):
    document, layer = opened()
    add_filter_layer(document, settings)
    export(document, "layer.png")

    document, layer = opened()
    filter_with(settings).apply(layer, 0, 0, document.width(), document.height())
    document.refreshProjection()
    export(document, "applied.png")

    document, layer = opened()
    add_mask(document, layer, "", "invert")
    add_mask(document, layer, settings)
    export(document, "stacked.png")

    document, layer = opened()
    add_mask(document, layer, settings)
    add_filter_layer(document, settings)
    export(document, "twice.png")


def over_a_cut_out(settings):
    for name, width in ("everywhere.png", None), ("selected.png", 200):
        document, whole = opened()
        bounds = whole.bounds().getRect()
        bare = document.createNode("bare", "paintlayer")  # a file's layer has tiles all over
        bare.setPixelData(whole.pixelData(*bounds), *bounds)
        document.rootNode().setChildNodes([bare])
        document.refreshProjection()
        add_filter_layer(document, settings, width)
        export(document, name)


def change_under_mask(first, second):
    document, layer = opened()
    mask = add_mask(document, layer, first)
    mask.setFilter(filter_with(second))
    document.refreshProjection()
    export(document, "edited.png")

    document, layer = opened()
    add_filter_layer(document, second)
    document.waitForDone()
    dab = document.createNode("dab", "paintlayer")
    dab.setPixelData(bytes([0, 0, 255, 255]) * 64 * 64, 320, 256, 64, 64)
    document.rootNode().addChildNode(dab, layer)
    export(document, "painted.png")


def in_spaces(settings, spaces):
    """The picture of a mask and that of photorbit.apply, as the same space has them."""
    for i, space in enumerate(spaces):
        document, layer = opened()
        assert document.setColorSpace(*space), space
        applied = photorbit.apply(document, layer, settings)
        add_mask(document, layer, settings)
        document.waitForDone()
        size = document.width(), document.height()
        for name, node in ("mask", layer), ("apply", applied):
            copy = Krita.instance().createDocument(*size, "", *space, 72.0)
            documents.append(copy)
            copy.setBatchmode(True)
            plain = copy.createNode("", "paintlayer")
            plain.setPixelData(node.projectionPixelData(0, 0, *size), 0, 0, *size)
            copy.rootNode().setChildNodes([plain])
            copy.setColorSpace("RGBA", "U16", SRGB)
            copy.refreshProjection()
            export(copy, f"{name}-{i}.png")


def wide_green(profile):
    document = Krita.instance().createDocument(16, 12, "", "RGBA", "U16", profile, 72.0)
    documents.append(document)
    layer = document.createNode("", "paintlayer")
    layer.setPixelData(struct.pack("4H", 0, 65535, 0, 65535) * 16 * 12, 0, 0, 16, 12)
    document.rootNode().addChildNode(layer, None)
    add_mask(document, layer, "")
    return struct.unpack("4H", bytes(layer.projectionPixelData(5, 5, 1, 1)))


def moved_and_selected(settings):
    document, layer = opened()
    document.resizeImage(0, 0, 200, 130)
    layer.move(20, 10)
    selection = Selection()
    selection.select(0, 0, 90, 130, 255)
    add_mask(document, layer, settings, where=selection)
    document.refreshProjection()
    export(document, "krita.png")


def without_filter(names):
    return "photorbit" in Krita.instance().filters(), [opened(name)[0].fileName() for name in names]

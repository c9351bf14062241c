# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests do within Krita. kritas.py calls these functions."""
import faulthandler
import json
import os
import struct
import sys
import traceback
from importlib import import_module
from pathlib import Path

from krita import InfoObject, Krita, Selection

import in_krita_ballast  # noqa: F401

CALL = json.loads(os.environ["CALL"])
sys.path.insert(0, CALL["plug-ins"])
QTest = import_module(Krita.__base__.__module__.replace("QtCore", "QtTest")).QTest  # Krita's PyQt
SRGB = "sRGB-elle-V2-srgbtrc.icc"


def __main__(*ignored):
    faulthandler.enable()
    try:
        module, _, name = CALL["function"].rpartition(".")
        function = getattr(import_module(module or __name__), name)
        Path("answer.json").write_text(json.dumps(function(*CALL["arguments"])))
    except Exception:
        traceback.print_exc()
    sys.stderr.flush()
    os._exit(0)  # kritarunner is slow to end, and crashes if a document is open


def open_photo(name="photo.png"):
    Krita.instance().setBatchmode(True)
    document = Krita.instance().openDocument(os.path.abspath(name))
    document.setBatchmode(True)
    document.waitForDone()
    return document, document.topLevelNodes()[0]


def save_alone(document, layer, name):
    for other in document.topLevelNodes():
        other.setVisible(other.uniqueId() == layer.uniqueId())
    document.setColorSpace("RGBA", "U16", SRGB)
    document.refreshProjection()
    options = InfoObject()
    options.setProperty("alpha", True)
    assert document.exportImage(os.path.abspath(name), options)


def filter_file(settings, space=None, name="krita.png", photo="photo.png"):
    import photorbit
    document, layer = open_photo(photo)
    assert not space or document.setColorSpace(*space)
    save_alone(document, photorbit.apply(document, layer, settings), name)
    return True


def filter_files(calls):
    return [filter_file(*call) for call in calls]


def filter_in_bands(settings, spaces):
    """Returns whether each space went to the engine as bytes."""
    from photorbit import engine, layers, spaces as colour
    layers.READ_PIXELS, layers.BAND = 150 * 30, 40
    for index, space in enumerate(spaces):
        filter_file(settings, space, f"{index}.png")
    return [colour.encoding_for(colour.Space(*space)) == engine.SRGB_BYTES for space in spaces]


def plain_colours(spaces):
    """For each space, the bytes of a pixel of the purest red before and after."""
    import photorbit
    found = []
    for start, space in spaces:
        document = Krita.instance().createDocument(16, 12, "", "RGBA", "U8", start, 72.0)
        layer = document.createNode("red", "paintlayer")
        layer.setPixelData(bytes([0, 0, 255, 255]) * 16 * 12, 0, 0, 16, 12)
        document.rootNode().addChildNode(layer, None)
        assert space == ["RGBA", "U8", start] or document.setColorSpace(*space), space
        result = photorbit.apply(document, layer, "")
        code, one = {"U8": ("B", 255), "U16": ("H", 65535), "F16": ("e", 1),
                     "F32": ("f", 1)}[space[1]]
        found.append([[value / one for value, in struct.iter_unpack(
            code, bytes(node.pixelData(5, 5, 1, 1)))] for node in (layer, result)])
    return found


def moved_and_selected(settings):
    import photorbit
    document, layer = open_photo()
    before = bytes(layer.pixelData(0, 0, 150, 100))
    document.rootNode().addChildNode(document.createNode("top", "paintlayer"), None)
    document.resizeImage(0, 0, 200, 130)
    layer.move(20, 10)
    selection = Selection()
    selection.select(0, 0, 90, 130, 255)
    selection.select(90, 0, 30, 130, 128)
    document.setSelection(selection)
    try:
        photorbit.apply(document, layer, "zom=2")
    except photorbit.Error as error:
        message = str(error)
    result = photorbit.apply(document, layer, settings)
    names = [node.name() for node in document.topLevelNodes() if node.type() == "paintlayer"]
    is_kept = bytes(layer.pixelData(20, 10, 150, 100)) == before
    save_alone(document, result, "krita.png")
    return message, names[1:], is_kept


def refusals():
    import photorbit
    document, layer = open_photo()
    group = document.createGroupLayer("group")
    group.setPassThroughMode(True)
    messages = []
    for node, settings in ((layer, "coloring=map"), (group, ""), (None, ""),
                           (document.createNode("", "paintlayer"), ""),
                           (layer, "output-width=20000 output-height=20000")):
        try:
            photorbit.apply(document, node, settings)
        except photorbit.Error as error:
            messages.append(str(error))
    return messages, len(document.topLevelNodes())


def import_zip(path):
    from plugin_importer.plugin_importer import PluginImporter
    os.mkdir("resources")
    imported = PluginImporter(path, os.path.abspath("resources"), lambda plugin: True).import_all()
    return [plugin["name"] for plugin in imported]

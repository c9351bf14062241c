# SPDX-License-Identifier: GPL-3.0-or-later
"""What bench_krita.py times within Krita."""
import os
import time

from PyQt5.QtGui import QImage

from in_krita_filter import add_mask, filter_with, opened
from photorbit import engine

ROUNDS = 3


def seconds(work, *arguments):
    """Of all threads together, which other programs' load changes least."""
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def time_mask(name, settings):
    """The times of the library, and of a mask's updates in the order of the table."""
    stored = QImage(os.path.abspath(name)).convertToFormat(QImage.Format_RGBA8888)
    size = stored.width(), stored.height()
    pixels = stored.constBits().asstring(stored.sizeInBytes())
    document, layer = opened(name)
    group = document.createGroupLayer("group")
    document.rootNode().addChildNode(group, None)
    group.addChildNode(layer.duplicate(), None)
    layer.remove()
    spot = document.createNode("dab", "paintlayer")
    spot.setPixelData(bytes([0, 0, 255, 255]) * 32 * 32, 64, 64, 32, 32)
    group.addChildNode(spot, None)
    mask = add_mask(document, group, settings)

    def library():
        image = engine.Image(engine._call("image_new", pixels, *size, engine.SRGB_BYTES))
        engine.Picture(image, settings).render(0, size[1], engine.SRGB_BYTES)

    def dab():
        """Like a brush, it dirties only its own rectangle."""
        filter_with("", "invert").startFilter(spot, 64, 64, 32, 32)
        document.waitForDone()

    def add_layer(number):
        """It dirties the canvas, which Krita cuts into patches."""
        added = document.createNode("", "paintlayer")
        added.setPixelData(bytes([0, 0, 255, 255]) * 32 * 32, 64 * number, 128, 32, 32)
        group.addChildNode(added, None)
        document.waitForDone()

    def change(number):
        mask.setFilter(filter_with(f"{settings} hue={number + 1}"))
        document.refreshProjection()
        document.waitForDone()

    times = [(seconds(library), seconds(dab), seconds(change, i), seconds(add_layer, i))
             for i in range(ROUNDS)]
    adding = seconds(add_mask, *opened(name), f"{settings} hue=-1")
    return [*(min(column) for column in zip(*times)), adding]

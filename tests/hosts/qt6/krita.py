# SPDX-License-Identifier: GPL-3.0-or-later
"""Stands in for Krita 6, which Debian 12 lacks, so that the dialog's tests run on PyQt6 too.
It has only what they use: paint layers of 8-bit sRGB, side by side."""
import sys
from unittest.mock import Mock

import numpy as np
from PIL import Image
from PyQt6.QtCore import QByteArray, QObject, QRect, QUuid
from PyQt6.QtWidgets import QApplication

sys.modules["PyQt5"] = None  # Krita 6 refuses it too
APPLICATION = QApplication(["krita"])
SIDE = 1024  # of the plane on which everything lies
BGRA = [2, 1, 0, 3]
Window = None


class Plane:
    def __init__(self, channels):
        self.pixels = np.zeros((SIDE, SIDE, channels), np.uint8)

    def pixelData(self, x, y, width, height):
        return QByteArray(self.pixels[y:y + height, x:x + width].tobytes())

    def bounds(self):
        rows, columns = np.nonzero(self.pixels[..., -1])
        if not len(rows):
            return QRect()
        return QRect(columns.min(), rows.min(), np.ptp(columns) + 1, np.ptp(rows) + 1)


class Selection(Plane):
    def __init__(self):
        super().__init__(1)

    def __getattr__(self, name):
        """x, y, width and height."""
        return getattr(self.bounds(), name)

    def select(self, x, y, width, height, value):
        self.pixels[y:y + height, x:x + width] = value


class InSrgb:
    def colorModel(self):
        return "RGBA"

    def colorDepth(self):
        return "U8"

    def colorProfile(self):
        return "sRGB-elle-V2-srgbtrc.icc"


class Node(Plane, InSrgb):
    def __init__(self, name):
        super().__init__(4)
        self.title, self.id, self.is_visible = name, QUuid.createUuid(), True
        self.parent, self.children = None, []

    def name(self):
        return self.title

    def setName(self, name):
        self.title = name

    def animated(self):
        return False

    def type(self):
        return "paintlayer"

    def uniqueId(self):
        return self.id

    def channels(self):
        return BGRA

    def setVisible(self, is_visible):
        self.is_visible = is_visible

    def setPixelData(self, pixels, x, y, width, height):
        self.pixels[y:y + height, x:x + width].flat = np.frombuffer(pixels, np.uint8)

    def move(self, x, y):
        self.pixels = np.roll(self.pixels, (y, x), (0, 1))

    def parentNode(self):
        return self.parent

    def childNodes(self):
        return list(self.children)

    def addChildNode(self, child, below):
        child.parent = self
        self.children.insert(self.children.index(below) + 1 if below else len(self.children), child)

    def remove(self):
        self.parent.children.remove(self)


class Document(InSrgb):
    def __init__(self, width, height):
        self.area, self.root, self.selected = QRect(0, 0, width, height), Node(""), None
        self.annotations = {}
        self.root.addChildNode(Node("Background"), None)

    def ignore(self, *arguments):
        pass

    setBatchmode = waitForDone = refreshProjection = setColorSpace = setModified = close = ignore

    def bounds(self):
        return self.area

    def resizeImage(self, *area):
        self.area = QRect(*area)

    def rootNode(self):
        return self.root

    def topLevelNodes(self):
        return self.root.childNodes()

    def createNode(self, name, kind):
        return Node(name)

    def selection(self):
        return self.selected

    def setSelection(self, selection):
        self.selected = selection

    def annotationTypes(self):
        return list(self.annotations)

    def annotation(self, key):
        return QByteArray(self.annotations.get(key, b""))

    def setAnnotation(self, key, description, stored):
        self.annotations[key] = stored

    def exportImage(self, path, options):
        shown, = (node for node in self.root.children if node.is_visible)
        Image.fromarray(shown.pixels[:self.area.height(), :self.area.width(), BGRA]).save(path)
        return True


class InfoObject(QObject):
    pass


class Extension(QObject):
    pass


class Krita(QObject):
    @staticmethod
    def instance():
        return KRITA

    def setBatchmode(self, is_on):
        pass

    def version(self):
        return "6.0.0"

    def notifier(self):
        return Mock()  # it opens no .kra

    def addExtension(self, extension):
        extension.setup()

    def createDocument(self, width, height, *rest):
        return Document(width, height)

    def openDocument(self, path):
        photo = Image.open(path).convert("RGBA")
        document = Document(*photo.size)
        document.topLevelNodes()[0].setPixelData(np.asarray(photo)[..., BGRA].tobytes(), 0, 0,
                                                 *photo.size)
        return document


KRITA = Krita()

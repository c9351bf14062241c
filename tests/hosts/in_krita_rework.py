# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests do to pictures that remember their photo, within Krita."""
import os

from in_krita import open_photo, save_alone
from in_krita_dialog import open_dialog_on


def pictures_in(document):
    return [node for node in document.topLevelNodes() if node.name().startswith("Fractal")]


def make_and_save(settings):
    """By then the photo has another name, and is in a group."""
    document, layer = open_photo()
    dialog = open_dialog_on(document, layer, "")[1]
    dialog.model.paste(settings)
    dialog.accept()
    group = document.createGroupLayer("group")
    document.rootNode().addChildNode(group, None)
    layer.remove()
    group.addChildNode(layer, None)
    layer.setName("<b>Café</b>")
    group.setVisible(False)
    assert document.saveAs(os.path.abspath("saved.kra"))
    return dialog.model.settings


def rework(file, more):
    document = open_photo(file)[0]
    dialog = open_dialog_on(document, pictures_in(document)[-1], "hue=99")[1]
    seen = {"settings": dialog.model.settings, "note": dialog.note.text()}
    dialog.model.amend(more)
    dialog.accept()
    seen["pictures"] = len(pictures_in(document))
    save_alone(document, pictures_in(document)[-1], "krita.png")
    return seen


def lose_photo_and_memory(records):
    import photorbit
    document, layer = open_photo()
    layer.setName("Cup")
    picture = photorbit.apply(document, layer, "hue=9 subject-x=0.123")
    key, = (key for key in document.annotationTypes() if key.startswith("photorbit"))
    layer.remove()
    seen = []
    for record in None, *records:
        if record:
            document.setAnnotation(key, "", record.encode())
        dialog = open_dialog_on(document, picture, "hue=99")[1]
        assert dialog.note.isVisible() and "0.123" not in dialog.model.settings
        seen.append((dialog.model.look, dialog.note.text()))
        dialog.reject()
    return seen


def apply_twice(settings):
    import photorbit
    document, layer = open_photo()
    once = photorbit.apply(document, layer, settings)
    save_alone(document, photorbit.apply(document, once, settings), "krita.png")

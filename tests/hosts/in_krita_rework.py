# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests do to pictures that remember their photo, within Krita."""
import os

from krita import Selection

from in_krita import open_photo, save_alone
from in_krita_dialog import choose_preset, open_dialog_on, type_into
from photorbit.qt import QLineEdit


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
    seen = {"settings": dialog.model.settings, "note": dialog.editor.note.text()}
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
        assert dialog.editor.note.isVisible() and "0.123" not in dialog.model.settings
        seen.append((dialog.model.look, dialog.editor.note.text()))
        dialog.reject()
    return seen


def add_duplicate(layer, name):
    copy = layer.duplicate()
    copy.setName(name)
    layer.parentNode().addChildNode(copy, None)
    return copy


def rework_duplicates():
    """What the dialog would open on, for each layer."""
    import photorbit
    from photorbit.progress import Progress
    from photorbit.rework import start_on

    def opens_on(node):
        start = start_on(document, node, "trap", None, Progress())
        return [start.source.node.name(), start.settings, "turns=2" in (start.animation or "")]

    def dab(node):
        node.setPixelData(bytes([1, 2, 3, 255]), 77, 51, 1, 1)
        return node

    document, photo = open_photo()
    photo.setName("Cup")
    photorbit.apply(document, photo, "iterations=0 image-scale=1")
    first, second = (photorbit.apply(document, photo, f"hue={hue}") for hue in (9, 10))
    films = [photorbit.animate(document, photo, f"hue=9 photo-turns={turns} seconds=0.2")
             for turns in (1, 2)]
    moved = add_duplicate(first, "moved")
    moved.move(7, 3)
    seen = {"photo": opens_on(photo), "painted on": opens_on(dab(add_duplicate(first, "dabbed"))),
            "of a retouched one": opens_on(add_duplicate(dab(second), "copy"))}
    film = add_duplicate(films[1], "film")
    for gone in first, films[1]:
        gone.remove()
    document.setCurrentTime(3)
    seen.update(moved=opens_on(moved), film=opens_on(film))
    group = document.createGroupLayer("group")
    document.rootNode().addChildNode(group, None)
    group.addChildNode(second.duplicate(), None)
    seen["group"] = opens_on(group)

    document, photo = open_photo()
    picture = photorbit.apply(document, photo, "hue=9")
    add_duplicate(photo, "Same cup")
    photo.remove()
    return {**seen, "of a replaced photo": opens_on(picture)}


def apply_twice(settings):
    import photorbit
    document, layer = open_photo()
    once = photorbit.apply(document, layer, settings)
    save_alone(document, photorbit.apply(document, once, settings), "krita.png")


def type_side(dialog, name, text):
    type_into(dialog, name, text)
    return dialog.editor.size_bar.sides()


def make_a_print(photo, settings):
    document, layer = open_photo(photo)
    selection = Selection()
    selection.select(0, 0, 20, 20, 255)
    document.setSelection(selection)
    dialog = open_dialog_on(document, layer, "output-width=999")[1]
    seen = {"at first": dialog.editor.size_bar.sides(),
            "refused": type_side(dialog, "output-width", "x")}
    dialog.accept()
    seen.update(message=dialog.editor.problem.text(), kept=type_side(dialog, "output-width", "1in"))
    dialog.editor.size_bar.keeps_shape.click()
    type_side(dialog, "output-height", "120")
    choose_preset(dialog, "Spiral")
    dialog.editor.presets.save("Mine")
    dialog.model.paste(settings)
    dialog.editor.pages.setCurrentIndex(1)
    seen["c in sight"] = dialog.findChild(QLineEdit, "c-x").isVisible()
    seen["thumbnail"] = dialog.editor.presets.gallery.iconSize().width(), \
        dialog.editor.presets.gallery.iconSize().height()
    dialog.accept()
    printed = dialog.printed
    seen["print"] = [printed.width(), printed.height(), printed.resolution(),
                     [node.visible() for node in printed.topLevelNodes()]]
    seen["pictures beside the photo"] = len(pictures_in(document))
    printed.setBatchmode(True)
    assert printed.saveAs(os.path.abspath("print.kra"))
    save_alone(printed, *pictures_in(printed), "print.png")
    return seen

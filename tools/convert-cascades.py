# SPDX-License-Identifier: GPL-3.0-or-later
"""convert-cascades.py SOURCE NOTICE CASCADE...: writes OpenCV's cascade files as C, for
engine/subject/cascade.h, and their authors' notices and licences as text.

The cascade in NAME.xml becomes photorbit_NAME.
"""
import re
import sys
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

COMMENT = re.compile(r"<!--(.*?)-->", re.DOTALL)
PREFACE = """Photorbit finds faces with these trained cascades from OpenCV, which are built into it.
OpenCV's data is under the 3-clause BSD licence. Each file's own notice follows.
"""


def words(element: Element, path: str) -> list[str]:
    return element.findtext(path, "").split()


def braces(*items: object) -> str:
    return "{" + ", ".join(map(str, items)) + "}"


def box(numbers: list[str]) -> str:
    return braces(*(round(float(number)) for number in numbers))


def stump(weak: Element, features: list[Element], is_haar: bool) -> str:
    left, right, index, *test = words(weak, "internalNodes")
    feature = features[int(index)]
    if (left, right) != ("0", "-1") or words(feature, "tilted") == ["1"]:
        raise ValueError("it has trees or tilted features")
    votes = braces(*words(weak, "leafValues"))
    if is_haar:
        boxes = (box(words(rectangle, ".")) for rectangle in feature.iterfind("rects/_"))
        return braces(braces(*boxes), test[0], votes)
    patterns = braces(*(f"{int(word) % 2**32}U" for word in test))
    return braces(box(words(feature, "rect")), patterns, votes)


def definition(name: str, text: str) -> str:
    # Some notices have "--" in them, which XML forbids.
    cascade = fromstring(COMMENT.sub("", text))[0]
    is_haar = words(cascade, "featureType") == ["HAAR"]
    features = cascade.findall("features/_")
    stages, stumps = [], []
    for stage in cascade.iterfind("stages/_"):
        stumps += [stump(weak, features, is_haar) for weak in stage.iterfind("weakClassifiers/_")]
        stages.append(braces(len(stumps), *words(stage, "stageThreshold")))
    if not stages:
        raise ValueError("it has no stages")
    kind = "Haar" if is_haar else "Pattern"
    fields = braces(
        *words(cascade, "width"), *words(cascade, "height"), len(stages),
        "(const PhotorbitCascadeStage[])" + braces(*stages),
        f".{kind.lower()}_stumps = (const Photorbit{kind}Stump[])" + braces(",\n".join(stumps)))
    return f"const PhotorbitCascade photorbit_{name} = {fields};\n"


def main(source: str, notice: str, *files: str) -> None:
    code, notices = '#include "engine/subject/cascade.h"\n', PREFACE
    for path in map(Path, files):
        text = path.read_text(encoding="utf-8")
        try:
            code += definition(path.stem, text)
        except (ValueError, SyntaxError, IndexError) as error:
            sys.exit(f"{path} is no cascade that Photorbit can run: {error}")
        notices += f"\n==== {path.name} ====\n" + "".join(COMMENT.findall(text)[:1])
    Path(source).write_text(code, encoding="utf-8")
    Path(notice).write_text(notices, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])

# SPDX-License-Identifier: GPL-3.0-or-later
"""Pictures as arrays of rows, columns and channels, with encoded values from 0 to 1."""
import struct
from pathlib import Path

import numpy as np
import png


def read_png(path):
    width, height, rows, info = png.Reader(bytes=Path(path).read_bytes()).asDirect()
    values = np.array([list(row) for row in rows], float) / (2 ** info["bitdepth"] - 1)
    return values.reshape(height, width, info["planes"])


def write_png(path, pixels, depth=8):
    height, width, planes = pixels.shape
    writer = png.Writer(width, height, greyscale=planes < 3, alpha=planes % 2 == 0, bitdepth=depth)
    levels = np.rint(pixels * (2 ** depth - 1)).astype(int)
    with open(path, "wb") as file:
        writer.write(file, levels.reshape(height, -1).tolist())


def write_pfm(path, pixels):
    with open(path, "wb") as file:
        file.write(b"PF\n%d %d\n-1.0\n" % pixels.shape[1::-1])
        file.write(pixels[::-1].astype("<f4").tobytes())


def to_linear(values):
    return np.where(values <= 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def as_rgba(pixels):
    has_alpha = pixels.shape[2] % 2 == 0
    color = pixels[..., :-1] if has_alpha else pixels
    alpha = pixels[..., -1] if has_alpha else np.ones(pixels.shape[:2])
    return np.dstack([np.broadcast_to(color, (*alpha.shape, 3)), alpha])


def difference(a, b):
    """The largest visible difference, in 8-bit levels."""
    assert a.shape[:2] == b.shape[:2]
    a, b = (np.dstack([p[..., :3] * p[..., 3:], p[..., 3]]) for p in (as_rgba(a), as_rgba(b)))
    return 255 * abs(a - b).max()


def write_profile(path, gamma, primaries=None):
    """A small ICC profile: grey, or RGB with the XYZ values of three primaries."""
    def xyz(values):
        return b"XYZ \0\0\0\0" + struct.pack(">3i", *(round(v * 65536) for v in values))

    white = xyz((0.9642, 1, 0.8249))
    curve = b"curv" + struct.pack(">IIHH", 0, 1, round(gamma * 256), 0)
    tags = {b"wtpt": white, b"kTRC": curve}
    if primaries:
        tags = {b"wtpt": white, b"rTRC": curve, b"gTRC": curve, b"bTRC": curve,
                **dict(zip((b"rXYZ", b"gXYZ", b"bXYZ"), map(xyz, primaries)))}
    table, data, start = struct.pack(">I", len(tags)), b"", 132 + 12 * len(tags)
    for name, value in tags.items():
        table += name + struct.pack(">II", start + len(data), len(value))
        data += value
    header = struct.pack(">I4xI4s4s4s12x4s28x", start + len(data), 0x02100000, b"mntr",
                         b"RGB " if primaries else b"GRAY", b"XYZ ", b"acsp") + white[8:]
    with open(path, "wb") as file:
        file.write(header.ljust(128, b"\0") + table + data)

# SPDX-License-Identifier: GPL-3.0-or-later
"""Files that Pillow cannot write: TIFF in its many layouts, and profiles of look-up tables."""
import struct
from pathlib import Path

import numpy as np

PROPHOTO = [(0.7977, 0.2880, 0), (0.1352, 0.7119, 0), (0.0313, 0.0001, 0.8249)]
SRGB = [(0.4360, 0.2225, 0.0139), (0.3851, 0.7169, 0.0971), (0.1431, 0.0606, 0.7139)]
SUBFILE_TYPE, PHOTOMETRIC, ORIENTATION, EXTRA_SAMPLES, PROFILE = 254, 262, 274, 338, 34675
GPS, X_RESOLUTION, Y_RESOLUTION = 0x8825, 282, 283


def blocks_of(samples, tile, is_planar):
    """Tiles, or else strips of 7 rows."""
    height, width, count = samples.shape
    if tile:
        samples = np.pad(samples, ((0, -height % tile), (0, -width % tile), (0, 0)))
    rows, columns = (tile, tile) if tile else (7, width)
    return [plane[y:y + rows, x:x + columns]
            for plane in (np.dsplit(samples, count) if is_planar else [samples])
            for y in range(0, height, rows) for x in range(0, width, columns)]


def write_tiff(path, *pages, order="<", tile=0, is_planar=False):
    """A page is an array of samples, and a dictionary of further tags: numbers, or bytes."""
    data, link = bytearray((b"II*\0" if order == "<" else b"MM\0*") + bytes(4)), 4

    def put(contents):
        data.extend(bytes(len(data) % 2) + contents)
        return len(data) - len(contents)

    def entry(tag, value):
        is_bytes = isinstance(value, bytes)
        stored = value if is_bytes else np.array(value, order + "u4").tobytes()
        return struct.pack(order + "HHI", tag, 7 if is_bytes else 4,
                           len(stored) // (1 if is_bytes else 4)) + (
            stored if len(stored) == 4 else struct.pack(order + "I", put(stored)))

    for samples, more_tags in pages:
        height, width, count = samples.shape
        blocks = [block.astype(samples.dtype.newbyteorder(order)).tobytes()
                  for block in blocks_of(samples, tile, is_planar)]
        places, sizes = [put(block) for block in blocks], [len(block) for block in blocks]
        tags = {256: width, 257: height, 258: [8 * samples.itemsize] * count, 277: count,
                PHOTOMETRIC: 1 if count < 3 else 2, 284: 1 + is_planar,
                339: [1 + "uif".index(samples.dtype.kind)] * count,
                **({322: tile, 323: tile, 324: places, 325: sizes} if tile else
                   {278: 7, 273: places, 279: sizes}), **more_tags}
        entries = b"".join(entry(*pair) for pair in sorted(tags.items()))
        directory = put(struct.pack(order + "H", len(tags)) + entries + bytes(4))
        struct.pack_into(order + "I", data, link, directory)
        link = len(data) - 4
    Path(path).write_bytes(data)


def table_profile(space, corners):
    """A profile whose one table has the XYZ values of each corner of its cube."""
    inputs = corners.ndim - 1
    straight = struct.pack(">2H", 0, 65535)
    table = (b"mft2" + struct.pack(">4x3Bx", inputs, 3, 2)
             + (65536 * np.eye(3)).astype(">i4").tobytes() + struct.pack(">2H", 2, 2)
             + straight * inputs + np.rint(32768 * corners).astype(">u2").tobytes() + straight * 3)
    header = struct.pack(">I4xI4s4s4s12x4s28x3i", 144 + len(table), 0x02100000, b"scnr", space,
                         b"XYZ ", b"acsp", 63190, 65536, 54061)
    return header.ljust(128, b"\0") + struct.pack(">I4sII", 1, b"A2B0", 144, len(table)) + table


def to_srgb(light):
    light = light.clip(0, 1)
    return np.where(light < 0.0031308, 12.92 * light, 1.055 * light ** (1 / 2.4) - 0.055)

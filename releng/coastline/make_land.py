#!/usr/bin/env python3
"""Makes the map's coastline from Natural Earth's 1:10 million land (public domain), version 4.1.0,
as Michael Bostock's world-atlas 2.0.2 (ISC licence) packs it in TopoJSON:

    npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
    releng/coastline/make_land.py package/land-10m.json \
        plugins/org.triscale.map/src/org/triscale/map/render/land.bin

The result is one zlib stream of big-endian values: the format (int, 1), the number of rings (int),
and for each closed ring its vertex count (int), its longitudes and its latitudes. Those are steps
from the previous value in 1/250 degree: one signed byte, or -128 and an int. Longitudes run on past
180 degrees, Antarctica is closed through the pole, and land is what the even-odd rule fills.
"""

import itertools
import json
import math
import struct
import sys
import zlib

FORMAT = 1
UNITS_PER_DEGREE = 250
TOLERANCE = 0.008  # degrees; about the source's own accuracy


def rings(topology):
    """Every ring of the land, in degrees."""
    (scale_x, scale_y), (west, south) = (topology["transform"][k] for k in ("scale", "translate"))
    arcs = []
    for arc in topology["arcs"]:
        xs, ys = (itertools.accumulate(steps) for steps in zip(*arc))
        arcs.append([(west + x * scale_x, south + y * scale_y) for x, y in zip(xs, ys)])
    for geometry in topology["objects"]["land"]["geometries"]:
        for polygon in geometry["arcs"]:
            for ring in polygon:
                yield [p for i in ring for p in (arcs[i] if i >= 0 else arcs[~i][::-1])]


def unwrapped(ring):
    """The ring without jumps at 180 degrees."""
    result = ring[:1]
    for x, y in ring[1:]:
        result.append((x + 360 * round((result[-1][0] - x) / 360), y))
    return result


def simplified(line):
    """Douglas and Peucker's simplification."""
    keep = {0, len(line) - 1}
    spans = [(0, len(line) - 1)]
    while spans:
        first, last = spans.pop()
        (x0, y0), (x1, y1) = line[first], line[last]
        length = math.hypot(x1 - x0, y1 - y0)
        offsets = [
            (abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length if length else math.hypot(x - x0, y - y0), i)
            for i, (x, y) in enumerate(line[first + 1 : last], first + 1)
        ]
        offset, farthest = max(offsets, default=(0, first))
        if offset > TOLERANCE:
            keep.add(farthest)
            spans += [(first, farthest), (farthest, last)]
    return [line[i] for i in sorted(keep)]


def packed(degrees):
    units = [round(value * UNITS_PER_DEGREE) for value in degrees]
    steps = (b - a for a, b in zip([0] + units, units))
    return b"".join(struct.pack(">b", s) if abs(s) < 128 else struct.pack(">bi", -128, s) for s in steps)


def main(source, target):
    with open(source, encoding="utf-8") as file:
        lines = [simplified(unwrapped(ring)) for ring in rings(json.load(file))]
    kept = [line for line in lines if len(line) >= 4]
    data = struct.pack(">ii", FORMAT, len(kept))
    for ring in kept:
        if abs(ring[-1][0] - ring[0][0]) > 180:
            ring += [(ring[-1][0], -90), (ring[0][0], -90), ring[0]]
        data += struct.pack(">i", len(ring)) + b"".join(packed(column) for column in zip(*ring))
    with open(target, "wb") as file:
        file.write(zlib.compress(data, 9))
    print(f"{len(kept)} rings, {sum(map(len, kept))} vertices")


if __name__ == "__main__":
    main(*sys.argv[1:])

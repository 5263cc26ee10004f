"""Writes what a faultless recogniser would say of each image in a folder: python -m model.gallery.true_maps FOLDER

SEED.seen.json holds a `Recognition` of src/vision/recognise without its planes. Those are in SEED.planes, as bytes:
the directions, the dashes and the maps.
"""

import argparse
import json
import math
from pathlib import Path

import cv2
import numpy as np

from model.gallery.scene import View, best_scale, frame_of, targets_of
from model.gallery.store import charts_in, load
from model.gallery.truth import ChartTruth
from model.outputs import MARKER_SHAPES, STRIDE
from model.scenes.geometry import Array
from model.scenes.truth import positions_of

# As in src/vision/recognise/recognise.ts.
MOST_PIXELS, MOST_ENLARGEMENT = 4e6, 3


def _along_lines(lines: Array, shape: tuple[int, int]) -> Array:
    """Each cell gets the direction and the dashes of the nearest sample of a line."""
    if not len(lines):
        return np.zeros((*shape, 2), np.uint8)
    columns, rows = (positions_of(lines) // STRIDE).astype(int).T
    is_bare = np.ones(shape, np.uint8)
    is_bare[rows, columns] = 0
    _, nearest = cv2.distanceTransformWithLabels(is_bare, cv2.DIST_L2, 5, labelType=cv2.DIST_LABEL_PIXEL)
    values = np.zeros((nearest.max() + 1, 2), np.uint8)
    turns = np.round(lines["angle"] * 256 / math.pi).astype(int) % 256
    values[nearest[rows, columns]] = np.column_stack([turns, 255 * lines["is_dashed"]])
    return values[nearest]


def write_true_maps(truth: ChartTruth, stem: Path) -> None:
    per_unit = truth.get("pixels_per_unit", 1)
    width, height = frame_of(truth, View(per_unit))[0]
    zoom = min(best_scale(truth) / per_unit, math.sqrt(MOST_PIXELS / (width * height)), MOST_ENLARGEMENT)
    targets = targets_of(truth, View(zoom * per_unit))
    columns, rows = (math.ceil(side * zoom / STRIDE) for side in (width, height))
    planes = np.dstack([_along_lines(targets.lines, targets.maps.shape[:2]), targets.maps])
    planes = np.pad(planes, ((0, rows), (0, columns), (0, 0)))[:rows, :columns]
    stem.with_suffix(".planes").write_bytes(planes.transpose(2, 0, 1).tobytes())
    markers = [
        {
            "px": x / zoom,
            "py": y / zoom,
            "size": size / zoom,
            "likelihood": 1,
            "shapes": [float(index == shape) for index in range(len(MARKER_SHAPES))],
        }
        for x, y, size, shape in targets.markers[["x", "y", "size", "shape"]].tolist()
    ]
    sizes = {
        name: float(np.median(values)) / zoom if len(values) else usual * per_unit
        for name, values, usual in (
            ("textSize", targets.texts["size"], truth["text_size"]),
            ("lineWidth", targets.lines["width"], truth["line_width"]),
        )
    }
    seen = {"columns": columns, "rows": rows, "cell": STRIDE / zoom, "markers": markers, **sizes}
    stem.with_suffix(".seen.json").write_text(json.dumps(seen))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="drawn with --images")
    for path in charts_in(parser.parse_args().folder):
        write_true_maps(load(path).truth, path)


if __name__ == "__main__":
    main()

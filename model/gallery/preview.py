"""Draws a sheet of a folder's charts, each beside its targets: python -m model.gallery.preview FOLDER OUT.png"""

import argparse
from pathlib import Path

import cv2
import numpy as np

from model.gallery.scene import any_view, scene_of
from model.gallery.store import charts_in, load
from model.preview import picture_of
from model.scenes.chance import Chance
from model.scenes.geometry import Array

TILE_WIDTH, TILE_HEIGHT, COLUMNS = 480, 360, 4


def _tile(picture: Array, label: str) -> Array:
    shrink = min((TILE_WIDTH - 4) / picture.shape[1], (TILE_HEIGHT - 16) / picture.shape[0])
    small = cv2.resize(picture, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
    tile = np.full((TILE_HEIGHT, TILE_WIDTH, 3), 200, np.uint8)
    tile[15 : 15 + small.shape[0], : small.shape[1]] = small
    return cv2.putText(tile, label, (2, 11), cv2.FONT_HERSHEY_SIMPLEX, 0.45, (0, 0, 0), 1, cv2.LINE_AA)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("output")
    parser.add_argument("--skip", type=int, default=0)
    parser.add_argument("--count", type=int, default=8)
    options = parser.parse_args()
    tiles: list[Array] = []
    for path in charts_in(options.folder)[options.skip :][: options.count]:
        chart = load(path)
        truth = chart.truth
        scene = scene_of(chart, any_view(truth, Chance(path.stem)))
        # The targets lie over a pale copy of the image, so that a shift would show.
        pale = 170 + cv2.cvtColor(scene.image, cv2.COLOR_RGB2GRAY)[..., None] / 3
        targets = (picture_of(scene.targets.maps / 255) * (pale / 255)).astype(np.uint8)
        label = f"{truth['seed']} {truth['program']} {truth['kind']} {truth['style']}"
        tiles += [_tile(scene.image, label), _tile(targets, " ".join(f"{name}?" for name in truth["unknown"]))]
    if not tiles:
        parser.error(f"there are no charts to show in {options.folder}")
    tiles += [np.full_like(tiles[0], 200)] * (-len(tiles) % COLUMNS)
    sheet = np.vstack([np.hstack(tiles[start : start + COLUMNS]) for start in range(0, len(tiles), COLUMNS)])
    cv2.imwrite(options.output, cv2.cvtColor(sheet, cv2.COLOR_RGB2BGR))


if __name__ == "__main__":
    main()

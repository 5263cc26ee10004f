"""Draws a sheet of scenes beside their targets: python3 -m model.preview OUT.png"""

import argparse

import cv2
import numpy as np

from model.outputs import MAPS, STRIDE
from model.scenes.geometry import Array
from model.scenes.scene import draw_scene

# Areas come first, so that ridges and peaks are painted over them.
MAP_COLOURS = {
    "fill": (225, 240, 200),
    "picture": (215, 190, 240),
    "bar": (255, 225, 190),
    "text": (190, 190, 190),
    "legend_key": (255, 240, 0),
    "grid": (170, 220, 230),
    "frame": (60, 60, 60),
    "annotation": (150, 110, 60),
    "bar_side": (240, 180, 110),
    "bar_end": (230, 100, 0),
    "fill_edge": (130, 170, 0),
    "whisker": (90, 220, 130),
    "line": (0, 80, 255),
    "tick": (0, 200, 200),
    "whisker_end": (0, 110, 0),
    "censor_mark": (220, 0, 220),
    "marker": (255, 0, 0),
}
TILE = (400, 300)


def picture_of(maps: Array) -> Array:
    """All maps, from 0 to 1, in one picture of the image's size."""
    picture = np.full((*maps.shape[:2], 3), 255, np.float32)
    for name, colour in MAP_COLOURS.items():
        picture += maps[..., MAPS.index(name), None] * (np.float32(colour) - picture)
    return cv2.resize(picture.astype(np.uint8), None, fx=STRIDE, fy=STRIDE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    scenes = [draw_scene(f"preview {options.seed} {index}") for index in range(12)]
    pictures = [picture for scene in scenes for picture in (scene.image, picture_of(scene.targets.maps / 255))]
    tiles = [cv2.resize(picture, TILE, interpolation=cv2.INTER_AREA) for picture in pictures]
    sheet = np.vstack([np.hstack(tiles[start : start + 6]) for start in range(0, len(tiles), 6)])
    cv2.imwrite(options.output, cv2.cvtColor(sheet, cv2.COLOR_RGB2BGR))


if __name__ == "__main__":
    main()

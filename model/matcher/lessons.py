"""Cuts examples and the patches to search out of scenes, and says how far the matcher's answers are from the truth."""

from collections import deque

import cv2
import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from model.matcher.network import MARKER_SIZE, PATCH, Matcher
from model.outputs import STRIDE
from model.scenes.chance import Chance
from model.scenes.geometry import Array
from model.scenes.scene import MARKER_KINDS, Scene, draw_scene
from model.scenes.truth import positions_of

GROUPS, PATCHES_PER_GROUP, POOL_SIZE = 14, 4, 200
# In cells.
PEAK_SPREAD = 0.8
# The recogniser is about this far off in an example's size (as a logarithm) and place (in sizes).
SIZE_ERROR, PLACE_ERROR = 0.13, 0.04


class MatcherLessons:
    """A lesson depends only on the seed and the step."""

    def __init__(self, network: Matcher, seed: int, step: int) -> None:
        self._network, self._seed, self._step = network, seed, step
        self._pool = deque((self._scene(step + index) for index in range(POOL_SIZE)), POOL_SIZE)

    def _scene(self, number: int) -> Scene:
        return draw_scene(f"matching {self._seed} {number}", MARKER_KINDS)

    def losses(self, in_bfloat16: bool) -> dict[str, Tensor]:
        chance = Chance(f"groups {self._seed} {self._step}")
        scenes = chance.sample([scene for scene in self._pool if len(scene.targets.markers) > 3], GROUPS)
        self._pool.append(self._scene(self._step + POOL_SIZE))
        self._step += 1
        patches, truths = zip(*(_group(scene, chance) for scene in scenes), strict=True)
        with torch.autocast("cpu", enabled=in_bfloat16):
            logits = self._network.logits(torch.from_numpy(np.stack(patches)).permute(0, 1, 4, 2, 3) / 255)
        truth = torch.from_numpy(np.stack(truths))[:, 1:].flatten(0, 1)
        answers = logits.float().reshape(GROUPS, -1, *logits.shape[1:])[:, 1:].flatten(0, 1)
        surprises = functional.binary_cross_entropy_with_logits(answers[:, :2], truth[:, :2], reduction="none")
        misses = functional.smooth_l1_loss(answers[:, 2:], truth[:, 2:], beta=0.1, reduction="none")
        return {
            "alike": 100 * surprises[:, 0].mean(),
            "any": 30 * surprises[:, 1].mean(),
            "offset": 30 * (misses * truth[:, :1] ** 2).mean(),
        }


def _group(scene: Scene, chance: Chance) -> tuple[Array, Array]:
    """An example and the patches to search, with what should be found in each."""
    markers, shown = scene.targets.all_markers, scene.targets.markers
    example = _clearest(shown, markers, chance)
    scale = MARKER_SIZE / example["size"] * np.exp(chance.gauss(0, SIZE_ERROR))
    is_alike = markers["style"] == example["style"]
    places = positions_of(markers) * scale
    centres = [np.array([example["x"], example["y"]]) * scale + PLACE_ERROR * MARKER_SIZE * chance.noise(2)]
    for _ in range(PATCHES_PER_GROUP):
        near = places[is_alike] if chance.maybe(0.4) or is_alike.all() else places[~is_alike]
        away = PATCH * (2 if chance.maybe(0.08) else 0.3)
        centres.append(near[chance.randrange(len(near))] + chance.uniforms(2, -away, away))
    corners = [centre - PATCH / 2 for centre in centres]
    # Shrinking by a cubic alone would skip thin strokes.
    image = cv2.GaussianBlur(scene.image, (0, 0), 0.4 / scale) if scale < 0.8 else scene.image
    patches = np.stack([_cut(image, scale, corner) for corner in corners])[..., chance.sample(range(3), 3)]
    return patches, np.stack([_truth(places - corner, is_alike) for corner in corners])


def _clearest(shown: Array, markers: Array, chance: Chance) -> Array:
    """Of a few markers, as people choose one that stands clear."""
    few = shown[chance.arrays.integers(len(shown), size=chance.choice((1, 1, 2, 3)))]
    apart = np.linalg.norm(positions_of(few)[:, None] - positions_of(markers), axis=2)
    return few[np.argmax(np.minimum(np.sort(apart, axis=1)[:, 1] / few["size"], 1.2))]


def _cut(image: Array, scale: float, corner: Array) -> Array:
    # OpenCV puts a pixel's centre at whole numbers.
    left, top = (corner + 0.5) / scale - 0.5
    matrix = np.array([[1 / scale, 0, left], [0, 1 / scale, top]])
    flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
    return cv2.warpAffine(image, matrix, (PATCH, PATCH), flags=flags, borderMode=cv2.BORDER_REPLICATE)


def _truth(places: Array, is_alike: Array) -> Array:
    cells = PATCH // STRIDE
    truth = np.zeros((4, cells, cells), np.float32)
    grid = np.mgrid[:cells, :cells][::-1] + 0.5
    is_inside = ((places > -STRIDE) & (places < PATCH + STRIDE)).all(axis=1)
    for channel, chosen in enumerate((is_inside & is_alike, is_inside)):
        if not chosen.any():
            continue
        offsets = places[chosen][:, :, None, None] / STRIDE - grid
        squares = (offsets**2).sum(axis=1)
        nearest = ((places[chosen] / STRIDE % 1 - 0.5) ** 2).sum(axis=1)[:, None, None]
        truth[channel] = np.exp((nearest - squares) / (2 * PEAK_SPREAD**2)).max(axis=0)
        if channel == 0:
            truth[2:] = np.take_along_axis(offsets, squares.argmin(axis=0)[None, None], axis=0)[0]
    return truth

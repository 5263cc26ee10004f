"""What happens to a figure on its way to us: printing, scanning, resampling and compression."""

from dataclasses import dataclass

import cv2
import numpy as np

from model.scenes.chance import Chance
from model.scenes.geometry import Array


@dataclass(frozen=True)
class Fineness:
    """The sizes of a figure's details, in pixels."""

    text_size: float
    marker_size: float
    stroke_width: float
    # Whether it is to be scanned, which only pure black on white survives.
    is_scan: bool


def wear(image: Array, fineness: Fineness, chance: Chance) -> Array:
    # Larger drawings survive rougher handling.
    detail = max(0.55, min(fineness.text_size / 14, fineness.marker_size / 7))
    if fineness.is_scan:
        image = _scanned(image, fineness.stroke_width, chance)
    if chance.maybe(0.3):
        image = _resampled(image, chance, detail)
    elif chance.maybe(0.35):
        image = cv2.GaussianBlur(image, (0, 0), detail * chance.uniform(0.35, 0.9))
    elif chance.maybe(0.15):
        image = cv2.addWeighted(image, 1.6, cv2.GaussianBlur(image, (0, 0), 1.2), -0.6, 0)
    if chance.maybe(0.2):
        black, white = chance.uniform(0, 100), chance.uniform(215, 255)
        image = cv2.convertScaleAbs(image, alpha=(white - black) / 255, beta=black)
    if chance.maybe(0.12):
        grain = _field(image, chance, chance.uniform(1, 2)) * chance.uniform(2, 9)
        shade = _field(image, chance, 150) * chance.uniform(0, 8)
        image = np.clip(image + (grain + shade)[..., None], 0, 255).astype(np.uint8)
    return _compressed(image, chance.randint(25, 92)) if chance.maybe(0.35) else image


def _field(image: Array, chance: Chance, grain: float) -> Array:
    """Smooth noise of the image's size, with features about `grain` pixels wide."""
    height, width = image.shape[:2]
    coarse = chance.arrays.standard_normal((int(height / grain) + 2, int(width / grain) + 2), np.float32)
    return cv2.resize(coarse, (width, height), interpolation=cv2.INTER_LINEAR)


def _scanned(image: Array, stroke: float, chance: Chance) -> Array:
    """Ink spreads or wears thin, edges turn ragged, and dust is added."""
    ink = cv2.GaussianBlur(1 - image[..., 1].astype(np.float32) / 255, (0, 0), stroke * chance.uniform(0.3, 0.6))
    roughness = chance.uniform(0.02, 0.2) * _field(image, chance, chance.uniform(1.2, 3)) + 0.08 * _field(
        image, chance, 50
    )
    steepness = chance.choice((3, 6, 100))
    ink = np.clip(0.5 + steepness * (ink * (1 + roughness) - chance.uniform(0.24, 0.46)), 0, 1)
    page = (255 * (1 - ink)).astype(np.uint8)
    for _ in range(chance.choice((0, 0, 10, 80))):
        x, y = chance.randrange(page.shape[1]), chance.randrange(page.shape[0])
        page[y : y + chance.randint(1, 2), x : x + chance.randint(1, 2)] = chance.randint(0, 150)
    return cv2.cvtColor(page, cv2.COLOR_GRAY2RGB)


def _resampled(image: Array, chance: Chance, detail: float) -> Array:
    """A small image that was enlarged again, with the blocks of its compression enlarged too."""
    height, width = image.shape[:2]
    factor = 1 + detail * chance.uniform(0.1, 0.9)
    small = cv2.resize(image, (round(width / factor), round(height / factor)), interpolation=cv2.INTER_AREA)
    if chance.maybe(0.4):
        small = _compressed(small, chance.randint(45, 90))
    method = chance.choice((cv2.INTER_LINEAR, cv2.INTER_CUBIC, cv2.INTER_CUBIC, cv2.INTER_NEAREST_EXACT))
    return cv2.resize(small, (width, height), interpolation=method)


def _compressed(image: Array, quality: int) -> Array:
    return cv2.imdecode(cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, quality])[1], cv2.IMREAD_COLOR)

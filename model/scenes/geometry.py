"""Boxes and polylines, in pixels with y down."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Point = tuple[float, float]
Polyline = Sequence[Point] | Array


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def outline(self) -> list[Point]:
        corners = [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
        return [*corners, corners[0]]

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def holds(self, points: Array) -> Array:
        x, y = points[..., 0], points[..., 1]
        return (x >= self.left) & (x < self.right) & (y >= self.top) & (y < self.bottom)


def length_of(line: Array) -> float:
    return float(np.hypot(*np.diff(line, axis=0).T).sum())


def along(line: Array, distances: Array) -> Array:
    """The points at these distances from the start of a polyline."""
    travelled = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    return np.column_stack([np.interp(distances, travelled, line[:, axis]) for axis in (0, 1)])


def stepped(line: Array) -> Array:
    """The staircase through the vertices: along first, then up or down."""
    return np.column_stack([np.repeat(line[:, 0], 2)[1:], np.repeat(line[:, 1], 2)[:-1]])


def rounded(line: Array, passes: int) -> Array:
    """Chaikin's corner cutting, which keeps the two ends."""
    for _ in range(passes):
        cuts = np.stack([0.75 * line[:-1] + 0.25 * line[1:], 0.25 * line[:-1] + 0.75 * line[1:]], axis=1)
        line = np.concatenate([line[:1], cuts.reshape(-1, 2), line[-1:]])
    return line

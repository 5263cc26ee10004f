"""What every program's drawer hands back."""

from collections.abc import Callable
from dataclasses import dataclass
from xml.etree.ElementTree import Element

import numpy as np

from model.gallery.description import Plot
from model.scenes.geometry import Array, Box

# Room round the axes in which a program lays out its labels. The page is cropped afterwards.
MARGIN = 420


@dataclass(frozen=True)
class Transform:
    """The program's own coordinates: the values at the left and right, and at the bottom and top, of a box."""

    box: Box
    x: tuple[float, float]
    y: tuple[float, float]
    are_log: tuple[bool, bool]

    def place(self, axis: int, values: Array | tuple[float, ...]) -> Array:
        warp = np.log if self.are_log[axis] else np.asarray
        (first, last), (start, end) = warp((self.x, self.y)[axis]), self.ends(axis)
        return start + (warp(values) - first) / (last - first) * (end - start)

    def value(self, axis: int, place: float) -> float:
        (first, last), (start, end) = (self.x, self.y)[axis], self.ends(axis)
        share = (place - start) / (end - start)
        return first * (last / first) ** share if self.are_log[axis] else first + (last - first) * share

    def ends(self, axis: int) -> tuple[float, float]:
        return (self.box.bottom, self.box.top) if axis else (self.box.left, self.box.right)

    def points(self, x: tuple[float, ...], y: tuple[float, ...]) -> Array:
        return np.column_stack([self.place(0, x), self.place(1, y)])


@dataclass(frozen=True)
class Drawing:
    # With the parts named as svg.py reads them.
    root: Element
    transform: Transform
    # A legend's names stand left of their keys.
    names_first: bool = False


def transform_of(plot: Plot, box: Box, limits: list[float]) -> Transform:
    return Transform(box, (limits[0], limits[1]), (limits[2], limits[3]), (plot.x.kind == "log", plot.y.kind == "log"))


@dataclass(frozen=True)
class Program:
    """A drawer, with what the inventor of a chart must know of the program."""

    draw: Callable[[Plot], Drawing]
    shapes: tuple[str, ...]
    # The markers that it gives to one series after another, each with whether it is open.
    usual_markers: tuple[tuple[str, bool], ...]
    has_two_tone_markers: bool = True
    has_hatching: bool = True
    has_boxes: bool = True
    has_grey_bars: bool = False
    may_start_dark: bool = False
    has_legends_outside: bool = False

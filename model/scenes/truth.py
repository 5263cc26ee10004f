"""What the network should answer for a scene, recorded while the scene is drawn."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

import cairo
import numpy as np

from model.outputs import MAPS, MARKER_SHAPES, STRIDE, TEXT_ROLES
from model.scenes.geometry import Array, Box, Point, Polyline, along, length_of
from model.scenes.styles import Marker, Pen

# Wide enough that a cell on a ridge's centre line is wholly covered.
RIDGE_WIDTH = 1.7 * STRIDE
LINE_SAMPLE_SPACING = 5
MARKER_FIELDS = np.dtype([(name, "f4") for name in ("x", "y", "size", "shape", "is_open", "style")])
LINE_FIELDS = np.dtype([(name, "f4") for name in ("x", "y", "angle", "width", "is_dashed", "style")])
BAR_FIELDS = np.dtype([(name, "f4") for name in ("x", "y", "angle", "width", "height", "style")])
TEXT_FIELDS = np.dtype([(name, "f4") for name in ("x", "y", "angle", "size", "role")])


@dataclass(frozen=True)
class Targets:
    """`maps` is rows by columns by MAPS, in bytes. The rest are records of places, in pixels of the image."""

    maps: Array
    markers: Array
    # With those that others hide.
    all_markers: Array
    lines: Array
    # With those that others cover.
    all_lines: Array
    # With boxes, and the swatches in legends.
    bars: Array
    texts: Array


def trace(context: cairo.Context, line: Polyline) -> None:
    context.new_path()
    for x, y in np.asarray(line).tolist():
        context.line_to(x, y)


def positions_of(records: Array) -> Array:
    return np.column_stack([records["x"], records["y"]])


class Truth:
    def __init__(self, width: int, height: int, placement: cairo.Matrix) -> None:
        self._placement = placement
        self._layers = np.zeros((len(MAPS), height // STRIDE, width // STRIDE), np.uint8)
        self._contexts = {name: self._context_for(layer) for name, layer in zip(MAPS, self._layers, strict=True)}
        self._markers: list[tuple[float, ...]] = []
        self._lines: list[Array] = [np.zeros((0, len(LINE_FIELDS)))]
        self._bars: list[tuple[float, ...]] = []
        self._texts: list[tuple[float, ...]] = []
        self._styles: dict[Hashable, int] = {}
        self._clip: Box | None = None

    def _context_for(self, layer: Array) -> cairo.Context:
        rows, columns = layer.shape
        context = cairo.Context(cairo.ImageSurface.create_for_data(layer, cairo.FORMAT_A8, columns, rows))
        context.scale(1 / STRIDE, 1 / STRIDE)
        context.transform(self._placement)
        context.set_line_width(RIDGE_WIDTH)
        context.set_line_join(cairo.LINE_JOIN_BEVEL)
        return context

    def clip(self, box: Box | None) -> None:
        self._clip = box
        for context in self._contexts.values():
            context.reset_clip()
            if box:
                trace(context, box.outline())
                context.clip()

    def ridge(self, name: str, line: Polyline) -> None:
        trace(self._contexts[name], line)
        self._contexts[name].stroke()

    def area(self, name: str, polygon: Polyline) -> None:
        trace(self._contexts[name], polygon)
        self._contexts[name].fill()

    def peak(self, name: str, at: Point, spread: float = 0.9) -> None:
        """A Gaussian of `spread` cells, scaled so that the cell which holds the point is 1."""
        layer = self._layers[MAPS.index(name)]
        x, y = (value / STRIDE for value in self._placement.transform_point(*at))
        if not (self._shows(at) and 0 <= x < layer.shape[1] and 0 <= y < layer.shape[0]):
            return
        reach = math.ceil(2.5 * spread)
        left, top = max(0, int(x) - reach), max(0, int(y) - reach)
        patch = layer[top : int(y) + reach + 1, left : int(x) + reach + 1]
        across, down = np.arange(patch.shape[1]) + (left + 0.5 - x), np.arange(patch.shape[0]) + (top + 0.5 - y)
        squares = down[:, None] ** 2 + across**2
        np.maximum(patch, (255 * np.exp((squares.min() - squares) / (2 * spread**2))).astype(np.uint8), out=patch)

    def marker(self, at: Point, marker: Marker, shape: str) -> None:
        if not self._shows(at):
            return
        self.peak("marker", at, min(max(marker.size / 14, 0.75), 1.6))
        self._markers.append((*at, marker.size, MARKER_SHAPES.index(shape), marker.is_open, self._number_of(marker)))

    def line(self, line: Array, pen: Pen) -> None:
        self.ridge("line", line)
        distances = np.arange(1, length_of(line), LINE_SAMPLE_SPACING)
        # A chord, so that a staircase finer than the stroke has the direction of its slope.
        chords = along(line, distances + 1 + pen.width) - along(line, distances - 1 - pen.width)
        shared = np.tile([pen.width, bool(pen.dashes), self._number_of(pen)], (len(distances), 1))
        samples = np.column_stack([along(line, distances), np.arctan2(chords[:, 1], chords[:, 0]), shared])
        self._lines.append(samples[self._clip.holds(samples)] if self._clip else samples)

    def bar(self, corners: Array, style: Hashable) -> None:
        """Records how a bar or a swatch looks, and paints no map."""
        low, high = corners.min(axis=0), corners.max(axis=0)
        self._bars.append((*(low + high) / 2, 0, *(high - low), self._number_of(style)))

    def text(self, corners: Array, size: float, role: str) -> None:
        """`corners` go round from the start of the baseline."""
        self.area("text", corners)
        start, end = (corners[0] + corners[3]) / 2, (corners[1] + corners[2]) / 2
        count = 1 + int(math.dist(start, end) / size)
        shared = (math.atan2(*(end - start)[::-1]), size, TEXT_ROLES.index(role))
        self._texts += [(*(start + (end - start) * (index + 0.5) / count), *shared) for index in range(count)]

    def erase(self, polygon: Polyline, names: Iterable[str]) -> None:
        for name in names:
            self._contexts[name].set_operator(cairo.OPERATOR_CLEAR)
            self.area(name, polygon)
            self._contexts[name].set_operator(cairo.OPERATOR_OVER)

    def cover(self, box: Box) -> None:
        """Forgets everything behind an opaque box."""
        self.erase(box.outline(), MAPS)
        self._markers = [row for row in self._markers if not box.holds(np.array(row))]
        self._bars = [row for row in self._bars if not box.holds(np.array(row))]
        self._texts = [row for row in self._texts if not box.holds(np.array(row))]
        self._lines = [samples[~box.holds(samples)] for samples in self._lines]

    def targets(self) -> Targets:
        lines = self._placed(np.concatenate(self._lines), LINE_FIELDS)
        bars = self._placed(np.array(self._bars), BAR_FIELDS)
        texts = self._placed(np.array(self._texts), TEXT_FIELDS)
        for records in (lines, bars, texts):
            records["angle"] += math.atan2(self._placement.yx, self._placement.xx)
        markers = self._placed(np.array(self._markers), MARKER_FIELDS)
        return Targets(
            maps=np.ascontiguousarray(self._layers.transpose(1, 2, 0)),
            markers=_unburied(markers),
            all_markers=markers,
            lines=_uncrossed(lines),
            all_lines=lines,
            bars=bars,
            texts=texts,
        )

    def _shows(self, at: Point) -> bool:
        return self._clip is None or bool(self._clip.holds(np.array(at)))

    def _number_of(self, style: Hashable) -> int:
        return self._styles.setdefault(style, len(self._styles))

    def _placed(self, rows: Array, fields: np.dtype) -> Array:
        records = np.ascontiguousarray(rows, np.float32).reshape(-1).view(fields)
        matrix, x, y = self._placement, records["x"].copy(), records["y"].copy()
        records["x"] = matrix.xx * x + matrix.xy * y + matrix.x0
        records["y"] = matrix.yx * x + matrix.yy * y + matrix.y0
        image = Box(0, 0, self._layers.shape[2] * STRIDE, self._layers.shape[1] * STRIDE)
        return records[image.holds(positions_of(records))]


def _unburied(markers: Array) -> Array:
    """Leaves out markers that a later one all but hides: nothing tells their attributes."""
    apart = np.hypot(markers["x"][:, None] - markers["x"], markers["y"][:, None] - markers["y"])
    return markers[~np.triu(apart < 0.3 * markers["size"], 1).any(axis=1)]


def _uncrossed(lines: Array) -> Array:
    """Where lines of different styles meet, keeps the samples of the one on top."""
    squares = (positions_of(lines) // 3).astype(int) @ np.array([1, 1 << 12])
    _, last, square_of = np.unique(squares[::-1], return_index=True, return_inverse=True)
    return lines[lines["style"] == lines["style"][::-1][last][square_of][::-1]]

"""The shapes of markers."""

import math

from model.scenes.canvas import Canvas
from model.scenes.geometry import Point
from model.scenes.styles import Marker


def _ring(count: int, radii: tuple[float, ...], start: float = -90) -> list[Point]:
    angles = [math.radians(start + 360 * index / count) for index in range(count)]
    return [(radii[i % len(radii)] * math.cos(a), radii[i % len(radii)] * math.sin(a)) for i, a in enumerate(angles)]


def _thick_cross(start: float) -> list[Point]:
    return [corner for arm in zip(*(_ring(4, (r,), start + a) for r, a in _ARM), strict=True) for corner in arm]


_ARM = ((1.1, -19), (1.1, 19), (0.5, 45))

# Each variant is the shape that the network is to name, and an outline of radius about 1.
POLYGONS: dict[str, tuple[str, list[Point]]] = {
    "circle": ("circle", _ring(20, (1,))),
    "square": ("square", _ring(4, (1.28,), 45)),
    "diamond": ("diamond", _ring(4, (1.2,))),
    "thin_diamond": ("diamond", _ring(4, (1.3, 0.85))),
    "triangle_up": ("triangle_up", _ring(3, (1.25,))),
    "triangle_down": ("triangle_down", _ring(3, (1.25,), 90)),
    "tall_triangle_up": ("triangle_up", [(0, -1.25), (1, 0.75), (-1, 0.75)]),
    "triangle_left": ("other", _ring(3, (1.25,), 180)),
    "triangle_right": ("other", _ring(3, (1.25,), 0)),
    "pentagon": ("other", _ring(5, (1.1,))),
    "hexagon": ("other", _ring(6, (1.1,))),
    "bow_tie": ("other", [(-1, -1), (1, 1), (1, -1), (-1, 1)]),
    "star": ("star", _ring(10, (1.35, 0.55))),
    "thick_plus": ("plus", _thick_cross(0)),
    "thick_cross": ("cross", _thick_cross(45)),
}
SPOKES: dict[str, tuple[str, list[Point]]] = {
    "plus": ("plus", _ring(4, (1.1,))),
    "cross": ("cross", _ring(4, (1.25,), 45)),
    "asterisk": ("star", _ring(6, (1.15,))),
    "eight_spokes": ("star", _ring(8, (1.15,))),
}


def shape_of(variant: str) -> str:
    return (POLYGONS.get(variant) or SPOKES[variant])[0]


def draw_marker(canvas: Canvas, at: Point, marker: Marker, stretch: Point = (1, 1)) -> None:
    canvas.context.save()
    canvas.context.translate(*at)
    canvas.context.scale(*stretch)
    paint_marker(canvas, (0, 0), marker)
    canvas.context.restore()
    canvas.truth.marker(at, marker, shape_of(marker.shape))


def paint_marker(canvas: Canvas, at: Point, marker: Marker) -> None:
    """Draws a marker and leaves it out of the truth."""
    context, radius = canvas.context, max(1, (marker.size - marker.edge.width) / 2)
    if marker.shape in SPOKES:
        _stroke_spokes(canvas, at, marker, marker.shape, radius)
        return
    context.new_path()
    for x, y in POLYGONS[marker.shape][1]:
        context.line_to(at[0] + radius * x, at[1] + radius * y)
    context.close_path()
    if marker.face:
        context.set_source_rgba(*marker.face, marker.opacity)
        context.fill_preserve()
    canvas.use(marker.edge, marker.opacity)
    if marker.inset == "half":
        context.stroke_preserve()
        context.save()
        context.clip()
        context.rectangle(at[0], at[1] - marker.size, marker.size, 2 * marker.size)
        context.fill()
        context.restore()
    context.stroke()
    if marker.inset == "dot":
        context.arc(*at, max(0.7, radius / 4), 0, math.tau)
        context.fill()
    elif marker.inset in SPOKES:
        _stroke_spokes(canvas, at, marker, marker.inset, 0.85 * radius)


def _stroke_spokes(canvas: Canvas, at: Point, marker: Marker, variant: str, radius: float) -> None:
    canvas.context.new_path()
    for x, y in SPOKES[variant][1]:
        canvas.context.move_to(*at)
        canvas.context.rel_line_to(radius * x, radius * y)
    canvas.use(marker.edge, marker.opacity)
    canvas.context.stroke()

"""Reads where an SVG file puts its shapes and texts.

Each belongs to the part of a chart that the nearest `data-part` attribute names: "paper", "axis", "grid", "legend",
"layer N", "reference", "annotation", "picture" or "caption".
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring, tostring

import numpy as np
from fontTools.pens.recordingPen import RecordingPen
from fontTools.svgLib.path import parse_path
from matplotlib.colors import to_hex

from model.gallery.render import ink_box_of
from model.scenes.geometry import Array, Box

PART, PLOT = "data-part", "data-plot"
PATTERN = "pattern"
NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?")
FONT_PROPERTIES = ("font-family", "font-size", "font-weight", "font-style", "text-anchor")
PAINT_PROPERTIES = ("fill", "stroke", "color", "stroke-width", "stroke-dasharray", "fill-opacity", "stroke-opacity")
INHERITED = (PART, PLOT, "clip-path", *FONT_PROPERTIES, *PAINT_PROPERTIES)
Properties = dict[str, str]


@dataclass(frozen=True)
class Shape:
    element: Element
    part: str
    plot: int
    # Curved pieces keep only their ends.
    lines: list[Array]
    # The point that a symbol was placed at, or else the mean of the corners.
    origin: Array
    stroke: str | None
    fill: str | None
    width: float
    dashes: list[float]
    fill_opacity: float
    is_clipped: bool

    @property
    def box(self) -> Box:
        return box_of(np.concatenate(self.lines))


@dataclass(frozen=True)
class Text:
    element: Element
    part: str
    plot: int
    text: str
    # Of its ink, round from the start of the baseline.
    corners: Array
    # Halfway along it, and halfway up its capitals.
    middle: Array
    size: float
    family: str
    colour: str

    @property
    def box(self) -> Box:
        return box_of(self.corners)


@dataclass
class Ink:
    """In painting order."""

    shapes: list[Shape] = field(default_factory=list[Shape])
    texts: list[Text] = field(default_factory=list[Text])

    def of_plot(self, plot: int) -> "Ink":
        return Ink([s for s in self.shapes if s.plot == plot], [t for t in self.texts if t.plot == plot])

    def shapes_of(self, part: str) -> list[Shape]:
        return [shape for shape in self.shapes if shape.part == part]


def box_of(points: Array) -> Box:
    return Box(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())


def parse(source: str) -> Element:
    """Without namespaces, which `serialise` gives back."""
    source = re.sub(r"""\sxmlns(:xlink)?=["'][^"']*["']""", "", source[source.index("<svg") :])
    return fromstring(source.replace("xlink:href", "href"))


def serialise(root: Element) -> str:
    return tostring(root, "unicode").replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)


def remove(root: Element, unwanted: list[Element]) -> None:
    doomed = set(unwanted)
    for parent in list(root.iter()):
        parent[:] = [child for child in parent if child not in doomed]


def numbers_in(text: str) -> list[float]:
    return [float(number) for number in NUMBER.findall(text)]


def matrix_of(element: Element) -> Array:
    matrix = np.eye(3)
    for name, arguments in re.findall(r"(\w+)\s*\(([^)]*)\)", element.get("transform", "")):
        values = numbers_in(arguments)
        if name == "translate":
            step = [[1, 0, values[0]], [0, 1, (*values, 0)[1]]]
        elif name == "scale":
            step = [[values[0], 0, 0], [0, values[-1], 0]]
        elif name == "rotate":
            cos, sin, (x, y) = (
                math.cos(math.radians(values[0])),
                math.sin(math.radians(values[0])),
                values[1:] or (0, 0),
            )
            step = [[cos, -sin, x - cos * x + sin * y], [sin, cos, y - sin * x - cos * y]]
        else:
            step = [values[0::2], values[1::2]]
        matrix = matrix @ np.array([*step, [0, 0, 1]])
    return matrix


def transformed(points: Array, matrix: Array) -> Array:
    return points @ matrix[:2, :2].T + matrix[:2, 2]


def read_ink(root: Element) -> Ink:
    """Everything that is painted, whatever clips it."""
    ink, by_id = Ink(), {f"#{element.get('id')}": element for element in root.iter()}
    start = {PART: "axis", PLOT: "0", "fill": "black", "stroke": "none", "color": "black", "opacity": "1"}
    for element, properties, matrix in _leaves(root, start, np.eye(3)):
        if element.tag == "text":
            ink.texts += _text(element, properties, matrix)
        else:
            ink.shapes += _shape(element, properties, matrix, by_id)
    return ink


def _properties(element: Element, inherited: Properties) -> Properties:
    declared = (declaration.partition(":") for declaration in element.get("style", "").split(";"))
    own = element.attrib | {name.strip(): value.strip() for name, _, value in declared}
    opacity = 0 if own.get("display") == "none" else float(inherited["opacity"]) * float(own.get("opacity", 1))
    return inherited | {name: own[name] for name in INHERITED if name in own} | {"opacity": str(opacity)}


def _leaves(parent: Element, inherited: Properties, matrix: Array) -> Iterator[tuple[Element, Properties, Array]]:
    for element in parent:
        if element.tag in ("defs", "title", "desc", "metadata", "style", "clipPath"):
            continue
        properties = _properties(element, inherited)
        placed = matrix @ matrix_of(element) if "transform" in element.attrib else matrix
        if element.tag == "g":
            yield from _leaves(element, properties, placed)
        elif float(properties["opacity"]) > 0:
            yield element, properties, placed


def _scale_of(matrix: Array) -> float:
    return math.hypot(matrix[0, 0], matrix[1, 0])


def _length(element: Element, name: str) -> float:
    return numbers_in(element.get(name, "0"))[0]


@lru_cache(maxsize=256)
def _hex_of(colour: str) -> str:
    return to_hex([value / 255 for value in numbers_in(colour)] if colour.startswith("rgb") else colour)


def _paint(properties: Properties, name: str) -> str | None:
    paint = properties["color"] if properties[name] == "currentColor" else properties[name]
    if paint in ("none", "transparent") or float(properties.get(f"{name}-opacity", 1)) == 0:
        return None
    return PATTERN if paint.startswith("url") else _hex_of(paint)


@lru_cache(maxsize=4096)
def _path_lines(path: str) -> list[Array]:
    pen = RecordingPen()
    parse_path(path, pen)
    lines: list[list[tuple[float, float]]] = []
    for command, points in pen.value:
        if command == "moveTo":
            lines.append([])
        if command != "endPath":
            lines[-1].append(points[-1] if points else lines[-1][0])
    return [np.array(line) for line in lines if len(line) > 1]


def _lines_of(element: Element) -> list[Array]:
    if element.tag == "path":
        return _path_lines(element.get("d", ""))
    if element.tag == "line":
        return [np.array([_length(element, name) for name in ("x1", "y1", "x2", "y2")]).reshape(2, 2)]
    if element.tag == "circle":
        x, y, radius = (_length(element, name) for name in ("cx", "cy", "r"))
        return [np.array([(1, 0), (0, 1), (-1, 0), (0, -1), (1, 0)]) * radius + (x, y)]
    if element.tag in ("rect", "image"):
        x, y, width, height = (_length(element, name) for name in ("x", "y", "width", "height"))
        return [np.array(Box(x, y, x + width, y + height).outline())]
    points = np.array(numbers_in(element.attrib["points"])).reshape(-1, 2)
    return [np.concatenate([points, points[:1]]) if element.tag == "polygon" else points]


def _shape(element: Element, properties: Properties, matrix: Array, by_id: dict[str, Element]) -> list[Shape]:
    source = element
    while source.tag == "use":
        shift = np.array([[1, 0, _length(source, "x")], [0, 1, _length(source, "y")], [0, 0, 1]])
        source = by_id[source.attrib["href"]]
        properties, matrix = _properties(source, properties), matrix @ shift @ matrix_of(source)
    lines, scale = [transformed(line, matrix) for line in _lines_of(source)], _scale_of(matrix)
    width = numbers_in(properties.get("stroke-width", "1"))[0] * scale
    stroke = _paint(properties, "stroke") if width else None
    fill = None if source.tag == "line" else _paint(properties, "fill")
    if not lines or not (stroke or fill):
        return []
    is_symbol = element.tag == "use" or (element.tag == "path" and "transform" in element.attrib)
    origin = matrix[:2, 2] if is_symbol else np.unique(np.concatenate(lines), axis=0).mean(axis=0)
    dashes = [dash * scale for dash in numbers_in(properties.get("stroke-dasharray", ""))]
    opacity = float(properties["opacity"]) * float(properties.get("fill-opacity", 1))
    dashes = dashes if all(dashes[1::2]) else []
    return [
        Shape(
            element,
            properties[PART],
            int(properties[PLOT]),
            lines,
            origin,
            stroke,
            fill,
            width,
            dashes,
            opacity,
            "clip-path" in properties,
        )
    ]


def _text(element: Element, properties: Properties, matrix: Array) -> list[Text]:
    runs = [(element.text or "", properties), *((run.text or "", _properties(run, properties)) for run in element)]
    sized = [(text, numbers_in(own["font-size"])[0], own) for text, own in runs if text.strip()]
    if not sized:
        return []
    _, size, first = sized[0]
    alone = Element("text", {name: properties[name] for name in FONT_PROPERTIES if name in properties})
    alone.attrib |= {name: value for name, value in element.attrib.items() if name != "transform"}
    alone.text, alone[:] = element.text, list(element)
    box = ink_box_of(tostring(alone, "unicode"))
    corners = transformed(np.array(box.outline())[[3, 2, 1, 0]], matrix)
    middle = transformed(np.array([(box.left + box.right) / 2, _length(element, "y") - 0.35 * size]), matrix)
    raised = "".join(text for text, own_size, _ in sized if own_size < size)
    text = "".join(text for text, own_size, _ in sized if own_size >= size).strip() + (raised and f"^{raised}")
    family, colour = first.get("font-family", "sans-serif"), _paint(first, "fill") or "#000000"
    part, plot = properties[PART], int(properties[PLOT])
    return [Text(element, part, plot, text, corners, middle, size * _scale_of(matrix), family, colour)]

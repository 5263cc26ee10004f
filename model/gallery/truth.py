"""The truth of a chart, as its JSON file holds it. Places are in page units, from the top left."""

from typing import Literal, NotRequired, TypedDict

Point = list[float]
Line = list[Point]
# Left, top, right and bottom.
Bounds = list[float]


class Mark(TypedDict):
    """`place` is the page's x for a level axis, and its y for an upright one."""

    place: float
    value: float


class Category(TypedDict):
    place: float
    name: str


class Axis(TypedDict):
    scale: Literal["linear", "log", "category", "reciprocal"]
    title: str
    # Two places whose values fix the scale.
    ends: list[Mark]
    # Major and minor.
    ticks: list[Mark]
    categories: list[Category]


class Stroke(TypedDict):
    # More than one where the line leaves the plot.
    pieces: list[Line]
    colour: str
    width: float
    dashes: list[float]


class Markers(TypedDict):
    centres: list[Point]
    # One of MARKER_SHAPES.
    shape: str
    size: float
    is_open: bool
    colour: str


class Whisker(TypedDict):
    """Half an error bar, or a box's whisker, of the series' point with this index."""

    point: int
    start: Point
    end: Point


class Paint(TypedDict):
    # A colour, "pattern", or None.
    fill: str | None
    is_opaque: bool
    outline: str | None
    outline_width: float


class Key(TypedDict):
    bounds: Bounds
    line: Line | None
    marker: Point | None
    # Of the name beside it.
    text_size: float


class SeriesTruth(TypedDict):
    """Whole, whatever covers it. `points` are vertices, centres, middles of the ends of bars, or medians."""

    kind: Literal["curve", "markers", "bars", "boxes", "area", "band"]
    name: str | None
    # The `data-part` of its elements in the SVG.
    parts: list[str]
    y_axis: Literal["y", "right"]
    points: list[Point]
    # The indices of those that a later marker, a legend, an inset or a picture hides.
    hidden: list[int]
    line: Stroke | None
    # Of a series of boxes, its outliers.
    markers: Markers | None
    whiskers: list[Whisker]
    # Each goes from its base to its value, across, and back.
    rectangles: list[Line]
    # The sides that stand for values, and medians.
    ends: list[Line]
    polygon: Line | None
    # Those of the polygon that are data.
    edges: list[Line]
    paint: Paint | None
    censor_marks: list[Point]
    key: Key | None


class TextTruth(TypedDict):
    text: str
    role: Literal["tick label", "title", "legend", "note", "caption"]
    # Of its ink, round from the start of the baseline.
    corners: Line
    size: float


class PlotTruth(TypedDict):
    bounds: Bounds
    # What an inset hides of the plot before it.
    covers: Bounds | None
    is_sideways: bool
    x: Axis
    y: Axis
    top: Axis | None
    right: Axis | None
    frames: list[Line]
    # Where each meets its axis.
    ticks: list[Point]
    grid: list[Line]
    is_grid_on_top: bool
    references: list[Line]
    # In painting order.
    series: list[SeriesTruth]
    pictures: list[Bounds]
    # Of a legend that hides what is behind it.
    legend_covers: Bounds | None
    legend_frame: list[Line]
    # Arrows, brackets and the frames of strips.
    annotations: list[Line]
    arrowheads: list[Line]
    texts: list[TextTruth]


class ChartTruth(TypedDict):
    seed: str
    program: str
    kind: str
    style: str
    is_line_art: bool
    width: float
    height: float
    paper: str
    # Typical of the chart, for choosing a scale and wear.
    text_size: float
    line_width: float
    rule_width: float
    # Of all its strokes.
    thinnest: float
    # In painting order.
    plots: list[PlotTruth]
    # The maps that cannot be told, as when a grid is too faint to say whether it shows.
    unknown: list[str]
    # Of the PNG beside it, if one was written.
    pixels_per_unit: NotRequired[float]


class SurveyError(Exception):
    """A program did not draw what its truth would say."""

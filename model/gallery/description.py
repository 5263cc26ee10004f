"""A chart, for any program to draw. Lengths are in page units, and None leaves a choice to the program."""

from dataclasses import dataclass, replace
from typing import Literal

# "#rrggbb", or a place in the program's own cycle of colours.
Colour = str | int
Numbers = tuple[float, ...]
Style = Literal["default", "theme", "journal"]
SeriesKind = Literal["curve", "markers", "bars", "boxes", "area", "band"]
Place = Literal["top-left", "top-right", "bottom-left", "bottom-right", "right", "top"]


@dataclass(frozen=True)
class Layer:
    """What a program draws in one call. Segments and rectangles run from (x, y) to (x2, y2)."""

    form: Literal["line", "points", "segments", "rectangles", "polygon", "boxes"]
    x: Numbers
    y: Numbers
    x2: Numbers = ()
    y2: Numbers = ()
    # Of each box: the low whisker's end, the three quartiles, and the high whisker's end. It spans x to x2.
    summaries: tuple[Numbers, ...] = ()
    purpose: Literal["data", "error", "whisker", "median", "outlier", "censor"] = "data"
    stroke: Colour | None = None
    fill: Colour | None = None
    width: float | None = None
    # In widths of the stroke.
    dashes: Numbers = ()
    opacity: float = 1
    shape: str = "circle"
    size: float | None = None
    cap: float = 0
    # A place in the program's own list of hatchings, counted from 1.
    hatch: int = 0
    # A line that stops short of each vertex, where the program can do that.
    is_gapped: bool = False


def box_parts(boxes: Layer) -> list[Layer]:
    """The whiskers, rectangles and medians that boxes consist of."""
    low, first, median, third, high = zip(*boxes.summaries, strict=True)
    middle = tuple((left + right) / 2 for left, right in zip(boxes.x, boxes.x2, strict=True))
    lines = replace(boxes, form="segments", fill=None, hatch=0)
    return [
        replace(lines, purpose="whisker", x=middle * 2, y=first + third, x2=middle * 2, y2=low + high),
        replace(boxes, form="rectangles", y=first, y2=third, dashes=()),
        replace(lines, purpose="median", y=median, y2=median, cap=0, dashes=()),
    ]


@dataclass(frozen=True)
class Series:
    kind: SeriesKind
    # The data: vertices, centres of markers, middles of the ends of bars, or medians.
    x: Numbers
    y: Numbers
    layers: tuple[Layer, ...]
    # Only a named series is in the legend.
    name: str | None = None
    is_floating: bool = False
    is_on_second_scale: bool = False


@dataclass(frozen=True)
class Scale:
    kind: Literal["linear", "log", "category", "reciprocal"]
    title: str
    # From left to right, or upwards.
    limits: tuple[float, float] | None = None
    ticks: Numbers = ()
    labels: tuple[str, ...] = ()
    label_angle: int = 0


@dataclass(frozen=True)
class Grid:
    axes: Literal["x", "y", "both"]
    colour: str
    width: float
    dashes: Numbers
    has_minor: bool


@dataclass(frozen=True)
class Dress:
    """A journal's style, which replaces the program's own."""

    font: str
    font_size: float
    is_bold: bool
    ink: str
    paper: str
    panel: str
    rule_width: float
    frame: Literal["box", "open", "offset", "floor"]
    ticks: Literal["in", "out", "none"]
    tick_length: float
    has_mirrored_ticks: bool
    has_minor_ticks: bool
    grid: Grid | None


@dataclass(frozen=True)
class Legend:
    place: Place
    title: str
    columns: int
    is_boxed: bool | None
    is_opaque: bool | None
    names_first: bool | None


@dataclass(frozen=True)
class Plot:
    # Of the area within the axes.
    width: float
    height: float
    # A place in the program's own list of themes; 0 is its default.
    theme: int
    dress: Dress | None
    title: str
    x: Scale
    y: Scale
    # Their ticks are given in values of the first scales.
    top: Scale | None
    right: Scale | None
    # In painting order.
    series: tuple[Series, ...]
    legend: Legend | None
    # Bars that lie level.
    is_sideways: bool

    @property
    def layers(self) -> list[Layer]:
        return [layer for series in self.series for layer in series.layers]

    @property
    def named(self) -> list[Series]:
        return [series for series in self.series if series.name]


@dataclass(frozen=True)
class Chart:
    seed: str
    program: str
    kind: str
    style: Style
    # Pure black on white, as in old print, so that it can be worn into a scan.
    is_line_art: bool
    # Row by row.
    panels: tuple[Plot, ...]
    columns: int
    # Only the outer panels keep their labels.
    shares_labels: bool
    inset: Plot | None

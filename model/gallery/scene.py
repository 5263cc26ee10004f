"""Turns a drawn chart into what training takes: a worn image and its targets, as model/scenes gives them."""

import math
from collections.abc import Hashable
from dataclasses import dataclass

import cairo
import numpy as np
from matplotlib.colors import to_rgb

from model.gallery.render import rasterise
from model.gallery.store import DrawnChart
from model.gallery.svg import PATTERN
from model.gallery.truth import Bounds, ChartTruth, Line, Markers, PlotTruth, SeriesTruth, Stroke
from model.outputs import MAPS
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box, Point
from model.scenes.scene import Scene
from model.scenes.styles import Marker, Pen
from model.scenes.truth import Targets, Truth
from model.scenes.wear import Fineness, wear

# As in the scenes, a whisker that ends within its marker, or within this many pixels of its bar, has no end to find.
SHORTEST_WHISKER = 2
SMALLEST_SIDE, SMALLEST_TEXT = 256, 6


@dataclass(frozen=True)
class View:
    """How a page becomes an image."""

    scale: float
    # In radians, about the image's middle.
    rotation: float = 0
    # The seed of its wear, or None for none.
    wear: str | None = None


@dataclass(frozen=True)
class GalleryScene(Scene):
    # For each of MAPS, whether it may count in a loss.
    known: Array
    # Takes page units to pixels.
    placement: cairo.Matrix


def best_scale(truth: ChartTruth) -> float:
    """Aims at text of 18 px and lines of 2 px."""
    return 6 / math.sqrt(truth["text_size"] * max(truth["line_width"], 0.06 * truth["text_size"]))


def any_view(truth: ChartTruth, chance: Chance) -> View:
    """Evenly over the sizes that one pass must serve, and at times as small as a glance."""
    scale = best_scale(truth) * (chance.log_uniform(0.55, 1.75) if chance.maybe(0.88) else chance.uniform(0.3, 0.55))
    tilt = chance.gauss(0, chance.choice((0.7, 0.7, 2.5))) if chance.maybe(0.6 if truth["is_line_art"] else 0.06) else 0
    # A wide figure is printed on its side.
    tilt += 90 * chance.sign() * chance.maybe(0.03)
    return View(max(scale, SMALLEST_TEXT / truth["text_size"]), math.radians(tilt), str(chance.random()))


def frame_of(truth: ChartTruth, view: View) -> tuple[tuple[int, int], cairo.Matrix]:
    """The image's width and height, which are multiples of 16, and the page's placement on it."""
    page = (truth["width"] * view.scale, truth["height"] * view.scale)
    width, height = (max(SMALLEST_SIDE, 16 * math.ceil(side / 16)) for side in page)
    placement = cairo.Matrix(x0=width / 2, y0=height / 2)
    placement.rotate(view.rotation)
    placement.translate(-width / 2, -height / 2)
    placement.scale(view.scale, view.scale)
    return (width, height), placement


def image_of(chart: DrawnChart, view: View) -> Array:
    truth = chart.truth
    image = rasterise(chart.svg, *frame_of(truth, view), to_rgb(truth["paper"]))
    if view.wear is None:
        return image
    sizes = [series["markers"]["size"] for plot in truth["plots"] for series in plot["series"] if series["markers"]]
    stroke = view.scale * min(truth["line_width"], truth["rule_width"], 1.3 * truth["thinnest"])
    # A scan drops strokes thinner than a pixel.
    is_scan = truth["is_line_art"] and view.scale * truth["thinnest"] >= 0.9
    fineness = Fineness(view.scale * truth["text_size"], view.scale * min(sizes, default=math.inf), stroke, is_scan)
    return wear(image, fineness, Chance(view.wear))


def targets_of(truth: ChartTruth, view: View) -> Targets:
    painter = _Painter(truth, view)
    for plot in truth["plots"]:
        painter.plot(plot)
    return painter.truth.targets()


def scene_of(chart: DrawnChart, view: View) -> GalleryScene:
    known = np.array([name not in chart.truth["unknown"] for name in MAPS])
    return GalleryScene(image_of(chart, view), targets_of(chart.truth, view), known, frame_of(chart.truth, view)[1])


def _paint_style(series: SeriesTruth) -> Hashable:
    """The truth does not say which pattern a series has, so each is taken to have its own."""
    paint = series["paint"]
    return paint and (*paint.values(), paint["fill"] == PATTERN and (series["name"] or series["parts"][0]))


class _Painter:
    """Paints a chart's truth into the maps, in the order in which the chart was painted."""

    def __init__(self, truth: ChartTruth, view: View) -> None:
        size, placement = frame_of(truth, view)
        # The maps measure their ridges and markers in pixels, so they get places that are scaled already.
        placement.scale(1 / view.scale, 1 / view.scale)
        self.truth, self._scale = Truth(*size, placement), view.scale

    def _pixels(self, line: Line) -> Array:
        return np.array(line) * self._scale

    def _pixel(self, point: list[float]) -> Point:
        return (point[0] * self._scale, point[1] * self._scale)

    def _box(self, bounds: Bounds) -> Box:
        return Box(*(side * self._scale for side in bounds))

    def _ridges(self, name: str, lines: list[Line]) -> None:
        for line in lines:
            self.truth.ridge(name, self._pixels(line))

    def _texts(self, plot: PlotTruth, *roles: str) -> None:
        for text in plot["texts"]:
            if text["role"] in roles:
                self.truth.text(self._pixels(text["corners"]), text["size"] * self._scale, text["role"])

    def plot(self, plot: PlotTruth) -> None:
        if plot["covers"]:
            self.truth.cover(self._box(plot["covers"]))
        self._ridges("grid", plot["references"] + ([] if plot["is_grid_on_top"] else plot["grid"]))
        for series in plot["series"]:
            self.series(series, self._box(plot["bounds"]))
        self._ridges("grid", plot["grid"] if plot["is_grid_on_top"] else [])
        for picture in plot["pictures"]:
            self.truth.cover(self._box(picture))
            self.truth.area("picture", self._box(picture).outline())
        for frame in plot["frames"]:
            (left, top), (right, bottom) = np.sort(self._pixels(frame), axis=0).tolist()
            self.truth.erase(Box(left, top, right, bottom).grown(2).outline(), ["grid"])
        self._ridges("frame", plot["frames"])
        for tick in plot["ticks"]:
            self.truth.peak("tick", self._pixel(tick), 0.75)
        self._texts(plot, "tick label", "title", "caption")
        self._legend(plot)
        self._ridges("annotation", plot["annotations"])
        for head in plot["arrowheads"]:
            self.truth.area("annotation", self._pixels(head))
        self._texts(plot, "note")

    def _legend(self, plot: PlotTruth) -> None:
        if plot["legend_covers"]:
            self.truth.cover(self._box(plot["legend_covers"]))
        self._ridges("annotation", plot["legend_frame"])
        self._texts(plot, "legend")
        for series in plot["series"]:
            if key := series["key"]:
                box = self._box(key["bounds"])
                # A key that is only a line gets the height that it has in the scenes.
                spare = max(0, 0.38 * self._scale * key["text_size"] - box.height / 2) if key["line"] else 0
                self.truth.area("legend_key", Box(box.left, box.top - spare, box.right, box.bottom + spare).outline())
                if series["rectangles"]:
                    self.truth.bar(np.array(box.outline()), _paint_style(series))
                if key["line"] and series["line"]:
                    self._line(key["line"], series["line"])
                if key["marker"] and series["markers"]:
                    self._marker(key["marker"], series["markers"])

    def _line(self, line: Line, stroke: Stroke) -> None:
        pen = Pen(to_rgb(stroke["colour"]), stroke["width"] * self._scale, tuple(stroke["dashes"]))
        self.truth.line(self._pixels(line), pen)

    def _marker(self, centre: list[float], markers: Markers) -> None:
        pen = Pen(to_rgb(markers["colour"]), 1)
        marker = Marker(markers["shape"], markers["size"] * self._scale, pen, None, markers["is_open"])
        self.truth.marker(self._pixel(centre), marker, markers["shape"])

    def series(self, series: SeriesTruth, plot_box: Box | None) -> None:
        self._painted(series, plot_box)
        if line := series["line"]:
            for piece in line["pieces"]:
                self._line(piece, line)
        markers = series["markers"]
        shortest = (
            0.5 * markers["size"] * self._scale + 0.5 if markers and series["kind"] == "markers" else SHORTEST_WHISKER
        )
        for whisker in series["whiskers"]:
            if math.dist(whisker["start"], whisker["end"]) * self._scale > shortest:
                self._ridges("whisker", [[whisker["start"], whisker["end"]]])
                self.truth.peak("whisker_end", self._pixel(whisker["end"]))
        for mark in series["censor_marks"]:
            self.truth.peak("censor_mark", self._pixel(mark), 0.75)
        if markers:
            for centre in markers["centres"]:
                self._marker(centre, markers)

    def _painted(self, series: SeriesTruth, plot_box: Box | None) -> None:
        paint = series["paint"]
        hidden = ["grid"] if paint and paint["is_opaque"] else []
        for corners in series["rectangles"]:
            self.truth.erase(self._pixels(corners), hidden)
            self.truth.area("bar", self._pixels(corners))
            self.truth.bar(self._pixels(corners), _paint_style(series))
            self._ridges("bar_side", [corners[:2], corners[2:]])
        self._ridges("bar_end", series["ends"])
        if series["polygon"]:
            self.truth.clip(plot_box)
            self.truth.erase(self._pixels(series["polygon"]), hidden)
            self.truth.area("fill", self._pixels(series["polygon"]))
            self.truth.clip(None)
            self._ridges("fill_edge", series["edges"])
        if paint and paint["outline"]:
            for edge in series["edges"]:
                self._line(edge, Stroke(pieces=[], colour=paint["outline"], width=paint["outline_width"], dashes=[]))

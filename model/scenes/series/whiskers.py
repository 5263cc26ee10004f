"""Error bars, and the whiskers of boxes."""

import math
from dataclasses import dataclass, replace

from model.scenes.geometry import Point
from model.scenes.plot import Plot
from model.scenes.styles import Colour, Pen


@dataclass(frozen=True)
class Whisker:
    pen: Pen
    cap_width: float


def choose_whisker(plot: Plot, colour: Colour, typical_cap: float) -> Whisker:
    chance, theme = plot.chance, plot.theme
    width = max(theme.thinnest, min(theme.line_width, theme.rule_width * chance.uniform(0.7, 1.3)))
    cap_width = max(3.5 * width, typical_cap * chance.uniform(0.6, 1.5)) if chance.maybe(0.75) else 0
    return Whisker(Pen(colour, width), cap_width)


def draw_whisker(plot: Plot, start: Point, end: Point, whisker: Whisker, hidden_within: float = 0) -> None:
    """A whisker that ends `hidden_within` its marker is drawn, but has no end to find."""
    length = math.dist(start, end)
    if length < 1:
        return
    is_seen = length > hidden_within
    plot.canvas.stroke([start, end], whisker.pen, "whisker" if is_seen else None)
    if whisker.cap_width:
        dx, dy = ((b - a) / length * whisker.cap_width / 2 for a, b in zip(start, end, strict=True))
        plot.canvas.stroke([(end[0] - dy, end[1] + dx), (end[0] + dy, end[1] - dx)], replace(whisker.pen, dashes=()))
    if is_seen:
        plot.canvas.truth.peak("whisker_end", end)

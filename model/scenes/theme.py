"""The look that the parts of one chart share, and fresh styles within it."""

import colorsys
import math
from dataclasses import replace

from model.scenes.chance import Chance
from model.scenes.markers import POLYGONS, SPOKES, shape_of
from model.scenes.styles import BLACK, WHITE, Colour, Font, Hatch, Marker, Paint, Pen, contrast, grey, mixed

FONT_FAMILIES = {
    "Liberation Sans": 6,
    "Nimbus Sans": 3,
    "Liberation Serif": 4,
    "DejaVu Sans": 2,
    "CMU Serif": 2,
    "Carlito": 2,
    "Open Sans": 1,
    "Routed Gothic": 1.5,
    "Nimbus Sans Narrow": 0.7,
    "DejaVu Serif": 0.5,
    "URW Gothic": 0.7,
    "P052": 0.5,
    "C059": 0.5,
    "Nimbus Mono PS": 0.5,
    "CMU Typewriter Text": 0.4,
    "Comic Neue": 0.7,
    "Z003": 0.2,
}
MARKER_WEIGHTS = {
    **dict.fromkeys([*POLYGONS, *SPOKES], 0.35),
    **{"circle": 9, "square": 5, "diamond": 2.5, "triangle_up": 2.5, "tall_triangle_up": 1.2, "triangle_down": 1.8},
    **{"plus": 1, "cross": 1.3},
}
HATCH_ANGLES = ((45,), (-45,), (45,), (-45,), (0,), (90,), (45, -45), (0, 90), (60,), (-30,))


class Theme:
    def __init__(self, chance: Chance) -> None:
        self._chance = chance
        self.is_scan = chance.maybe(0.24)
        self.is_mono = self.is_scan or chance.maybe(0.32)
        self.paper, self.panel = self._backgrounds()
        is_dark = sum(self.paper) < 1.5
        self.ink = WHITE if is_dark else grey(0 if self.is_scan else chance.choice((0, 0, 0, 0.12, 0.3)))
        # Everything scales with the text, but loosely, since figures differ in every proportion.
        size = round(chance.log_uniform(10, 22) if chance.maybe(0.72) else chance.log_uniform(7, 42))
        self.font = Font(chance.weighted(FONT_FAMILIES), size, self.ink, chance.maybe(0.2), chance.maybe(0.04))
        self.thinnest = 1.0 if self.is_scan else 0.6
        self.rule_width = max(self.thinnest, size * chance.log_uniform(0.04, 0.13))
        self.line_width = max(self.thinnest, size * chance.log_uniform(0.05, 0.24))
        self.marker_size = min(max(3.5, size * chance.log_uniform(0.28, 1.1 if chance.maybe(0.75) else 1.7)), 32)
        self._colours: list[Colour] = []
        self._pens: list[Pen] = []
        self._markers: list[Marker] = []

    def _backgrounds(self) -> tuple[Colour, Colour]:
        chance = self._chance
        if self.is_scan or chance.maybe(0.8):
            return WHITE, WHITE
        if chance.maybe(0.15):
            dark = colorsys.hsv_to_rgb(chance.random(), chance.uniform(0, 0.7), chance.uniform(0, 0.25))
            return dark, dark
        tint = colorsys.hsv_to_rgb(chance.random(), chance.choice((0, chance.uniform(0, 0.25))), chance.uniform(0.8, 1))
        return chance.choice(((WHITE, tint), (WHITE, tint), (tint, tint), (tint, WHITE)))

    def colour(self) -> Colour:
        """A colour for a series: it stands out from the panel and, in a coloured chart, from those given before."""
        chance = self._chance
        if self.is_mono:
            return (
                self.ink
                if self.is_scan or chance.maybe(0.75)
                else mixed(self.ink, self.panel, chance.uniform(0.3, 0.7))
            )
        colour = self.ink
        for _ in range(8):
            saturation, value = (min(1, chance.uniform(0.35, 1.25)) for _ in range(2))
            colour = self.ink if chance.maybe(0.14) else colorsys.hsv_to_rgb(chance.random(), saturation, value)
            if contrast(colour, self.panel) > 0.3 and all(contrast(colour, used) > 0.2 for used in self._colours):
                break
        self._colours.append(colour)
        return colour

    def dashes(self, width: float) -> tuple[float, ...]:
        chance, unit = self._chance, max(width, 1.1)
        dash, gap = min(unit * chance.log_uniform(2, 10), 44), min(unit * chance.log_uniform(1, 6), 22)
        dot = unit * chance.uniform(0.8, 1.4)
        return chance.weighted(
            {(dash, gap): 5, (dot, gap): 3, (dash, gap, dot, gap): 1.6, (dash, gap, dot, gap, dot, gap): 0.4}
        )

    def pen(self, colour: Colour, dashed: float = 0.35, widest: float = math.inf) -> Pen:
        """A pen for a data line. Look-alikes become the same pen, so that they count as one style."""
        chance = self._chance
        pen = Pen(colour, self.line_width)
        for _ in range(3):
            width = max(self.thinnest, min(widest, self.line_width * chance.choice((1, 1, 1, 1, 0.5, 1.8))))
            pen = Pen(colour, width, self.dashes(width) if chance.maybe(dashed) else (), chance.maybe(0.4))
            if pen.is_round and pen.dashes:
                spans = (
                    span + width if index % 2 else max(0.01, span - width) for index, span in enumerate(pen.dashes)
                )
                pen = replace(pen, dashes=tuple(spans))
            twin = next((used for used in self._pens if _pens_look_alike(used, pen)), None)
            if twin is None:
                self._pens.append(pen)
                break
            pen = twin
        return pen

    def marker(self, colour: Colour) -> Marker:
        marker = self._any_marker(colour)
        for _ in range(4):
            twin = next((used for used in self._markers if _markers_look_alike(used, marker)), None)
            if twin is None:
                self._markers.append(marker)
                return marker
            marker = self._any_marker(colour)
        return self._markers[-1]

    def _any_marker(self, colour: Colour) -> Marker:
        chance = self._chance
        if self._markers and chance.maybe(0.3 if self.is_mono else 0.45):
            shape = self._markers[-1].shape
        else:
            shape = chance.weighted(MARKER_WEIGHTS)
        size = self.marker_size * chance.uniform(0.9, 1.12)
        edge = Pen(colour, max(self.thinnest, size * chance.log_uniform(0.07, 0.2)), is_round=chance.maybe(0.3))
        if shape in SPOKES:
            return Marker(shape, max(size, 5.5), edge, None)
        if size > 4.5 and chance.maybe(0.42):
            inset = chance.choice(("half", "half", "dot", "plus", "cross")) if size > 7 and chance.maybe(0.16) else None
            return Marker(shape, size + 1, edge, chance.choice((None, self.panel, self.panel)), True, inset)
        if not self.is_scan and size > 5 and chance.maybe(0.25):
            face = mixed(colour, self.panel, chance.uniform(0.3, 0.6)) if colour == self.ink else colour
            rim = chance.weighted({self.ink: 3, mixed(colour, BLACK, 0.4): 1, self.panel: 0.7})
            return Marker(shape, size, replace(edge, colour=rim, width=max(0.6, size / 12)), face)
        opacity = chance.uniform(0.45, 0.85) if not self.is_scan and chance.maybe(0.1) else 1
        return Marker(shape, size, edge, colour, opacity=opacity)

    def paint(self, colour: Colour, hatched: float) -> Paint:
        """A paint for a bar or a box. It may be the panel's own colour, and then needs an outline."""
        chance = self._chance
        if chance.maybe(0.5 if self.is_scan else hatched):
            behind, ink = chance.weighted({(self.panel, colour): 5, (colour, self.panel): 1})
            if not self.is_scan and chance.maybe(0.3):
                behind, ink = mixed(colour, self.panel, chance.uniform(0.2, 0.7)), self.ink
            return Paint(behind, hatch=self.hatch(ink))
        if self.is_scan:
            return Paint(chance.choice((self.ink, self.panel)))
        paleness = chance.choice((0, 0.3, 0.5, 0.7, 0.85, 1) if self.is_mono else (0, 0, 0, 0, 0.4, 0.7))
        face = mixed(colour, self.panel, paleness)
        return Paint(face, gradient=(mixed(face, self.panel, 0.6), chance.maybe(0.5)) if chance.maybe(0.06) else None)

    def hatch(self, colour: Colour) -> Hatch:
        chance = self._chance
        width = max(self.thinnest, self.rule_width * chance.log_uniform(0.5, 1.3))
        spacing = max(2.6, width * chance.log_uniform(2.3, 9))
        if chance.maybe(0.2):
            return Hatch(Pen(colour, 1.3 * width, (1.3 * width, spacing)), spacing, (chance.choice((0, math.pi / 4)),))
        return Hatch(Pen(colour, width), spacing, tuple(math.radians(angle) for angle in chance.choice(HATCH_ANGLES)))


def _pens_look_alike(first: Pen, second: Pen) -> bool:
    return (
        contrast(first.colour, second.colour) < 0.15
        and abs(math.log(first.width / second.width)) < 0.4
        and len(first.dashes) == len(second.dashes)
        and (not first.dashes or abs(math.log(sum(first.dashes) / sum(second.dashes))) < 0.45)
    )


def _markers_look_alike(first: Marker, second: Marker) -> bool:
    forms = {(shape_of(marker.shape), marker.is_open, marker.inset) for marker in (first, second)}
    return len(forms) == 1 and contrast(_main_colour(first), _main_colour(second)) < 0.15


def _main_colour(marker: Marker) -> Colour:
    return marker.face if marker.face and not marker.is_open else marker.edge.colour

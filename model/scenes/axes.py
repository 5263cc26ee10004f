"""Frames, ticks, their labels and grids."""

import math
from dataclasses import dataclass, replace

import numpy as np

from model.scenes.geometry import Point
from model.scenes.plot import Plot
from model.scenes.styles import Paint, Pen, contrast, mixed
from model.scenes.words import phrase, tick_labels, word


@dataclass(frozen=True)
class Scale:
    """Ticks, as shares of the axis."""

    major: list[float]
    minor: list[float]
    is_log: bool


@dataclass(frozen=True)
class Side:
    start: Point
    end: Point
    outward: Point

    def at(self, share: float, out: float = 0) -> Point:
        x, y = (
            a + (b - a) * share + normal * out for a, b, normal in zip(self.start, self.end, self.outward, strict=True)
        )
        return (x, y)


def choose_scale(plot: Plot, length: float) -> Scale:
    chance = plot.chance
    step = min(0.5, plot.theme.font.size * chance.log_uniform(2, 7) / length)
    if chance.maybe(0.6):
        step, start = 1 / round(1 / step), 0.0
    else:
        start = chance.uniform(0, step)
    is_log = chance.maybe(0.2)
    parts = chance.choice((1, 1, 1, 2, 4, 5, 10))
    between = [math.log10(n) for n in range(2, 10)] if is_log else [n / parts for n in range(1, parts)]
    if step * length < 4 * len(between) * plot.theme.rule_width:
        between = []
    major = np.arange(start, 1.001, step).tolist()
    minor = [tick + step * share for tick in [start - step, *major] for share in between]
    return Scale(major, [tick for tick in minor if 0 < tick < 1], is_log)


def _sides(plot: Plot, offset: float = 0) -> list[Side]:
    """Bottom, left, top and right."""
    box, out = plot.box, plot.box.grown(offset)
    return [
        Side((box.left, out.bottom), (box.right, out.bottom), (0, 1)),
        Side((out.left, box.bottom), (out.left, box.top), (-1, 0)),
        Side((box.left, out.top), (box.right, out.top), (0, -1)),
        Side((out.right, box.bottom), (out.right, box.top), (1, 0)),
    ]


def draw_grid(plot: Plot, scales: tuple[Scale, Scale]) -> None:
    """The panel's background and what is ruled on it."""
    canvas, chance, theme = plot.canvas, plot.chance, plot.theme
    canvas.fill(plot.box.outline(), Paint(theme.panel))
    is_tinted = contrast(theme.panel, theme.paper) > 0.07
    if not chance.maybe(0.7 if is_tinted else 0.5 if theme.is_scan else 0.36):
        return
    colour = (
        theme.ink if theme.is_scan or chance.maybe(0.2) else mixed(theme.ink, theme.panel, chance.uniform(0.4, 0.9))
    )
    width = max(theme.thinnest, theme.rule_width * chance.uniform(0.4, 1))
    dashes = (width * chance.choice((1, 1, 2, 4)), width * chance.log_uniform(1.5, 8)) if chance.maybe(0.35) else ()
    pen = Pen(theme.paper if is_tinted and chance.maybe(0.7) else colour, width, dashes)
    has_minor, sides = chance.maybe(0.4), _sides(plot)
    for axis in chance.weighted({(0, 1): 6, (1,): 3, (0,): 0.5}):
        fine = replace(pen, width=max(theme.thinnest, 0.6 * width))
        for shares, used in ((scales[axis].major, pen), (scales[axis].minor if has_minor else [], fine)):
            for share in shares:
                canvas.stroke([sides[axis].at(share), sides[axis + 2].at(share)], used, "grid")


def draw_frame(plot: Plot, scales: tuple[Scale, Scale]) -> None:
    canvas, chance, theme = plot.canvas, plot.chance, plot.theme
    is_pale = not theme.is_scan and chance.maybe(0.15)
    pen = Pen(mixed(theme.ink, theme.paper, chance.uniform(0.3, 0.7) if is_pale else 0), theme.rule_width)
    drawn = chance.weighted({(0, 1, 2, 3): 9, (0, 1): 8, (0,): 1.2, (0, 1, 3): 0.6, (): 1})
    sides = _sides(plot, theme.font.size * chance.uniform(0.3, 0.8) if len(drawn) == 2 and chance.maybe(0.15) else 0)
    length = max(2.5 + pen.width / 2, theme.font.size * chance.uniform(0.2, 0.7))
    inner, outer = chance.weighted({(0, length): 5, (length, 0): 4, (0.7 * length, 0.7 * length): 0.7, (0, 0): 1})
    ticked = drawn if chance.maybe(0.55) else (0, 1)
    for index in drawn:
        side = sides[index]
        overhang = pen.width / 2 / math.dist(side.start, side.end)
        canvas.stroke([side.at(-overhang), side.at(1 + overhang)], pen, "frame")
        canvas.truth.erase([side.at(0, -2), side.at(1, -2), side.at(1, 2), side.at(0, 2)], ["grid"])
    for index in ticked if inner or outer else ():
        side, scale = sides[index], scales[index % 2]
        for shares, size in ((scale.major, 1), (scale.minor, 0.6)):
            for share in shares:
                canvas.stroke([side.at(share, -inner * size), side.at(share, outer * size)], pen)
                canvas.truth.peak("tick", side.at(share), 0.75)
    gap = outer + theme.font.size * chance.uniform(0.2, 0.6)
    for index, probability in enumerate((0.92, 0.92, 0.06, 0.12)):
        if chance.maybe(probability):
            _label_side(plot, sides[index], scales[index % 2], gap)


def _label_side(plot: Plot, side: Side, scale: Scale, gap: float) -> None:
    canvas, chance, font = plot.canvas, plot.chance, plot.theme.font
    is_upright = side.outward[0] != 0
    labels = [word(chance) for _ in scale.major] if chance.maybe(0.1) else tick_labels(chance, len(scale.major))
    angle = math.radians(chance.weighted({0: 12, -90: 1.3, -45: 0 if is_upright else 1}))
    is_end_on = (angle == 0) == is_upright
    anchor = float(side.outward in ((-1, 0), (0, 1))) if is_end_on else 0.5
    has_powers, first_power = scale.is_log and angle == 0 and chance.maybe(0.7), chance.randint(-12, 3)
    depth = font.size
    for index, (share, label) in enumerate(zip(scale.major, labels, strict=True)):
        x, y = side.at(share, gap + (0 if is_end_on else font.size / 2))
        if has_powers:
            x -= font.size * (0.9 if side.outward[0] < 0 else 0.3)
            width = canvas.text("10", (x, y), font, anchor, role="tick label")
            small = replace(font, size=round(0.7 * font.size))
            canvas.text(
                str(first_power + index), (x + width * (1 - anchor), y - 0.4 * font.size), small, role="tick label"
            )
            width *= 2
        else:
            width = canvas.text(label, (x, y), font, anchor, angle, "tick label")
        depth = max(depth, width if is_end_on else 0)
    if chance.maybe(0.85):
        title = replace(font, size=round(font.size * chance.uniform(1, 1.35)), is_bold=chance.maybe(0.3))
        at = side.at(0.5, gap + depth + font.size * chance.uniform(0.7, 1.2))
        canvas.text(phrase(chance, 4), at, title, 0.5, -math.pi / 2 if is_upright else 0, "title")

"""Bands, filled regions and stacked areas."""

import numpy as np

from model.scenes.geometry import Array, stepped
from model.scenes.plot import Key, Plot
from model.scenes.styles import Colour, Paint, Pen, mixed
from model.scenes.trends import any_trend, contour, related_trends


def _choose_paint(plot: Plot, colour: Colour, is_behind_data: bool) -> Paint:
    chance, theme = plot.chance, plot.theme
    if theme.is_scan or chance.maybe(0.12):
        return Paint(None, hatch=theme.hatch(colour))
    if chance.maybe(0.65):
        return Paint(colour, chance.uniform(0.12, 0.55))
    return Paint(mixed(colour, theme.panel, chance.uniform(0.4 if is_behind_data or theme.is_mono else 0, 0.8)))


def _draw_area(plot: Plot, polygon: Array, edges: list[Array], paint: Paint, outline: Pen | None) -> None:
    canvas, pixels = plot.canvas, plot.pixels(polygon)
    canvas.fill(pixels, paint)
    if paint.colour and paint.opacity == 1:
        canvas.truth.erase(pixels, ["grid", "fill_edge"])
    canvas.truth.area("fill", pixels)
    for edge in edges:
        canvas.truth.ridge("fill_edge", plot.pixels(edge))
        if outline:
            canvas.data_line(plot.pixels(edge), outline)


def draw_band(plot: Plot, line: Array, colour: Colour) -> None:
    chance, theme = plot.chance, plot.theme
    waist = chance.random()
    half = chance.log_uniform(0.025, 0.14) * (0.5 + chance.uniform(0, 2.5) * (line[:, 0] - waist) ** 2)
    for widening in (1.9, 1) if not theme.is_scan and chance.maybe(0.35) else (1,):
        offset = np.column_stack([np.zeros(len(line)), half * widening])
        tint = theme.colour() if chance.maybe(0.4) else colour
        outline = theme.pen(tint, 0.6) if chance.maybe(0.12) else None
        polygon = np.concatenate([line + offset, (line - offset)[::-1]])
        _draw_area(plot, polygon, [line + offset, line - offset], _choose_paint(plot, tint, True), outline)


def draw_regions(plot: Plot, most: int = 4) -> None:
    chance, theme = plot.chance, plot.theme
    with plot.canvas.clipped(plot.box):
        for _ in range(chance.randint(1, 1 if theme.is_scan else most)):
            colour = theme.colour()
            polygon, edges = _region(plot)
            paint = _choose_paint(plot, colour, most == 1)
            outline = theme.pen(colour, 0.2) if chance.maybe(0.5) else None
            _draw_area(plot, polygon, edges, paint, outline)
            plot.keys.append(Key(paint=paint, outline=outline))


def _region(plot: Plot) -> tuple[Array, list[Array]]:
    chance = plot.chance
    if chance.maybe(0.55):
        edge = contour(chance)
        return edge, [edge]
    if chance.maybe(0.25):
        low = chance.uniform(0, 0.8)
        high = low + chance.uniform(0.1, 0.4)
        strip = np.array([(-0.1, low), (1.1, low), (1.1, high), (-0.1, high)])[:, :: chance.sign()]
        return strip, [strip[:2], strip[2:]]
    x = np.linspace(-0.01, 1.01, 90)
    edge = np.column_stack([x, any_trend(chance)(x) + chance.choice((0, 0, 0.01)) * chance.noise(len(x))])
    far = chance.choice((-0.1, 1.1))
    return np.concatenate([edge, [(1.01, far), (-0.01, far)]]), [edge]


def draw_stacked_areas(plot: Plot) -> None:
    """Smooth, or in steps like a stacked histogram."""
    chance, theme = plot.chance, plot.theme
    count, is_stepped, is_outlined = chance.randint(1, 4), chance.maybe(0.55), chance.maybe(0.5)
    x = np.linspace(0, 1, chance.randint(10, 50))
    heights = [np.abs(trend(x) + 0.03 * chance.noise(len(x))) / count for trend in related_trends(chance, count)]
    below = np.array([(0.0, 0.0), (1.0, 0.0)])
    with plot.canvas.clipped(plot.box):
        for top in np.cumsum(heights, axis=0):
            edge = stepped(np.column_stack([x, top])) if is_stepped else np.column_stack([x, top])
            colour = theme.colour()
            paint = theme.paint(colour, 0.3)
            is_lined = is_outlined or theme.is_mono
            outline = Pen(theme.ink if theme.is_mono else colour, theme.rule_width) if is_lined else None
            if outline and not paint.hatch and paint.colour == outline.colour:
                outline = None
            polygon = np.concatenate([edge, below[::-1]])
            plot.canvas.fill(plot.pixels(polygon), paint)
            plot.canvas.truth.erase(plot.pixels(polygon), ["grid"])
            if paint.hatch or paint.colour != theme.panel:
                _draw_area(plot, polygon, [edge], Paint(None), None)
            if outline:
                plot.canvas.data_line(plot.pixels(edge), outline)
            plot.keys.append(Key(paint=paint, outline=outline))
            below = edge

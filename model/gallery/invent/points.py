"""Markers: joined, fitted, with error bars, and in clouds."""

from dataclasses import replace

import numpy as np

from model.gallery.description import Numbers, Series
from model.gallery.invent.curves import add_band, add_curve, fitted_line
from model.gallery.invent.sketch import Sketch, numbers
from model.scenes.geometry import Array


def joined_markers(sketch: Sketch) -> None:
    _measurements(sketch, "joined", has_errors=False)


def error_bars(sketch: Sketch) -> None:
    _measurements(sketch, sketch.chance.weighted({"joined": 6, "none": 2.5, "fitted": 1.5}), has_errors=True)


def fitted_markers(sketch: Sketch) -> None:
    _measurements(sketch, sketch.chance.weighted({"fitted": 3, "none": 1}), has_errors=False)


def _measurements(sketch: Sketch, link: str, has_errors: bool) -> None:
    chance, look = sketch.chance, sketch.look
    count, size = sketch.count(4 if has_errors or link == "fitted" else 8), look.marker_size or 6
    sketch.is_sideways = link != "fitted" and chance.maybe(0.05)
    if link != "fitted" and chance.maybe(0.15):
        sketch.categories = chance.randint(3, 9)
    x, shares_x = _x_values(sketch, has_errors), sketch.categories or chance.maybe(0.8)
    dodge = size / sketch.base_length if has_errors and chance.maybe(0.2) else 0
    scatter, is_line_on_top = chance.choice((0, 1, 1, 1)) * chance.log_uniform(0.002, 0.05), chance.maybe(0.15)
    # Groups often start from one value, and then their first markers hide each other wholly.
    start = chance.choice((0, 1, chance.random())) if link != "fitted" and chance.maybe(0.3) else None
    join = chance.weighted({"straight": 5, "gapped": 3, "smooth": 1, "unmarked": 2 * has_errors})
    sides = chance.weighted({"both": 6, "one": 2.5, "cross": 0 if sketch.categories else 1})
    cap = chance.choice((0, *chance.uniforms(3, 0.8 * size, 1.6 * size).tolist()))
    # Bars that are shorter than their caps are wide, and lines nearly as wide as their markers, look like other marks.
    error_size, widest = chance.choice((1, 1, 1, 0.25)), size / chance.choice((2.8, 2.8, 2.8, 1.8))
    has_ink_errors, has_ink_lines = chance.maybe(0.2), look.dress and chance.maybe(0.08)
    for number, trend in enumerate(sketch.trends(count)):
        x = x if shares_x else _x_values(sketch, has_errors)
        own_x = np.clip(x + dodge * (number - (count - 1) / 2), 0, 1)
        y = np.clip(trend(x) + scatter * chance.noise(len(x)), 0, 1)
        if start is not None:
            y = np.clip(y + (start - y[0]) * np.exp(-5 * np.linspace(0, 1, len(y))), 0, 1)
        points = look.points(number, numbers(own_x), numbers(y))
        layers = [points]
        if has_errors:
            colour = look.ink if has_ink_errors else look.colour(number)
            bars = _error_ends(sketch, own_x, y, sides, number, error_size)
            layers[:0] = [sketch.errors(*ends, colour, cap) for ends in bars]
        if link == "joined":
            # Between close markers, the gaps would leave no line.
            has_room = float(np.median(np.diff(x))) * sketch.base_length > 2 * look.em
            course = _spline(own_x, y) if join == "smooth" else (points.x, points.y)
            line = replace(look.line(number, *course, widest=widest), is_gapped=join == "gapped" and has_room)
            line = replace(line, stroke=look.ink) if has_ink_lines and look.program.has_two_tone_markers else line
            layers.insert(len(layers) if is_line_on_top else 0, line)
            if join == "unmarked":
                layers.remove(points)
        if link == "fitted" and not is_line_on_top:
            add_curve(sketch, number, fitted_line(trend, x[0], x[-1]), sketch.name() if count < 3 else None)
        kind = "markers" if points in layers else "curve"
        sketch.series.append(Series(kind, points.x, points.y, tuple(layers), sketch.name()))
        if link == "fitted" and is_line_on_top:
            add_curve(sketch, number, fitted_line(trend, x[0], x[-1]), None)


def _spline(x: Array, y: Array) -> tuple[Numbers, Numbers]:
    """Catmull and Rom's, as a spreadsheet draws through its markers."""
    knots, t = np.column_stack([x, y]), np.linspace(0, 1, 8, endpoint=False)[:, None, None]
    slopes = np.gradient(knots, axis=0)
    eased = t**2 * (3 - 2 * t)
    pieces = knots[:-1] + eased * np.diff(knots, axis=0) + t * (1 - t) * ((1 - t) * slopes[:-1] - t * slopes[1:])
    line = np.clip(np.vstack([pieces.transpose(1, 0, 2).reshape(-1, 2), knots[-1]]), 0, 1)
    return numbers(line[:, 0]), numbers(line[:, 1])


def _x_values(sketch: Sketch, is_sparse: bool) -> Array:
    chance = sketch.chance
    if sketch.categories:
        return (np.arange(sketch.categories) + 0.5) / sketch.categories
    if chance.maybe(0.3):
        # On the ticks and the frame, as often as not.
        return np.linspace(0, 1, chance.choice((3, 5, 6, 9, 11, 21)))
    spacing = (sketch.look.marker_size or 6) * chance.log_uniform(1.3 if is_sparse else 0.7, 10)
    count = int(min(max(4, sketch.base_length / spacing), 60))
    x = np.sort(chance.uniforms(count)) if count > 6 and chance.maybe(0.15) else np.linspace(0, 1, count)
    start = chance.choice((0, chance.uniform(0.02, 0.15)))
    return start + (chance.uniform(0.8, 1) - start) * x ** chance.choice((1, 1, 1, 1.5, 2, 2.6))


def _error_ends(
    sketch: Sketch, x: Array, y: Array, sides: str, number: int, size: float
) -> list[tuple[Numbers, Numbers, Numbers, Numbers]]:
    chance = sketch.chance
    reach = size * chance.log_uniform(0.02, 0.12) * np.exp(0.35 * chance.noise(len(x)))
    low, high = np.clip(y - reach * chance.choice((1, 1, 1, 1.4)), 0, 1), np.clip(y + reach, 0, 1)
    if sides == "one":
        is_down = (y > 0.97) | ((y > 0.03) & (number % 3 == 1))
        low, high = np.where(is_down, low, y), np.where(is_down, y, high)
    ends = [(numbers(x), numbers(low), numbers(x), numbers(high))]
    if sides == "cross":
        wide = chance.log_uniform(0.015, 0.06) * np.exp(0.3 * chance.noise(len(x)))
        ends.append((numbers(np.clip(x - wide, 0, 1)), numbers(y), numbers(np.clip(x + wide, 0, 1)), numbers(y)))
    return ends


def scatter(sketch: Sketch) -> None:
    chance, look = sketch.chance, sketch.look
    count, has_fits, has_bands = sketch.count(5), chance.maybe(0.35), chance.maybe(0.4)
    room = sketch.width * sketch.height / (look.marker_size or 6) ** 2
    opacity = chance.uniform(0.45, 0.8) if look.dress and not look.is_mono and chance.maybe(0.2) else 1
    for number, trend in enumerate(sketch.trends(count)):
        size = int(min(max(8, room * chance.log_uniform(0.008, 0.1) / count), 200 / count))
        x = chance.uniforms(size) if chance.maybe(0.6) else chance.uniform(0.25, 0.75) + 0.14 * chance.noise(size)
        y = trend(np.clip(x, 0, 1)) + chance.log_uniform(0.03, 0.18) * chance.noise(size)
        # What would fall outside is folded back in.
        x, y = (1 - np.abs(1 - np.abs(values) % 2) for values in (x, y))
        fit = fitted_line(trend, x.min(), x.max())
        if has_fits and has_bands:
            add_band(sketch, number, fit)
        points = replace(look.points(number, numbers(x), numbers(y)), opacity=opacity)
        sketch.series.append(Series("markers", points.x, points.y, (points,), sketch.name()))
        if has_fits:
            add_curve(sketch, number + (count == 1 and chance.maybe(0.5)), fit, None)

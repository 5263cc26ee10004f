"""Bars, histograms and boxes."""

from dataclasses import replace

import numpy as np

from model.gallery.description import Layer, Series
from model.gallery.invent.curves import add_curve, fitted_line
from model.gallery.invent.sketch import Sketch, numbers
from model.scenes.geometry import Array


def _columns(sketch: Sketch, abreast: int, most: int) -> tuple[list[Array], float]:
    """Sets the categories. Returns the middles of each series' columns, and half their width."""
    chance = sketch.chance
    room = sketch.base_length / max(1.3 * sketch.look.em, 0.4 * sketch.look.em * abreast)
    sketch.categories = groups = max(2, min(int(room), round(chance.log_uniform(2.5, most / abreast**0.5))))
    pitch = (chance.uniform(0.5, 0.9) if sketch.look.dress else 0.8) / groups / abreast
    middles = [(np.arange(groups) + 0.5) / groups + (index - (abreast - 1) / 2) * pitch for index in range(abreast)]
    return middles, pitch / 2 * (chance.choice((1, 1, 0.85)) if abreast > 1 else 1)


def _heights(sketch: Sketch, count: int) -> Array:
    """Series by categories, from near 0 to 1. Some are very short."""
    chance = sketch.chance
    shared = chance.uniforms(sketch.categories, 0.2, 1)
    heights = shared * np.exp(chance.log_uniform(0.05, 0.6) * chance.noise(count * len(shared))).reshape(count, -1)
    is_short = chance.uniforms(heights.size).reshape(count, -1) < chance.choice((0, 0, 0.1, 0.35))
    short = chance.uniforms(heights.size, 0.008, 0.04).reshape(count, -1)
    return np.where(is_short, short, heights / heights.max())


def _rectangles(middles: Array, half: float, start: Array, end: Array) -> Layer:
    return Layer("rectangles", numbers(middles - half), numbers(start), numbers(middles + half), numbers(end))


def bars(sketch: Sketch) -> None:
    """Single or grouped, with negative bars, error bars or a line over them at times."""
    chance = sketch.chance
    if _grouped_bars(sketch, has_dots=False) == 1 and not sketch.look.is_mono and chance.maybe(0.2):
        x = np.array(sketch.series[0].x)
        add_curve(sketch, 1, np.column_stack([x, chance.uniforms(len(x), 0.3, 0.95)]), sketch.name())


def bars_with_dots(sketch: Sketch) -> None:
    _grouped_bars(sketch, has_dots=True)


def _grouped_bars(sketch: Sketch, has_dots: bool) -> int:
    chance, look = sketch.chance, sketch.look
    count = sketch.count(3 if has_dots else 6)
    sketch.is_sideways = chance.maybe(0.14)
    sketch.floor = floor = chance.choice((0.25, 0.4, 0.5)) if chance.maybe(0.18) else 0
    columns, half = _columns(sketch, count, 6 if has_dots else 24)
    has_errors, reaches_in = chance.maybe(0.8 if has_dots else 0.5), chance.maybe(0.55)
    cap = chance.choice((0, 1, 1, 1)) * max(0.35 * look.em, 2 * half * sketch.base_length * chance.uniform(0.15, 0.9))
    ends: list[Array] = []
    for number, (middles, heights) in enumerate(zip(columns, _heights(sketch, count), strict=True)):
        is_negative = (chance.uniforms(len(heights)) < 0.4) & (floor > 0)
        reach = np.where(is_negative, -floor, 1 - floor) * (0.72 if has_errors or has_dots else 0.95)
        end = floor + heights * reach
        layers = [look.painted(number, _rectangles(middles, half, np.full(len(end), floor), end), has_dots)]
        if has_errors:
            error = reach * (0.03 + heights * chance.uniforms(len(end), 0.03, 0.28))
            inner = end - error * (reaches_in and look.shows_ink_on(layers[0]))
            inner = inner if floor else np.maximum(inner, 0)
            low, high = np.sort([inner, end + error], axis=0)
            layers.append(sketch.errors(numbers(middles), numbers(low), numbers(middles), numbers(high), look.ink, cap))
        sketch.series.append(Series("bars", numbers(middles), numbers(end), tuple(layers), sketch.name()))
        ends.append(end)
    if has_dots:
        _add_dots(sketch, np.concatenate(columns), half, np.concatenate(ends))
    return count


def _add_dots(sketch: Sketch, middles: Array, half: float, levels: Array) -> None:
    """The single values, all in one look."""
    chance, look = sketch.chance, sketch.look
    each = chance.randint(3, 9)
    x = np.repeat(middles, each) + half * chance.choice((0.7, 0.7, 0.4, 0)) * chance.uniforms(
        each * len(middles), -1, 1
    )
    y = np.repeat(levels, each) + chance.uniform(0.04, 0.1) * chance.noise(len(x))
    y = 1 - np.abs(1 - np.abs(y))
    is_open = chance.maybe(0.5) or not look.shows_ink_on(sketch.series[0].layers[0])
    fill = (look.panel if look.program.has_two_tone_markers else None) if is_open else look.ink
    size = look.em * chance.uniform(0.35, 0.6)
    dots = Layer("points", numbers(x), numbers(y), stroke=look.ink, fill=fill, size=size, width=0.07 * look.em)
    sketch.series.append(Series("markers", dots.x, dots.y, (dots,)))


def stacked_bars(sketch: Sketch) -> None:
    chance = sketch.chance
    sketch.is_sideways, sketch.floor = chance.maybe(0.2), 0
    [middles], half = _columns(sketch, 1, 16)
    heights = _heights(sketch, chance.randint(2, 5)) + 0.02
    tops = np.cumsum(heights, axis=0)
    tops /= tops[-1] if chance.maybe(0.25) else tops.max() / 0.93
    for number, (start, end) in enumerate(zip([np.zeros(len(middles)), *tops], tops, strict=False)):
        layer = sketch.look.painted(number, _rectangles(middles, half, start, end))
        sketch.series.append(Series("bars", numbers(middles), numbers(end), (layer,), sketch.name()))


def floating_bars(sketch: Sketch) -> None:
    chance = sketch.chance
    sketch.is_sideways = chance.maybe(0.4)
    columns, half = _columns(sketch, sketch.count(2), 12)
    for number, middles in enumerate(columns):
        start = chance.uniforms(len(middles), 0.05, 0.55)
        end = start + chance.uniforms(len(middles), 0.04, 0.42)
        layer = sketch.look.painted(number, _rectangles(middles, half, start, end))
        sketch.series.append(Series("bars", numbers(middles), numbers(end), (layer,), sketch.name(), is_floating=True))


def histogram(sketch: Sketch) -> None:
    chance, look = sketch.chance, sketch.look
    sketch.floor, bins = 0, chance.choice((10, 10, 15, 20, 25, 40, 50, 70))
    half = chance.choice((1, 1, 0.8, 0.55)) / 2 / bins
    middles, count = (np.arange(bins) + 0.5) / bins, 1 if look.is_mono else chance.choice((1, 1, 2))
    for number in range(count):
        centre, spread, top = chance.uniform(0.15, 0.75), chance.uniform(0.08, 0.3), chance.uniform(0.5, 0.8)

        def bell(x: Array, centre: float = centre, spread: float = spread, top: float = top) -> Array:
            return top * np.exp(-(((x - centre) / spread) ** 2) / 2)

        tail = chance.choice((0, 0.012, 0.006)) * np.exp(0.6 * chance.noise(bins))
        end = np.minimum(0.98, (bell(middles) + tail) * np.exp(0.15 * chance.noise(bins)))
        x, end = middles[end > 0.005], end[end > 0.005]
        layer = look.painted(number, _rectangles(x, half, np.zeros(len(x)), end), palest=look.is_mono)
        layer = replace(layer, opacity=0.55) if count > 1 else layer
        sketch.series.append(Series("bars", numbers(x), numbers(end), (layer,), sketch.name()))
        if count == 1 and chance.maybe(0.3):
            add_curve(sketch, 1, fitted_line(bell, 0, 1), None)


def boxes(sketch: Sketch) -> None:
    chance, look = sketch.chance, sketch.look
    count = chance.choice((1,) if look.is_line_art else (1, 1, 1, 2, 3))
    sketch.is_sideways = chance.maybe(0.12)
    columns, half = _columns(sketch, count, 9)
    half *= chance.uniform(0.6, 0.9)
    level, spread = chance.uniform(0.38, 0.6), chance.uniform(0.04, 0.1)
    cap = half * sketch.base_length * (chance.choice((0, 1, 1, 1)) if look.dress else 1)
    has_dots, is_native = chance.maybe(0.15), look.program.has_boxes and not sketch.is_sideways
    dashes = (4, 3) if is_native and look.dress and chance.maybe(0.3) else ()
    for number, middles in enumerate(columns):
        median = level + chance.uniforms(len(middles), -0.15, 0.15)
        steps = spread * chance.uniforms(4 * len(middles), 0.35, 1.5).reshape(4, -1)
        first, third = median - steps[0], median + steps[1]
        low, high = np.maximum(first - 1.5 * steps[2], 0.02), np.minimum(third + 1.5 * steps[3], 0.98)
        summaries = tuple(numbers(five) for five in np.column_stack([low, first, median, third, high]))
        layer = Layer("boxes", numbers(middles - half), numbers(median), numbers(middles + half), summaries=summaries)
        layer = look.painted(number, layer, palest=True)
        is_bare = not look.dress and not look.program.has_grey_bars and count == 1
        layer = replace(layer, stroke=look.ink, cap=cap, dashes=dashes, fill=None if is_bare else layer.fill)
        layers = [layer, *([] if has_dots else _outliers(sketch, middles, low, high))]
        sketch.series.append(Series("boxes", numbers(middles), numbers(median), tuple(layers), sketch.name()))
    if has_dots:
        _add_dots(sketch, np.concatenate(columns), half, np.concatenate([series.y for series in sketch.series]))


def _outliers(sketch: Sketch, middles: Array, low: Array, high: Array) -> list[Layer]:
    chance, look = sketch.chance, sketch.look
    places = [
        (middle, end + side * chance.uniform(0.025, 0.18))
        for middle, *ends in np.column_stack([middles, low, high]).tolist()
        for side, end in zip((-1, 1), ends, strict=True)
        for _ in range(chance.choice((0, 0, 0, 1, 1, 3)))
    ]
    places = [place for place in places if 0 < place[1] < 1]
    points = look.points(0, tuple(x for x, _ in places), tuple(y for _, y in places))
    fill = points.fill if look.dress else look.ink if look.program.has_legends_outside else None
    return [replace(points, purpose="outlier", stroke=look.ink, fill=fill)] if places else []

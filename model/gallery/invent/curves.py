"""Lines without markers, survival curves, bands and areas."""

from dataclasses import replace

import numpy as np

from model.gallery.description import Layer, Series
from model.gallery.invent.sketch import Sketch, numbers
from model.scenes.geometry import Array, stepped
from model.scenes.trends import Trend, contour


def add_curve(sketch: Sketch, number: int, line: Array, name: str | None, *more: Layer) -> None:
    x, y = numbers(line[:, 0]), numbers(line[:, 1])
    sketch.series.append(Series("curve", x, y, (sketch.look.line(number, x, y), *more), name))


def add_band(sketch: Sketch, number: int, line: Array) -> None:
    chance, look = sketch.chance, sketch.look
    if look.is_line_art:
        return
    half = chance.log_uniform(0.02, 0.12) * (0.5 + chance.uniform(0, 2.5) * (line[:, 0] - chance.random()) ** 2)
    x, y = numbers(np.r_[line[:, 0], line[::-1, 0]]), numbers(np.r_[line[:, 1] + half, (line[:, 1] - half)[::-1]])
    layer = Layer("polygon", x, y, fill=look.colour(number), opacity=chance.uniform(0.15, 0.4))
    sketch.series.append(Series("band", x, y, (layer,)))


def curves(sketch: Sketch) -> None:
    chance = sketch.chance
    texture = chance.weighted({"smooth": 6, "jagged": 3, "noisy": 2.5, "spiky": 1, "stepped": 1.8, "contour": 0.8})
    count = sketch.count(4 if texture in ("noisy", "spiky") else 7)
    sketch.is_sideways = texture != "contour" and chance.maybe(0.04)
    # A probability or a yield saturates, and then runs along the frame.
    saturation = chance.uniform(1.3, 3) if texture != "contour" and chance.maybe(0.12) else 1
    sketch.needs_limits = texture == "contour" or chance.maybe(0.1 if saturation == 1 else 0.7)
    spacing = {"jagged": chance.log_uniform(5, 60), "stepped": chance.log_uniform(2.5, 90)}.get(texture)
    spacing = spacing or chance.uniform(0.8, 2.5)
    roughness = 0 if texture == "smooth" else chance.log_uniform(0.004, 0.25 if texture == "stepped" else 0.07)
    # As a loss does in training or a ROC curve, all fall or rise at once from one level. A distribution may end so.
    first, onset = chance.choice((0, 1)), chance.log_uniform(0.0005, 0.03) if chance.maybe(0.2) else 0
    is_onset_last = chance.maybe(0.3)
    trends, has_same_ends = sketch.trends(count), chance.maybe(0.75)
    # Within set limits, up to a quarter of a curve may run out at the top.
    highest = max(np.quantile(trend(np.linspace(0, 1, 50)), 0.75) for trend in trends)
    reach = float(np.clip(0.9 / max(highest, 0.1), 1, 1.6)) if sketch.needs_limits else 1
    lines: list[Array] = []
    for trend in trends:
        start, end = (0, 1) if has_same_ends else (chance.choice((0, chance.uniform(0, 0.35))), chance.uniform(0.55, 1))
        x = np.linspace(start, end, max(4, int((end - start) * sketch.base_length / spacing)))
        y = reach * trend(x) + roughness * _noise(sketch, len(x), texture)
        y = y + (first - y) * np.exp(-(end - x if is_onset_last else x - start) / onset) if onset else y
        y = 0.5 + saturation * (y - 0.5)
        line = np.column_stack([x, np.clip(y, 0, 1 if reach == 1 or saturation > 1 else None)])
        lines.append(contour(chance) if texture == "contour" else stepped(line) if texture == "stepped" else line)
    if texture not in ("contour", "stepped") and chance.maybe(0.2):
        for number, line in enumerate(lines[:3]):
            add_band(sketch, number, line)
    for number, line in enumerate(lines):
        add_curve(sketch, number, line, sketch.name())


def _noise(sketch: Sketch, count: int, texture: str) -> Array:
    chance = sketch.chance
    noise = chance.noise(count)
    if texture == "spiky":
        spikes = (chance.uniforms(count) < chance.randint(2, 12) / count) * chance.uniforms(count, 5, 20)
        return 0.15 * noise + np.convolve(spikes, chance.choice(([1], [0.4, 1, 0.4], [0.2, 0.7, 1, 0.7, 0.2])), "same")
    if texture == "noisy" and chance.maybe(0.6):
        return np.convolve(noise, np.full(4, 0.4), "same") + 0.1 * np.cumsum(noise)
    return noise


def fitted_line(trend: Trend, start: float, end: float) -> Array:
    x = np.linspace(start, end, 120)
    return np.column_stack([x, trend(x)])


def survival(sketch: Sketch) -> None:
    chance, look = sketch.chance, sketch.look
    sketch.floor = 0
    rises, events, fall = chance.maybe(0.3), chance.log_uniform(8, 120), chance.uniform(0.3, 0.9)
    mark, has_bands = chance.choice(("tick", "tick", "plus", "none")), events > 30 and chance.maybe(0.35)
    for number in range(chance.choice((1, 2, 2, 2, 3, 4))):
        count, end = int(events * chance.uniform(0.7, 1.3)), chance.uniform(0.75, 1)
        times = np.r_[0, end * np.sort(chance.uniforms(count)) ** chance.uniform(1, 2), end]
        drops = 0.5 + chance.uniforms(count) * (1 + 3 * times[1:-1] ** 3)
        lost = np.r_[0, np.cumsum(drops), drops.sum()] / drops.sum() * min(0.95, fall * chance.uniform(0.6, 1.2))
        levels = lost if rises else 0.97 - lost
        line = stepped(np.column_stack([times, levels]))
        if has_bands:
            add_band(sketch, number, line)
        censored = end * chance.uniforms(int(chance.log_uniform(4, 40)), 0.01, 1) ** 0.6
        x, y, reach = numbers(censored), levels[np.searchsorted(times, censored) - 1], 0.35 * look.em
        pen = Layer("points", x, numbers(y), purpose="censor", stroke=look.colour(number), width=look.rule_width)
        lower, upper = numbers(y - reach / sketch.height), numbers(y + reach / sketch.height)
        marks = {"tick": [replace(pen, form="segments", y=lower, x2=x, y2=upper)], "none": []}
        marks["plus"] = [replace(pen, shape="plus", size=2 * reach)]
        add_curve(sketch, number, line, sketch.name(), *marks[mark])


def areas(sketch: Sketch) -> None:
    """Stacked, or translucent and over one another."""
    chance, look = sketch.chance, sketch.look
    sketch.floor = 0
    count, is_stacked = sketch.count(4), look.is_mono or chance.maybe(0.6)
    x = np.linspace(0, 1, chance.choice((chance.randint(8, 40), 120)))
    heights = np.array(
        [0.04 + 0.9 * trend(x) + 0.2 / len(x) * chance.uniforms(len(x)) for trend in sketch.trends(count)]
    )
    tops = np.cumsum(heights, axis=0) / count if is_stacked else heights
    is_stepped = len(x) < 100 and chance.maybe(0.4)
    below = np.array([(0.0, 0.0), (1.0, 0.0)])
    for number, top in enumerate(tops):
        edge = stepped(np.column_stack([x, top])) if is_stepped else np.column_stack([x, top])
        ring = np.concatenate([edge, below[::-1]])
        layer = Layer("polygon", numbers(ring[:, 0]), numbers(ring[:, 1]))
        layer = look.painted(number, layer) if is_stacked else replace(layer, fill=look.colour(number), opacity=0.45)
        sketch.series.append(Series("area", numbers(edge[:, 0]), numbers(edge[:, 1]), (layer,), sketch.name()))
        below = edge if is_stacked else below


def picture(sketch: Sketch) -> None:
    """Axes without series, which a heat map will fill."""
    sketch.needs_limits = True

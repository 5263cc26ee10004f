"""Bars: single, grouped, stacked, and histograms."""

from dataclasses import replace

import numpy as np

from model.scenes.plot import Key, Plot
from model.scenes.series.whiskers import Whisker, choose_whisker, draw_whisker
from model.scenes.styles import Paint, Pen, contrast
from model.scenes.trends import any_trend
from model.scenes.words import number


def choose_keys(plot: Plot, count: int, outlined: float) -> list[Key]:
    """Paints for bars or boxes, outlined wherever they would not show otherwise."""
    theme = plot.theme
    paints = [theme.paint(theme.colour(), 0.22) for _ in range(count)]
    is_faint = any(paint.hatch or contrast(paint.colour or theme.panel, theme.panel) < 0.1 for paint in paints)
    is_outlined = is_faint or plot.chance.maybe(outlined) or len(set(paints)) < count
    pen = Pen(theme.ink, max(theme.thinnest, theme.rule_width * plot.chance.uniform(0.6, 1.2)))
    keys = [Key(paint=paint, outline=pen if is_outlined else None) for paint in paints]
    plot.keys += keys
    return keys


def draw_bar(plot: Plot, span: tuple[float, float], start: float, end: float, key: Key) -> None:
    """A rectangle over a span of the base axis. Only `end` is marked as a value."""
    corners = plot.pixels([(span[0], start), (span[0], end), (span[1], end), (span[1], start), (span[0], start)])
    canvas = plot.canvas
    canvas.fill(corners, key.paint or Paint(None))
    if key.outline:
        canvas.stroke(corners, key.outline)
    canvas.truth.erase(corners, ["grid", "fill", "fill_edge"])
    canvas.truth.area("bar", corners)
    canvas.truth.bar(corners, key)
    canvas.truth.ridge("bar_end", corners[1:3])
    canvas.truth.ridge("bar_side", corners[0:2])
    canvas.truth.ridge("bar_side", corners[2:4])


def draw_bars(plot: Plot) -> None:
    chance, theme = plot.chance, plot.theme
    layout = chance.weighted({"single": 3, "grouped": 5, "stacked": 3, "histogram": 1.3})
    count = chance.randint(2, 4) if layout in ("grouped", "stacked") else 1
    abreast = count if layout == "grouped" else 1
    filled = 1 if layout == "histogram" else chance.uniform(0.4, 0.9)
    wanted_width = max(4, theme.font.size * chance.log_uniform(0.4, 10))
    groups = min(max(1, round(plot.base_length * filled / (abreast * wanted_width))), 50 // count)
    pitch = filled / groups / abreast
    width = pitch * (chance.choice((1, 1, 0.85)) if abreast > 1 else 1)
    keys = choose_keys(plot, count, {"histogram": 0.9, "stacked": 0.25}.get(layout, 0.45))
    has_errors = layout in ("single", "grouped") and chance.maybe(0.62)
    whisker = choose_whisker(plot, theme.ink, 0.5 * width * plot.base_length) if has_errors else None
    floor = chance.uniform(0.2, 0.5) if layout != "stacked" and chance.maybe(0.22) else 0
    reaches_in, has_labels = chance.maybe(0.45), chance.maybe(0.25)
    trend, variation = any_trend(chance), chance.log_uniform(0.1, 0.7)
    for group in range(groups):
        level, centre = floor, (group + 0.5) / groups
        for index, key in enumerate(keys):
            height = 0.75 * abs(float(trend(np.array(centre)))) * chance.lognormvariate(0, variation)
            height = (
                chance.uniform(1.5, 7) / plot.value_length if chance.maybe(0.08) else height + 2 / plot.value_length
            )
            start = level if layout == "stacked" else floor
            level = start + min(height, 0.9) / (count if layout == "stacked" else 1)
            level = max(0.03, 2 * floor - level) if floor and chance.maybe(0.5) else min(level, 0.97)
            middle = centre + (index % abreast - (abreast - 1) / 2) * pitch
            draw_bar(plot, (middle - width / 2, middle + width / 2), start, level, key)
            tip = _draw_error(plot, (middle, start, level), whisker, key if reaches_in else None) if whisker else level
            if has_labels and layout != "stacked" and chance.maybe(0.6):
                _label(plot, middle, tip, width)
    if floor:
        plot.canvas.stroke(plot.pixels([(0, floor), (1, floor)]), Pen(theme.ink, theme.rule_width), "frame")


def _draw_error(plot: Plot, bar: tuple[float, float, float], whisker: Whisker, reached_into: Key | None) -> float:
    """Returns the value at the outer end."""
    middle, start, end = bar
    error = min(0.25, (abs(end - start) + 0.1) * plot.chance.log_uniform(0.05, 0.5)) * (1 if end > start else -1)
    draw_whisker(plot, plot.pixel(middle, end), plot.pixel(middle, end + error), whisker, 2)
    paint = reached_into.paint if reached_into else None
    if paint and paint.colour and contrast(paint.colour, whisker.pen.colour) > 0.2 and abs(error) < abs(end - start):
        draw_whisker(plot, plot.pixel(middle, end), plot.pixel(middle, end - error), whisker, 2)
    return end + error


def _label(plot: Plot, middle: float, value: float, width: float) -> None:
    font, chance = plot.theme.font, plot.chance
    is_roomy = width * plot.base_length > 2 * font.size
    text = (
        number(chance) if is_roomy and chance.maybe(0.5) else chance.choice(("*", "*", "**", "a", "b", "ab", "c", "#"))
    )
    at = plot.pixel(middle, value + font.size * chance.uniform(0.5, 1) / plot.value_length)
    plot.canvas.text(text, at, replace(font, is_italic=False), 0 if plot.is_sideways else 0.5)

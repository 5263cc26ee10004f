"""Markers: joined by lines, along fitted curves, with error bars, and in clouds."""

from itertools import pairwise

import numpy as np

from model.scenes.geometry import Array
from model.scenes.markers import draw_marker
from model.scenes.plot import Key, Plot
from model.scenes.series.fills import draw_band
from model.scenes.series.whiskers import choose_whisker, draw_whisker
from model.scenes.styles import Colour, Marker, Pen
from model.scenes.trends import related_trends


def draw_measurements(plot: Plot, most: int = 6) -> None:
    """Series of a few points each, mostly at the same X values."""
    chance, theme = plot.chance, plot.theme
    link = chance.weighted({"joined": 5, "fitted": 2.5, "none": 2.5})
    has_errors, is_line_on_top, shares_x = chance.maybe(0.45), chance.maybe(0.2), chance.maybe(0.7)
    stops_short = link == "joined" and not is_line_on_top and chance.maybe(0.15)
    scatter = chance.log_uniform(0.003, 0.06)
    x = _x_values(plot)
    for trend in related_trends(chance, min(most, chance.choice((1, 2, 2, 3, 3, 4, 4, 6)))):
        x = x if shares_x else _x_values(plot)
        places = np.column_stack([x, trend(x) + scatter * chance.noise(len(x))])
        places = places[(places[:, 1] > -0.01) & (places[:, 1] < 1.01)]
        if len(places) < 2:
            continue
        colour = theme.colour()
        marker = theme.marker(colour)
        pen = None if link == "none" else _thin_pen(plot, theme.ink if chance.maybe(0.15) else colour, marker)
        dense = np.linspace(x[0], x[-1], 80)
        line = plot.pixels(places if link == "joined" else np.column_stack([dense, np.clip(trend(dense), 0, 1)]))
        if pen and stops_short:
            _join_with_gaps(plot, line, pen, marker.size * chance.uniform(0.7, 1.1))
        elif pen and not is_line_on_top:
            plot.canvas.data_line(line, pen)
        if has_errors:
            _draw_error_bars(plot, plot.pixels(places), marker, theme.ink if chance.maybe(0.25) else colour)
        _draw_markers(plot, places, marker)
        if pen and is_line_on_top:
            plot.canvas.data_line(line, pen)
        plot.keys.append(Key(pen=pen, marker=marker))


def draw_clouds(plot: Plot) -> None:
    chance, theme = plot.chance, plot.theme
    count = chance.choice((1, 2, 2, 3, 3, 5))
    room = plot.box.width * plot.box.height / theme.marker_size**2
    columns = chance.randint(4, 30) if chance.maybe(0.25) else None
    for trend in related_trends(chance, count):
        size = int(min(max(5, room * chance.log_uniform(0.01, 0.2) / count), 260 / count))
        x = (
            chance.uniforms(size)
            if chance.maybe(0.5)
            else chance.random() + chance.uniform(0.06, 0.3) * chance.noise(size)
        )
        x = np.round(x * columns) / columns if columns else x
        x = x[(x >= 0) & (x <= 1)]
        places = np.column_stack([x, trend(x) + chance.log_uniform(0.03, 0.25) * chance.noise(len(x))])
        colour = theme.colour()
        fit = np.column_stack([np.linspace(0.02, 0.98, 60), trend(np.linspace(0.02, 0.98, 60))])
        has_fit = chance.maybe(0.4)
        if has_fit and not theme.is_scan and chance.maybe(0.4):
            with plot.canvas.clipped(plot.box):
                draw_band(plot, fit, colour)
        marker = theme.marker(colour)
        _draw_markers(plot, places[(places[:, 1] >= 0) & (places[:, 1] <= 1)], marker)
        if has_fit:
            with plot.canvas.clipped(plot.box):
                plot.canvas.data_line(plot.pixels(fit), theme.pen(colour if chance.maybe(0.6) else theme.colour()))
        plot.keys.append(Key(marker=marker))


def draw_many_series(plot: Plot) -> None:
    """A dozen series of scattered points. One patch then holds many styles to name and to tell apart."""
    chance, theme = plot.chance, plot.theme
    count, is_joined = chance.randint(6, 14), chance.maybe(0.3)
    room = plot.box.width * plot.box.height / (theme.marker_size + 3) ** 2
    size = int(min(max(3, room * chance.uniform(0.08, 0.22) / count), 24))
    for _ in range(count):
        colour = theme.colour()
        marker = theme.marker(colour)
        places = np.column_stack([np.sort(chance.uniforms(size, 0.02, 0.98)), chance.uniforms(size, 0.02, 0.98)])
        pen = _thin_pen(plot, colour, marker) if is_joined else None
        if pen:
            places[:, 1] = np.clip(chance.random() + np.cumsum(0.05 * chance.noise(size)), 0, 1)
            plot.canvas.data_line(plot.pixels(places), pen)
        if chance.maybe(0.12):
            _draw_error_bars(plot, plot.pixels(places), marker, colour)
        _draw_markers(plot, places, marker)
        plot.keys.append(Key(pen=pen, marker=marker))


def _x_values(plot: Plot) -> Array:
    chance = plot.chance
    spacing = plot.theme.marker_size * chance.log_uniform(0.45, 8)
    count = int(min(max(4, plot.base_length / spacing), 70))
    x = np.sort(chance.uniforms(count)) if chance.maybe(0.2) else np.linspace(0, 1, count)
    start = chance.choice((0, chance.uniform(0.02, 0.2)))
    return start + (chance.uniform(0.75, 1) - start) * x ** chance.choice((1, 1, 1, 1.6, 2.4))


def _thin_pen(plot: Plot, colour: Colour, marker: Marker) -> Pen:
    """A line as wide as its markers would hide them."""
    return plot.theme.pen(colour, 0.28, widest=marker.size / 2.8)


def _join_with_gaps(plot: Plot, line: Array, pen: Pen, gap: float) -> None:
    """Each link stops short of its two markers, and is one line all the same."""
    for start, end in pairwise(line):
        share = gap / max(float(np.linalg.norm(end - start)), gap)
        if share < 0.45:
            plot.canvas.stroke([start + share * (end - start), end - share * (end - start)], pen)
    plot.canvas.truth.line(line, pen)


def _draw_markers(plot: Plot, places: Array, marker: Marker) -> None:
    """Those that were inked by hand, or rounded to whole pixels, are no exact copies."""
    chance = plot.chance
    unevenness = chance.uniform(0.03, 0.1) if chance.maybe(0.5 if plot.theme.is_scan else 0.1) else 0
    for x, y in plot.pixels(places).tolist():
        stretch = (1 + chance.gauss(0, unevenness), 1 + chance.gauss(0, unevenness))
        draw_marker(plot.canvas, (x, y), marker, stretch)


def _draw_error_bars(plot: Plot, centres: Array, marker: Marker, colour: Colour) -> None:
    chance = plot.chance
    whisker = choose_whisker(plot, colour, marker.size)
    up, down, left, right = (0, -1), (0, 1), (-1, 0), (1, 0)
    sides = chance.weighted({(up, down): 6, (up,): 2, (down,): 1, (up, down, left, right): 1.8, (left, right): 0.6})
    typical = marker.size * chance.log_uniform(0.45, 4)
    for x, y in centres.tolist():
        tall, wide = (typical * chance.log_uniform(0.5, 1.8) for _ in range(2))
        for dx, dy in sides:
            end = (x + dx * wide, y + dy * tall * chance.choice((1, 1, 1, 1.3)))
            draw_whisker(plot, (x, y), end, whisker, 0.5 * marker.size + 0.5)

"""Kaplan-Meier and cumulative-incidence curves, with censor marks."""

import numpy as np

from model.scenes.geometry import stepped
from model.scenes.markers import draw_marker
from model.scenes.plot import Key, Plot
from model.scenes.series.fills import draw_band
from model.scenes.styles import Pen


def draw_survival(plot: Plot) -> None:
    chance, theme, canvas = plot.chance, plot.theme, plot.canvas
    rises, events, has_bands = chance.maybe(0.3), chance.log_uniform(8, 160), chance.maybe(0.15)
    mark = chance.weighted({"tick": 4, "raised": 2, "plus": 2, "marker": 1, "none": 3})
    fall, skew = chance.uniform(0.25, 0.9), chance.uniform(1, 2.2)
    for _ in range(chance.choice((1, 2, 2, 2, 3, 4))):
        count, end = int(events * chance.uniform(0.7, 1.3)), chance.uniform(0.75, 1)
        times = np.concatenate([[0], end * np.sort(chance.uniforms(count)) ** skew, [end]])
        drops = chance.choice((1, 0.3)) + chance.uniforms(count) * (1 + 3 * times[1:-1] ** 3)
        lost = np.concatenate([[0], np.cumsum(drops), [drops.sum()]]) / drops.sum()
        lost *= min(0.97, fall * chance.uniform(0.7, 1.2))
        levels = lost if rises else 0.98 - lost
        line, pen = stepped(np.column_stack([times, levels])), theme.pen(theme.colour(), 0.25)
        if has_bands and not theme.is_scan:
            with canvas.clipped(plot.box):
                draw_band(plot, line, pen.colour)
        canvas.data_line(plot.pixels(line), pen)
        plot.keys.append(Key(pen=pen))
        if mark != "none":
            censored = end * chance.uniforms(int(chance.log_uniform(4, 60))) ** 0.6
            places = np.column_stack([censored, levels[np.searchsorted(times, censored) - 1]])
            _draw_censor_marks(plot, plot.pixels(places).tolist(), pen, mark)


def _draw_censor_marks(plot: Plot, centres: list[list[float]], line_pen: Pen, mark: str) -> None:
    chance, theme, canvas = plot.chance, plot.theme, plot.canvas
    reach = max(line_pen.width / 2 + 2, theme.font.size * chance.uniform(0.18, 0.4))
    colour = theme.ink if chance.maybe(0.15) else line_pen.colour
    pen = Pen(colour, max(theme.thinnest, min(line_pen.width, 1.3 * theme.rule_width)))
    marker = theme.marker(colour) if mark == "marker" else None
    for x, y in centres:
        canvas.truth.peak("censor_mark", (x, y), 0.75)
        if marker:
            draw_marker(canvas, (x, y), marker)
            continue
        canvas.stroke([(x, y - 1.4 * reach), (x, y)] if mark == "raised" else [(x, y - reach), (x, y + reach)], pen)
        if mark == "plus":
            canvas.stroke([(x - reach, y), (x + reach, y)], pen)

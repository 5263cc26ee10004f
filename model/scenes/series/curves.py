"""Lines without markers: smooth, jagged, noisy, stepped, and contours."""

import numpy as np

from model.scenes.geometry import Array, along, length_of, stepped
from model.scenes.plot import Key, Plot
from model.scenes.series.fills import draw_band
from model.scenes.styles import Pen
from model.scenes.trends import Trend, contour, related_trends


def draw_curves(plot: Plot, most: int = 7) -> None:
    chance, theme = plot.chance, plot.theme
    texture = chance.weighted({"smooth": 6, "jagged": 2, "noisy": 1.7, "stepped": 2, "contour": 1.7})
    count = min(most, chance.choice((1, 2, 2, 3, 3, 4, 5, 7)))
    lines = [_course(plot, trend, texture) for trend in related_trends(chance, count)]
    pens = [theme.pen(theme.colour(), 0.12 if texture == "noisy" else 0.48) for _ in lines]
    with plot.canvas.clipped(plot.box):
        if texture != "contour" and chance.maybe(0.25):
            for line, pen in list(zip(lines, pens, strict=True))[:2]:
                draw_band(plot, line, pen.colour)
        for line, pen in zip(lines, pens, strict=True):
            plot.canvas.data_line(plot.pixels(line), pen)
            if texture in ("smooth", "contour") and chance.maybe(0.04):
                _draw_hachures(plot, plot.pixels(line), pen)
            plot.keys.append(Key(pen=pen))


def draw_step_outlines(plot: Plot) -> None:
    """Histograms drawn as bare staircases in the frame's own ink, which are easily taken for bars."""
    chance, theme = plot.chance, plot.theme
    x = np.linspace(0, 1, max(5, int(plot.base_length / (theme.font.size * chance.log_uniform(0.8, 4)))))
    with plot.canvas.clipped(plot.box):
        for trend in related_trends(chance, chance.choice((1, 1, 2, 3))):
            pen = theme.pen(theme.ink, 0.3, widest=1.5 * theme.rule_width)
            plot.canvas.data_line(plot.pixels(stepped(np.column_stack([x, trend(x)]))), pen)
            plot.keys.append(Key(pen=pen))


def _course(plot: Plot, trend: Trend, texture: str) -> Array:
    chance = plot.chance
    if texture == "contour":
        return contour(chance)
    start, end = (0, 1) if chance.maybe(0.55) else (chance.uniform(0, 0.35), chance.uniform(0.55, 1))
    spacing = {"smooth": 3, "noisy": chance.uniform(1, 4)}.get(texture) or chance.log_uniform(6, 70)
    x = np.linspace(start, end, max(4, int((end - start) * plot.base_length / spacing)))
    roughness = 0 if texture == "smooth" else chance.log_uniform(0.003, 0.04)
    noise = chance.noise(len(x))
    if texture == "noisy" and chance.maybe(0.6):
        noise = np.convolve(noise, np.full(4, 0.4), "same") + 0.1 * np.cumsum(noise)
    line = np.column_stack([x, trend(x) + roughness * noise])
    return stepped(line) if texture == "stepped" else line


def _draw_hachures(plot: Plot, line: Array, pen: Pen) -> None:
    """Short strokes along one side, which mark the side of a limit that is ruled out."""
    length = plot.theme.font.size * plot.chance.uniform(0.3, 0.7)
    for x, y in along(line, np.arange(0, length_of(line), length * plot.chance.uniform(0.6, 1.2))).tolist():
        plot.canvas.stroke([(x, y), (x + 0.6 * length, y - length)], Pen(pen.colour, plot.theme.thinnest))

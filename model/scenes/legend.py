"""Legends. Besides being keys, their samples count as markers and lines, so that styles can be matched."""

from dataclasses import replace

import numpy as np

from model.scenes.geometry import Box
from model.scenes.markers import draw_marker
from model.scenes.plot import Key, Plot
from model.scenes.styles import Paint, Pen
from model.scenes.words import phrase


def draw_legend(plot: Plot) -> None:
    canvas, chance, theme = plot.canvas, plot.chance, plot.theme
    font = replace(theme.font, size=max(7, round(theme.font.size * chance.uniform(0.75, 1.1))))
    keys = plot.keys[:6]
    names = [phrase(chance, 2) for _ in keys]
    row = max(font.size * chance.uniform(1.1, 1.7), 1.2 * theme.marker_size)
    key_width = font.size * (chance.uniform(1.6, 3.5) if any(key.pen for key in keys) else chance.uniform(0.8, 1.8))
    gap = font.size * chance.uniform(0.3, 0.8)
    column = key_width + 2 * gap + max(canvas.text_width(name, font) for name in names)
    columns = min(len(keys), chance.choice((1, 1, 1, 2, 3)), max(1, int(plot.box.width / column)))
    width, height = columns * column, -(-len(keys) // columns) * row
    left = plot.box.left + (plot.box.width - width) * chance.choice((0.07, 0.95, chance.random()))
    top = plot.box.top + (plot.box.height - height) * chance.choice((0.05, 0.05, 0.93))
    if chance.maybe(0.2):
        top = max(2, plot.box.top - height - gap)
    box = Box(left, top, left + width, top + height).grown(0.3 * font.size)
    if chance.maybe(0.8):
        canvas.fill(box.outline(), Paint(theme.panel))
        canvas.truth.cover(box)
        if chance.maybe(0.5):
            canvas.stroke(box.outline(), Pen(theme.ink, theme.rule_width), "annotation")
    for index, (key, name) in enumerate(zip(keys, names, strict=True)):
        x, y = left + index % columns * column, top + (index // columns + 0.5) * row
        _draw_key(plot, key, Box(x, y - 0.38 * font.size, x + key_width, y + 0.38 * font.size))
        canvas.text(name, (x + key_width + gap, y), font, role="legend")


def _draw_key(plot: Plot, key: Key, box: Box) -> None:
    canvas, x, y = plot.canvas, box.left + box.width / 2, box.top + box.height / 2
    if key.paint:
        canvas.fill(box.outline(), key.paint)
        canvas.truth.bar(np.array(box.outline()), key)
    if key.outline:
        canvas.stroke(box.outline(), key.outline)
    if key.pen:
        canvas.data_line([(box.left, y), (box.right, y)], key.pen)
    if key.marker:
        draw_marker(canvas, (x, y), key.marker)
    marked = Box(x, y, x, y).grown(key.marker.size / 2 + 1) if key.marker and not key.pen else box
    canvas.truth.area("legend_key", marked.outline())

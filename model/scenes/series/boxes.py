"""Box plots."""

from dataclasses import replace

from model.scenes.markers import draw_marker
from model.scenes.plot import Plot
from model.scenes.series.bars import choose_keys, draw_bar
from model.scenes.series.whiskers import choose_whisker, draw_whisker
from model.scenes.styles import Pen, contrast


def draw_boxes(plot: Plot) -> None:
    chance, theme, canvas = plot.chance, plot.theme, plot.canvas
    count = min(max(2, round(plot.base_length / (theme.font.size * chance.log_uniform(1.3, 13)))), 20)
    half = chance.uniform(0.2, 0.43) / count
    keys = choose_keys(plot, chance.choice((1, 1, 2, 3)), 0.85)
    whisker = choose_whisker(plot, theme.ink, half * plot.base_length)
    if chance.maybe(0.4):
        whisker = replace(whisker, pen=replace(whisker.pen, dashes=(4 * whisker.pen.width, 3 * whisker.pen.width)))
    median_width = theme.rule_width * chance.choice((1, 1, 2, 3))
    median_colour = theme.colour() if chance.maybe(0.25) else theme.ink
    dot, is_jittered, has_means = theme.marker(theme.colour()), chance.maybe(0.18), chance.maybe(0.15)
    level, spread = chance.uniform(0.35, 0.6), chance.uniform(0.04, 0.12)
    for index in range(count):
        key, middle, median = keys[index % len(keys)], (index + 0.5) / count, level + chance.uniform(-0.15, 0.15)
        span = (middle - half, middle + half)
        lower, upper = (median + side * spread * chance.log_uniform(0.3, 1.6) for side in (-1, 1))
        draw_bar(plot, span, lower, upper, key)
        canvas.truth.ridge("bar_end", plot.pixels([(span[0], lower), (span[1], lower)]))
        is_dark = key.paint and key.paint.colour and contrast(key.paint.colour, theme.ink) < 0.25
        median_pen = Pen(theme.panel if is_dark else median_colour, median_width)
        canvas.stroke(plot.pixels([(span[0], median), (span[1], median)]), median_pen, "bar_end")
        for side, quartile in ((-1, lower), (1, upper)):
            end = min(max(quartile + side * spread * chance.log_uniform(0.4, 2.5), 0.01), 0.99)
            draw_whisker(plot, plot.pixel(middle, quartile), plot.pixel(middle, end), whisker, 2)
            for _ in range(chance.choice((0, 0, 0, 1, 1, 3))):
                outlier = end + side * chance.uniform(0.02, 0.18)
                if 0 < outlier < 1:
                    draw_marker(canvas, plot.pixel(middle, outlier), dot)
        if has_means and not is_dark:
            draw_marker(canvas, plot.pixel(middle, chance.uniform(lower, upper)), dot)
        for _ in range(chance.randint(4, 12) if is_jittered and not is_dark else 0):
            draw_marker(
                canvas, plot.pixel(middle + half * chance.uniform(-0.8, 0.8), chance.gauss(median, spread)), dot
            )

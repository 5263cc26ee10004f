"""A whole scene: a page with one or two plots, worn, and its targets."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from model.scenes.annotations import annotate, draw_caption
from model.scenes.axes import choose_scale, draw_frame, draw_grid
from model.scenes.canvas import Canvas
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box
from model.scenes.legend import draw_legend
from model.scenes.plot import Plot
from model.scenes.series.bars import draw_bars
from model.scenes.series.boxes import draw_boxes
from model.scenes.series.curves import draw_curves, draw_step_outlines
from model.scenes.series.fills import draw_regions, draw_stacked_areas
from model.scenes.series.points import draw_clouds, draw_many_series, draw_measurements
from model.scenes.series.survival import draw_survival
from model.scenes.theme import Theme
from model.scenes.truth import Targets
from model.scenes.wear import Fineness, wear

Kinds = Mapping[Callable[[Plot], None], float]
KINDS: Kinds = {
    draw_measurements: 30,
    draw_clouds: 10,
    draw_many_series: 14,
    draw_curves: 24,
    draw_step_outlines: 3.5,
    draw_survival: 8,
    draw_regions: 7,
    draw_stacked_areas: 3.5,
    draw_bars: 16,
    draw_boxes: 4.5,
}
MARKER_KINDS: Kinds = {draw_measurements: 55, draw_clouds: 22, draw_many_series: 23}
SIDEWAYS_SHARES: Kinds = {draw_bars: 0.15, draw_boxes: 0.15, draw_curves: 0.07, draw_measurements: 0.04}
SMALLEST_SIDE, LARGEST_SIDE = 256, 608


@dataclass(frozen=True)
class Scene:
    # Rows by columns by red, green and blue, in bytes. Both sides are multiples of 16.
    image: Array
    targets: Targets


def draw_scene(seed: str, kinds: Kinds = KINDS) -> Scene:
    """The same seed gives the same scene, given the same fonts and libraries."""
    chance = Chance(seed)
    theme = Theme(chance)
    width, height = (_side(theme.font.size * chance.uniform(*ems)) for ems in ((22, 38), (17, 28)))
    tilt = chance.gauss(0, chance.choice((0.7, 0.7, 2.5)))
    rotation = math.radians(tilt) if chance.maybe(0.6 if theme.is_scan else 0.06) else 0
    is_smooth = theme.is_scan or min(theme.rule_width, theme.line_width) < 1 or chance.maybe(0.9)
    canvas = Canvas(width, height, theme.paper, rotation, is_smooth)
    em = min(theme.font.size, height / 18)
    caption = em * chance.uniform(1.5, 4) if chance.maybe(0.15) else 0
    margins = [em * chance.uniform(low, high) for low, high in ((3, 5.5), (0.5, 3), (0.5, 3), (2.5, 4))]
    box = Box(margins[0], margins[1], width - margins[2], height - margins[3] - caption)
    plots = [Plot(canvas, chance, theme, panel) for panel in _panels(box, em, chance)]
    for plot in plots:
        _draw_plot(plot, kinds)
    if caption:
        draw_caption(plots[0], Box(em, height - caption, width, height))
    fineness = Fineness(theme.font.size, theme.marker_size, min(theme.rule_width, theme.line_width), theme.is_scan)
    return Scene(wear(canvas.image(), fineness, chance), canvas.truth.targets())


def _side(wanted: float) -> int:
    return 16 * round(min(max(wanted, SMALLEST_SIDE), LARGEST_SIDE) / 16)


def _panels(box: Box, em: float, chance: Chance) -> list[Box]:
    if box.width < 24 * em or chance.maybe(0.8):
        return [box]
    middle, gap = box.left + box.width / 2, em * chance.uniform(2, 3)
    return [Box(box.left, box.top, middle - gap, box.bottom), Box(middle + gap, box.top, box.right, box.bottom)]


def _draw_plot(plot: Plot, kinds: Kinds) -> None:
    chance, draw_data = plot.chance, plot.chance.weighted(kinds)
    scales = (choose_scale(plot, plot.box.width), choose_scale(plot, plot.box.height))
    draw_grid(plot, scales)
    plot.is_sideways = chance.maybe(SIDEWAYS_SHARES.get(draw_data, 0))
    is_pointwise = draw_data in (draw_measurements, draw_clouds)
    if (is_pointwise or draw_data is draw_curves) and chance.maybe(0.16):
        draw_regions(plot, most=1)
    if is_pointwise and chance.maybe(0.22):
        draw_curves(plot, most=3)
    draw_data(plot)
    if draw_data in (draw_regions, draw_stacked_areas, draw_bars) and not plot.theme.is_mono:
        if chance.maybe(0.6 if draw_data is draw_regions else 0.15):
            draw_curves(plot, most=3)
        elif chance.maybe(0.2):
            draw_measurements(plot, most=1)
    draw_frame(plot, scales)
    annotate(plot)
    if plot.keys and chance.maybe(0.45):
        draw_legend(plot)

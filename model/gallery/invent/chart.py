"""Puts a whole chart together."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from model.gallery.description import Chart, Layer, Legend, Place, Plot, Series, Style, box_parts
from model.gallery.invent import bars, curves, points
from model.gallery.invent.look import Look
from model.gallery.invent.scales import Span, base_span, second_scale, value_span
from model.gallery.invent.sketch import Sketch
from model.gallery.programs import PROGRAMS
from model.scenes.chance import Chance
from model.scenes.words import phrase, word

KINDS: dict[str, tuple[Callable[[Sketch], None], float]] = {
    "curves": (curves.curves, 28),
    "joined-markers": (points.joined_markers, 16),
    "error-bars": (points.error_bars, 12),
    "fitted-markers": (points.fitted_markers, 6),
    "scatter": (points.scatter, 8),
    "survival": (curves.survival, 4),
    "areas": (curves.areas, 2.5),
    "bars": (bars.bars, 10),
    "bars-with-dots": (bars.bars_with_dots, 3.5),
    "stacked-bars": (bars.stacked_bars, 3.5),
    "floating-bars": (bars.floating_bars, 1.5),
    "histogram": (bars.histogram, 2.5),
    "boxes": (bars.boxes, 5),
    "picture": (curves.picture, 1),
}
# Matplotlib has the most styles, and ggplot2 is the slowest.
PROGRAM_WEIGHTS = {"matplotlib": 32, "r-base": 20, "ggplot2": 14, "gnuplot": 20, "vega-lite": 14}
STYLE_WEIGHTS: dict[Style, float] = {"default": 22, "theme": 16, "journal": 62}


def label_of(seed: str) -> tuple[str, str, Style]:
    """The program, kind and style of a seed's chart, without the work of inventing it."""
    chance = Chance(f"label {seed}")
    kind = chance.weighted({name: weight for name, (_, weight) in KINDS.items()})
    return chance.weighted(PROGRAM_WEIGHTS), kind, chance.weighted(STYLE_WEIGHTS)


def invent_chart(seed: str) -> Chart:
    program, kind, style = label_of(seed)
    chance = Chance(f"chart {seed}")
    look = Look(chance, PROGRAMS[program], style)
    count, columns = (
        (1, 1) if style == "default" else chance.weighted({(1, 1): 88, (2, 2): 5, (2, 1): 2, (3, 3): 2, (4, 2): 3})
    )
    width = look.em * (chance.log_uniform(12, 22) if count > 1 else chance.log_uniform(15, 44))
    width = chance.uniform(280, 460) if style == "default" else width
    aspect = (
        chance.uniform(0.18, 0.4)
        if width > 30 * look.em and look.dress and chance.maybe(0.1)
        else chance.uniform(0.55, 1)
    )
    size, shares_labels = (round(width), round(width * aspect)), count > 1 and chance.maybe(0.5)
    sketches = [_sketch(chance, look, kind, size)]
    while len(sketches) < count:
        sketches.append(_sketch(chance, look, kind, size))
    shares_labels &= len({(sketch.categories, sketch.floor, sketch.is_sideways) for sketch in sketches}) == 1
    shared = _spans(sketches[0], is_fixed=True) if shares_labels else None
    has_titles, panels = chance.maybe(0.5 if count > 1 else 0.22), list[Plot]()
    for index, sketch in enumerate(sketches):
        has_legend = index == count - 1 and chance.maybe(0.78 if len(sketch.series) > 1 else 0.12)
        plot = _plot(sketch, shared or _spans(sketch), has_legend, may_have_second_scale=count == 1)
        panels.append(
            replace(plot, title=phrase(chance, 2 if count > 1 else 4)) if has_titles and not plot.top else plot
        )
    inset = None
    if (
        count == 1
        and style != "default"
        and min(size) > 17 * look.em
        and not sketches[0].categories
        and chance.maybe(0.1)
    ):
        sketch = _sketch(chance, look, chance.choice(("curves", "joined-markers")), (12 * look.em, 9 * look.em))
        inset = _plot(sketch, _spans(sketch), has_legend=False, may_have_second_scale=False)
    return Chart(seed, program, kind, style, look.is_line_art, tuple(panels), columns, shares_labels, inset)


def _sketch(chance: Chance, look: Look, kind: str, size: tuple[int, int]) -> Sketch:
    sketch = Sketch(chance, look, *size)
    KINDS[kind][0](sketch)
    return sketch


def _spans(sketch: Sketch, is_fixed: bool = False) -> tuple[Span, Span]:
    is_fixed = is_fixed or sketch.needs_limits or sketch.chance.maybe(0.6 if sketch.look.dress else 0.1)
    return base_span(sketch, is_fixed), value_span(sketch, is_fixed)


def _plot(sketch: Sketch, spans: tuple[Span, Span], has_legend: bool, may_have_second_scale: bool) -> Plot:
    chance, look = sketch.chance, sketch.look
    x, y = spans[::-1] if sketch.is_sideways else spans
    is_plain = [
        may_have_second_scale and not sketch.is_sideways and span.scale.kind == "linear" and bool(span.scale.limits)
        for span in spans
    ]
    # A band or a fit belongs on the scale of its series.
    kinds = [series.kind for series in sketch.series]
    can_part = kinds in (["curve"] * 2, ["curve"] * 3, ["markers"] * 2, ["markers"] * 3, ["bars", "curve"])
    top = second_scale(chance, x, is_reciprocal=True) if is_plain[0] and chance.maybe(0.05) else None
    right = second_scale(chance, y, is_reciprocal=False) if is_plain[1] and can_part and chance.maybe(0.3) else None
    has_legend &= any(series.name for series in sketch.series)
    series = [_in_values(one, sketch, spans) for one in sketch.series]
    series = [one if has_legend else replace(one, name=None) for one in series]
    if right:
        name = series[-1].name
        series[-1] = replace(series[-1], is_on_second_scale=True, name=name and f"{name} (right)")
    legend = _legend(sketch, is_outside_taken=bool(top or right)) if has_legend else None
    return Plot(
        *(sketch.width, sketch.height, look.theme_number, look.dress, ""),
        *(x.scale, y.scale, top, right, tuple(series), legend, sketch.is_sideways),
    )


def _in_values(series: Series, sketch: Sketch, spans: tuple[Span, Span]) -> Series:
    base, value = spans

    def converted(layer: Layer) -> Layer:
        x, y, x2, y2 = base.values(layer.x), value.values(layer.y), base.values(layer.x2), value.values(layer.y2)
        if sketch.is_sideways:
            return replace(layer, x=y, y=x, x2=y2, y2=x2)
        return replace(layer, x=x, y=y, x2=x2, y2=y2, summaries=tuple(map(value.values, layer.summaries)))

    draws_boxes = sketch.look.program.has_boxes and not sketch.is_sideways
    layers = [
        part
        for layer in series.layers
        for part in (box_parts(layer) if layer.summaries and not draws_boxes else [layer])
    ]
    x, y = base.values(series.x), value.values(series.y)
    x, y = (y, x) if sketch.is_sideways else (x, y)
    return replace(series, x=x, y=y, layers=tuple(map(converted, layers)))


def _legend(sketch: Sketch, is_outside_taken: bool) -> Legend:
    chance, look = sketch.chance, sketch.look
    count = sum(bool(series.name) for series in sketch.series)
    is_usually_outside = look.program.has_legends_outside
    is_crowded = count * 2 * look.em > 0.55 * sketch.height or sketch.width < 16 * look.em
    title = (
        word(chance) + "s:"[: chance.randint(1, 2)]
        if chance.maybe(0.8 if is_usually_outside and not look.dress else 0.1)
        else ""
    )
    if not is_outside_taken and (is_crowded or chance.maybe(0.9 if is_usually_outside and not look.dress else 0.18)):
        place = "right" if is_crowded or chance.maybe(0.7) else "top"
    else:
        place = _corner(sketch)
    columns = (
        min(count, 3) if place == "top" else 2 if count > 3 and sketch.width > 32 * look.em and chance.maybe(0.3) else 1
    )
    if not look.dress:
        return Legend(place, title, columns, None, None, None)
    is_boxed = chance.maybe(0.5)
    return Legend(place, title, columns, is_boxed, chance.maybe(0.8 if is_boxed else 0.2), chance.maybe(0.2))


def _corner(sketch: Sketch) -> Place:
    """Mostly the one with the fewest data."""
    shares = np.concatenate([np.column_stack([series.x, series.y]) for series in sketch.series])
    shares = shares[:, ::-1] if sketch.is_sideways else shares
    corners: dict[Place, tuple[int, int]] = {"top-left": (0, 1), "top-right": (1, 1)}
    if sketch.floor is None or sketch.is_sideways:
        corners["bottom-right"] = (1, 0)
    if sketch.floor is None:
        corners["bottom-left"] = (0, 0)
    if sketch.chance.maybe(0.15):
        return sketch.chance.choice(list(corners))
    return min(corners, key=lambda place: np.exp(-8 * ((shares - corners[place]) ** 2).sum(axis=1)).sum())

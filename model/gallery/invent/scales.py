"""Scales, which turn a sketch's shares into values."""

from dataclasses import dataclass, replace

import numpy as np

from model.gallery.description import Numbers, Scale
from model.gallery.invent.sketch import Sketch, numbers
from model.scenes.chance import Chance
from model.scenes.words import UNITS, word


@dataclass(frozen=True)
class Span:
    """A scale, with the values at the shares 0 and 1 even where the program is left to choose its limits."""

    scale: Scale
    start: float
    end: float

    def values(self, shares: Numbers) -> Numbers:
        if self.scale.kind == "log":
            return numbers(self.start * (self.end / self.start) ** np.array(shares))
        # Adding zero turns -0.0 into 0.0.
        return numbers(np.round(self.start + (self.end - self.start) * np.array(shares), 10) + 0)


def title(chance: Chance) -> str:
    words = [word(chance) for _ in range(chance.randint(1, 3))]
    return " ".join([*words, *([chance.choice(UNITS)] if chance.maybe(0.5) else [])]) if chance.maybe(0.92) else ""


def base_span(sketch: Sketch, is_fixed: bool) -> Span:
    chance, count = sketch.chance, sketch.categories
    if count:
        room = sketch.base_length / count / (0.62 * sketch.look.em)
        is_turned = not sketch.is_sideways and (room < 3 or chance.maybe(0.1))
        longest = 9 if is_turned or sketch.is_sideways else int(room) - 1
        labels = tuple(word(chance)[:longest] for _ in range(count))
        angle = chance.choice((45, 90)) if is_turned else 0
        name, limits = title(chance) if chance.maybe(0.4) else "", (0.5, count + 0.5)
        return Span(Scale("category", name, limits, numbers(np.arange(count) + 1), labels, angle), *limits)
    has_bins = any(series.kind == "bars" for series in sketch.series)
    if sketch.floor is None and chance.maybe(0.16):
        return _log_span(chance, is_fixed)
    if not has_bins and not sketch.is_sideways and chance.maybe(0.08):
        step, steps = chance.choice((1, 2, 5, 10, 20)), chance.randint(3, 5)
        years = [2020 - step * back for back in range(steps, -1, -1)]
        limits = (years[0], years[-1])
        return Span(Scale("linear", title(chance), limits, tuple(years), tuple(map(str, years))), *limits)
    span = _linear_span(chance, is_fixed, chance.choice((0, 0, 0, None)))
    if sketch.is_sideways and chance.maybe(0.6):
        # A depth profile.
        return replace(span, scale=replace(span.scale, limits=(span.end, span.start)))
    return span


def value_span(sketch: Sketch, is_fixed: bool) -> Span:
    chance, kinds = sketch.chance, {series.kind for series in sketch.series}
    if sketch.floor is None and chance.maybe(0.2):
        return _log_span(chance, is_fixed)
    if sketch.floor == 0 and sketch.categories and kinds == {"bars"} and chance.maybe(0.08):
        return _log_span(chance, is_fixed=True)
    return _linear_span(chance, is_fixed, chance.choice((0, None)) if sketch.floor is None else sketch.floor)


def _linear_span(chance: Chance, is_fixed: bool, zero_share: float | None) -> Span:
    step = chance.choice((1, 1, 2, 5)) * 10.0 ** chance.choice((-2, -1, -1, 0, 0, 1, 1, 2, 3))
    steps = chance.choice((4, 5, 5, 6, 8, 10, 10))
    start = step * (chance.randint(-steps, 8) if zero_share is None else -zero_share * steps)
    start, end = round(start, 10) + 0, round(start + steps * step, 10)
    return Span(Scale("linear", title(chance), (start, end) if is_fixed else None), start, end)


def _log_span(chance: Chance, is_fixed: bool) -> Span:
    first = chance.choice((-6, -4, -3, -2, -1, -1, 0, 0, 1))
    start, end = 10.0**first, 10.0 ** (first + chance.choice((2, 2, 3, 3, 4, 5)))
    return Span(Scale("log", title(chance), (start, end) if is_fixed else None), start, end)


def second_scale(chance: Chance, first: Span, is_reciprocal: bool) -> Scale:
    """For a first scale that is linear and has limits. A reciprocal one is like °C over 1000/T."""
    if is_reciprocal and first.start > 0:
        values = np.unique([float(f"{1000 / value:.2g}") for value in np.geomspace(first.start, first.end, 6)[1:-1]])
        values = values[(1000 / values > first.start) & (1000 / values < first.end)]
        if len(values) > 1:
            labels = tuple(f"{value:g}" for value in values)
            return Scale("reciprocal", title(chance), None, numbers(np.round(1000 / values, 9)), labels)
    own = _linear_span(chance, True, chance.choice((0, None)))
    shares = numbers(np.linspace(0, 1, chance.choice((3, 5, 6))))
    return Scale("linear", title(chance), None, first.values(shares), tuple(f"{v:g}" for v in own.values(shares)))

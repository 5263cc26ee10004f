"""A plot while it is being invented. Its data are shares of its axes: along the base, and along the values."""

from dataclasses import dataclass, field

import numpy as np

from model.gallery.description import Colour, Layer, Numbers, Series
from model.gallery.invent.look import Look
from model.scenes.chance import Chance
from model.scenes.geometry import Array
from model.scenes.trends import Trend, related_trends
from model.scenes.words import phrase


@dataclass
class Sketch:
    chance: Chance
    look: Look
    # In page units.
    width: float
    height: float
    series: list[Series] = field(default_factory=list[Series])
    # How many the base has, if it is no number.
    categories: int = 0
    # The share at which the value is zero, for data that stand on it.
    floor: float | None = None
    is_sideways: bool = False
    # The data leave the plot, or fill it exactly.
    needs_limits: bool = False

    @property
    def base_length(self) -> float:
        return self.height if self.is_sideways else self.width

    def name(self) -> str:
        name = phrase(self.chance, 2)
        is_taken = any(series.name == name for series in self.series)
        return self.name() if is_taken or len(name) > 16 else name

    def count(self, most: int = 8) -> int:
        return min(most, self.chance.choice((1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 8)))

    def trends(self, count: int) -> list[Trend]:
        """They stay within the plot. Some run into an earlier one or out of it, lie level, or die away on the axis."""
        chance = self.chance
        trends = related_trends(chance, count)
        if chance.maybe(0.4):
            end = chance.sign()
            for index in range(1, count):
                if chance.maybe(0.7):
                    trends[index] = _merged(trends[index], trends[chance.randrange(index)], end, chance)
        if count > 1 and chance.maybe(0.15):
            level = float(trends[0](chance.uniforms(1))[0]) + chance.gauss(0, 0.15)
            trends[chance.randrange(1, count)] = lambda x: np.full(len(x), level)
        dies_away = chance.maybe(0.14)
        if dies_away:
            lowest, end = min(trend(np.linspace(0, 1, 200)).min() for trend in trends), chance.choice((1, 1, -1))
            trends = [_merged(trend, lambda x: np.full(len(x), lowest), end, chance) for trend in trends]
        values = np.array([trend(np.linspace(0, 1, 200)) for trend in trends])
        low, span = values.min(), max(np.ptp(values), 0.3)
        bottom, top = chance.choice((0, chance.uniform(0.03, 0.25))), chance.choice((1, *chance.uniforms(3, 0.7, 0.97)))
        bottom = 0 if dies_away else bottom
        return [lambda x, trend=trend: bottom + (top - bottom) * (trend(x) - low) / span for trend in trends]

    def errors(self, x: Numbers, y: Numbers, x2: Numbers, y2: Numbers, colour: Colour, cap: float) -> Layer:
        return Layer("segments", x, y, x2, y2, purpose="error", stroke=colour, width=self.look.rule_width, cap=cap)


def _merged(own: Trend, other: Trend, end: int, chance: Chance) -> Trend:
    start, length = chance.uniform(0.1, 0.55), chance.uniform(0.15, 0.45)

    def trend(x: Array) -> Array:
        share = np.clip(((x if end > 0 else 1 - x) - start) / length, 0, 1)
        return own(x) + (other(x) - own(x)) * share**2 * (3 - 2 * share)

    return trend


def numbers(values: Array) -> Numbers:
    return tuple(np.asarray(values, float).tolist())

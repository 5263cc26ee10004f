"""One panel of a chart while it is being drawn."""

from dataclasses import dataclass, field

import numpy as np

from model.scenes.canvas import Canvas
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box, Point, Polyline
from model.scenes.styles import Marker, Paint, Pen
from model.scenes.theme import Theme


@dataclass(frozen=True)
class Key:
    """What a legend shows of one series."""

    pen: Pen | None = None
    marker: Marker | None = None
    paint: Paint | None = None
    outline: Pen | None = None


@dataclass
class Plot:
    canvas: Canvas
    chance: Chance
    theme: Theme
    box: Box
    # The values run to the right instead of up, as for horizontal bars.
    is_sideways: bool = False
    keys: list[Key] = field(default_factory=list[Key])

    @property
    def base_length(self) -> float:
        return self.box.height if self.is_sideways else self.box.width

    @property
    def value_length(self) -> float:
        return self.box.width if self.is_sideways else self.box.height

    def pixels(self, places: Polyline) -> Array:
        """Pixels for places that are given as shares of the base axis and of the value axis."""
        shares = np.asarray(places, float)
        if self.is_sideways:
            shares = shares[:, ::-1]
        return shares * (self.box.width, -self.box.height) + (self.box.left, self.box.bottom)

    def pixel(self, base: float, value: float) -> Point:
        x, y = self.pixels([(base, value)])[0].tolist()
        return (x, y)

    def anywhere(self) -> Point:
        return self.pixel(self.chance.uniform(0.05, 0.95), self.chance.uniform(0.05, 0.95))

"""How a line, a marker, an area and a text look."""

from dataclasses import dataclass

Colour = tuple[float, float, float]
BLACK: Colour = (0, 0, 0)
WHITE: Colour = (1, 1, 1)


@dataclass(frozen=True)
class Pen:
    colour: Colour
    width: float
    dashes: tuple[float, ...] = ()
    is_round: bool = False


@dataclass(frozen=True)
class Marker:
    shape: str
    size: float
    edge: Pen
    # None lets what lies behind show through.
    face: Colour | None
    is_open: bool = False
    # "half", "dot", "plus" or "cross", drawn within an open marker.
    inset: str | None = None
    opacity: float = 1


@dataclass(frozen=True)
class Hatch:
    pen: Pen
    spacing: float
    angles: tuple[float, ...]


@dataclass(frozen=True)
class Paint:
    colour: Colour | None
    opacity: float = 1
    hatch: Hatch | None = None
    # The colour that a gradient runs to, and whether it runs across.
    gradient: tuple[Colour, bool] | None = None


@dataclass(frozen=True)
class Font:
    family: str
    size: float
    colour: Colour
    is_bold: bool = False
    is_italic: bool = False


def grey(level: float) -> Colour:
    return (level, level, level)


def mixed(first: Colour, second: Colour, share: float) -> Colour:
    red, green, blue = (a + (b - a) * share for a, b in zip(first, second, strict=True))
    return (red, green, blue)


def contrast(first: Colour, second: Colour) -> float:
    return max(abs(a - b) for a, b in zip(first, second, strict=True))

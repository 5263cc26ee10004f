"""The truth of a plot's frames, ticks, grid and scales, from the shapes that were drawn."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from matplotlib.colors import to_rgb

from model.gallery.description import Scale
from model.gallery.page import PlacedPlot
from model.gallery.svg import Ink, Shape, Text
from model.gallery.truth import Axis, Mark, SurveyError
from model.scenes.geometry import Array, Box
from model.scenes.styles import contrast

# A rule is unseen below the first contrast with what it lies on, and surely seen above the second.
UNSEEN, SEEN = 0.01, 0.05


@dataclass(frozen=True)
class Rules:
    frames: list[Array]
    # Each with whether it is a tick of a level axis.
    ticks: list[tuple[Array, bool]]
    grid: list[Array]
    unknown: set[str]


def panel_colour_of(ink: Ink, box: Box, paper: str) -> str:
    behind = [s for s in ink.shapes if s.part in ("axis", "grid") and s.fill and s.box.width > 0.9 * box.width]
    behind = [shape for shape in behind if shape.box.height > 0.9 * box.height]
    return behind[-1].fill or paper if behind else paper


def survey_rules(ink: Ink, box: Box, em: float, paper: str, panel: str) -> Rules:
    unknown: set[str] = set()

    def shows(shape: Shape, name: str, *grounds: str) -> bool:
        least = min(contrast(to_rgb(shape.stroke), to_rgb(ground)) for ground in grounds) * min(1, shape.width)
        if UNSEEN < least < SEEN:
            unknown.add(name)
        return least > UNSEEN

    strokes = _segments(ink.shapes_of("axis"))
    axis_lines = [(shape, ends) for shape, ends in strokes if np.ptp(ends, axis=0).max() > 1.6 * em]
    if not all(_is_at_edge(ends, box, 1.6 * em) for _, ends in strokes):
        raise SurveyError("a stroke of the axes is away from the edges of the plot")
    frames = [ends for shape, ends in axis_lines if shows(shape, "frame", paper, panel)]
    ticks = [
        _foot(ends, [line for _, line in axis_lines], box)
        for shape, ends in strokes
        if np.ptp(ends, axis=0).max() <= 1.6 * em and shows(shape, "tick", paper)
        if not any(picture.box.holds(ends.mean(axis=0)) for picture in ink.shapes_of("picture"))
    ]
    grid = [
        ends
        for shape, ends in _segments(ink.shapes_of("grid"))
        if (not shape.is_clipped or box.grown(shape.width / 4).holds(ends.mean(axis=0))) and shows(shape, "grid", panel)
    ]
    return Rules(frames, ticks, grid, unknown)


def _is_at_edge(ends: Array, box: Box, reach: float) -> bool:
    return bool(box.grown(reach).holds(ends).all() and not box.grown(-reach).holds(ends).any())


def _segments(shapes: list[Shape]) -> list[tuple[Shape, Array]]:
    pairs = (
        (shape, np.array(ends)) for shape in shapes if shape.stroke for line in shape.lines for ends in pairwise(line)
    )
    return [(shape, ends) for shape, ends in pairs if np.ptp(ends, axis=0).max() > 0.3]


def _foot(tick: Array, axis_lines: list[Array], box: Box) -> tuple[Array, bool]:
    """Where it meets an axis line, or else its end nearest to the edge of the plot."""
    across = int(np.ptp(tick, axis=0).argmax())
    low, high = np.sort(tick[:, across])
    levels = [line[0, across] for line in axis_lines if np.ptp(line[:, across]) < 0.01]
    edges = (box.top, box.bottom) if across else (box.left, box.right)
    met = [level for level in levels if low - 1 <= level <= high + 1] or edges
    foot = tick[0].copy()
    foot[across] = np.clip(min(met, key=lambda level: abs(level - (low + high) / 2)), low, high)
    return foot, bool(across)


def survey_axis(scale: Scale, side: str, placed: PlacedPlot, rules: Rules, labels: list[Text]) -> Axis:
    """`side` is "bottom", "left", "top" or "right"."""
    transform, box = placed.transform, placed.transform.box
    axis, is_second = int(side in ("left", "right")), side in ("top", "right")
    places = transform.place(axis, scale.ticks).tolist()
    if is_second:
        ticks = [Mark(place=place, value=float(label)) for place, label in zip(places, scale.labels, strict=True)]
        return Axis(scale=scale.kind, title=scale.title, ends=[ticks[0], ticks[-1]], ticks=ticks, categories=[])
    edge, far = (box.left, box.right) if axis else (box.bottom, box.top)
    feet = [foot.tolist() for foot, is_level in rules.ticks if is_level != axis]
    tick_places = sorted(
        {round(foot[axis], 3) for foot in feet if abs(foot[1 - axis] - edge) < abs(foot[1 - axis] - far)}
    )
    if scale.kind != "category":
        outward = -1 if axis else 1
        _check_labels(
            [text for text in labels if outward * (text.middle[1 - axis] - edge) > 0.3 * text.size], axis, placed
        )
    return Axis(
        scale=scale.kind,
        title=scale.title,
        ends=[Mark(place=place, value=transform.value(axis, place)) for place in transform.ends(axis)],
        ticks=[Mark(place=place, value=transform.value(axis, place)) for place in tick_places],
        categories=[{"place": at, "name": name} for at, name in zip(places, scale.labels, strict=True)]
        if scale.kind == "category"
        else [],
    )


def _check_labels(labels: list[Text], axis: int, placed: PlacedPlot) -> None:
    """Each number must stand where the transform puts its value."""
    start, end = sorted(placed.transform.ends(axis))
    for label in labels:
        text = label.text.replace("−", "-").replace(",", "").replace("×10^", "e").replace("10^", "1e")
        is_beside = start - 0.3 * label.size < label.middle[axis] < end + 0.3 * label.size
        try:
            value = float(text)
        except ValueError:
            continue
        if not is_beside or (placed.transform.are_log[axis] and value <= 0):
            continue
        place, box = float(placed.transform.place(axis, (value,))[0]), label.box.grown(0.3 * label.size)
        if not (box.top <= place <= box.bottom if axis else box.left <= place <= box.right):
            raise SurveyError("a tick label disagrees with the scale")

"""The truth of a legend: which of its shapes are the key of which series."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from matplotlib.colors import to_rgb

from model.gallery.survey.axes import UNSEEN
from model.gallery.survey.series import listed
from model.gallery.svg import Ink, Shape, Text, box_of
from model.gallery.truth import Bounds, Key, Line, SeriesTruth, SurveyError
from model.scenes.geometry import Box
from model.scenes.styles import contrast


@dataclass(frozen=True)
class LegendTruth:
    # By the name of the series.
    keys: dict[str, Key]
    covers: Bounds | None
    frame: list[Line]


def bounds_of(box: Box) -> Bounds:
    return [round(side, 3) for side in (box.left, box.top, box.right, box.bottom)]


def survey_legend(ink: Ink, series: list[SeriesTruth], names_first: bool, grounds: tuple[str, str]) -> LegendTruth:
    """`grounds` are the colours of the paper and the panel."""
    named = {one["name"]: one for one in series if one["name"]}
    labels = {text.text: text for text in ink.texts if text.part == "legend" and text.text in named}
    if len(labels) < len(named):
        raise SurveyError("a name is missing from the legend")
    shapes = ink.shapes_of("legend")
    backs = [shape for shape in shapes if all(shape.box.holds(label.middle) for label in labels.values())]
    samples: dict[str, list[Shape]] = {name: [] for name in named}
    for shape in shapes:
        if not any(shape is back for back in backs) and (shape.stroke or shape.fill not in grounds):
            samples[_label_of(shape, list(labels.values()), names_first).text].append(shape)
    keys = {name: _key(named[name], own, labels[name]) for name, own in samples.items()}
    for first, second in combinations(keys.values(), 2):
        (a, b), overlap = np.array([first["bounds"], second["bounds"]]), 0.5 * next(iter(labels.values())).size
        if (np.minimum(a[2:], b[2:]) - np.maximum(a[:2], b[:2]) > overlap).all():
            raise SurveyError("two keys of the legend overlap")
    opaque = [back for back in backs if back.fill and back.fill_opacity > 0.95]
    framed = [
        back
        for back in backs
        if back.stroke and contrast(to_rgb(back.stroke), to_rgb(back.fill or grounds[1])) > UNSEEN
    ]
    frame = [listed(np.array(back.box.outline())) for back in framed[-1:]]
    return LegendTruth(keys, bounds_of(opaque[0].box) if opaque else None, frame)


def _label_of(shape: Shape, labels: list[Text], names_first: bool) -> Text:
    """The nearest on the proper side, where a step down counts for more than a step along."""
    box = shape.box
    x, y = box.left + box.width / 2, box.top + box.height / 2

    def distance(label: Text) -> float:
        along = x - label.box.right if names_first else label.box.left - x
        return np.inf if along < -label.size else along + 8 * abs(label.middle[1] - y)

    return min(labels, key=distance)


def _key(series: SeriesTruth, shapes: list[Shape], label: Text) -> Key:
    if not shapes:
        raise SurveyError("a name in the legend has no key")
    box = box_of(
        np.concatenate([shape.box.grown(shape.width / 2 if shape.stroke else 0).outline() for shape in shapes])
    )
    colours = {colour for shape in shapes for colour in (shape.stroke, shape.fill)}
    look = series["markers"] if series["kind"] == "markers" else series["line"]
    if look and look["colour"] not in colours:
        raise SurveyError("a key has not the colour of its series")
    level = [shape for shape in shapes if shape.box.height < 0.01 and shape.box.width > 0.6 * box.width]
    line = max(level, key=lambda shape: shape.box.width) if level and series["line"] else None
    # Its line, error bar and marker have one middle, and the last of them to be drawn is never a cap.
    return Key(
        bounds=bounds_of(box),
        line=listed(line.lines[0][[0, -1]]) if line else None,
        marker=listed(shapes[-1].origin[None])[0] if series["kind"] == "markers" else None,
        text_size=round(label.size, 3),
    )

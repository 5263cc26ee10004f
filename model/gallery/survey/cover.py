"""What is painted over a plot's series."""

import numpy as np

from model.gallery.truth import Bounds, SeriesTruth, Stroke, SurveyError
from model.scenes.geometry import Array, Box, along, length_of

# A marker is hidden by one whose centre is within this share of its size.
BURIED = 0.3
# A curve that shows less of itself than this share cannot be told to be there.
LEAST_SHOWN = 0.1


def _distances(first: Array, second: Array) -> Array:
    return np.abs((first @ [1, 1j])[:, None] - second @ [1, 1j])


def _is_under(points: Array, covers: list[Bounds]) -> Array:
    return np.any([np.zeros(len(points), bool), *(Box(*cover).holds(points) for cover in covers)], axis=0)


def hidden_points(series: SeriesTruth, later: list[SeriesTruth], covers: list[Bounds]) -> list[int]:
    points = np.array(series["points"])
    is_hidden = _is_under(points, covers)
    for other in [series, *later] if series["kind"] == "markers" else []:
        if markers := other["markers"]:
            is_near = _distances(points, np.array(markers["centres"])) < BURIED * markers["size"]
            is_hidden |= (np.triu(is_near, 1) if other is series else is_near).any(axis=1)
    return np.flatnonzero(is_hidden).tolist()


def _samples(line: Stroke, spacing: float) -> Array:
    pieces = [np.array(piece) for piece in line["pieces"]]
    return np.concatenate([along(piece, np.arange(0, length_of(piece) + spacing, spacing)) for piece in pieces])


def check_curve_shows(series: SeriesTruth, later: list[SeriesTruth], covers: list[Bounds]) -> None:
    if series["kind"] != "curve" or not (own := series["line"]):
        return
    samples = _samples(own, 10)
    is_hidden = _is_under(samples, covers)
    for line in (other["line"] for other in later):
        if line and not line["dashes"]:
            # Less than a third of its width would stick out.
            reach = line["width"] / 2 - own["width"] / 6
            is_hidden |= (_distances(samples, _samples(line, 0.5)) < reach).any(axis=1)
    if 1 - is_hidden.mean() < LEAST_SHOWN:
        raise SurveyError("a curve is all but covered")

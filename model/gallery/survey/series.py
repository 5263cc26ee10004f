"""The truth of a series: its places from the program's transform, and its look from the shapes that were drawn."""

from itertools import pairwise

import numpy as np
from matplotlib.colors import to_rgb

from model.gallery.description import Layer, Series, box_parts
from model.gallery.page import PlacedPlot
from model.gallery.svg import PATTERN, Shape
from model.gallery.truth import Line, Markers, SeriesTruth, SurveyError, Whisker
from model.scenes.geometry import Array, Box
from model.scenes.markers import SPOKES, shape_of
from model.scenes.styles import contrast

# The programs round their coordinates to a hundredth of a unit.
TOLERANCE = 0.05
# The least contrast that a series may have.
FAINTEST = 0.045


def listed(points: Array) -> Line:
    return np.round(points, 3).tolist()


def survey_series(series: Series, placed: PlacedPlot, drawn: list[list[Shape]], panel_colour: str) -> SeriesTruth:
    """`drawn` has the shapes of each of its layers."""
    points = placed.transform.points(series.x, series.y)
    truth = SeriesTruth(
        kind=series.kind,
        name=series.name,
        parts=[shapes[0].part for shapes in drawn if shapes],
        y_axis="right" if series.is_on_second_scale else "y",
        points=listed(points),
        hidden=[],
        line=None,
        markers=None,
        whiskers=[],
        rectangles=[],
        ends=[],
        polygon=None,
        edges=[],
        paint=None,
        censor_marks=[],
        key=None,
    )
    for whole, shapes in zip(series.layers, drawn, strict=True):
        if not shapes:
            raise SurveyError(f"a layer of {whole.form} is missing")
        for layer in box_parts(whole) if whole.form == "boxes" else [whole]:
            starts, ends = _checked_places(layer, placed, shapes)
            if layer.form == "points":
                _add_points(truth, layer, starts, shapes, panel_colour)
            elif layer.form == "segments":
                _add_segments(truth, layer, points, starts, ends)
            elif layer.form == "line":
                pieces, pen = [listed(piece) for piece in clipped(starts, placed.transform.box)], shapes[0]
                if not pieces:
                    raise SurveyError("a line only touches the plot")
                truth["line"] = {"pieces": pieces, "colour": pen.stroke or "", "width": pen.width, "dashes": pen.dashes}
            else:
                _add_painted(truth, series, placed, starts, ends)
                filled, outlined = ([s for s in shapes if getattr(s, paint)][:1] for paint in ("fill", "stroke"))
                truth["paint"] = {
                    "fill": PATTERN if layer.hatch else filled[0].fill if filled else None,
                    "is_opaque": any(shape.fill != PATTERN and shape.fill_opacity > 0.95 for shape in filled),
                    "outline": outlined[0].stroke if outlined else None,
                    "outline_width": outlined[0].width if outlined else 0,
                }
    _check_contrast(truth, drawn, panel_colour)
    return truth


def _check_contrast(truth: SeriesTruth, drawn: list[list[Shape]], panel_colour: str) -> None:
    def shows(colour: str | None, ground: str, opacity: float = 1) -> bool:
        return PATTERN in (colour, ground) or bool(
            colour and opacity * contrast(to_rgb(colour), to_rgb(ground)) > FAINTEST
        )

    for shapes in drawn:
        if not any(shows(s.stroke, panel_colour) or shows(s.fill, panel_colour, s.fill_opacity) for s in shapes):
            raise SurveyError("a series is too faint to see")
    paint = truth["paint"]
    if truth["kind"] == "boxes" and paint and not shows(paint["outline"], paint["fill"] or panel_colour, 0.25):
        raise SurveyError("a median is too faint to see")


def _checked_places(layer: Layer, placed: PlacedPlot, shapes: list[Shape]) -> tuple[Array, Array]:
    """Each place within the plot must be a corner of a shape, or the origin of a marker."""
    transform = placed.transform
    starts, ends = transform.points(layer.x, layer.y), transform.points(layer.x2, layer.y2)
    wanted = np.concatenate([starts, ends])
    is_inside = transform.box.grown(TOLERANCE).holds(wanted)
    if layer.form not in ("line", "polygon") and layer.purpose != "censor" and not is_inside.all():
        raise SurveyError(f"{layer.form} lie outside the plot")
    if not is_inside.any():
        raise SurveyError(f"a {layer.form} lies outside the plot")
    if layer.form == "line" and layer.is_gapped:
        # It has no corners of its own, and its markers are checked.
        return starts, ends
    is_symbol = layer.form == "points"
    drawn = np.concatenate([line for shape in shapes for line in ([shape.origin[None]] if is_symbol else shape.lines)])
    apart = np.abs(wanted[is_inside] @ [1, 1j] - (drawn @ [1, 1j])[:, None])
    if (miss := apart.min(axis=0).max()) > TOLERANCE:
        raise SurveyError(f"{layer.form} are drawn {miss:.2f} units from their places")
    return starts, ends


def _size_of(marker: list[Shape]) -> float:
    """The mean of its width and height, outline included."""
    extent = np.ptp(np.concatenate([line for shape in marker for line in shape.lines]), axis=0)
    return round(float(extent.mean()) + (marker[-1].width if marker[-1].stroke else 0), 3)


def _add_points(truth: SeriesTruth, layer: Layer, centres: Array, shapes: list[Shape], panel_colour: str) -> None:
    if layer.purpose == "censor":
        truth["censor_marks"] = listed(centres)
        return
    marker = [shape for shape in shapes if np.abs(shape.origin - centres[0]).max() <= TOLERANCE]
    face = marker[0].fill
    is_open = layer.shape not in SPOKES and (face is None or (face == panel_colour != marker[0].stroke))
    colour = (marker[0].stroke if is_open or layer.shape in SPOKES else face) or ""
    truth["markers"] = Markers(
        centres=listed(centres), shape=shape_of(layer.shape), size=_size_of(marker), is_open=is_open, colour=colour
    )


def _add_segments(truth: SeriesTruth, layer: Layer, points: Array, starts: Array, ends: Array) -> None:
    if layer.purpose == "censor":
        truth["censor_marks"] = listed((starts + ends) / 2)
    elif layer.purpose == "median":
        truth["ends"] += [listed(np.array(pair)) for pair in zip(starts, ends, strict=True)]
    else:
        pairs = [(starts, ends)] if layer.purpose == "whisker" else [(points, starts), (points, ends)]
        truth["whiskers"] += [
            Whisker(point=index % len(points), start=start, end=end)
            for pair in pairs
            for index, (start, end) in enumerate(zip(*map(listed, pair), strict=True))
            if np.abs(np.subtract(start, end)).max() > TOLERANCE
        ]


def _add_painted(truth: SeriesTruth, series: Series, placed: PlacedPlot, starts: Array, ends: Array) -> None:
    if not len(ends):
        edges = np.split(starts, 2) if series.kind == "band" else [starts[: len(series.x)]]
        truth["polygon"] = listed(starts)
        truth["edges"] = [listed(piece) for edge in edges for piece in clipped(edge, placed.transform.box)]
        return
    for (x, y), (x2, y2) in zip(listed(starts), listed(ends), strict=True):
        turns = [[x2, y], [x, y2]] if placed.plot.is_sideways else [[x, y2], [x2, y]]
        corners = [[x, y], turns[0], [x2, y2], turns[1]]
        truth["rectangles"].append(corners)
        truth["ends"] += [corners[1:3], *([corners[::3]] if series.is_floating or series.kind == "boxes" else [])]


def clipped(line: Array, box: Box) -> list[Array]:
    """The pieces of a polyline within a box, by Liang and Barsky's method."""
    box = box.grown(TOLERANCE)
    if box.holds(line).all():
        return [line]
    pieces: list[list[Array]] = []
    is_unbroken = False
    for start, end in pairwise(line):
        step = np.where(end == start, 1e-12, end - start)
        shares = (np.array([(box.left, box.top), (box.right, box.bottom)]) - start) / step
        enter, leave = max(0, shares.min(axis=0).max()), min(1, shares.max(axis=0).min())
        if enter < leave:
            if not is_unbroken:
                pieces.append([start + enter * step])
            pieces[-1].append(start + leave * step)
        is_unbroken = enter < leave == 1
    return [np.array(piece) for piece in pieces]

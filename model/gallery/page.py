"""Has each plot of a chart drawn, and sets the drawings on one page."""

import re
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from model.gallery.description import Chart, Plot
from model.gallery.programs import PROGRAMS
from model.gallery.programs.drawing import MARGIN, Drawing, Transform
from model.gallery.retouch import Retoucher
from model.gallery.svg import PART, PLOT, Ink, Text, box_of, read_ink, remove
from model.gallery.truth import SurveyError
from model.scenes.chance import Chance
from model.scenes.geometry import Box
from model.scenes.words import phrase

INSET_SCALE = 0.72
# For a marker on the edge of a plot.
MARKER_ROOM = 6


@dataclass(frozen=True)
class PlacedPlot:
    plot: Plot
    # In the page's coordinates.
    transform: Transform
    names_first: bool
    covers: Box | None


@dataclass(frozen=True)
class Page:
    root: Element
    width: float
    height: float
    paper: str
    plots: list[PlacedPlot]


@dataclass(frozen=True)
class _Panel:
    plot: Plot
    drawing: Drawing
    ink: Ink
    paper: str

    @property
    def box(self) -> Box:
        return self.drawing.transform.box

    def margins(self) -> list[float]:
        """How far its ink reaches beyond the left, top, right and bottom of its axes."""
        shapes = [shape for shape in self.ink.shapes if not shape.part.startswith("layer")]
        outlines = [self.box.grown(MARKER_ROOM).outline(), *(item.box.outline() for item in (*shapes, *self.ink.texts))]
        whole, box = box_of(np.concatenate(outlines)), self.box
        return [box.left - whole.left, box.top - whole.top, whole.right - box.right, whole.bottom - box.bottom]


def compose(chart: Chart) -> Page:
    chance = Chance(f"page {chart.seed}")
    panels = [_draw(chart, plot, index) for index, plot in enumerate(chart.panels)]
    inset, inset_place = _draw(chart, chart.inset, None) if chart.inset else None, None
    label = panels[0].ink.texts[0]
    for panel in panels:
        retoucher = Retoucher(chance, chart, panel.plot, panel.drawing, panel.ink, label)
        if inset:
            left, top, right, bottom = inset.margins()
            size = (inset.box.width + left + right, inset.box.height + top + bottom)
            inset_place = retoucher.room.find(INSET_SCALE * size[0], INSET_SCALE * size[1], chance, 60)
        retoucher.retouch()

    em = label.size
    root, paper = Element("svg"), panels[0].paper
    sheet = SubElement(root, "rect", {PART: "paper", "fill": paper})
    border = [em * chance.log_uniform(0.2, 2.5) for _ in range(4)]
    is_tight = chart.shares_labels and chance.maybe(0.5)
    gap = -MARKER_ROOM * chance.choice((2, 1.5, 1)) if is_tight else em * chance.uniform(0.2, 1.5)
    corners, (width, height) = _arrange(panels, chart.columns, gap, border)
    plots = [_paste(root, panel, corner, 1, None) for panel, corner in zip(panels, corners, strict=True)]
    if inset and inset_place:
        x, y = (
            corners[0][0] + inset_place.left - panels[0].box.left,
            corners[0][1] + inset_place.top - panels[0].box.top,
        )
        left, top, _, _ = inset.margins()
        cover = Box(x, y, x + inset_place.width, y + inset_place.height)
        plots.append(_paste(root, inset, (x + INSET_SCALE * left, y + INSET_SCALE * top), INSET_SCALE, cover))
    if chart.style == "journal" and chance.maybe(0.15):
        height = _write_caption(root, chance, label, width, height)
    size = {"width": str(round(width)), "height": str(round(height))}
    sheet.attrib |= size
    root.attrib |= size | {"viewBox": f"0 0 {round(width)} {round(height)}"}
    return Page(root, round(width), round(height), paper, plots)


def _draw(chart: Chart, plot: Plot, index: int | None) -> _Panel:
    """Without its paper, and without the labels that it shares with other panels."""
    drawing = PROGRAMS[chart.program].draw(plot)
    ink, box = read_ink(drawing.root), drawing.transform.box
    papers = ink.shapes_of("paper")
    unwanted = {shape.element for shape in papers}
    if chart.shares_labels and index is not None:
        for text in ink.texts:
            x, y = text.middle.tolist()
            is_left, is_below = x < box.left - 0.5 * text.size and y < box.bottom + 0.5 * text.size, y > box.bottom
            is_shared = index % chart.columns > 0 if is_left else is_below and index + chart.columns < len(chart.panels)
            if text.part == "axis" and is_shared:
                unwanted.add(text.element)
    remove(drawing.root, list(unwanted))
    ink = Ink([s for s in ink.shapes if s.element not in unwanted], [t for t in ink.texts if t.element not in unwanted])
    panel = _Panel(plot, drawing, ink, papers[-1].fill or "#ffffff" if papers else "#ffffff")
    if max(panel.margins()) > 0.9 * MARGIN:
        raise SurveyError("a legend or a label may be cut off")
    return panel


def _arrange(
    panels: list[_Panel], columns: int, gap: float, border: list[float]
) -> tuple[list[tuple[float, float]], tuple[float, float]]:
    """The top left corner of each panel's axes, in line with one another, and the size of the page."""
    margins = np.array([panel.margins() for panel in panels]).reshape(-1, columns, 4)
    starts: list[list[float]] = []
    size: list[float] = []
    for axis, length in enumerate((panels[0].box.width, panels[0].box.height)):
        before, after = margins[..., axis].max(axis=axis), margins[..., axis + 2].max(axis=axis)
        ends = border[axis] + np.cumsum(before + length + after + gap) - gap
        starts.append((ends - after - length).tolist())
        size.append(float(ends[-1]) + border[axis + 2])
    return [(x, y) for y in starts[1] for x in starts[0]], (size[0], size[1])


def _paste(root: Element, panel: _Panel, corner: tuple[float, float], scale: float, cover: Box | None) -> PlacedPlot:
    number, box = len(root.findall("g")), panel.box
    if cover:
        place = {"x": cover.left, "y": cover.top, "width": cover.width, "height": cover.height}
        SubElement(root, "rect", {PART: "paper", "fill": panel.paper} | {name: str(at) for name, at in place.items()})
    shift = f"translate({corner[0] - scale * box.left:.4f},{corner[1] - scale * box.top:.4f}) scale({scale})"
    group = SubElement(root, "g", {PLOT: str(number), "transform": shift})
    group.extend(panel.drawing.root)
    # Each drawing has its own markers, clips and patterns, under names that another may use too.
    for element in group.iter():
        for name, value in element.attrib.items():
            pattern = {"id": "^()", "href": "^(#)"}.get(name, r"(url\(#)")
            if name == "id" or "#" in value:
                element.set(name, re.sub(pattern, rf"\1p{number}-", value))
    placed = Box(*corner, corner[0] + scale * box.width, corner[1] + scale * box.height)
    return PlacedPlot(panel.plot, replace(panel.drawing.transform, box=placed), panel.drawing.names_first, cover)


def _write_caption(root: Element, chance: Chance, label: Text, width: float, height: float) -> float:
    """Returns the page's new height."""
    size, family = label.size * chance.uniform(0.85, 1.2), chance.choice(("Liberation Serif", label.family))
    font = {PART: "caption", "font-family": family, "font-size": f"{size:.1f}", "fill": label.colour}
    for row in range(chance.randint(1, 3)):
        words = " ".join([f"Fig. {chance.randint(1, 9)}."] * (row == 0) + [phrase(chance, 6) for _ in range(12)])
        height += 1.25 * size
        line = SubElement(root, "text", font | {"x": f"{size / 2:.1f}", "y": f"{height:.1f}"})
        line.text = words[: int(width / (0.55 * size))].strip()
    return height + 0.6 * size

"""The truth of a whole page."""

import numpy as np

from model.gallery.description import Chart
from model.gallery.page import Page, PlacedPlot
from model.gallery.survey.axes import panel_colour_of, survey_axis, survey_rules
from model.gallery.survey.cover import check_curve_shows, hidden_points
from model.gallery.survey.legend import LegendTruth, bounds_of, survey_legend
from model.gallery.survey.series import listed, survey_series
from model.gallery.svg import PATTERN, Ink, Text, read_ink
from model.gallery.truth import ChartTruth, PlotTruth, TextTruth

# A scan would turn a grey black or white, and lose what is drawn on it.
LINE_ART_FILLS = {None, PATTERN, "#000000", "#ffffff"}


def survey(chart: Chart, page: Page) -> ChartTruth:
    ink, unknown = read_ink(page.root), set[str]()
    plots = [_plot(placed, ink.of_plot(number), page.paper, unknown) for number, placed in enumerate(page.plots)]
    for index, plot in enumerate(plots):
        covers = [plot["legend_covers"], *plot["pictures"], *(later["covers"] for later in plots[index + 1 :])]
        covers = [cover for cover in covers if cover]
        for number, series in enumerate(plot["series"], 1):
            series["hidden"] = hidden_points(series, plot["series"][number:], covers)
            check_curve_shows(series, plot["series"][number:], covers)
    rules = [shape.width for shape in ink.shapes_of("axis") if shape.stroke] or [1.0]
    lines = [series["line"]["width"] for series in plots[0]["series"] if series["line"]] or rules
    fills = {series["paint"]["fill"] for plot in plots for series in plot["series"] if series["paint"]}
    return ChartTruth(
        seed=chart.seed,
        program=chart.program,
        kind=chart.kind,
        style=chart.style,
        is_line_art=chart.is_line_art and fills <= LINE_ART_FILLS,
        width=page.width,
        height=page.height,
        paper=page.paper,
        text_size=float(np.median([text.size for text in ink.texts])),
        line_width=float(np.median(lines)),
        rule_width=float(np.median(rules)),
        thinnest=min((shape.width for shape in ink.shapes if shape.stroke not in (None, shape.fill)), default=1),
        plots=plots,
        unknown=sorted(unknown),
    )


def _plot(placed: PlacedPlot, ink: Ink, paper: str, unknown: set[str]) -> PlotTruth:
    plot, box = placed.plot, placed.transform.box
    panel = panel_colour_of(ink, box, paper)
    drawn = (ink.shapes_of(f"layer {number}") for number in range(len(plot.layers)))
    series = [survey_series(one, placed, [next(drawn) for _ in one.layers], panel) for one in plot.series]
    legend = (
        survey_legend(ink, series, placed.names_first, (paper, panel)) if plot.legend else LegendTruth({}, None, [])
    )
    for one in series:
        one["key"] = legend.keys.get(one["name"] or "")
    em = max([text.size for text in ink.texts] or [plot.dress.font_size if plot.dress else 11])
    rules = survey_rules(ink, box, em, paper, panel)
    unknown |= rules.unknown
    titles = {plot.title, *(scale.title for scale in (plot.x, plot.y, plot.top, plot.right) if scale)}
    labels = [text for text in ink.texts if text.part == "axis" and text.text not in titles]
    parts, notes = (
        [shape.part for shape in ink.shapes if shape.stroke or shape.part != "grid"],
        ink.shapes_of("annotation"),
    )
    return PlotTruth(
        bounds=bounds_of(box),
        covers=bounds_of(placed.covers) if placed.covers else None,
        is_sideways=plot.is_sideways,
        x=survey_axis(plot.x, "bottom", placed, rules, labels),
        y=survey_axis(plot.y, "left", placed, rules, labels),
        top=survey_axis(plot.top, "top", placed, rules, labels) if plot.top else None,
        right=survey_axis(plot.right, "right", placed, rules, labels) if plot.right else None,
        frames=[listed(frame) for frame in rules.frames],
        ticks=[listed(foot[None])[0] for foot, _ in rules.ticks],
        grid=[listed(line) for line in rules.grid],
        is_grid_on_top="layer 0" in parts and "grid" in parts[parts.index("layer 0") :],
        references=[listed(shape.lines[0]) for shape in ink.shapes_of("reference")],
        series=series,
        pictures=[bounds_of(shape.box) for shape in ink.shapes_of("picture")],
        legend_covers=legend.covers,
        legend_frame=legend.frame,
        annotations=[listed(line) for shape in notes if shape.stroke for line in shape.lines],
        arrowheads=[listed(shape.lines[0]) for shape in notes if not shape.stroke and len(shape.lines[0]) == 3],
        texts=[_text(text, titles) for text in ink.texts],
    )


def _text(text: Text, titles: set[str]) -> TextTruth:
    if text.part in ("legend", "caption"):
        role = "legend" if text.part == "legend" else "caption"
    else:
        role = "title" if text.text in titles else "tick label" if text.part == "axis" else "note"
    return TextTruth(text=text.text, role=role, corners=listed(text.corners), size=round(text.size, 3))

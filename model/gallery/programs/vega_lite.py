"""Draws with Vega-Lite, through vl-convert."""

import json
import re
from functools import cache
from typing import TypeAlias
from xml.etree.ElementTree import Element

import vl_convert

from model.gallery.description import Colour, Dress, Layer, Legend, Plot, Scale, Series
from model.gallery.programs.drawing import Drawing, Program, transform_of
from model.gallery.svg import PART, numbers_in, parse, read_ink, remove
from model.scenes.markers import POLYGONS, SPOKES

Spec: TypeAlias = dict[str, object]
THEMES = ("", "excel", "ggplot2", "quartz", "vox", "fivethirtyeight", "latimes", "googlecharts", "urbaninstitute")
FONT = "Liberation Sans"
SHAPES = {
    **{name: "M" + "L".join(f"{x:.3f},{y:.3f}" for x, y in points) + "Z" for name, (_, points) in POLYGONS.items()},
    **{name: "".join(f"M0,0L{x:.3f},{y:.3f}" for x, y in points) for name, (_, points) in SPOKES.items()},
    **{name: name.replace("_", "-") for name in ("circle", "square", "diamond", "triangle_up", "triangle_down")},
}
CLASS_PARTS = {"role-axis-grid": "grid", "role-legend": "legend", "report_marks": "report"}
# A rectangle over the plot, whose description holds the domains that the scales came to.
REPORT: Spec = {
    "name": "report",
    "data": {"values": [{}]},
    "mark": {"type": "rect", "fill": "black", "strokeWidth": 0, "x": 0, "x2": "width", "y": 0, "y2": "height"}
    | {"description": {"expr": "join(domain('x'), ' ') + ' ' + join(domain('y'), ' ')"}},
}


def _draw(plot: Plot) -> Drawing:
    config = _theme(plot.theme) | (_config(plot.dress) if plot.dress else {})
    layers = [_axis(plot, "x", plot.x, "bottom"), _axis(plot, "y", plot.y, "left")]
    layers += [_axis(plot, "x", plot.top, "top")] if plot.top else []
    layers += [_axis(plot, "y", plot.right, "right")] if plot.right else []
    layers += [part for number, layer in enumerate(plot.layers) for part in _layers(layer, number, plot.theme)]
    layers += [_legend(plot, plot.legend)] if plot.legend else []
    spec: Spec = {"width": round(plot.width), "height": round(plot.height), "layer": [*layers, REPORT]}
    spec |= {"config": config, "resolve": {"axis": {"x": "independent", "y": "independent"}}}
    root = parse(vl_convert.vegalite_to_svg(spec | ({"title": plot.title} if plot.title else {})))
    _name_parts(root)
    [report] = read_ink(root).shapes_of("report")
    remove(root, [report.element])

    return Drawing(root, transform_of(plot, report.box, numbers_in(report.element.attrib["aria-label"])))


def _name_parts(root: Element) -> None:
    for page in root.findall("rect"):
        page.set(PART, "paper")
    for element in root.iter():
        for name in element.get("class", "").split():
            if layer := re.fullmatch(r"layer(\d+)_\w+", name):
                element.set(PART, f"layer {layer[1]}")
            elif name in CLASS_PARTS:
                element.set(PART, CLASS_PARTS[name])
        # These spell out the data, and would be most of the file.
        if element.get("aria-roledescription") != "rect mark":
            for name in ("aria-label", "aria-roledescription", "role"):
                element.attrib.pop(name, None)


@cache
def _theme(number: int) -> Spec:
    """In a font that is installed, so that the layout is made for the text that is shown."""
    theme = json.dumps(vl_convert.get_themes().get(THEMES[number % len(THEMES)], {}))
    return json.loads(re.sub(r'([fF]ont": )"[^"]*"', rf'\1"{FONT}"', theme)) | {"font": FONT}


@cache
def _palette(theme: int) -> list[str]:
    data = {"values": [{"n": number} for number in range(20)]}
    encoding = {"fill": {"field": "n", "type": "nominal", "legend": None}}
    spec = {"data": data, "mark": "square", "encoding": encoding, "config": _theme(theme)}
    return [shape.fill or "" for shape in read_ink(parse(vl_convert.vegalite_to_svg(spec))).shapes[-20:]]


def _colour(colour: Colour | None, theme: int) -> str:
    return "transparent" if colour is None else _palette(theme)[colour] if isinstance(colour, int) else colour


def _config(dress: Dress) -> Spec:
    weight = "bold" if dress.is_bold else "normal"
    text: Spec = {"labelFontSize": dress.font_size, "titleFontSize": 1.1 * dress.font_size, "labelFontWeight": weight}
    text |= {"titleFontWeight": weight, "labelColor": dress.ink, "titleColor": dress.ink}
    axis = text | {"domainColor": dress.ink, "domainWidth": dress.rule_width, "tickColor": dress.ink, "grid": False}
    axis |= {"tickWidth": dress.rule_width, "ticks": dress.ticks != "none", "tickRound": False, "translate": 0}
    axis |= {"tickSize": -dress.tick_length if dress.ticks == "in" else dress.tick_length, "labelFlush": False}
    axis |= {"labelPadding": 4 + (dress.tick_length if dress.ticks == "in" else 0)}
    axis |= {"offset": 0.6 * dress.font_size if dress.frame == "offset" else 0}
    view = {"fill": dress.panel, "stroke": dress.ink if dress.frame == "box" else None, "strokeWidth": dress.rule_width}
    config: Spec = {"font": dress.font, "background": dress.paper, "axis": axis, "legend": text, "view": view}
    config |= {"title": {"color": dress.ink, "fontSize": 1.2 * dress.font_size, "fontWeight": weight}}
    if grid := dress.grid:
        pen = {"grid": True, "gridColor": grid.colour, "gridWidth": grid.width}
        dashes = {"gridDash": [dash * grid.width for dash in grid.dashes]}
        config |= {f"axis{name.upper()}": pen | dashes for name in "xy" if grid.axes in (name, "both")}
    return config


def _axis(plot: Plot, channel: str, scale: Scale, side: str) -> Spec:
    """An empty layer that carries an axis."""
    axis: Spec = {"orient": side, "title": scale.title or None}
    if scale.ticks:
        label = f"{json.dumps(scale.labels)}[indexof({json.dumps(scale.ticks)}, datum.value)]"
        axis |= {"values": scale.ticks, "tickCount": 100, "labelExpr": label, "labelAngle": -scale.label_angle}
        axis |= {"labelFlush": False} | (
            {} if scale.kind == "linear" and side in ("bottom", "left") else {"grid": False}
        )
    first = plot.x if channel == "x" else plot.y
    domain: Spec = {"type": "log"} if first.kind == "log" else {"zero": False}
    domain |= {"domain": first.limits, "nice": False} if first.limits else {}
    encoding = {channel: {"field": channel, "type": "quantitative", "scale": domain, "axis": axis}}
    return {"data": {"values": []}, "mark": "point", "encoding": encoding}


def _layers(layer: Layer, number: int, theme: int) -> list[Spec]:
    columns = {"x": layer.x, "y": layer.y} | ({"x2": layer.x2, "y2": layer.y2} if layer.x2 else {})
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    stroke, fill = _colour(layer.stroke, theme), _colour(layer.fill, theme)
    pen: Spec = {"stroke": stroke, "opacity": layer.opacity}
    pen |= {"strokeWidth": layer.width} if layer.width else {}
    pen |= {"strokeDash": [dash * (layer.width or 2) for dash in layer.dashes]} if layer.dashes else {}
    size: Spec = {"size": layer.size**2} if layer.size else {}
    marks: dict[str, Spec] = {
        "line": {"type": "line", "order": False, "clip": True},
        "points": {"type": "point", "shape": SHAPES[layer.shape], "fill": fill} | size,
        "segments": {"type": "rule", "clip": True},
        "rectangles": {"type": "rect", "fill": fill, "clip": True},
        "polygon": {"type": "line", "order": False, "interpolate": "linear-closed", "fill": fill, "clip": True},
    }
    parts = [(marks[layer.form] | pen, {name: name for name in columns})]
    if layer.form == "segments" and layer.cap:
        cap: Spec = {
            "type": "point",
            "shape": "stroke",
            "size": layer.cap**2,
            "angle": 0 if layer.x == layer.x2 else 90,
        }
        cap |= pen | {"strokeWidth": layer.width or 1, "clip": True}
        parts += [(cap, {"x": f"x{end}", "y": f"y{end}"}) for end in ("", "2")]
    return [
        {"name": f"layer{number}_{index}", "data": {"values": rows}, "mark": mark, "encoding": _encoding(fields)}
        for index, (mark, fields) in enumerate(parts)
    ]


def _encoding(fields: dict[str, str]) -> Spec:
    placed = {"type": "quantitative", "axis": None, "stack": None}
    return {channel: {"field": name} | ({} if "2" in channel else placed) for channel, name in fields.items()}


def _key_layer(series: Series) -> Layer:
    return max((layer for layer in series.layers if layer.purpose == "data"), key=lambda layer: layer.form == "points")


def _legend(plot: Plot, legend: Legend) -> Spec:
    """An empty layer whose scales give each name its look."""
    keys = [_key_layer(series) for series in plot.named]
    ranges = {
        "stroke": [_colour(key.stroke, plot.theme) for key in keys],
        "fill": [_colour(key.fill, plot.theme) for key in keys],
        "shape": [{"line": "stroke", "points": SHAPES[key.shape]}.get(key.form, "square") for key in keys],
        "strokeDash": [[dash * (key.width or 2) for dash in key.dashes] or [1, 0] for key in keys],
        "size": [(18 if key.form == "line" else key.size or 10) ** 2 for key in keys],
    }
    look: Spec = {"orient": legend.place, "title": legend.title or None, "columns": legend.columns, "labelLimit": 0}
    look |= {"symbolOpacity": keys[0].opacity, "symbolStrokeWidth": keys[0].width or 1.5}
    look |= {"strokeColor": plot.dress.ink if plot.dress else "gray", "padding": 5} if legend.is_boxed else {}
    look |= {"fillColor": plot.dress.panel if plot.dress else "white", "padding": 5} if legend.is_opaque else {}
    names = [series.name for series in plot.named]
    encoding = {
        channel: {"field": "name", "type": "ordinal", "scale": {"type": "ordinal", "domain": names, "range": values}}
        | {"legend": look}
        for channel, values in ranges.items()
    }
    return {"data": {"values": []}, "mark": "point", "encoding": encoding}


VEGA_LITE = Program(
    _draw, tuple(SHAPES), (("circle", True),), has_hatching=False, has_boxes=False, has_legends_outside=True
)

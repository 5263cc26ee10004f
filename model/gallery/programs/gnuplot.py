"""Draws with gnuplot's SVG terminal."""

import subprocess
from xml.etree.ElementTree import Element, SubElement

from model.gallery.description import Colour, Dress, Layer, Legend, Plot, Scale, Series
from model.gallery.programs.drawing import MARGIN, Drawing, Program, transform_of
from model.gallery.svg import PART, numbers_in, parse, read_ink
from model.scenes.geometry import Box

THEMES = ("", "set grid", "set colorsequence classic", "set colorsequence podo", "set colorsequence classic; set grid")
# The filled form of a shape follows the open one.
POINT_TYPES = {
    **{"plus": 1, "cross": 2, "eight_spokes": 3, "square": 4, "circle": 6},
    **{"triangle_up": 8, "triangle_down": 10, "diamond": 12, "pentagon": 14},
}
PATTERNS = (1, 2, 4, 5, 6, 7)
KEY_PLACES = {"right": "at graph 1.02, 0.5 left center", "top": "at graph 0.5, 1.02 center bottom"}
# The size of a marker, and of an error bar's cap, that gnuplot calls 1.
UNIT = 9
REPORT = (
    "print GPVAL_TERM_XMIN, GPVAL_TERM_YMAX, GPVAL_TERM_XMAX, GPVAL_TERM_YMIN,"
    " 1.0 * GPVAL_TERM_YSIZE / GPVAL_TERM_SCALE, GPVAL_X_MIN, GPVAL_X_MAX, GPVAL_Y_MIN, GPVAL_Y_MAX"
)


def _draw(plot: Plot) -> Drawing:
    width, height = round(plot.width) + 2 * MARGIN, round(plot.height) + 2 * MARGIN
    dress = plot.dress
    font = f"{dress.font}{':Bold' if dress.is_bold else ''},{dress.font_size:.0f}" if dress else "Liberation Sans,12"
    ink = f"textcolor rgb '{dress.ink if dress else 'black'}'"
    entries = [f"$data{number} {_using(layer)} {_style(layer)} notitle" for number, layer in enumerate(plot.layers)]
    script = [
        f"set encoding utf8; set terminal svg size {width},{height} font '{font}'",
        f"set lmargin at screen {MARGIN / width}; set rmargin at screen {1 - MARGIN / width}",
        f"set bmargin at screen {MARGIN / height}; set tmargin at screen {1 - MARGIN / height}",
        f"set clip two; unset pointintervalbox; set title '{plot.title}' {ink}",
        f"set errorbars {max((layer.cap for layer in plot.layers), default=0) / UNIT}",
        THEMES[plot.theme % len(THEMES)],
        *(_dress(dress) if dress else []),
        *(line for name, scale in _scales(plot) for line in _scale(name, scale, plot, ink)),
        f"{_key(plot.legend, dress)} {ink}" if plot.legend else "unset key",
        *(f"$data{number} << END\n{_rows(layer)}\nEND" for number, layer in enumerate(plot.layers)),
        "plot " + ", ".join([*entries, *(_key_entry(series) for series in plot.named)] or ["NaN"]),
        REPORT,
    ]
    run = subprocess.run(["gnuplot", "-d", "-"], input="\n".join(script), capture_output=True, text=True, check=False)
    if run.returncode or "line 0:" in run.stderr.replace("line 0: warning", "") or "^\n" in run.stderr:
        raise RuntimeError(f"gnuplot: {run.stderr}")
    left, top, right, bottom, page_height, *limits = numbers_in(run.stderr.strip().splitlines()[-1])
    box, root = Box(left, page_height - top, right, page_height - bottom), parse(run.stdout)
    _name_parts(root, len(entries), box)
    if dress:
        SubElement(root, "rect", {PART: "paper", "fill": dress.paper, "width": "1", "height": "1"})
    return Drawing(root, transform_of(plot, box, limits), bool(plot.legend and plot.legend.names_first is not False))


def _name_parts(root: Element, layer_count: int, box: Box) -> None:
    for element in root.iter():
        if element.get("id", "").startswith("gnuplot_plot_"):
            number = int(numbers_in(element.attrib.pop("id"))[0]) - 1
            element.set(PART, f"layer {number}" if number < layer_count else "legend")
        elif element.get("class") == "gridline":
            element.set(PART, "grid")
    # The only rectangle besides that of the axes is the legend's.
    for shape in read_ink(root).shapes_of("axis"):
        is_rectangle = len(shape.lines[0]) > 4 and (shape.lines[0][0] == shape.lines[0][-1]).all()
        if is_rectangle and abs(shape.box.width - box.width) + abs(shape.box.height - box.height) > 1:
            shape.element.set(PART, "legend")


def _dress(dress: Dress) -> list[str]:
    sides = {"box": 15, "floor": 1}.get(dress.frame, 3)
    length = 0 if dress.ticks == "none" else dress.tick_length / UNIT
    tics = f"{'in' if dress.ticks == 'in' else 'out'} {'' if dress.has_mirrored_ticks else 'no'}mirror"
    lines = [
        f"set border {sides} lw {dress.rule_width} lc rgb '{dress.ink}'",
        *(f"set {name}tics {tics} scale {length},{length / 2} textcolor rgb '{dress.ink}'" for name in "xy"),
        f"set object rect from graph 0,0 to graph 1,1 behind fc rgb '{dress.panel}' fs solid noborder",
        "set mxtics; set mytics" if dress.has_minor_ticks else "",
    ]
    if grid := dress.grid:
        names = ("x", "y") if grid.axes == "both" else (grid.axes,)
        which = " ".join(f"{name}tics {'' if grid.has_minor else 'no'}m{name}tics" for name in names)
        pen = f"lt 1 lw {grid.width} lc rgb '{grid.colour}' {_dashes(grid.dashes)}"
        lines.append(f"set grid {which} back {pen}, {pen}")
    return lines


def _scales(plot: Plot) -> list[tuple[str, Scale]]:
    scales = {"x": plot.x, "y": plot.y, "x2": plot.top, "y2": plot.right}
    return [(name, scale) for name, scale in scales.items() if scale]


def _scale(name: str, scale: Scale, plot: Plot, ink: str) -> list[str]:
    lines = [f"set {name}label '{scale.title}' {ink}"]
    if scale.kind == "log":
        lines += [f"set logscale {name}", f"set format {name} '10^{{%L}}'" if plot.dress else ""]
    if scale.limits:
        lines.append(f"set {name}range [{scale.limits[0]}:{scale.limits[1]}]")
    if scale.ticks:
        labels = (label.replace("%", "%%") for label in scale.labels)
        listed = ", ".join(f"'{label}' {tick}" for label, tick in zip(labels, scale.ticks, strict=True))
        turn = f"rotate by {scale.label_angle} right" if scale.label_angle else ""
        lines.append(f"set {name}tics {turn} {ink} ({listed})")
    if name in ("x2", "y2"):
        lines.append(f"set {name[0]}tics nomirror; set {name}tics nomirror; set link {name}")
    return lines


def _key(legend: Legend, dress: Dress | None) -> str:
    words = [
        KEY_PLACES.get(legend.place, legend.place.replace("-", " ")),
        f"horizontal maxcols {legend.columns}" if legend.columns > 1 else "",
        "reverse Left" if legend.names_first is False else "",
        "box width 1 height 0.4" if legend.is_boxed else "",
        f"opaque fillcolor rgb '{dress.panel}'" if dress and legend.is_opaque else "",
    ]
    return f"set key {' '.join(words)}"


def _colour(colour: Colour | None, opacity: float = 1) -> str:
    if isinstance(colour, str):
        return f"rgb '#{round(255 * (1 - opacity)):02x}{colour[1:]}'"
    return str((colour or 0) + 1)


def _dashes(dashes: tuple[float, ...]) -> str:
    return f"dt ({','.join(f'{2 * dash:.2f}' for dash in dashes)})" if dashes else "dt solid"


def _rows(layer: Layer) -> str:
    columns = (layer.x, layer.y, layer.x2 or layer.x, layer.y2 or layer.y)
    return "\n".join(" ".join(map(repr, row)) for row in zip(*columns, strict=True))


def _using(layer: Layer) -> str:
    if layer.form == "segments" and layer.cap:
        return "u 1:2:2:4 w yerrorbars pt -1" if layer.x == layer.x2 else "u 1:2:1:3 w xerrorbars pt -1"
    return {
        "line": "u 1:2 w lines",
        "points": "u 1:2 w points",
        "segments": "u 1:2:($3-$1):($4-$2) w vectors nohead",
        "rectangles": "u 1:2:1:3:2:4 w boxxyerror",
        "polygon": "u 1:2 w filledcurves closed",
    }[layer.form]


def _style(layer: Layer) -> str:
    width = f"lw {layer.width or 1}"
    if layer.form in ("rectangles", "polygon"):
        border = "noborder" if layer.stroke is None else f"border lc {_colour(layer.stroke)}"
        if layer.hatch:
            return f"{width} lc {_colour(layer.stroke)} fs pattern {PATTERNS[layer.hatch % len(PATTERNS)]} {border}"
        paint = "empty" if layer.fill is None else f"{'transparent' if layer.opacity < 1 else ''} solid {layer.opacity}"
        return f"{width} lc {_colour(layer.fill)} fs {paint} {border}"
    look = _point(layer) if layer.form == "points" else f"{width} {_dashes(layer.dashes)}"
    return f"{look} lc {_colour(layer.stroke, layer.opacity)}"


def _point(layer: Layer) -> str:
    return f"pt {POINT_TYPES[layer.shape] + (layer.fill is not None)} ps {(layer.size or UNIT) / UNIT}"


def _key_entry(series: Series) -> str:
    layers = {layer.form: layer for layer in series.layers if layer.purpose == "data"}
    if "points" in layers and "line" in layers:
        look = f"linespoints {_point(layers['points'])} {_style(layers['line'])}"
    else:
        layer = next(iter(layers.values()))
        look = f"{ {'line': 'lines', 'points': 'points'}.get(layer.form, 'boxes') } {_style(layer)}"
    return f"keyentry w {look} title '{series.name}'"


GNUPLOT = Program(
    _draw,
    tuple(POINT_TYPES),
    (("plus", True), ("cross", True), ("eight_spokes", True))
    + tuple((shape, is_open) for shape in ("square", "circle", "triangle_up") for is_open in (True, False)),
    has_two_tone_markers=False,
    has_boxes=False,
)

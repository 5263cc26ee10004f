"""Draws with Matplotlib."""

import io
import logging
import warnings
from typing import TypeAlias

import matplotlib
import numpy as np
from matplotlib import style
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from model.gallery.description import Colour, Dress, Layer, Legend, Plot, Scale
from model.gallery.programs.drawing import MARGIN, Drawing, Program, transform_of
from model.gallery.svg import PART, parse
from model.scenes.geometry import Box

Settings: TypeAlias = dict[str, object]
THEMES = (
    *("default", "classic", "ggplot", "bmh", "fivethirtyeight", "tableau-colorblind10", "petroff10"),
    *(f"seaborn-v0_8{name}" for name in ("", "-whitegrid", "-darkgrid", "-ticks", "-paper", "-deep", "-bright")),
)
MARKERS = {
    **{"circle": "o", "square": "s", "diamond": "D", "thin_diamond": "d", "triangle_up": "^", "triangle_down": "v"},
    **{"triangle_left": "<", "triangle_right": ">", "pentagon": "p", "hexagon": "h", "star": "*"},
    **{"thick_plus": "P", "thick_cross": "X", "plus": "+", "cross": "x"},
}
HATCHES = ("///", "\\\\\\", "xxx", "...", "---", "//", "++", "////", "oo", "|||")
LEGEND_PLACES: dict[str, Settings] = {
    "top-left": {"loc": "upper left"},
    "top-right": {"loc": "upper right"},
    "bottom-left": {"loc": "lower left"},
    "bottom-right": {"loc": "lower right"},
    "right": {"loc": "center left", "bbox_to_anchor": (1.02, 0.5)},
    "top": {"loc": "lower center", "bbox_to_anchor": (0.5, 1.01)},
}
# Text stays text, every vertex is kept, and a key has one marker.
ALWAYS: Settings = {"svg.fonttype": "none", "svg.hashsalt": "", "path.simplify": False, "legend.numpoints": 1}

# The text is set by librsvg, which finds other fonts for what one lacks.
logging.getLogger("matplotlib").setLevel(logging.ERROR)
warnings.filterwarnings("ignore", "Glyph .* missing")


def _draw(plot: Plot) -> Drawing:
    width, height = plot.width + 2 * MARGIN, plot.height + 2 * MARGIN
    dress = _settings(plot.dress) if plot.dress else {}
    with style.context(THEMES[plot.theme % len(THEMES)]), matplotlib.rc_context(ALWAYS | dress):
        figure = Figure((width / 72, height / 72))
        axes = figure.add_axes((MARGIN / width, MARGIN / height, plot.width / width, plot.height / height))
        axes.set(xscale="log" if plot.x.kind == "log" else "linear", yscale="log" if plot.y.kind == "log" else "linear")
        handles = [_draw_layer(axes, layer, number) for number, layer in enumerate(plot.layers)]
        _draw_scales(axes, plot)
        if plot.legend:
            _draw_legend(axes, plot, plot.legend, handles)
        figure.patch.set_gid("@paper")
        for axis in (axes.xaxis, axes.yaxis):
            for tick in (*axis.get_major_ticks(), *axis.get_minor_ticks()):
                tick.gridline.set_gid("@grid")
        file = io.StringIO()
        figure.savefig(file, format="svg", metadata={"Date": None})
    root = parse(file.getvalue())
    for group in root.iter("g"):
        if group.get("id", "").startswith("@"):
            group.set(PART, group.attrib.pop("id")[1:])
    left, bottom, right, top = axes.get_position().extents.tolist()
    box = Box(left * width, (1 - top) * height, right * width, (1 - bottom) * height)
    return Drawing(root, transform_of(plot, box, [*axes.get_xlim(), *axes.get_ylim()]), _names_first(plot.legend))


def _names_first(legend: Legend | None) -> bool:
    return bool(legend and legend.names_first)


def _settings(dress: Dress) -> Settings:
    is_boxed = dress.frame == "box"
    settings: Settings = {
        **{"font.family": dress.font, "font.size": dress.font_size, "mathtext.fontset": "custom"},
        **dict.fromkeys(("font.weight", "axes.labelweight"), "bold" if dress.is_bold else "normal"),
        **dict.fromkeys(("text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"), dress.ink),
        **{"figure.facecolor": dress.paper, "axes.facecolor": dress.panel, "axes.linewidth": dress.rule_width},
        **{"axes.spines.top": is_boxed, "axes.spines.right": is_boxed, "axes.spines.left": dress.frame != "floor"},
        **dict.fromkeys(("xtick.top", "ytick.right"), dress.has_mirrored_ticks),
        **{"legend.edgecolor": dress.ink, "legend.fancybox": False, "patch.linewidth": dress.rule_width},
    }
    length = 0 if dress.ticks == "none" else dress.tick_length
    for tick in ("xtick", "ytick"):
        settings |= {f"{tick}.direction": "in" if dress.ticks == "in" else "out"}
        settings |= {f"{tick}.major.size": length, f"{tick}.minor.size": 0.55 * length}
        settings |= {f"{tick}.major.width": dress.rule_width, f"{tick}.minor.width": 0.75 * dress.rule_width}
        settings |= {f"{tick}.minor.visible": dress.has_minor_ticks}
    if grid := dress.grid:
        settings |= {"axes.grid": True, "axes.grid.axis": grid.axes, "grid.color": grid.colour}
        settings |= {"grid.linewidth": grid.width, "grid.linestyle": _dashes(grid.dashes)}
        settings |= {"axes.grid.which": "both" if grid.has_minor else "major"}
    return settings


def _colour(colour: Colour | None) -> str:
    return "none" if colour is None else f"C{colour}" if isinstance(colour, int) else colour


def _dashes(dashes: tuple[float, ...]) -> object:
    return (0, dashes) if dashes else "-"


def _draw_layer(axes: Axes, layer: Layer, number: int) -> object:
    """Returns what stands for the layer in a legend."""
    before = set(axes.get_children())
    handle = _plot(axes, layer)
    artists: list[Artist] = [artist for artist in axes.get_children() if artist not in before]
    for artist in artists:
        # Between the grid and the frame, and within a layer in the program's own order.
        artist.set(gid=f"@layer {number}", zorder=2 + number / 1000 + artist.get_zorder() / 10000)
    return handle


def _plot(axes: Axes, layer: Layer) -> object:
    x, y, x2, y2 = (np.array(values) for values in (layer.x, layer.y, layer.x2, layer.y2))
    stroke, fill = _colour(layer.stroke), _colour(layer.fill)
    alpha = layer.opacity if layer.opacity < 1 else None
    hatch = HATCHES[layer.hatch % len(HATCHES)] if layer.hatch else None
    paint: Settings = {"facecolor": fill, "edgecolor": stroke, "lw": layer.width, "alpha": alpha, "hatch": hatch}
    match layer.form:
        case "line":
            return axes.plot(x, y, color=stroke, lw=layer.width, ls=_dashes(layer.dashes), alpha=alpha)[0]
        case "points":
            look: Settings = {"mec": stroke, "mfc": fill, "ms": layer.size, "mew": layer.width or 1, "alpha": alpha}
            return axes.plot(x, y, ls="", marker=MARKERS[layer.shape], color=stroke, **look)[0]
        case "segments":
            reach = {"yerr": abs(y2 - y) / 2} if layer.x == layer.x2 else {"xerr": abs(x2 - x) / 2}
            look = {"ecolor": stroke, "elinewidth": layer.width, "capthick": layer.width or 1, "capsize": layer.cap / 2}
            return axes.errorbar((x + x2) / 2, (y + y2) / 2, fmt="none", **reach, **look)
        case "rectangles":
            bars = axes.bar(x, y2 - y, x2 - x, y, align="edge", **paint)
            for bar in bars:
                # Only bars that stand on zero end the axis there.
                bar.sticky_edges.x[:], bar.sticky_edges.y[:] = [0], [0]
            return bars
        case "polygon":
            return axes.fill(x, y, **paint)[0]
        case "boxes":
            summaries = [
                dict(zip(("whislo", "q1", "med", "q3", "whishi"), five, strict=True)) for five in layer.summaries
            ]
            pen: Settings = {"color": stroke, "lw": layer.width or 1}
            look = {"whiskerprops": pen | {"ls": _dashes(layer.dashes)}, "capprops": pen, "showcaps": layer.cap > 0}
            look |= {"boxprops": paint | {"lw": pen["lw"]}, "medianprops": pen if layer.fill is not None else {}}
            look |= {"patch_artist": True, "showfliers": False, "manage_ticks": False}
            return axes.bxp(summaries, (x + x2) / 2, widths=x2 - x, **look)["boxes"][0]


def _draw_scales(axes: Axes, plot: Plot) -> None:
    for axis, scale, set_limits in ((axes.xaxis, plot.x, axes.set_xlim), (axes.yaxis, plot.y, axes.set_ylim)):
        axis.set_label_text(scale.title)
        if scale.ticks:
            turn = {"ha": "right", "rotation_mode": "anchor", "rotation": scale.label_angle}
            axis.set_ticks(scale.ticks, scale.labels, **(turn if scale.label_angle else {}))
            axis.set_ticks([], minor=True)
        if scale.limits:
            set_limits(scale.limits)
    axes.set_title(plot.title)
    if plot.dress and plot.dress.frame == "offset":
        axes.spines[["left", "bottom"]].set_position(("outward", 0.6 * plot.dress.font_size))
    if plot.top:
        axes.tick_params(top=False, which="both")
        _draw_second_scale(axes.secondary_xaxis("top"), plot.top, "xlabel")
    if plot.right:
        axes.tick_params(right=False, which="both")
        _draw_second_scale(axes.secondary_yaxis("right"), plot.right, "ylabel")


def _draw_second_scale(axes: Axes, scale: Scale, title: str) -> None:
    axes.set_ticks(scale.ticks, scale.labels)
    axes.set(**{title: scale.title})
    axes.minorticks_off()
    axes.grid(False, which="both")
    axes.spines[:].set_visible(False)
    axes.spines["top" if title == "xlabel" else "right"].set_visible(True)


def _draw_legend(axes: Axes, plot: Plot, legend: Legend, handles: list[object]) -> None:
    keys: list[tuple[object, ...]] = []
    remaining = iter(handles)
    for series in plot.series:
        own = [(layer, next(remaining)) for layer in series.layers]
        purposes = ("data", "error") if series.kind == "markers" else ("data",)
        if series.name:
            keys.append(tuple(handle for layer, handle in own if layer.purpose in purposes))
    look: Settings = {"ncols": legend.columns, "title": legend.title or None, "markerfirst": not legend.names_first}
    if legend.is_boxed is not None:
        look |= {"frameon": legend.is_boxed or legend.is_opaque, "framealpha": 1 if legend.is_opaque else 0.8}
        look |= {} if legend.is_boxed else {"edgecolor": "none"}
    axes.legend(keys, [series.name for series in plot.named], **LEGEND_PLACES[legend.place], **look).set_gid("@legend")


MATPLOTLIB = Program(_draw, tuple(MARKERS), (("circle", False),))

"""Draws with R's base graphics and with ggplot2, in one R process that stays open."""

import json
import subprocess
from dataclasses import asdict
from functools import cache, partial
from pathlib import Path
from xml.etree.ElementTree import Element

from model.gallery.description import Plot
from model.gallery.programs.drawing import MARGIN, Drawing, Program, transform_of
from model.gallery.svg import PART, parse, remove
from model.gallery.truth import SurveyError
from model.scenes.geometry import Box

SHAPES = ("circle", "square", "diamond", "triangle_up", "triangle_down", "plus", "cross", "eight_spokes")
# What svglite's style sheet says of every shape.
SHAPE_STYLE = "fill: none; stroke: #000000; stroke-linecap: round; stroke-linejoin: round; stroke-miterlimit: 10; "


@cache
def _server() -> subprocess.Popen[str]:
    """It ends when its input does, which is with this process."""
    command, folder = ["Rscript", "--vanilla", "serve.R"], Path(__file__).parent
    return subprocess.Popen(command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")


def _draw(system: str, plot: Plot) -> Drawing:
    server = _server()
    assert server.stdin and server.stdout
    print(json.dumps({"system": system, "margin": MARGIN, "plot": asdict(plot)}), file=server.stdin, flush=True)
    if not (line := server.stdout.readline()):
        raise RuntimeError("R has stopped.")
    answer = json.loads(line)
    # About one chart in ten thousand, which must not end a long run.
    if "error" in answer:
        raise SurveyError(f"R could not draw it ({answer['error']})")
    root = parse(answer["svg"])
    _name_parts(root)
    return Drawing(root, transform_of(plot, Box(*answer["box"]), answer["limits"]))


def _name_parts(root: Element) -> None:
    """R cannot name what it draws, so it writes "@part" before each part. The first shape is the page."""
    part, unwanted = "paper", list(root.iter("style"))
    for element in root.iter():
        if element.tag == "text" and (element.text or "").startswith("@"):
            part = (element.text or "")[1:]
            unwanted.append(element)
        elif "style" in element.attrib:
            element.set(PART, part)
            if element.tag != "text":
                element.set("style", SHAPE_STYLE + element.attrib["style"])
        # Some renderers stretch text to this length and some do not.
        element.attrib.pop("textLength", None)
    remove(root, unwanted)


R_BASE = Program(
    partial(_draw, "base"),
    SHAPES,
    tuple((shape, True) for shape in ("circle", "triangle_up", "plus", "cross", "diamond", "triangle_down")),
    has_grey_bars=True,
    may_start_dark=True,
)
GGPLOT2 = Program(
    partial(_draw, "ggplot2"),
    SHAPES,
    (("circle", False),),
    has_hatching=False,
    may_start_dark=True,
    has_legends_outside=True,
)

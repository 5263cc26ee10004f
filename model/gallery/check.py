"""Checks that ink lies where the maps say, and nowhere else: python -m model.gallery.check FOLDER

Each part of each plot is painted alone, on a tilted page, and set beside the maps of that part's truth alone.
"""

import argparse
import math
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from model.gallery.render import rasterise
from model.gallery.scene import View, frame_of, targets_of
from model.gallery.store import DrawnChart, charts_in, load
from model.gallery.svg import Shape, Text, parse, read_ink, remove, serialise
from model.gallery.truth import PlotTruth, SeriesTruth
from model.outputs import STRIDE
from model.scenes.geometry import Array

VIEW = View(scale=2, rotation=0.02)
# Unlike any ink, so that white shows on it too.
BACKDROP = (0.35, 0.6, 0.45)
# In pixels: a ridge's half width, and a cell.
NEAR = 3.5
MOST_ASTRAY = 0.02


@dataclass(frozen=True)
class Part:
    name: str
    plot: PlotTruth
    is_of: Callable[[Shape | Text], bool]
    # In page units: how far its truth may be from its ink, as in a dash's gap, and its ink from its truth.
    gap: float
    reach: float


def _parts(plot: PlotTruth, em: float) -> Iterator[Part]:
    bare = plot.copy()
    bare.update(frames=[], ticks=[], grid=[], references=[], series=[], pictures=[], texts=[])
    bare.update(covers=None, legend_covers=None, legend_frame=[], annotations=[], arrowheads=[])

    def shapes_of(*parts: str) -> Callable[[Shape | Text], bool]:
        return lambda item: isinstance(item, Shape) and item.part in parts

    def rules_of(*parts: str) -> Callable[[Shape | Text], bool]:
        return lambda item: isinstance(item, Shape) and item.part in parts and bool(item.stroke)

    yield Part("text", {**bare, "texts": plot["texts"]}, lambda item: isinstance(item, Text), 1.2 * em, 0)
    # Rules too faint to see are painted here, but are not in the truth.
    yield Part("axes", {**bare, "frames": plot["frames"], "ticks": plot["ticks"]}, rules_of("axis"), 0, math.inf)
    grid: PlotTruth = {**bare, "grid": plot["grid"], "references": plot["references"]}
    yield Part("grid", grid, rules_of("grid", "reference"), 0.5 * em, math.inf)
    notes: PlotTruth = {**bare, "annotations": plot["annotations"], "arrowheads": plot["arrowheads"]}
    yield Part("annotations", notes, shapes_of("annotation"), 0, math.inf)
    keys: PlotTruth = {**bare, "series": [_key_alone(series) for series in plot["series"]]}
    yield Part("keys", keys, shapes_of("legend"), 1.5 * em, math.inf)
    for number, series in enumerate(plot["series"]):
        alone: PlotTruth = {**bare, "series": [{**series, "key": None}]}
        yield Part(f"series {number}", alone, shapes_of(*series["parts"]), *_allowances(series, em))


def _key_alone(series: SeriesTruth) -> SeriesTruth:
    alone, line, markers = series.copy(), series["line"], series["markers"]
    alone.update(whiskers=[], rectangles=[], ends=[], polygon=None, edges=[], censor_marks=[])
    alone.update(line=line and {**line, "pieces": []}, markers=markers and {**markers, "centres": []})
    return alone


def _allowances(series: SeriesTruth, em: float) -> tuple[float, float]:
    line, size = series["line"], series["markers"]["size"] if series["markers"] else 0
    gap = max([0, *line["dashes"][1::2], 1.2 * em if series["markers"] else 0]) if line else 0
    breadth = max((math.dist(*end) for end in series["ends"]), default=0)
    is_hollow = series["paint"] and series["paint"]["fill"] in (None, "pattern")
    has_caps = bool(series["whiskers"] or series["censor_marks"])
    # A mitre sticks out beyond its vertex.
    reach = max(size, 2.5 * line["width"] if line else 0, max(em, breadth / 2) if has_caps else 0)
    return math.inf if is_hollow else max(gap, size / 2, 0.3 * em if series["kind"] == "boxes" else 0), reach


def _share_astray(marks: Array, others: Array, allowance: float) -> float:
    if not marks.any():
        return 0
    distances = cv2.distanceTransform((~others).astype(np.uint8), cv2.DIST_L2, 3)
    return float((distances[marks] > NEAR + allowance * VIEW.scale).mean())


def faults_of(chart: DrawnChart) -> Iterator[str]:
    truth = chart.truth
    for number, plot in enumerate(truth["plots"]):
        for part in _parts(plot, truth["text_size"]):
            root = parse(chart.svg)
            ink = read_ink(root)
            remove(root, [i.element for i in (*ink.shapes, *ink.texts) if i.plot != number or not part.is_of(i)])
            image = rasterise(serialise(root), *frame_of(truth, VIEW), BACKDROP)
            is_inked = np.abs(image - 255 * np.float32(BACKDROP)).max(axis=2) > 4
            cells = targets_of({**truth, "plots": [part.plot]}, VIEW).maps.max(axis=2) > 160
            is_marked = cells.repeat(STRIDE, axis=0).repeat(STRIDE, axis=1)
            shares = {
                "truth has no ink": _share_astray(is_marked, is_inked, part.gap),
                "ink has no truth": _share_astray(is_inked, is_marked, part.reach),
            }
            yield from (
                f"plot {number}, {part.name}: {share:.0%} of its {fault}"
                for fault, share in shares.items()
                if share > MOST_ASTRAY
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    paths, faulty = charts_in(parser.parse_args().folder), 0
    for path in paths:
        chart = load(path)
        if faults := list(faults_of(chart)):
            faulty += 1
            print(f"{path.stem} ({chart.truth['program']} {chart.truth['kind']}): {'; '.join(faults)}", flush=True)
    print(f"{faulty} of {len(paths)} charts have a fault.")
    sys.exit(1 if faulty or not paths else 0)


if __name__ == "__main__":
    main()

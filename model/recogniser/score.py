"""Counts the series that exported weights find on charts that no training draws: python -m model.recogniser.score"""

import argparse
import itertools
from collections import defaultdict
from pathlib import Path

import numpy as np
import torch

from model.gallery.scene import View, best_scale, scene_of
from model.gallery.store import DrawnChart
from model.gallery.truth import Bounds, Line, PlotTruth, SeriesTruth
from model.outputs import STRIDE, UNIT_LINE_WIDTH, UNIT_TEXT_SIZE, channels_of
from model.recogniser.finding import Seen, curve_like, look_at, markers_like
from model.recogniser.network import Head, Trunk
from model.recogniser.questions import LINE, layers_at, marks_of, nearness
from model.recogniser.supply import CHARTS, chart_at, on_light_paper
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box, along, length_of
from model.scenes.truth import Targets, positions_of
from model.training import use_threads
from model.weights import read_onnx

# As in bench/gallery/judge.js.
FIRST_SEED, TOLERANCE_SHARE, LEAST_TOLERANCE, GOOD_SHARE = 1_000_000_000, 0.006, 3, 0.9
SAMPLES_OF_A_CURVE = 300
# In pixels: a mark on the frame reaches this far out of its plot.
OVERHANG = 4
# For each measure, its value for each series, sample or chart.
Results = defaultdict[str, list[float]]


def _apart(places: Array, others: Array) -> Array:
    """From each place to the nearest of the others."""
    return np.abs((places @ [1, 1j])[:, None] - others @ [1, 1j]).min(axis=1, initial=np.inf)


def _along(pieces: list[Array], count: int) -> Array:
    step = max(sum(map(length_of, pieces)) / count, 0.5)
    return np.vstack([along(piece, np.arange(0, length_of(piece) + step / 2, step)) for piece in pieces])


class _PlotScorer:
    """The truth gives the plot's bounds and the places to ask at, as the layout and the user would."""

    def __init__(self, seen: Seen, plot: PlotTruth, insets: list[Bounds | None], scale: float) -> None:
        self._seen, self._plot, self._scale = seen, plot, scale
        box = self._box(plot["bounds"])
        self._tolerance = max(LEAST_TOLERANCE, TOLERANCE_SHARE * max(box.width, box.height))
        keys = [series["key"]["bounds"] for series in plot["series"] if series["key"]]
        covers = [self._box(each) for each in (plot["legend_covers"], *plot["pictures"], *insets, *keys) if each]
        centres = STRIDE * (np.indices(seen.maps.shape[:2])[::-1].transpose(1, 2, 0) + 0.5)
        self._is_data = box.grown(OVERHANG).holds(centres)
        for cover in covers:
            self._is_data &= ~cover.grown(STRIDE).holds(centres)

    def _box(self, bounds: Bounds) -> Box:
        return Box(*(self._scale * side for side in bounds))

    def _pixels(self, line: Line) -> Array:
        return self._scale * np.array(line).reshape(-1, 2)

    def _cells(self, places: Array) -> Array:
        return np.clip(places // STRIDE, 0, np.array(self._is_data.shape[::-1]) - 1).astype(int)

    def _places(self, series: SeriesTruth, count: int = SAMPLES_OF_A_CURVE) -> Array:
        if series["kind"] == "curve" and series["line"]:
            return _along([self._pixels(piece) for piece in series["line"]["pieces"]], count)
        if series["rectangles"]:
            return np.array([self._pixels(corners).mean(axis=0) for corners in series["rectangles"]])
        return self._pixels(series["points"])

    def _shown(self, series: SeriesTruth) -> Array:
        places = self._places(series)
        places = places if series["kind"] == "curve" else np.delete(places, series["hidden"], axis=0)
        columns, rows = self._cells(places).T
        return places[self._is_data[rows, columns]]

    def pools(self, series: SeriesTruth, chance: Chance) -> dict[str, Array]:
        """The cells to ask at: one that is clear of other series if any is, and those of the legend key."""
        shown = self._shown(series)
        if not len(shown):
            return {}
        others = np.vstack(
            [np.zeros((0, 2)), *(self._places(each) for each in self._plot["series"] if each is not series)]
        )
        clearance = np.minimum(_apart(shown, others), 4 * self._tolerance)
        pools = {"a click": shown[[chance.choice(np.flatnonzero(clearance == clearance.max()).tolist())]]}
        if key := series["key"]:
            if series["kind"] == "curve" and key["line"]:
                pools["its key"] = _along([self._pixels(key["line"])], 10)
            elif series["kind"] == "markers" and key["marker"]:
                pools["its key"] = self._pixels([key["marker"]])
            elif series["kind"] == "bars":
                corner, opposite = self._pixels([key["bounds"][:2], key["bounds"][2:]])
                pools["its key"] = corner + (opposite - corner) * chance.arrays.uniform(0.2, 0.8, (10, 2))
        return {name: self._cells(places) for name, places in pools.items()}

    def is_good(self, series: SeriesTruth, pool: Array) -> bool:
        if series["kind"] == "markers":
            given = fine = markers_like(self._seen, pool, self._is_data)
        elif series["kind"] == "bars":
            given = fine = self._bars_like(pool)
        else:
            path = curve_like(self._seen, pool, self._is_data, self._plot["is_sideways"])
            given, fine = (_along([path], count) for count in (SAMPLES_OF_A_CURVE, 10 * SAMPLES_OF_A_CURVE))
        found = _apart(self._shown(series), fine) <= self._tolerance
        right = _apart(given, self._places(series, 10 * SAMPLES_OF_A_CURVE)) <= self._tolerance
        return bool(len(given) and min(found.mean(), right.mean()) >= GOOD_SHARE)

    def _bars_like(self, pool: Array) -> Array:
        """Of the true bars, the middles of those whose end is on the map and that the head calls the same."""
        bars = [series for series in self._plot["series"] if series["kind"] == "bars"]
        middles = np.vstack([self._places(series) for series in bars])
        columns, rows = self._cells(np.vstack([self._pixels(series["points"]) for series in bars])).T
        is_seen = self._seen.map("bar_end")[rows, columns] > 0.3
        return middles[is_seen & (self._seen.same(pool, self._cells(middles), "bar") > 0.5)]


def _at(outputs: Array, records: Array) -> Array:
    columns, rows = (positions_of(records) // STRIDE).astype(int).T
    return outputs[rows, columns]


def _score_places(seen: Seen, targets: Targets, results: Results) -> None:
    for name, records, field, unit in (
        ("line_width", targets.lines, "width", UNIT_LINE_WIDTH),
        ("text_size", targets.texts, "size", UNIT_TEXT_SIZE),
    ):
        if len(records):
            given = unit * np.exp(_at(seen.attributes, records)[:, channels_of(name)][:, 0])
            results[f"{name}, as a share of the truth"].append(np.median(given / records[field]))
    marks = marks_of(targets)
    lines = marks[marks["kind"] == LINE]
    samples = lines[:: 1 + len(lines) // SAMPLES_OF_A_CURVE]
    wanted = layers_at(nearness(STRIDE * (positions_of(samples) // STRIDE + 0.5), lines), lines)
    # One line lights at most two layers.
    is_crossing = (wanted > 0).sum(axis=1) > 2
    wanted, is_lit = wanted[is_crossing], _at(seen.layers, samples)[is_crossing] > 0.5
    results["crossings: layers lit that should be"] += is_lit[wanted == 1].tolist()
    results["crossings: layers dark that should be"] += (~is_lit[wanted == 0]).tolist()


def score_chart(chart: DrawnChart, view: View, networks: tuple[Trunk, Head], results: Results) -> None:
    scene, plots = scene_of(chart, view), chart.truth["plots"]
    seen = look_at(on_light_paper(scene.image), *networks)
    _score_places(seen, scene.targets, results)
    for index, plot in enumerate(plots):
        scorer = _PlotScorer(seen, plot, [later["covers"] for later in plots[index + 1 :]], view.scale)
        for number, series in enumerate(plot["series"]):
            if series["kind"] in ("curve", "markers", "bars"):
                for name, pool in scorer.pools(series, Chance(f"{chart.truth['seed']} {index} {number}")).items():
                    is_good = scorer.is_good(series, pool)
                    results[f"good from {name}: {series['kind']}"].append(is_good)
                    results[f"good from {name}: all"].append(is_good)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weights", type=Path, help="a folder with recogniser.onnx and identity.onnx")
    parser.add_argument("--first", type=int, default=FIRST_SEED, help="the first seed")
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--sizes", type=float, nargs="+", default=[0.6, 1, 1.7], help="as shares of the best")
    parser.add_argument("--worn", action="store_true")
    parser.add_argument("--charts", type=Path, default=CHARTS, help="the folder that keeps the drawn charts")
    options = parser.parse_args()
    use_threads(1)
    torch.set_grad_enabled(False)
    trunk, head = Trunk().eval(), Head().eval()
    read_onnx(options.weights / "recogniser.onnx", trunk)
    read_onnx(options.weights / "identity.onnx", head)
    drawn = filter(None, (chart_at(seed, options.charts) for seed in itertools.count(options.first)))
    charts = list(itertools.islice(drawn, options.count))
    for size in options.sizes:
        results: Results = defaultdict(list)
        for chart in charts:
            view = View(size * best_scale(chart.truth), wear=chart.truth["seed"] if options.worn else None)
            score_chart(chart, view, (trunk, head), results)
        print(f"At {size} of the best size")
        for name, values in sorted(results.items()):
            print(f"  {name:40} {np.mean(values):4.0%} of {len(values)}", flush=True)


if __name__ == "__main__":
    main()

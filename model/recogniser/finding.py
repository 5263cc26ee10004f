"""The plainest ways to a series from the head's answers. They measure the network, and are not the app's search."""

from dataclasses import dataclass

import cv2
import numpy as np
import torch

from model.outputs import KINDS, MAPS, STRIDE, channels_of
from model.recogniser.network import Head, Trunk
from model.scenes.geometry import Array

# The head is asked only where a map is at least this.
FAINTEST = 0.05
LEAST_PEAK = 0.3
# A path gains where the series' own line is likelier than this, and loses elsewhere.
EVEN = 0.25
# What a path loses for a cell on another series' line and for a step up or down, and in all before it ends.
COVERED_COST, CLIMB_COST, MOST_LOSS = 0.03, 0.1, 25


@dataclass(frozen=True)
class Seen:
    """The trunk's outputs, as rows by columns by channels. The features have been through bytes."""

    maps: Array
    attributes: Array
    layers: Array
    features: Array
    head: Head

    def map(self, name: str) -> Array:
        return np.ascontiguousarray(self.maps[..., MAPS.index(name)])

    def same(self, pool: Array, cells: Array, kind: str) -> Array:
        """Both are lists of columns and rows."""
        query, asked = (self.features[each[:, 1], each[:, 0]] for each in (pool, cells))
        answers = self.head(torch.from_numpy(np.vstack([query.mean(axis=0), asked])))
        return answers.numpy()[:, KINDS.index(kind)]


def look_at(image: Array, trunk: Trunk, head: Head) -> Seen:
    outputs = trunk(torch.from_numpy(image)[None].permute(0, 3, 1, 2) / 255)
    maps, attributes, layers, features = (each[0].permute(1, 2, 0).numpy() for each in outputs)
    return Seen(maps, attributes, layers, np.round(255 * features) / 255, head)


def markers_like(seen: Seen, pool: Array, is_data: Array) -> Array:
    """Centres, in pixels."""
    likelihoods = seen.map("marker")
    is_peak = (likelihoods >= LEAST_PEAK) & (likelihoods == cv2.dilate(likelihoods, np.ones((3, 3), np.uint8)))
    peaks = np.argwhere(is_peak & is_data)[:, ::-1]
    own = peaks[seen.same(pool, peaks, "marker") > 0.5]
    return STRIDE * (own + 0.5 + seen.attributes[own[:, 1], own[:, 0], channels_of("marker_offset")])


def curve_like(seen: Seen, pool: Array, is_data: Array, is_sideways: bool) -> Array:
    """A polyline in pixels, through the pool's cell or else the likeliest. A second round asks with the trace."""
    line = seen.map("line") * is_data
    cells = np.argwhere(line > FAINTEST)[:, ::-1]
    start = pool[0] if len(pool) == 1 else None
    path = pool
    for _ in range(2):
        own = np.zeros_like(line)
        own[cells[:, 1], cells[:, 0]] = seen.same(pool, cells, "line")
        own *= line
        if start is None:
            start = np.array(np.unravel_index(cv2.blur(own, (7, 7)).argmax(), own.shape)[::-1])
        gain = np.where(own > EVEN, 1.5 * (own - EVEN), own / EVEN - 1)
        gain = np.maximum(gain, np.where(line > 0.5, -COVERED_COST, -1))
        path = _path_through(gain.T, start[::-1])[:, ::-1] if is_sideways else _path_through(gain, start)
        pool = np.vstack([pool, path[own[path[:, 1], path[:, 0]] > 0.5]])
    return STRIDE * (path + 0.5)


def _path_through(gain: Array, start: Array) -> Array:
    column, row = start
    left, right = _best_path(gain[:, column::-1], row), _best_path(gain[:, column:], row)
    rows = left[::-1] + right[1:]
    return np.column_stack([np.arange(len(rows)) + column - len(left) + 1, rows])


def _best_path(gain: Array, row: int) -> list[int]:
    """The rows of the path of most gain from `row` of the first column, which may run up or down between columns."""
    indices = np.arange(len(gain))
    score, best, end = np.where(indices == row, 0, -1e9), 0, (0, row)
    sources: list[Array] = []
    for column in range(1, gain.shape[1]):
        beside = np.maximum(gain[:, column], gain[:, column - 1])
        climb = 0.7 * np.minimum(beside, 0) + 0.15 * np.maximum(gain[:, column], 0) - CLIMB_COST
        down, above = _best_runs(score, climb)
        up, below = (each[::-1] for each in _best_runs(score[::-1], climb[::-1]))
        sources.append(np.where(up > down, indices[-1] - below, above))
        score = np.maximum(up, down) + gain[:, column]
        if score.max() > best:
            best, end = score.max(), (column, int(score.argmax()))
        if score.max() < best - MOST_LOSS:
            break
    path = [end[1]]
    for source in reversed(sources[: end[0]]):
        path.append(int(source[path[-1]]))
    return path[::-1]


def _best_runs(score: Array, climb: Array) -> tuple[Array, Array]:
    """For each row, the best score after a run down to it, and the row where that run starts."""
    climbed = np.cumsum(climb)
    best = np.maximum.accumulate(score - climbed)
    return best + climbed, np.maximum.accumulate(np.where(score - climbed == best, np.arange(len(score)), 0))

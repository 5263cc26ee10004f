"""Cuts batches of patches, two from each chart, from a pool of scenes that is renewed as training goes."""

from collections import deque
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from model.outputs import STRIDE
from model.recogniser.questions import Questions, questions_about
from model.recogniser.supply import Example, example
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box
from model.scenes.truth import positions_of

PATCH = 160
CHARTS_PER_BATCH = 5
POOL_SIZE = 120
# How often a chart's second patch is on its legend, if it has one.
LEGEND_SHARE = 0.3
MARKER_SAMPLES, LINE_SAMPLES, TEXT_SAMPLES = 320, 384, 64


@dataclass(frozen=True)
class Samples:
    """Places of one kind: their records from the truth, and their cells (patch, row, column)."""

    records: Array
    cells: Array


@dataclass(frozen=True)
class Batch:
    images: Array
    maps: Array
    # Patches by MAPS: whether the map may count in the loss.
    known: Array
    markers: Samples
    lines: Samples
    texts: Samples
    # One for each chart.
    questions: list[Questions]


class Batches:
    """A batch depends only on the seed and the step, so a resumed run sees what an unbroken one would."""

    def __init__(self, seed: int, step: int, charts: Path) -> None:
        self._seed, self._step, self._charts = seed, step, charts
        self._pool = deque((example(seed, step + index, charts) for index in range(POOL_SIZE)), POOL_SIZE)

    def take(self) -> Batch:
        chance = Chance(f"batch {self._seed} {self._step}")
        charts = chance.sample(list(self._pool), CHARTS_PER_BATCH)
        self._pool.append(example(self._seed, self._step + POOL_SIZE, self._charts))
        self._step += 1
        patches: list[tuple[Example, Box]] = []
        images: list[Array] = []
        questions: list[Questions] = []
        for chart in charts:
            is_on_legend = len(chart.key_places) and chance.maybe(LEGEND_SHARE)
            foci = (chart.data_places, chart.key_places if is_on_legend else chart.data_places)
            boxes = [_choose_patch(chart, places, chance) for places in foci]
            questions.append(questions_about(chart.marks, chart.targets.maps, boxes, len(patches), chance))
            patches += [(chart, box) for box in boxes]
            # Swapping the colour channels makes a scene new each time it is used.
            channels = chance.sample(range(3), 3)
            images += [_cut(chart.image, box, 1)[..., channels] for box in boxes]
        return Batch(
            images=np.stack(images),
            maps=np.stack([_cut(chart.targets.maps, box, STRIDE) for chart, box in patches]),
            known=np.stack([chart.known for chart, _ in patches]),
            markers=_sample([(chart.targets.markers, box) for chart, box in patches], MARKER_SAMPLES, chance),
            lines=_sample([(chart.targets.lines, box) for chart, box in patches], LINE_SAMPLES, chance),
            texts=_sample([(chart.targets.texts, box) for chart, box in patches], TEXT_SAMPLES, chance),
            questions=questions,
        )


def _choose_patch(chart: Example, places: Array, chance: Chance) -> Box:
    """Mostly near one of the places, since much of a chart is blank."""
    height, width = chart.image.shape[:2]
    x, y = chance.uniform(0, width), chance.uniform(0, height)
    if len(places) and chance.maybe(0.76):
        x, y = places[chance.randrange(len(places))] + PATCH * chance.uniforms(2, -0.35, 0.35)
    left, top = (
        STRIDE * int(min(max(at - PATCH / 2, 0), side - PATCH) / STRIDE) for at, side in ((x, width), (y, height))
    )
    return Box(left, top, left + PATCH, top + PATCH)


def _cut(array: Array, box: Box, stride: int) -> Array:
    left, top = int(box.left) // stride, int(box.top) // stride
    return array[top : top + PATCH // stride, left : left + PATCH // stride]


def _sample(sources: list[tuple[Array, Box]], count: int, chance: Chance) -> Samples:
    """Exactly `count` samples, unless there is none. Crowded patches give no more than twice their share."""
    parts: list[Array] = []
    for records, box in sources:
        inside = records[box.grown(-STRIDE).holds(positions_of(records))]
        part = inside[chance.arrays.permutation(len(inside))[: 2 * count // len(sources)]]
        part["x"] -= box.left
        part["y"] -= box.top
        parts.append(part)
    patches = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    chosen = np.resize(chance.arrays.permutation(len(patches)), count if len(patches) else 0)
    records, patches = np.concatenate(parts)[chosen], patches[chosen]
    # A peak or a ridge may be found one cell off, so the neighbours must give the same answer.
    jitter = chance.arrays.uniform(-0.6, 0.6, (len(records), 2)) * STRIDE
    columns, rows = ((positions_of(records) + jitter) // STRIDE).astype(int).T
    return Samples(records, np.column_stack([patches, rows, columns]))

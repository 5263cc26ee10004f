"""Cuts batches of patches from a pool of scenes that is renewed as training goes."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from model.outputs import MAPS, STRIDE
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box
from model.scenes.scene import Scene, draw_scene
from model.scenes.truth import positions_of

PATCH = 160
PATCHES_PER_BATCH = 10
POOL_SIZE = 200
# Fixed counts keep the shapes of tensors fixed, for which the convolutions are compiled once.
MARKER_SAMPLES, LINE_SAMPLES, TEXT_SAMPLES = 320, 384, 64
FOCUS_MAPS = [MAPS.index(name) for name in ("marker", "line", "whisker_end", "bar_end", "fill_edge")]


@dataclass(frozen=True)
class Samples:
    """Places of one kind: their records from the truth, and their cells (patch, row, column)."""

    records: Array
    cells: Array


@dataclass(frozen=True)
class Batch:
    images: Array
    maps: Array
    markers: Samples
    lines: Samples
    texts: Samples


class Batches:
    """A batch depends only on the seed and the step, so a resumed run sees what an unbroken one would."""

    def __init__(self, seed: int, step: int) -> None:
        self._seed, self._step = seed, step
        self._pool = deque((self._scene(step + index) for index in range(POOL_SIZE)), POOL_SIZE)

    def _scene(self, number: int) -> Scene:
        return draw_scene(f"training {self._seed} {number}")

    def take(self) -> Batch:
        chance = Chance(f"batch {self._seed} {self._step}")
        scenes = chance.sample(list(self._pool), PATCHES_PER_BATCH)
        self._pool.append(self._scene(self._step + POOL_SIZE))
        self._step += 1
        patches = [(scene, _choose_patch(scene, chance)) for scene in scenes]
        # Swapping the colour channels makes a scene new each time it is used.
        images = [_cut(scene.image, box, 1)[..., chance.sample(range(3), 3)] for scene, box in patches]
        return Batch(
            images=np.stack(images),
            maps=np.stack([_cut(scene.targets.maps, box, STRIDE) for scene, box in patches]),
            markers=_sample([(scene.targets.markers, box) for scene, box in patches], MARKER_SAMPLES, chance),
            lines=_sample([(scene.targets.lines, box) for scene, box in patches], LINE_SAMPLES, chance),
            texts=_sample([(scene.targets.texts, box) for scene, box in patches], TEXT_SAMPLES, chance),
        )


def _choose_patch(scene: Scene, chance: Chance) -> Box:
    """Mostly near data, since much of a chart is blank."""
    height, width = scene.image.shape[:2]
    rows, columns, _ = np.nonzero(scene.targets.maps[::2, ::2, FOCUS_MAPS] > 128)
    x, y = chance.uniform(0, width), chance.uniform(0, height)
    if len(rows) and chance.maybe(0.78):
        index = chance.randrange(len(rows))
        x, y = (2 * STRIDE * cells[index] + PATCH * chance.uniform(-0.35, 0.35) for cells in (columns, rows))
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

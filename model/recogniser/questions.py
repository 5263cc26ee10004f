"""The truth of "is this that series?". Marks that look alike are one series, and a cell may be of several."""

from dataclasses import dataclass

import numpy as np

from model.outputs import KINDS, LAYER_COUNT, MAPS, STRIDE
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box
from model.scenes.truth import LINE_SAMPLE_SPACING, Targets, positions_of

LINE, MARKER, BAR = range(len(KINDS))
# A mark is a turned rectangle: a piece of a line's middle, the core of a marker, or a bar.
MARK_FIELDS = np.dtype([(name, "f4") for name in ("x", "y", "angle", "length", "breadth", "kind", "style")])
MARKER_CORE = 0.2
# In pixels from a mark: a cell is of it up to the first, and is not from the second.
NEAR, FAR = 2, 3.5
CELLS_PER_PATCH, MOST_STYLES = 72, 8
KEY_MAP = MAPS.index("legend_key")
BAR_MAPS = [MAPS.index(name) for name in ("bar", "bar_end", "legend_key")]


@dataclass(frozen=True)
class Questions:
    """Cells in the patches of one chart, and queries that are pooled from them."""

    # Patch, row and column.
    cells: Array
    kinds: Array
    # Cells by layers.
    layers: Array
    query_kinds: Array
    # Queries by cells: the weights that pool each query, and its answers.
    pools: Array
    same: Array


def marks_of(targets: Targets) -> Array:
    lines, markers, bars = targets.all_lines, targets.all_markers, targets.bars
    core = MARKER_CORE * markers["size"]
    parts: list[Array] = []
    for kind, records, form in (
        (LINE, lines, (lines["angle"], LINE_SAMPLE_SPACING, 0)),
        (MARKER, markers, (0, core, core)),
        (BAR, bars, (bars["angle"], bars["width"], bars["height"])),
    ):
        part = np.zeros(len(records), MARK_FIELDS)
        for name, values in zip(
            MARK_FIELDS.names, (records["x"], records["y"], *form, kind, records["style"]), strict=True
        ):
            part[name] = values
        parts.append(part)
    return np.concatenate(parts)


def nearness(places: Array, marks: Array) -> Array:
    """Places by marks, from 0 to 1."""
    dx, dy = places[:, :1] - marks["x"], places[:, 1:] - marks["y"]
    cosine, sine = np.cos(marks["angle"]), np.sin(marks["angle"])
    along = np.maximum(np.abs(dx * cosine + dy * sine) - marks["length"] / 2, 0)
    across = np.maximum(np.abs(dy * cosine - dx * sine) - marks["breadth"] / 2, 0)
    return np.clip((FAR - np.sqrt(along**2 + across**2)) / (FAR - NEAR), 0, 1)


def layers_at(near: Array, marks: Array) -> Array:
    """Places by layers. A line is wholly in the nearest layer, and fades from the next as it turns away."""
    turns = (marks["angle"][:, None] * LAYER_COUNT / np.pi - np.arange(LAYER_COUNT)) % LAYER_COUNT
    shares = np.clip(2 - 2 * np.minimum(turns, LAYER_COUNT - turns), 0, 1)
    places, chosen = np.nonzero(near * (marks["kind"] == LINE))
    layers = np.zeros((len(near), LAYER_COUNT), np.float32)
    np.maximum.at(layers, places, near[places, chosen, None] * shares[chosen])
    return layers


def _choose_cells(marks: Array, maps: Array, box: Box, chance: Chance) -> tuple[Array, Array]:
    """Columns and rows within the box, and the mark that each is on. Each style gets a like share."""
    if not len(marks):
        return np.zeros((0, 2), int), marks
    _, style_of, counts = np.unique(marks["style"], return_inverse=True, return_counts=True)
    # A lone marker has only a few cells to give.
    odds = np.where(marks["kind"] == BAR, 1 / counts[style_of], 1 / (counts[style_of] + 2))
    chosen = marks[chance.arrays.choice(len(marks), 2 * CELLS_PER_PATCH, p=odds / odds.sum())]
    along, across = (chosen[side] * chance.uniforms(len(chosen), -0.5, 0.5) for side in ("length", "breadth"))
    offsets = (along + 1j * across) * np.exp(1j * chosen["angle"])
    # A peak or a ridge may be found a little off.
    jitter = chance.arrays.uniform(-0.4, 0.4, (len(chosen), 2)) * STRIDE
    places = positions_of(chosen) + np.column_stack([offsets.real, offsets.imag]) + jitter
    cells, chosen = (places[box.holds(places)] // STRIDE).astype(int), chosen[box.holds(places)]
    # A legend may hide part of a bar.
    shows = (chosen["kind"] != BAR) | maps[cells[:, 1], cells[:, 0]][:, BAR_MAPS].any(axis=1)
    return cells[shows][:CELLS_PER_PATCH], chosen[shows][:CELLS_PER_PATCH]


def _pools(own: Array, is_clear: Array, is_key: Array, patches: Array, chance: Chance) -> list[Array]:
    """The cells of a series' legend key, of a click where it is clear of others, and of a trace in one patch."""
    data = own & ~is_key
    pools = [own & is_key]
    if len(clear := np.flatnonzero(data & is_clear)):
        pools.append(np.arange(len(own)) == chance.choice(clear.tolist()))
        pools.append(data & (patches == patches[chance.choice(clear.tolist())]))
    return [pool / pool.sum() for pool in pools if pool.any()]


def questions_about(marks: Array, maps: Array, boxes: list[Box], first_patch: int, chance: Chance) -> Questions:
    cells: list[Array] = []
    owners: list[Array] = []
    layers: list[Array] = []
    keys: list[Array] = []
    styles, members = np.unique(marks["style"]), list[Array]()
    for patch, box in enumerate(boxes, first_patch):
        apart = np.abs(positions_of(marks) - ((box.left + box.right) / 2, (box.top + box.bottom) / 2))
        local = marks[
            (apart < (box.width + np.column_stack([marks["length"], marks["breadth"]])) / 2 + FAR).all(axis=1)
        ]
        chosen, owner = _choose_cells(local, maps, box, chance)
        near = nearness(np.float32(STRIDE * (chosen + 0.5)), local) * (owner["kind"][:, None] == local["kind"])
        member = np.zeros((len(styles), len(chosen)), np.float32)
        for style in np.unique(local["style"]):
            member[np.searchsorted(styles, style)] = near[:, local["style"] == style].max(axis=1)
        in_patch = chosen - (int(box.left) // STRIDE, int(box.top) // STRIDE)
        cells.append(np.column_stack([np.full(len(chosen), patch), in_patch[:, ::-1]]))
        owners.append(owner)
        members.append(member)
        layers.append(layers_at(near, local))
        keys.append(maps[chosen[:, 1], chosen[:, 0], KEY_MAP] > 127)
    all_cells, owner, member, is_key = (*map(np.concatenate, (cells, owners)), np.hstack(members), np.concatenate(keys))
    is_clear, kinds = member.sum(axis=0) < 1.2, owner["kind"].astype(int)
    asked = [
        (style, pool)
        for style in chance.arrays.permutation(np.unique(owner["style"]))[:MOST_STYLES]
        for pool in _pools(owner["style"] == style, is_clear, is_key, all_cells[:, 0], chance)
    ]
    return Questions(
        cells=all_cells,
        kinds=kinds,
        layers=np.concatenate(layers),
        query_kinds=np.array([kinds[pool.argmax()] for _, pool in asked], int),
        pools=np.array([pool for _, pool in asked]).reshape(len(asked), len(kinds)),
        same=member[np.searchsorted(styles, [style for style, _ in asked])],
    )

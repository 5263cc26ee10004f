"""Measures exported weights on scenes that no training draws: python3 -m model.evaluate"""

import argparse
from collections import defaultdict
from pathlib import Path

import cv2
import numpy as np
import torch

from model.losses import SAME_STYLE_COSINE
from model.network import Recogniser
from model.outputs import MAPS, STRIDE, UNIT_LINE_WIDTH, UNIT_MARKER_SIZE, UNIT_TEXT_SIZE, channels_of
from model.scenes.geometry import Array
from model.scenes.scene import draw_scene
from model.scenes.truth import Targets, positions_of
from model.weights import committed_weights, read_onnx

PEAK_MAPS = ("marker", "tick", "whisker_end", "censor_mark")
THRESHOLD = 0.5
NEIGHBOURS = np.ones((3, 3), np.uint8)

# For each measure, its value for every cell, sample or pair.
Results = defaultdict[str, list[Array]]


def peaks_of(likelihoods: Array, threshold: float) -> Array:
    return (likelihoods >= threshold) & (likelihoods == cv2.dilate(likelihoods, NEIGHBOURS))


def _compare_maps(maps: Array, targets: Targets, results: Results) -> None:
    """A cell counts as matched when the other side has one within a cell of it."""
    for index, name in enumerate(MAPS):
        given, wanted = maps[..., index].copy(), targets.maps[..., index]
        if name in PEAK_MAPS:
            found, true = peaks_of(given, THRESHOLD), wanted == 255
        else:
            found, true = given >= THRESHOLD, wanted >= 128
        results[f"{name}: recall"].append(cv2.dilate(found.astype(np.uint8), NEIGHBOURS)[true])
        results[f"{name}: precision"].append(cv2.dilate(true.astype(np.uint8), NEIGHBOURS)[found])


def _at(attributes: Array, records: Array, name: str) -> Array:
    columns, rows = (positions_of(records) // STRIDE).astype(int).T
    return attributes[rows, columns, channels_of(name)]


def _compare_styles(styles: Array, records: Array, kind: str, results: Results) -> None:
    directions = styles / np.linalg.norm(styles, axis=1, keepdims=True)
    first, second = np.triu_indices(len(records), 1)
    seems_same = (directions @ directions.T)[first, second] > SAME_STYLE_COSINE
    is_same = records["style"][first] == records["style"][second]
    # By scene, since the pairs of a few crowded scenes would outnumber all others.
    for name, verdicts in (("one style, joined", seems_same[is_same]), ("two styles, parted", ~seems_same[~is_same])):
        results[f"{kind} pairs of {name}"].append(verdicts.mean(keepdims=True) if len(verdicts) else np.zeros(0))


def _compare_attributes(attributes: Array, targets: Targets, results: Results) -> None:
    markers, lines, texts = targets.markers, targets.lines, targets.texts
    centres = STRIDE * (positions_of(markers) // STRIDE + 0.5 + _at(attributes, markers, "marker_offset"))
    results["marker centre: median error, px"].append(np.hypot(*(centres - positions_of(markers)).T))
    results["marker shape: right"].append(_at(attributes, markers, "marker_shape").argmax(axis=1) == markers["shape"])
    results["marker open: right"].append((_at(attributes, markers, "marker_open")[:, 0] > 0) == markers["is_open"])
    results["line dashed: right"].append((_at(attributes, lines, "line_dashed")[:, 0] > 0) == lines["is_dashed"])
    turns = (_at(attributes, lines, "line_direction") @ np.array([1, 1j])) * np.exp(-2j * lines["angle"])
    results["line direction: median error, degrees"].append(np.abs(np.angle(turns, deg=True)) / 2)
    for name, records, sizes in (
        ("marker_size", markers, markers["size"] / UNIT_MARKER_SIZE),
        ("line_width", lines, lines["width"] / UNIT_LINE_WIDTH),
        ("text_size", texts, texts["size"] / UNIT_TEXT_SIZE),
    ):
        results[f"{name}: median error, share"].append(np.abs(np.exp(_at(attributes, records, name)[:, 0]) / sizes - 1))
    _compare_styles(_at(attributes, markers, "marker_style"), markers, "marker", results)
    _compare_styles(_at(attributes, lines, "line_style"), lines, "line", results)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--weights", type=Path, default=committed_weights("recogniser"))
    parser.add_argument("--scenes", type=int, default=400)
    options = parser.parse_args()
    torch.set_num_threads(1)
    network = Recogniser().eval()
    read_onnx(options.weights, network)
    results: Results = defaultdict(list)
    for index in range(options.scenes):
        scene = draw_scene(f"held out {index}")
        with torch.no_grad():
            outputs = network(torch.from_numpy(scene.image)[None].permute(0, 3, 1, 2) / 255)
        maps, attributes = (output[0].permute(1, 2, 0).numpy() for output in outputs)
        _compare_maps(maps, scene.targets, results)
        _compare_attributes(attributes, scene.targets, results)
    for name, parts in results.items():
        values = np.concatenate(parts)
        print(f"{name:44} {np.median(values) if 'median' in name else values.mean():6.3f}  of {len(values)}")


if __name__ == "__main__":
    main()

"""How far the network's answers for a batch are from the truth."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from model.outputs import MAPS, STRIDE, UNIT_LINE_WIDTH, UNIT_MARKER_SIZE, UNIT_TEXT_SIZE, channels_of
from model.recogniser.batches import Batch, Batches, Samples
from model.recogniser.network import Head, Recogniser
from model.recogniser.questions import LINE, Questions
from model.scenes.geometry import Array
from model.scenes.truth import positions_of

# Higher for maps that cover few cells, and for those that matter most.
MAP_WEIGHTS = {
    "marker": 170,
    "line": 38,
    "text": 10,
    "frame": 10,
    "tick": 35,
    "grid": 6,
    "whisker": 18,
    "whisker_end": 90,
    "bar": 4,
    "bar_end": 42,
    "bar_side": 8,
    "fill": 2,
    "fill_edge": 16,
    "censor_mark": 80,
    "legend_key": 8,
    "annotation": 12,
    "picture": 3,
}
# Any more, and the maps keep the attributes from being learnt.
MAPS_SHARE = 0.22
IDENTITY_WEIGHT, LAYERS_WEIGHT = 2.5, 1.5
# A floor under the count of answers keeps a handful from steering a whole step.
FEWEST_ANSWERS = 200


class RecogniserLessons:
    def __init__(self, network: Recogniser, seed: int, step: int, charts: Path) -> None:
        self._network, self.batches = network, Batches(seed, step, charts)

    def losses(self, in_bfloat16: bool) -> dict[str, Tensor]:
        return _losses_of(self._network, self.batches.take(), in_bfloat16)


def _losses_of(network: Recogniser, batch: Batch, in_bfloat16: bool) -> dict[str, Tensor]:
    groups = [each.cells for each in (batch.markers, batch.lines, batch.texts, *batch.questions)]
    images, cells = torch.from_numpy(batch.images).permute(0, 3, 1, 2) / 255, torch.from_numpy(np.concatenate(groups))
    with torch.autocast("cpu", enabled=in_bfloat16):
        logits, *at_cells = network.trunk.sparse(images, cells)
    attributes, layers, features = (each.float().split([len(group) for group in groups]) for each in at_cells)
    at_markers, at_lines, at_texts = attributes[:3]
    losses = {
        "maps": _map_loss(logits.permute(0, 2, 3, 1).float(), batch),
        "identity": IDENTITY_WEIGHT * _identity_loss(network.head, features[3:], batch.questions),
        "layers": LAYERS_WEIGHT * _layers_loss(torch.cat(layers[3:]), batch.questions),
    }
    if len(at_markers):
        losses |= _marker_losses(at_markers, batch.markers)
    if len(at_lines):
        losses |= _line_losses(at_lines, batch.lines)
    if len(at_texts):
        losses |= _text_losses(at_texts, batch.texts)
    return losses


class _WeightedCrossEntropy(torch.autograd.Function):
    """Cross entropy with its gradient written out, which takes a fraction of the passes over memory."""

    @staticmethod
    def forward(
        context: torch.autograd.function.FunctionCtx, logits: Tensor, targets: Tensor, weights: Tensor
    ) -> Tensor:
        likelihoods = torch.sigmoid(logits)
        errors = (likelihoods - targets).mul_(weights)
        context.save_for_backward(errors)
        # softplus(x) = max(x, 0) - log(max(p, 1 - p))
        entropy = likelihoods.sub_(0.5).abs_().add_(0.5).log_().neg_().add_(logits.clamp(min=0))
        return entropy.addcmul_(logits, targets, value=-1).mul_(weights).sum()

    @staticmethod
    def backward(context: torch.autograd.function.FunctionCtx, gradient: Tensor) -> tuple[Tensor, None, None]:
        return context.saved_tensors[0] * gradient, None, None


def _map_loss(logits: Tensor, batch: Batch) -> Tensor:
    targets = torch.from_numpy(batch.maps) / 255
    weights = _tensor(batch.known * [MAP_WEIGHTS[name] for name in MAPS]) * (MAPS_SHARE / logits[..., 0].numel())
    # A miss counts double, since later stages can drop a false candidate but cannot make up a lost one.
    return _WeightedCrossEntropy.apply(logits, targets, (1 + targets).mul_(weights[:, None, None]))


def _identity_loss(head: Head, features: list[Tensor], charts: list[Questions]) -> Tensor:
    """Each query is answered at the cells of its own kind, in all the patches of its chart."""
    surprises: list[Tensor] = []
    for own, questions in zip(features, charts, strict=True):
        asked, cells = np.nonzero(questions.query_kinds[:, None] == questions.kinds)
        logits = head.logits((_tensor(questions.pools) @ own)[asked], own[cells])
        answers = logits[np.arange(len(cells)), questions.kinds[cells]]
        wanted = _tensor(questions.same[asked, cells])
        surprises.append(functional.binary_cross_entropy_with_logits(answers, wanted, reduction="none"))
    return torch.cat(surprises).sum() / max(sum(len(each) for each in surprises), 10 * FEWEST_ANSWERS)


def _layers_loss(logits: Tensor, charts: list[Questions]) -> Tensor:
    is_line = np.concatenate([questions.kinds == LINE for questions in charts])
    wanted = _tensor(np.concatenate([questions.layers for questions in charts])[is_line])
    surprises = functional.binary_cross_entropy_with_logits(logits[is_line], wanted, reduction="none")
    return surprises.mean(1).sum() / max(len(wanted), FEWEST_ANSWERS)


def _marker_losses(answers: Tensor, markers: Samples) -> dict[str, Tensor]:
    records = markers.records
    offsets = positions_of(records) / STRIDE - (markers.cells[:, :0:-1] + 0.5)
    return {
        "marker_offset": 0.4 * _distance(answers, "marker_offset", offsets),
        "marker_size": 0.5 * _distance(answers, "marker_size", np.log(records["size"] / UNIT_MARKER_SIZE)),
        "marker_shape": 0.55 * _confusion(answers, "marker_shape", records["shape"]),
        "marker_open": 0.3 * _surprise(answers, "marker_open", records["is_open"]),
    }


def _line_losses(answers: Tensor, lines: Samples) -> dict[str, Tensor]:
    records = lines.records
    # The angle is doubled because a line has no forwards.
    directions = np.column_stack([np.cos(2 * records["angle"]), np.sin(2 * records["angle"])])
    return {
        "line_direction": 0.6 * _distance(answers, "line_direction", directions),
        "line_width": 0.5 * _distance(answers, "line_width", np.log(records["width"] / UNIT_LINE_WIDTH)),
        "line_dashed": 0.2 * _surprise(answers, "line_dashed", records["is_dashed"]),
    }


def _text_losses(answers: Tensor, texts: Samples) -> dict[str, Tensor]:
    records = texts.records
    directions = np.column_stack([np.cos(records["angle"]), np.sin(records["angle"])])
    return {
        "text_size": 0.4 * _distance(answers, "text_size", np.log(records["size"] / UNIT_TEXT_SIZE)),
        "text_direction": 0.25 * _distance(answers, "text_direction", directions),
        "text_role": 0.15 * _confusion(answers, "text_role", records["role"]),
    }


def _tensor(values: Array) -> Tensor:
    return torch.from_numpy(np.ascontiguousarray(values, np.float32))


def _distance(answers: Tensor, attribute: str, wanted: Array) -> Tensor:
    given = answers[:, channels_of(attribute)]
    return functional.smooth_l1_loss(given, _tensor(wanted).view_as(given), beta=0.1)


def _confusion(answers: Tensor, attribute: str, wanted: Array) -> Tensor:
    return functional.cross_entropy(answers[:, channels_of(attribute)], _tensor(wanted).long())


def _surprise(answers: Tensor, attribute: str, wanted: Array) -> Tensor:
    return functional.binary_cross_entropy_with_logits(answers[:, channels_of(attribute)][:, 0], _tensor(wanted))

"""How far the network's answers for a batch are from the truth."""

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from model.batches import Batch, Batches, Samples
from model.network import Recogniser
from model.outputs import MAPS, STRIDE, UNIT_LINE_WIDTH, UNIT_MARKER_SIZE, UNIT_TEXT_SIZE, channels_of
from model.scenes.geometry import Array
from model.scenes.truth import positions_of

# Higher for maps that cover few cells, and for those that matter most.
MAP_WEIGHTS = {
    "marker": 170,
    "line": 38,
    "text": 6,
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
}
# Any more, and the maps keep the attributes from being learnt.
MAPS_SHARE = 0.22
# Styles are the same where their cosine is above this, with this steepness of the odds.
SAME_STYLE_COSINE, STYLE_STEEPNESS = 0.7, 12


class RecogniserLessons:
    def __init__(self, network: Recogniser, seed: int, step: int) -> None:
        self._network, self._batches = network, Batches(seed, step)

    def losses(self, in_bfloat16: bool) -> dict[str, Tensor]:
        return _losses_of(self._network, self._batches.take(), in_bfloat16)


def _losses_of(network: Recogniser, batch: Batch, in_bfloat16: bool) -> dict[str, Tensor]:
    kinds = (batch.markers, batch.lines, batch.texts)
    cells = torch.from_numpy(np.concatenate([samples.cells for samples in kinds]))
    with torch.autocast("cpu", enabled=in_bfloat16):
        logits, attributes = network.sparse(torch.from_numpy(batch.images).permute(0, 3, 1, 2) / 255, cells)
    at_markers, at_lines, at_texts = attributes.float().split([len(samples.cells) for samples in kinds])
    losses = {"maps": _map_loss(logits.permute(0, 2, 3, 1).float(), torch.from_numpy(batch.maps) / 255)}
    if len(at_markers):
        losses |= _marker_losses(at_markers, batch.markers)
    if len(at_lines):
        losses |= _line_losses(at_lines, batch.lines)
    if len(at_texts):
        losses["text_size"] = 0.4 * _distance(
            at_texts, "text_size", np.log(batch.texts.records["size"] / UNIT_TEXT_SIZE)
        )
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


def _map_loss(logits: Tensor, targets: Tensor) -> Tensor:
    weights = torch.tensor([MAP_WEIGHTS[name] for name in MAPS]) * (MAPS_SHARE / logits[..., 0].numel())
    # A miss counts double, since later stages can drop a false candidate but cannot make up a lost one.
    return _WeightedCrossEntropy.apply(logits, targets, (1 + targets).mul_(weights))


def _marker_losses(answers: Tensor, markers: Samples) -> dict[str, Tensor]:
    records = markers.records
    offsets = positions_of(records) / STRIDE - (markers.cells[:, :0:-1] + 0.5)
    shapes = _tensor(records["shape"]).long()
    return {
        "marker_offset": 0.4 * _distance(answers, "marker_offset", offsets),
        "marker_size": 0.5 * _distance(answers, "marker_size", np.log(records["size"] / UNIT_MARKER_SIZE)),
        "marker_shape": 0.55 * functional.cross_entropy(answers[:, channels_of("marker_shape")], shapes),
        "marker_open": 0.3 * _surprise(answers, "marker_open", records["is_open"]),
        "marker_style": 1.0 * _style_loss(answers[:, channels_of("marker_style")], markers),
    }


def _line_losses(answers: Tensor, lines: Samples) -> dict[str, Tensor]:
    records = lines.records
    # The angle is doubled because a line has no forwards.
    directions = np.column_stack([np.cos(2 * records["angle"]), np.sin(2 * records["angle"])])
    return {
        "line_direction": 0.6 * _distance(answers, "line_direction", directions),
        "line_width": 0.3 * _distance(answers, "line_width", np.log(records["width"] / UNIT_LINE_WIDTH)),
        "line_dashed": 0.2 * _surprise(answers, "line_dashed", records["is_dashed"]),
        "line_style": 0.5 * _style_loss(answers[:, channels_of("line_style")], lines),
    }


def _tensor(values: Array) -> Tensor:
    return torch.from_numpy(np.ascontiguousarray(values, np.float32))


def _distance(answers: Tensor, attribute: str, wanted: Array) -> Tensor:
    given = answers[:, channels_of(attribute)]
    return functional.smooth_l1_loss(given, _tensor(wanted).view_as(given), beta=0.1)


def _surprise(answers: Tensor, attribute: str, wanted: Array) -> Tensor:
    return functional.binary_cross_entropy_with_logits(answers[:, channels_of(attribute)][:, 0], _tensor(wanted))


def _style_loss(styles: Tensor, samples: Samples) -> Tensor:
    """Within a patch, draws the samples of one style together and pushes the others apart, weighing both alike."""
    in_one_patch = np.triu(samples.cells[:, :1] == samples.cells[:, 0], 1)
    is_same = samples.records["style"][:, None] == samples.records["style"]
    # A floor under the counts keeps a handful of pairs from steering a whole step.
    weights = sum(pairs / max(pairs.sum(), 1000) for pairs in (in_one_patch & is_same, in_one_patch & ~is_same))
    directions = functional.normalize(styles, dim=1)
    odds = STYLE_STEEPNESS * (directions @ directions.T - SAME_STYLE_COSINE)
    return _WeightedCrossEntropy.apply(odds, _tensor(is_same), _tensor(np.asarray(weights) / 2))

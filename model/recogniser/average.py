"""A running mean of the weights. It does what a fall of the rate would, so a run can be exported at any step."""

import copy

import torch
from torch import Tensor, nn

from model.recogniser.batches import Batches
from model.recogniser.network import Recogniser

# The weights join the mean so often, and count for this share of it.
STEPS_PER_SAMPLE, SHARE = 20, 1 / 75
# Of about 30 patches each.
BATCHES_FOR_STATISTICS = 8


class Average:
    def __init__(self, network: Recogniser) -> None:
        self._network, self._mean = network, copy.deepcopy(network)

    def update(self, step: int) -> None:
        if step % STEPS_PER_SAMPLE == 0:
            for mean, weights in zip(self._mean.parameters(), self._network.parameters(), strict=True):
                mean.data.lerp_(weights.data, SHARE)

    def settled(self, batches: Batches) -> Recogniser:
        """The mean, with statistics of its own for batch normalisation."""
        network = copy.deepcopy(self._mean).train()
        for layer in network.modules():
            if isinstance(layer, nn.BatchNorm2d):
                layer.reset_running_stats()
                layer.momentum = None
        with torch.no_grad():
            for _ in range(BATCHES_FOR_STATISTICS):
                images = torch.cat([torch.from_numpy(batches.take().images) for _ in range(3)])
                network.trunk(images.permute(0, 3, 1, 2) / 255)
        return network.eval()

    def state_dict(self) -> dict[str, Tensor]:
        return self._mean.state_dict()

    def load_state_dict(self, state: dict[str, Tensor]) -> None:
        self._mean.load_state_dict(state)

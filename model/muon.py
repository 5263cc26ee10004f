"""The Muon optimiser (Keller Jordan and others, 2024): momentum whose matrices are made orthogonal before each step."""

from collections.abc import Iterable

import torch
from torch import Tensor

# The published coefficients of the quintic Newton-Schulz iteration.
LINEAR, CUBIC, QUINTIC = 3.4445, -4.7750, 2.0315
ITERATIONS = 5
MOMENTUM = 0.93


class Muon(torch.optim.Optimizer):
    """For the kernels of hidden convolutions only."""

    def __init__(self, kernels: Iterable[Tensor], lr: float, weight_decay: float, in_bfloat16: bool) -> None:
        super().__init__(kernels, {"lr": lr, "weight_decay": weight_decay})
        self._precision = torch.bfloat16 if in_bfloat16 else torch.float32

    @torch.no_grad()
    def step(self) -> None:
        for group in self.param_groups:
            for kernel in group["params"]:
                velocity = self.state[kernel].setdefault("velocity", torch.zeros_like(kernel))
                velocity.mul_(MOMENTUM).add_(kernel.grad)
                ahead = kernel.grad.add(velocity, alpha=MOMENTUM).permute(0, 2, 3, 1)
                update = _orthogonalised(ahead.reshape(len(kernel), -1).to(self._precision))
                kernel.mul_(1 - group["lr"] * group["weight_decay"])
                kernel.sub_(update.view(ahead.shape).permute(0, 3, 1, 2).float(), alpha=group["lr"])


def _orthogonalised(matrix: Tensor) -> Tensor:
    """Brings all singular values near 1. The matrix has no more rows than columns."""
    matrix = matrix / (matrix.float().norm() + 1e-7)
    for _ in range(ITERATIONS):
        gram = matrix @ matrix.T
        matrix = LINEAR * matrix + (CUBIC * gram + QUINTIC * (gram @ gram)) @ matrix
    return matrix

"""Fits the weights that decide which places belong to a series of markers: python -m model.members EXAMPLES.json"""

import argparse
import json
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from model.training import use_threads

WEIGHTS = Path(__file__).parents[1] / "src/vision/series/markers/members/weights.json"
WIDTHS = (32, 16)
STEPS, BATCH, RATE, DECAY = 12_000, 512, 0.006, 0.15
# Real figures differ from drawn ones, so no one input may be trusted too far.
NOISE = 0.2
HELD_OUT = 8


def fitted(inputs: Tensor, labels: Tensor, weights: Tensor) -> nn.Sequential:
    wide, narrow = WIDTHS
    network = nn.Sequential(
        nn.Linear(inputs.shape[1], wide), nn.ReLU(), nn.Linear(wide, narrow), nn.ReLU(), nn.Linear(narrow, 1)
    )
    optimiser = torch.optim.AdamW(network.parameters(), RATE, weight_decay=DECAY)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, RATE, total_steps=STEPS)
    spread = inputs.std(0)
    for rows in torch.multinomial(weights, STEPS * BATCH, replacement=True).view(STEPS, BATCH):
        noisy = inputs[rows] + NOISE * spread * torch.randn(BATCH, len(spread))
        optimiser.zero_grad()
        functional.binary_cross_entropy_with_logits(network(noisy)[:, 0], labels[rows]).backward()
        optimiser.step()
        schedule.step()
    return network


def rows_of(layer: nn.Linear) -> list[list[float]]:
    """Each is a bias, and then its weights."""
    return [[round(value, 3) for value in row] for row in torch.cat([layer.bias[:, None], layer.weight], 1).tolist()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", type=Path, help="as bench/gallery/member-examples.js writes them")
    examples = json.loads(parser.parse_args().examples.read_text())
    use_threads(1)
    torch.manual_seed(1)
    inputs = torch.tensor(examples["evidence"])
    labels, weights, charts = (torch.tensor(examples[name]).float() for name in ("labels", "weights", "charts"))
    is_held_out = charts % HELD_OUT == 0
    network = fitted(inputs, labels, weights * ~is_held_out)
    for name, answers in (
        ("as proposed", inputs[:, examples["inputs"].index("proposed")] > 0),
        ("as weighed", network(inputs)[:, 0] > 0),
    ):
        wrong = (weights * is_held_out * (answers != labels)).sum() / (weights * is_held_out * labels).sum()
        print(f"Markers that are missed or false on charts held out, {name}: {wrong:.1%}")
    layers = [rows_of(layer) for layer in network if isinstance(layer, nn.Linear)]
    WEIGHTS.write_text(json.dumps({"inputs": examples["inputs"], "layers": layers}, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()

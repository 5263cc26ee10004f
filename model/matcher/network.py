"""The matcher: sees patches at the size that makes one example marker MARKER_SIZE across, and finds its likes."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from model.network import Merge, Residual, convolution

PATCH, MARKER_SIZE = 40, 11
# For each cell of 2 by 2 pixels: the centre of a marker like the example, that of any marker, and the first's offset.
CHANNELS = ("alike", "any", "offset_x", "offset_y")
FINE, COARSE, CODE = 32, 48, 48
WINDOW_REACH, OVERLAYS = 7, 12


def _middle(features: Tensor, side: int, reach: int) -> Tensor:
    return features[:, :, side // 2 - reach : side // 2 + reach, side // 2 - reach : side // 2 + reach]


def _with_colour_distances(patches: Tensor) -> Tensor:
    """Adds how near each pixel is to its example's middle and to its strongest ink. Groups come first, then patches."""
    ink = 1 - patches
    example = ink[:, 0]
    face = _middle(example, PATCH, 2).mean(dim=(2, 3))[:, None, :, None, None]
    disc = _middle(example, PATCH, (MARKER_SIZE + 1) // 2).flatten(2)
    strongest = (disc * torch.softmax(6 * disc.sum(dim=1, keepdim=True), dim=2)).sum(dim=2)[:, None, :, None, None]
    # Ink that is thinned by blur keeps its proportions.
    hue, example_hue = (each / (each.sum(dim=2, keepdim=True) + 0.1) for each in (ink, strongest))
    distances = [(a - b).abs().sum(dim=2, keepdim=True) for a, b in ((ink, face), (ink, strongest), (hue, example_hue))]
    nearness = [torch.exp(-steepness * each) for steepness, each in zip((3, 3, 5), distances, strict=True)]
    return torch.cat([ink, *nearness], dim=2).flatten(0, 1)


def _windows() -> Tensor:
    """Four halves and the core of a marker are compared apart, since a line or a neighbour may spoil some."""
    y, x = torch.meshgrid(*[torch.arange(2 * WINDOW_REACH) - WINDOW_REACH + 0.5] * 2, indexing="ij")
    radius = torch.hypot(x, y)
    disc = (WINDOW_REACH + 0.5 - radius).clamp(0, 1)
    return torch.stack([*(disc * (half > 0) for half in (x, -x, y, -y)), (radius < 3.5).float()])


WINDOWS = _windows()


def _overlays(group: Tensor) -> Tensor:
    """For each cell, how well the example's pixels agree with those round it, in each window and on its own strokes."""
    ink = 1 - group.mean(dim=1, keepdim=True)
    ink = (ink + functional.avg_pool2d(ink, 3, 1, 1)) / 2
    example = _middle(ink[:1], PATCH, WINDOW_REACH)[0]
    weights = torch.cat([WINDOWS, (WINDOWS[0] + WINDOWS[1]) * example / (example.max() + 0.01)])
    kernels = torch.stack([weights, -2 * weights * example], dim=1)
    own = (weights * example**2).sum(dim=(1, 2))[:, None, None]
    squares = functional.conv2d(torch.cat([ink**2, ink], dim=1), kernels, padding=WINDOW_REACH) + own
    scale = weights.sum(dim=(1, 2))[:, None, None] * (example.max() ** 2 + 0.01)
    least = -functional.max_pool2d(-squares / (scale + 0.01), 3, 2)
    return torch.cat([torch.exp(-steepness * least.clamp(min=0)) for steepness in (10, 50)], dim=1)


class Hourglass(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.down = nn.Sequential(convolution(FINE, COARSE, stride=2), Residual(COARSE))
        self.up = Merge(COARSE, FINE)

    def forward(self, fine: Tensor) -> tuple[Tensor, Tensor]:
        coarse = self.down(fine)
        return self.up(coarse, fine), coarse


class Matcher(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.stem = nn.Sequential(convolution(6, FINE, size=4, stride=2), convolution(FINE, FINE))
        self.describe, self.decide = Hourglass(), Hourglass()
        self.encode = nn.Sequential(nn.Linear(4 * (FINE + COARSE), CODE), nn.ReLU(), nn.Linear(CODE, 3 * FINE))
        self.compare = convolution(2 * FINE + OVERLAYS, FINE, size=1)
        self.head = nn.Conv2d(FINE, len(CHANNELS), 1)
        nn.init.constant_(self.head.bias[:2], -4)

    def hidden_parameters(self) -> list[Tensor]:
        return [each for part in (self.stem, self.describe, self.compare, self.decide) for each in part.parameters()]

    def logits(self, patches: Tensor) -> Tensor:
        """`patches` are groups by patches by colours by rows by columns. The first of each group is its example."""
        count, cells = patches.shape[1], PATCH // 2
        inputs = _with_colour_distances(patches).contiguous(memory_format=torch.channels_last)
        fine, coarse = self.describe(self.stem(inputs))
        middles = [_middle(fine, cells, 1), _middle(coarse, cells // 2, 1)]
        examples = [
            each.reshape(-1, count, 4 * width)[:, 0] for each, width in zip(middles, (FINE, COARSE), strict=True)
        ]
        gain, shift, wanted = self.encode(torch.cat(examples, dim=1))[:, None, None].split(FINE, dim=3)
        wanted = wanted + examples[0].reshape(-1, 1, 1, FINE, 4).mean(dim=4)
        table = fine.permute(0, 2, 3, 1).reshape(-1, count, cells * cells, FINE)
        compared = torch.cat([table * (1 + gain) + shift, (table - wanted).abs()], dim=3)
        overlays = torch.cat([_overlays(patches[k]) for k in range(len(patches))]).permute(0, 2, 3, 1)
        evidence = torch.cat([compared.reshape(-1, cells, cells, 2 * FINE), 3 * overlays.to(compared.dtype)], dim=3)
        return self.head(self.decide(self.compare(evidence.permute(0, 3, 1, 2)))[0])

    def forward(self, patches: Tensor) -> Tensor:
        logits = self.logits(patches[None])
        return torch.cat([torch.sigmoid(logits[:, :2]), logits[:, 2:]], dim=1)

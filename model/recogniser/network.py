"""The trunk, a U-Net that answers at half the size of its input, and the head that compares its features."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from model.network import Merge, Residual, convolution
from model.outputs import ATTRIBUTE_COUNT, FEATURE_COUNT, KINDS, LAYER_COUNT, MAPS, STRIDE

# Channels at a half, a quarter, an eighth and a sixteenth of the input's size.
WIDTHS = (32, 64, 96, 128)
SIZE_MULTIPLE = 2 ** len(WIDTHS)
HIDDEN = 64
# In cells: a stroke's own ink, and that of a marker or a dash beside the cell.
INK_WINDOWS = (1, 5)
HEAD_WIDTHS = (64, 32)
LINE_MAP = MAPS.index("line")


class Trunk(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        half, quarter, eighth, sixteenth = WIDTHS
        self.encoder = nn.ModuleList(
            [
                nn.Sequential(convolution(3, half, size=4, stride=2), convolution(half, half)),
                nn.Sequential(convolution(half, quarter, stride=2), Residual(quarter)),
                nn.Sequential(convolution(quarter, eighth, stride=2), Residual(eighth), Residual(eighth)),
                nn.Sequential(convolution(eighth, sixteenth, stride=2), Residual(sixteenth), Residual(sixteenth, 2)),
            ]
        )
        self.decoder = nn.ModuleList([Merge(sixteenth, eighth), Merge(eighth, quarter), Merge(quarter, half)])
        self.map_head = nn.Conv2d(half, len(MAPS), 1)
        # Nearly every cell is nothing: starting there spares the first steps.
        nn.init.constant_(self.map_head.bias, -4)
        self.context = nn.Conv2d(quarter, HIDDEN, 1)
        self.detail = nn.Conv2d(2 * half, HIDDEN, 1, bias=False)
        self.colour = nn.Conv2d(6 * len(INK_WINDOWS), HIDDEN, 1, bias=False)
        self.attribute_head = nn.Conv2d(HIDDEN, ATTRIBUTE_COUNT, 1)
        self.layer_head = nn.Conv2d(HIDDEN, LAYER_COUNT, 1)
        self.feature_head = nn.Conv2d(HIDDEN, FEATURE_COUNT, 1)

    def _levels(self, image: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """The encoder's features at half size, and the decoder's at a quarter and at half size."""
        # Paper becomes zero, like the padding.
        features = 1 - image
        skips: list[Tensor] = []
        for stage in self.encoder:
            features = stage(features)
            skips.append(features)
        quarter = self.decoder[1](self.decoder[0](skips[3], skips[2]), skips[1])
        return skips[0], quarter, self.decoder[2](quarter, skips[0])

    def forward(self, image: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """The maps, the attributes, the layers and the features."""
        early, quarter, half = self._levels(image)
        context = functional.interpolate(self.context(quarter), scale_factor=2.0)
        hidden = torch.relu(context + self.detail(torch.cat([early, half], dim=1)) + self.colour(_ink_colours(image)))
        maps = torch.sigmoid(self.map_head(half))
        layers = maps[:, LINE_MAP : LINE_MAP + 1] * torch.sigmoid(self.layer_head(hidden))
        return maps, self.attribute_head(hidden), layers, torch.sigmoid(self.feature_head(hidden))

    def sparse(self, image: Tensor, cells: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """For training: the logits of the maps, and only at `cells` (image, row, column) the other three outputs.

        The layers are logits, given that there is a line.
        """
        early, quarter, half = self._levels(image)
        detail = _at_rows(self.detail, torch.cat([_gather(early, cells, 1), _gather(half, cells, 1)], dim=1))
        colour = _at_rows(self.colour, _gather(_ink_colours(image), cells, 1))
        hidden = torch.relu(_at_rows(self.context, _gather(quarter, cells, 2)) + detail + colour)
        heads = (self.attribute_head, self.layer_head, self.feature_head)
        attributes, layers, features = (_at_rows(head, hidden) for head in heads)
        return self.map_head(half), attributes, layers, torch.sigmoid(features.float())


def _ink_colours(image: Tensor) -> Tensor:
    """For each window: the colour of its darkest ink, and its tint, which is the same however thin the stroke.

    Convolutions learn such ratios slowly and roughly.
    """
    ink = 1 - image
    weights = ink.mean(1, keepdim=True) ** 3 + 1e-6
    sums = functional.avg_pool2d(torch.cat([weights, weights * ink], dim=1), STRIDE)
    parts: list[Tensor] = []
    for window in INK_WINDOWS:
        pooled = functional.avg_pool2d(sums, window, 1, window // 2) if window > 1 else sums
        colour = pooled[:, 1:] / pooled[:, :1]
        grey = colour.mean(1, keepdim=True)
        parts += [colour, (colour - grey) / (grey + 0.02)]
    return 3 * torch.cat(parts, dim=1)


def _gather(features: Tensor, cells: Tensor, coarseness: int) -> Tensor:
    """A row of features for each cell."""
    _, channels, height, width = features.shape
    rows, columns = (torch.div(cells[:, axis], coarseness, rounding_mode="floor") for axis in (1, 2))
    table = features.permute(0, 2, 3, 1).reshape(-1, channels)
    return table.index_select(0, (cells[:, 0] * height + rows) * width + columns)


def _at_rows(pointwise: nn.Conv2d, rows: Tensor) -> Tensor:
    return functional.linear(rows, pointwise.weight.flatten(1), pointwise.bias)


class Head(nn.Module):
    """Answers "is this that series?" from one cell's features, so it need run only where a map shows ink."""

    def __init__(self) -> None:
        super().__init__()
        wide, narrow = HEAD_WIDTHS
        self.of_query = nn.Linear(FEATURE_COUNT, wide)
        self.of_cell = nn.Linear(FEATURE_COUNT, wide, bias=False)
        self.of_difference = nn.Linear(FEATURE_COUNT, wide, bias=False)
        self.verdict = nn.Sequential(nn.ReLU(), nn.Linear(wide, narrow), nn.ReLU(), nn.Linear(narrow, len(KINDS)))
        # It starts as a plain distance, which tells the features from the first step what they are for.
        self.closeness = nn.Linear(FEATURE_COUNT, len(KINDS))
        nn.init.constant_(self.closeness.weight, -8 / FEATURE_COUNT)
        nn.init.constant_(self.closeness.bias, 2)

    def logits(self, queries: Tensor, cells: Tensor) -> Tensor:
        # This undoes the sigmoid, near its middle.
        queries, cells = 4 * queries - 2, 4 * cells - 2
        difference = (cells - queries).abs()
        mixed = self.of_query(queries) + self.of_cell(cells) + self.of_difference(difference)
        return self.closeness(difference) + self.verdict(mixed)

    def forward(self, features: Tensor) -> Tensor:
        """The first row is the query. Each other row gets a likelihood for each of KINDS."""
        return torch.sigmoid(self.logits(features[:1], features[1:]))


class Recogniser(nn.Module):
    """The two are trained together, and exported apart."""

    def __init__(self) -> None:
        super().__init__()
        self.trunk, self.head = Trunk(), Head()

    def hidden_parameters(self) -> list[Tensor]:
        return [*self.trunk.encoder.parameters(), *self.trunk.decoder.parameters()]

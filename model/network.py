"""The recogniser: a U-Net that answers at half the size of its input."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from model.outputs import ATTRIBUTE_COUNT, MAPS

# Channels at a half, a quarter, an eighth and a sixteenth of the input's size.
WIDTHS = (32, 64, 96, 128)
SIZE_MULTIPLE = 2 ** len(WIDTHS)


def convolution(inputs: int, outputs: int, size: int = 3, stride: int = 1, dilation: int = 1) -> nn.Sequential:
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, size, stride, dilation * ((size - 1) // 2), dilation, bias=False),
        nn.BatchNorm2d(outputs, momentum=0.02),
        nn.ReLU(inplace=True),
    )


class Residual(nn.Module):
    def __init__(self, width: int, dilation: int = 1) -> None:
        super().__init__()
        self.change = convolution(width, width, dilation=dilation)

    def forward(self, features: Tensor) -> Tensor:
        return features + self.change(features)


class Merge(nn.Module):
    """One step up the decoder."""

    def __init__(self, coarse_width: int, width: int) -> None:
        super().__init__()
        self.narrow = nn.Conv2d(coarse_width, width, 1, bias=False)
        self.blend = convolution(width, width)

    def forward(self, coarse: Tensor, fine: Tensor) -> Tensor:
        return self.blend(fine + functional.interpolate(self.narrow(coarse), scale_factor=2.0))


class Recogniser(nn.Module):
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
        self.context = nn.Conv2d(quarter, 64, 1)
        self.detail = nn.Conv2d(2 * half, 64, 1, bias=False)
        self.attribute_head = nn.Conv2d(64, ATTRIBUTE_COUNT, 1)

    def hidden_parameters(self) -> list[Tensor]:
        return [*self.encoder.parameters(), *self.decoder.parameters()]

    def features(self, image: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """The encoder's features at half size, and the decoder's at a quarter and at half size."""
        # Paper becomes zero, like the padding.
        features = 1 - image
        skips: list[Tensor] = []
        for stage in self.encoder:
            features = stage(features)
            skips.append(features)
        quarter = self.decoder[1](self.decoder[0](skips[3], skips[2]), skips[1])
        return skips[0], quarter, self.decoder[2](quarter, skips[0])

    def forward(self, image: Tensor) -> tuple[Tensor, Tensor]:
        early, quarter, half = self.features(image)
        context = functional.interpolate(self.context(quarter), scale_factor=2.0)
        hidden = context + self.detail(torch.cat([early, half], dim=1))
        return torch.sigmoid(self.map_head(half)), self.attribute_head(torch.relu(hidden))

    def sparse(self, image: Tensor, cells: Tensor) -> tuple[Tensor, Tensor]:
        """For training: the logits of the maps, and the attributes only at `cells` (image, row, column)."""
        early, quarter, half = self.features(image)
        context = self.context(_gather(quarter, cells, 2))
        hidden = context + self.detail(torch.cat([_gather(early, cells, 1), _gather(half, cells, 1)], dim=1))
        return self.map_head(half), self.attribute_head(torch.relu(hidden))[0, :, :, 0].T


def _gather(features: Tensor, cells: Tensor, coarseness: int) -> Tensor:
    """The features at the cells, as an image of one column."""
    _, channels, height, width = features.shape
    rows, columns = (torch.div(cells[:, axis], coarseness, rounding_mode="floor") for axis in (1, 2))
    table = features.permute(0, 2, 3, 1).reshape(-1, channels)
    return table.index_select(0, (cells[:, 0] * height + rows) * width + columns)[None, :, None].permute(0, 3, 1, 2)

"""The blocks that the recogniser and the matcher are built of."""

from torch import Tensor, nn
from torch.nn import functional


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

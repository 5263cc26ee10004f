"""The reader: convolutions that fold a strip's height away, then look along it. Trained with the CTC loss."""

import torch
from torch import Tensor, nn

from model.reader.alphabet import CLASSES, ON_THE_LINE, Level

# In pixels: a strip, the ink in it, and one step of the answer.
HEIGHT, INK_HEIGHT, STEP = 24, 20, 2
WIDTH = 144


def _layer(inputs: int, outputs: int, size: tuple[int, int], **layout: tuple[int, int]) -> nn.Sequential:
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, size, bias=False, **layout),
        nn.BatchNorm2d(outputs, momentum=0.02),
        nn.ReLU(inplace=True),
    )


class Reader(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.stem = _layer(1, 24, (4, 4), stride=(2, STEP), padding=(1, 1))
        self.folds = nn.Sequential(
            _layer(24, 48, (4, 3), stride=(2, 1), padding=(1, 1)),
            _layer(48, 48, (3, 3), padding=(1, 1)),
            _layer(48, 72, (3, 3), stride=(2, 1), padding=(1, 1)),
            _layer(72, WIDTH, (3, 3), padding=(0, 1)),
        )
        self.along = nn.ModuleList(
            [_layer(WIDTH, WIDTH, (1, 3), dilation=(1, reach), padding=(0, reach)) for reach in (2, 4, 8, 1)]
        )
        # A class is a character at a level, so a rare subscript learns from the same letter on the line.
        self.head = nn.Conv2d(WIDTH, 1 + len(ON_THE_LINE) + len(Level), 1)
        parts = torch.zeros(self.head.out_channels, len(CLASSES))
        for index, (character, level) in enumerate(CLASSES[1:], 1):
            parts[[1 + ON_THE_LINE.index(character), 1 + len(ON_THE_LINE) + level], index] = 1
        parts[0, 0] = 1
        self.register_buffer("parts", parts)

    def hidden_parameters(self) -> list[Tensor]:
        return [*self.folds.parameters(), *self.along.parameters()]

    def logits(self, strip: Tensor) -> Tensor:
        features = self.folds(self.stem(strip))
        for layer in self.along:
            features = features + layer(features)
        return self.head(features)[:, :, 0].transpose(1, 2) @ self.parts

    def forward(self, strip: Tensor) -> Tensor:
        return self.logits(strip).softmax(2)

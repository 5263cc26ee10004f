"""Lays strips end to end, and says how far the reader is from their text."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from model.reader.network import HEIGHT, STEP, Reader
from model.reader.strips import draw_strip
from model.scenes.chance import Chance

# In pixels. One shape for every lesson, since the convolutions are compiled for each.
ROWS, LENGTH = 3, 1024
# In steps: the paper on each side of a strip that is read with it.
MARGIN = 3


class ReaderLessons:
    """A lesson depends only on the seed and the step."""

    def __init__(self, network: Reader, seed: int, step: int) -> None:
        self._network, self._seed, self._step = network, seed, step

    def losses(self, in_bfloat16: bool) -> dict[str, Tensor]:
        chance = Chance(f"reading {self._seed} {self._step}")
        self._step += 1
        page, ends = np.zeros((ROWS, 1, HEIGHT, LENGTH), np.float32), [0] * ROWS
        spans: list[tuple[int, slice]] = []
        texts: list[list[int]] = []
        misfits = 0
        while misfits < 3:
            strip, classes = draw_strip(chance)
            steps = strip.shape[1] // STEP + 2 * MARGIN
            row = next((row for row in range(ROWS) if STEP * (ends[row] + steps) <= LENGTH), None)
            if row is None:
                misfits += 1
                continue
            start = STEP * (ends[row] + MARGIN)
            page[row, 0, :, start : start + strip.shape[1]] = strip
            spans.append((row, slice(ends[row], ends[row] + steps)))
            texts.append(classes)
            ends[row] += steps + chance.randint(0, 8)
        with torch.autocast("cpu", enabled=in_bfloat16):
            logits = self._network.logits(torch.from_numpy(page).contiguous(memory_format=torch.channels_last))
        likelihoods = logits.float().log_softmax(2)
        places = [torch.arange(span.start, span.stop) + row * (LENGTH // STEP) for row, span in spans]
        surprise = functional.ctc_loss(
            likelihoods.flatten(0, 1)[nn.utils.rnn.pad_sequence(places)],
            torch.tensor([each for text in texts for each in text]),
            [len(own) for own in places],
            [len(text) for text in texts],
            reduction="sum",
            zero_infinity=True,
        )
        return {"text": surprise / len(texts)}

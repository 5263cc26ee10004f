"""The steps of a training run, and its checkpoint. The schedule is the caller's."""

import time
from collections import defaultdict
from pathlib import Path
from typing import Protocol

import cv2
import torch
from torch import Tensor, nn

from model.matcher.network import Matcher
from model.muon import Muon
from model.reader.network import Reader
from model.recogniser.network import Recogniser

KERNEL_RATE, KERNEL_DECAY, OTHER_RATE = 0.009, 0.03, 0.003
WARM_UP_STEPS = 100
STEPS_PER_CHECKPOINT = 100


class Lessons(Protocol):
    def losses(self, in_bfloat16: bool) -> dict[str, Tensor]: ...


class Stateful(Protocol):
    def state_dict(self) -> dict[str, Tensor]: ...
    def load_state_dict(self, state: dict[str, Tensor], /) -> object: ...


def use_threads(count: int) -> None:
    torch.set_num_threads(count)
    torch.set_flush_denormal(True)
    cv2.setNumThreads(1)


def has_native_bfloat16() -> bool:
    """Without these instructions, bfloat16 is emulated and slower than float32."""
    processor = Path("/proc/cpuinfo")
    return processor.exists() and "avx512_bf16" in processor.read_text()


class Training:
    def __init__(self, network: Recogniser | Matcher | Reader, *others: Stateful) -> None:
        """`others` are kept in the checkpoint too."""
        self.network, self._others = network.to(memory_format=torch.channels_last), others
        self.step, self.progress, self.processor_seconds = 0, 0.0, 0.0
        self._recent: defaultdict[str, list[float]] = defaultdict(list)
        self._in_bfloat16 = has_native_bfloat16()
        hidden = network.hidden_parameters()
        kernels = [parameter for parameter in hidden if parameter.dim() == 4]
        rest = [parameter for parameter in network.parameters() if all(parameter is not each for each in kernels)]
        self._optimisers = (
            Muon(kernels, KERNEL_RATE, KERNEL_DECAY, self._in_bfloat16),
            torch.optim.AdamW(rest, OTHER_RATE, betas=(0.9, 0.98), weight_decay=0.01),
        )

    def advance(self, lessons: Lessons, rate: float, is_frozen: bool) -> None:
        """A batch holds few scenes, so a run ends frozen: normalised by the running statistics, as the export is."""
        started = time.process_time()
        rate *= min(1, (self.step + 1) / WARM_UP_STEPS)
        self.network.train(not is_frozen)
        losses = lessons.losses(self._in_bfloat16)
        self.network.zero_grad(set_to_none=True)
        torch.stack(list(losses.values())).sum().backward()
        nn.utils.clip_grad_norm_(self.network.parameters(), 5, error_if_nonfinite=True)
        for optimiser, full_rate in zip(self._optimisers, (KERNEL_RATE, OTHER_RATE), strict=True):
            optimiser.param_groups[0]["lr"] = rate * full_rate
            optimiser.step()
        self.step += 1
        self.processor_seconds += time.process_time() - started
        for name, loss in losses.items():
            self._recent[name].append(loss.item())

    def report(self) -> None:
        """Prints the mean losses since the last report."""
        means = " ".join(f"{name} {sum(values) / len(values):.3f}" for name, values in self._recent.items())
        print(f"step {self.step} {self.progress:.0%} {self.processor_seconds:.0f} s: {means}", flush=True)
        self._recent.clear()

    def save(self, path: Path) -> None:
        states = [part.state_dict() for part in (self.network, *self._optimisers, *self._others)]
        unfinished = path.with_suffix(".part")
        torch.save({"states": states, "position": (self.step, self.progress, self.processor_seconds)}, unfinished)
        unfinished.replace(path)

    def load(self, path: Path) -> None:
        checkpoint = torch.load(path)
        for part, state in zip((self.network, *self._optimisers, *self._others), checkpoint["states"], strict=True):
            part.load_state_dict(state)
        self.step, self.progress, self.processor_seconds = checkpoint["position"]

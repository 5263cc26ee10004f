"""Draws scenes, trains a network on them and exports it: python3 -m model.train --seed 1 --steps 20000"""

import argparse
import time
from collections import defaultdict
from pathlib import Path

import cv2
import torch
from torch import nn

from model.losses import RecogniserLessons
from model.matcher.lessons import MatcherLessons
from model.matcher.network import Matcher
from model.muon import Muon
from model.network import Recogniser
from model.reader.lessons import ReaderLessons
from model.reader.network import Reader
from model.weights import Network, committed_weights, read_onnx, write_onnx

KERNEL_RATE, KERNEL_DECAY, OTHER_RATE = 0.009, 0.03, 0.003
WARM_UP_STEPS = 100
# As shares of the run: when the rates start to fall, and when batch normalisation turns to its running statistics.
DECAY_FROM, FROZEN_FROM = 0.35, 0.5
STEPS_PER_CHECKPOINT = 100
NETWORKS = {"recogniser": Recogniser, "matcher": Matcher, "reader": Reader}

Lessons = RecogniserLessons | MatcherLessons | ReaderLessons


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--network", choices=NETWORKS, default="recogniser")
    parser.add_argument("--seed", type=int, required=True, help="of the scenes and of the first weights")
    length = parser.add_mutually_exclusive_group(required=True)
    length.add_argument("--steps", type=int, help="the step to end at")
    length.add_argument("--minutes", type=float, help="fit the rest of the run into this time; not repeatable")
    parser.add_argument("--start-from", type=Path, metavar="ONNX", help="go on from exported weights")
    parser.add_argument("--rate", type=float, default=1, help="a factor on the learning rates")
    parser.add_argument("--checkpoint", type=Path, default=Path(__file__).parent / "checkpoint.pt")
    parser.add_argument("--output", type=Path, help="the committed weights, unless given")
    parser.add_argument("--threads", type=int, default=1)
    return parser.parse_args()


def has_native_bfloat16() -> bool:
    """Without these instructions, bfloat16 is emulated and slower than float32."""
    processor = Path("/proc/cpuinfo")
    return processor.exists() and "avx512_bf16" in processor.read_text()


class Training:
    def __init__(self, network: Network) -> None:
        self.network = network.to(memory_format=torch.channels_last)
        self.step, self.progress, self.processor_seconds = 0, 0.0, 0.0
        self._in_bfloat16 = has_native_bfloat16()
        hidden = network.hidden_parameters()
        kernels = [parameter for parameter in hidden if parameter.dim() == 4]
        others = [parameter for parameter in network.parameters() if all(parameter is not each for each in kernels)]
        self._optimisers = (
            Muon(kernels, KERNEL_RATE, KERNEL_DECAY, self._in_bfloat16),
            torch.optim.AdamW(others, OTHER_RATE, betas=(0.9, 0.98), weight_decay=0.01),
        )

    def advance(self, lessons: Lessons, rate: float) -> dict[str, float]:
        """Takes one step, and returns its losses."""
        started = time.process_time()
        rate *= min(1, (self.step + 1) / WARM_UP_STEPS) * min(1, (1 - self.progress) / (1 - DECAY_FROM))
        # A batch holds few scenes, so its statistics are noisy. The run ends on those that the export will use.
        self.network.train(self.progress < FROZEN_FROM)
        losses = lessons.losses(self._in_bfloat16)
        self.network.zero_grad(set_to_none=True)
        torch.stack(list(losses.values())).sum().backward()
        nn.utils.clip_grad_norm_(self.network.parameters(), 5, error_if_nonfinite=True)
        for optimiser, full_rate in zip(self._optimisers, (KERNEL_RATE, OTHER_RATE), strict=True):
            optimiser.param_groups[0]["lr"] = rate * full_rate
            optimiser.step()
        self.step += 1
        self.processor_seconds += time.process_time() - started
        return {name: loss.item() for name, loss in losses.items()}

    def save(self, path: Path) -> None:
        states = [part.state_dict() for part in (self.network, *self._optimisers)]
        unfinished = path.with_suffix(".part")
        torch.save({"states": states, "position": (self.step, self.progress, self.processor_seconds)}, unfinished)
        unfinished.replace(path)

    def load(self, path: Path) -> None:
        checkpoint = torch.load(path)
        for part, state in zip((self.network, *self._optimisers), checkpoint["states"], strict=True):
            part.load_state_dict(state)
        self.step, self.progress, self.processor_seconds = checkpoint["position"]


def lessons_for(network: Network, seed: int, step: int) -> Lessons:
    if isinstance(network, Matcher):
        return MatcherLessons(network, seed, step)
    return ReaderLessons(network, seed, step) if isinstance(network, Reader) else RecogniserLessons(network, seed, step)


def run(training: Training, options: argparse.Namespace) -> None:
    started, first_progress = time.monotonic(), training.progress
    lessons = lessons_for(training.network, options.seed, training.step)
    recent: defaultdict[str, list[float]] = defaultdict(list)
    while True:
        if options.minutes is None:
            training.progress = training.step / options.steps
        else:
            spent = (time.monotonic() - started) / (60 * options.minutes)
            training.progress = first_progress + (1 - first_progress) * spent
        if training.progress >= 1:
            return
        for name, loss in training.advance(lessons, options.rate).items():
            recent[name].append(loss)
        if training.step % STEPS_PER_CHECKPOINT == 0:
            training.save(options.checkpoint)
            means = " ".join(f"{name} {sum(values) / len(values):.3f}" for name, values in recent.items())
            print(
                f"step {training.step} {training.progress:.0%} {training.processor_seconds:.0f} s: {means}", flush=True
            )
            recent.clear()


def main() -> None:
    options = parse_options()
    torch.set_num_threads(options.threads)
    torch.set_flush_denormal(True)
    cv2.setNumThreads(1)
    torch.manual_seed(options.seed)
    network = NETWORKS[options.network]()
    if options.start_from:
        read_onnx(options.start_from, network)
    training = Training(network)
    if options.checkpoint.exists():
        training.load(options.checkpoint)
        print(f"Resuming {options.checkpoint} at step {training.step}. Delete it to start a new run.")
    run(training, options)
    training.save(options.checkpoint)
    output = options.output or committed_weights(options.network)
    write_onnx(training.network, output)
    print(f"Wrote {output} after {training.step} steps and {training.processor_seconds:.0f} s of processor time.")


if __name__ == "__main__":
    main()

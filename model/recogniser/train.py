"""Starts or resumes the long run of the recogniser: python -m model.recogniser.train"""

import argparse
import math
import signal
import threading
import time
from pathlib import Path

import torch

from model.recogniser.average import Average
from model.recogniser.losses import RecogniserLessons
from model.recogniser.network import Recogniser
from model.recogniser.supply import CHARTS, missing_fonts
from model.training import STEPS_PER_CHECKPOINT, Training, use_threads
from model.weights import committed_weights, read_onnx, write_onnx

SEED = 1
# The rate is constant until the last DECAY_STEPS, and falls to nothing over those.
STEPS, DECAY_STEPS = 72_000, 22_000
RATE = 0.6
# The share of the rate below which batch normalisation turns to its running statistics.
FROZEN_BELOW = 0.75


def parse_options() -> argparse.Namespace:
    here = Path(__file__).parent
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--checkpoint", type=Path, default=here / "checkpoint.pt", help="a new run if there is none")
    parser.add_argument("--minutes", type=float, default=math.inf, help="stop after this long, to resume later")
    parser.add_argument("--steps", type=int, default=STEPS, help="the step at which the whole run ends")
    parser.add_argument(
        "--output", type=Path, default=here / "exported", help="the folder for recogniser.onnx and identity.onnx"
    )
    parser.add_argument("--charts", type=Path, default=CHARTS, help="the folder that keeps the drawn charts")
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    if missing := missing_fonts():
        parser.error(f"these fonts are missing: {', '.join(missing)}. docs/gallery.md says how to get them")
    return options


def stop_signal() -> threading.Event:
    """Lets an interrupted run end its step and save."""
    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda _number, _frame: stop.set())
    return stop


def main() -> None:
    options = parse_options()
    deadline = time.monotonic() + 60 * options.minutes
    use_threads(options.threads)
    torch.manual_seed(SEED)
    network = Recogniser()
    read_onnx(committed_weights("recogniser"), network.trunk)
    read_onnx(committed_weights("identity"), network.head)
    average = Average(network)
    training = Training(network, average)
    if options.checkpoint.exists():
        training.load(options.checkpoint)
    print(f"At step {training.step} of {options.steps}.", flush=True)
    lessons, stop = RecogniserLessons(network, SEED, training.step, options.charts), stop_signal()
    while training.step < options.steps and time.monotonic() < deadline and not stop.is_set():
        share = min(1, (options.steps - training.step) / DECAY_STEPS)
        training.advance(lessons, RATE * share, is_frozen=share < FROZEN_BELOW)
        average.update(training.step)
        training.progress = training.step / options.steps
        if training.step % STEPS_PER_CHECKPOINT == 0:
            training.report()
            training.save(options.checkpoint)
    training.save(options.checkpoint)
    # A run that has been frozen has learnt to suit its statistics, and its rate has fallen.
    is_frozen = options.steps - training.step < FROZEN_BELOW * DECAY_STEPS
    best = network if is_frozen else average.settled(lessons.batches)
    options.output.mkdir(parents=True, exist_ok=True)
    write_onnx(best.trunk, options.output / "recogniser.onnx")
    write_onnx(best.head, options.output / "identity.onnx")
    print(f"Wrote {options.output} at step {training.step}, after {training.processor_seconds:.0f} s of training.")


if __name__ == "__main__":
    main()

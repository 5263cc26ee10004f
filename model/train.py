"""Trains the matcher or the reader, and exports it: python -m model.train --network reader --seed 1 --steps 18500"""

import argparse
import time
from pathlib import Path

import torch

from model.matcher.lessons import MatcherLessons
from model.matcher.network import Matcher
from model.reader.lessons import ReaderLessons
from model.reader.network import Reader
from model.training import STEPS_PER_CHECKPOINT, Training, use_threads
from model.weights import committed_weights, read_onnx, write_onnx

# As shares of the run: when the rates start to fall, and when batch normalisation turns to its running statistics.
DECAY_FROM, FROZEN_FROM = 0.35, 0.5
NETWORKS = {"matcher": Matcher, "reader": Reader}


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--network", choices=NETWORKS, required=True)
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


def run(training: Training, lessons: MatcherLessons | ReaderLessons, options: argparse.Namespace) -> None:
    started, first_progress = time.monotonic(), training.progress
    while True:
        if options.minutes is None:
            training.progress = training.step / options.steps
        else:
            spent = (time.monotonic() - started) / (60 * options.minutes)
            training.progress = first_progress + (1 - first_progress) * spent
        if training.progress >= 1:
            return
        rate = options.rate * min(1, (1 - training.progress) / (1 - DECAY_FROM))
        training.advance(lessons, rate, is_frozen=training.progress >= FROZEN_FROM)
        if training.step % STEPS_PER_CHECKPOINT == 0:
            training.save(options.checkpoint)
            training.report()


def main() -> None:
    options = parse_options()
    use_threads(options.threads)
    torch.manual_seed(options.seed)
    network = NETWORKS[options.network]()
    if options.start_from:
        read_onnx(options.start_from, network)
    training = Training(network)
    if options.checkpoint.exists():
        training.load(options.checkpoint)
        print(f"Resuming {options.checkpoint} at step {training.step}. Delete it to start a new run.")
    if isinstance(network, Matcher):
        run(training, MatcherLessons(network, options.seed, training.step), options)
    else:
        run(training, ReaderLessons(network, options.seed, training.step), options)
    training.save(options.checkpoint)
    output = options.output or committed_weights(options.network)
    write_onnx(network, output)
    print(f"Wrote {output} after {training.step} steps and {training.processor_seconds:.0f} s of processor time.")


if __name__ == "__main__":
    main()

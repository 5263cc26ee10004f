"""Starts or resumes the long run of the recogniser: python -m model.recogniser.train"""

import argparse
import math
import signal
import threading
import time
from pathlib import Path

import torch

from model.recogniser.losses import RecogniserLessons
from model.recogniser.network import Recogniser, Trunk
from model.recogniser.supply import CHARTS, missing_fonts
from model.training import STEPS_PER_CHECKPOINT, Training, use_threads
from model.weights import committed_weights, tensors_in, write_onnx

SEED = 1
# The rate is constant until the last DECAY_STEPS, and falls to nothing over those.
STEPS, DECAY_STEPS = 72_000, 22_000
RATE = 0.6
# The share of the rate below which batch normalisation turns to its running statistics.
FROZEN_BELOW = 0.75
# The attributes of the recogniser that ships, without its styles.
KEPT_ATTRIBUTES = [*range(13), *range(21, 25), 31]


def parse_options() -> argparse.Namespace:
    here = Path(__file__).parent
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--checkpoint", type=Path, default=here / "checkpoint.pt", help="a new run if there is none")
    parser.add_argument("--minutes", type=float, default=math.inf, help="stop after this long, to resume later")
    parser.add_argument("--steps", type=int, default=STEPS, help="the step at which the whole run ends")
    parser.add_argument(
        "--finish-in", type=int, metavar="STEPS", help="decay a copy now; the checkpoint stays as it is"
    )
    parser.add_argument(
        "--output", type=Path, default=here / "exported", help="the folder for trunk.onnx and head.onnx"
    )
    parser.add_argument("--charts", type=Path, default=CHARTS, help="the folder that keeps the drawn charts")
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    if options.finish_in is not None and not options.checkpoint.exists():
        parser.error(f"there is no checkpoint to finish at {options.checkpoint}")
    if missing := missing_fonts():
        parser.error(f"these fonts are missing: {', '.join(missing)}. docs/gallery.md says how to get them")
    return options


def inherit(trunk: Trunk) -> None:
    """Takes the weights of the recogniser that ships. The outputs that it lacks come after its own."""
    old, own = tensors_in(committed_weights("recogniser")), trunk.state_dict()
    for name, weights in old.items():
        kept = weights[KEPT_ATTRIBUTES] if name.startswith("attribute_head") else weights
        own[name][: len(kept)] = kept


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
    training = Training(network)
    if options.checkpoint.exists():
        training.load(options.checkpoint)
    else:
        inherit(network.trunk)
    is_copy = options.finish_in is not None
    end, decay = (training.step + options.finish_in, options.finish_in) if is_copy else (options.steps, DECAY_STEPS)
    # A copy goes on from the share of the rate that the run has reached.
    first_share = min(1, (options.steps - training.step) / DECAY_STEPS) if is_copy else 1
    print(f"At step {training.step} of {end}.", flush=True)
    lessons, stop = RecogniserLessons(network, SEED, training.step, options.charts), stop_signal()
    while training.step < end and time.monotonic() < deadline and not stop.is_set():
        share = first_share * min(1, (end - training.step) / decay)
        training.advance(lessons, RATE * share, is_frozen=share < FROZEN_BELOW)
        training.progress = training.step / end
        if training.step % STEPS_PER_CHECKPOINT == 0:
            training.report()
            if not is_copy:
                training.save(options.checkpoint)
    if not is_copy:
        training.save(options.checkpoint)
    if training.step < end:
        print(f"Stopped at step {training.step}. The same command {'starts again' if is_copy else 'goes on'}.")
        return
    options.output.mkdir(parents=True, exist_ok=True)
    write_onnx(network.trunk, options.output / "trunk.onnx")
    write_onnx(network.head, options.output / "head.onnx")
    print(
        f"Wrote {options.output} after {training.step} steps and {training.processor_seconds:.0f} s of processor time."
    )


if __name__ == "__main__":
    main()

"""Draws charts into a folder: python -m model.gallery.draw FOLDER --first 1 --count 1000"""

import argparse
import itertools
import re
import sys
from pathlib import Path

import cv2

from model.gallery.invent.chart import KINDS, PROGRAM_WEIGHTS, STYLE_WEIGHTS, invent_chart, label_of
from model.gallery.page import compose
from model.gallery.render import write_pdf
from model.gallery.scene import View, image_of
from model.gallery.store import DrawnChart
from model.gallery.survey.chart import survey
from model.gallery.svg import serialise
from model.gallery.truth import SurveyError
from model.scenes.chance import Chance

# Of the images for scoring, in pixels.
LONGER_SIDES = (500, 1400)
SMALLEST_TEXT = 10


def draw_chart(seed: str) -> DrawnChart:
    """Given the same programs and fonts, a seed gives one chart. Raises SurveyError if its truth is not sure."""
    chart = invent_chart(seed)
    page = compose(chart)
    return DrawnChart(serialise(page.root), survey(chart, page))


def _save_for_scoring(chart: DrawnChart, folder: Path, is_worn: bool) -> None:
    """The image is not turned, so its truth needs only the scale, which joins it as `pixels_per_unit`."""
    truth, seed = chart.truth, chart.truth["seed"]
    scale = Chance(f"image {seed}").uniform(*LONGER_SIDES) / max(truth["width"], truth["height"])
    truth["pixels_per_unit"] = scale = round(max(scale, SMALLEST_TEXT / truth["text_size"]), 3)
    image = image_of(chart, View(scale, wear=seed if is_worn else None))
    cv2.imwrite(str(folder / f"{seed}.png"), cv2.cvtColor(image, cv2.COLOR_RGB2BGR))
    write_pdf(chart.svg, (truth["width"], truth["height"]), folder / f"{seed}.pdf")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--only", type=re.compile, default="", help="a pattern that “PROGRAM KIND STYLE” must match")
    parser.add_argument("--images", choices=("clean", "worn"), help="also write a PNG and a PDF of each")
    options = parser.parse_args()
    if not any(
        options.only.search(" ".join(label)) for label in itertools.product(PROGRAM_WEIGHTS, KINDS, STYLE_WEIGHTS)
    ):
        parser.error(f"--only matches no chart. The words are: {', '.join([*PROGRAM_WEIGHTS, *KINDS, *STYLE_WEIGHTS])}")
    options.folder.mkdir(parents=True, exist_ok=True)
    seeds = (seed for seed in map(str, itertools.count(options.first)) if options.only.search(" ".join(label_of(seed))))
    left_out = 0
    for seed in itertools.islice(seeds, options.count):
        try:
            chart = draw_chart(seed)
        except SurveyError as error:
            left_out += 1
            print(f"Seed {seed} ({' '.join(label_of(seed))}) is left out: {error}.", file=sys.stderr)
            continue
        if options.images:
            _save_for_scoring(chart, options.folder, options.images == "worn")
        chart.save(options.folder)
    print(f"Drew {options.count - left_out} charts, and left out {left_out}.", file=sys.stderr)


if __name__ == "__main__":
    main()

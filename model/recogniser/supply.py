"""The endless supply of examples: views of the gallery's charts, and Cairo scenes."""

import itertools
import subprocess
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from model.gallery.draw import draw_chart
from model.gallery.scene import any_view, scene_of
from model.gallery.store import DrawnChart, load
from model.gallery.truth import SurveyError
from model.outputs import MAPS, STRIDE
from model.recogniser.questions import KEY_MAP, marks_of
from model.scenes.chance import Chance
from model.scenes.geometry import Array
from model.scenes.scene import draw_scene
from model.scenes.theme import FONT_FAMILIES
from model.scenes.truth import Targets

CHARTS = Path(__file__).parents[1] / "charts"
GALLERY_SHARE = 0.7
# Charts come from a window of seeds that slides on, so a run that resumes without its folder redraws only a window.
WINDOW, EXAMPLES_PER_CHART = 1000, 4
# As in src/vision/recognise/input.ts.
DARK_PAGE = 100
DATA_MAPS = [MAPS.index(name) for name in ("marker", "line", "whisker_end", "bar_end", "fill_edge", "picture", "tick")]


@dataclass(frozen=True)
class Example:
    image: Array
    targets: Targets
    # For each of MAPS, whether it may count in a loss.
    known: Array
    marks: Array
    # In pixels: where patches are worth cutting.
    data_places: Array
    key_places: Array


def missing_fonts() -> list[str]:
    """Another font would stand in for each, in silence."""
    listed = subprocess.run(["fc-list", ":", "family"], capture_output=True, text=True, check=True).stdout
    return sorted(set(FONT_FAMILIES) - set(listed.replace(",", "\n").splitlines()))


def chart_at(seed: int, folder: Path) -> DrawnChart | None:
    """Draws it unless the folder has it. None for a seed that the gallery leaves out."""
    path = folder / f"{seed}.json"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        try:
            draw_chart(str(seed)).save(folder)
        except SurveyError:
            return None
    return load(path)


def on_light_paper(image: Array) -> Array:
    return 255 - image if np.median(image[::8, ::8]) < DARK_PAGE else image


def example(seed: int, number: int, folder: Path) -> Example:
    """It depends only on the seed and the number."""
    chance = Chance(f"example {seed} {number}")
    if chance.maybe(GALLERY_SHARE):
        first = 1 + number // EXAMPLES_PER_CHART + chance.randrange(WINDOW)
        chart = next(filter(None, (chart_at(each, folder) for each in itertools.count(first))))
        scene = scene_of(chart, any_view(chart.truth, chance))
        known = scene.known
    else:
        scene, known = draw_scene(f"recognising {seed} {number}"), np.ones(len(MAPS), bool)
    targets, coarse = scene.targets, scene.targets.maps[::2, ::2]
    data, keys = (2 * STRIDE * np.argwhere(coarse[..., maps] > 128)[:, 1::-1] for maps in (DATA_MAPS, [KEY_MAP]))
    return Example(on_light_paper(scene.image), targets, known, marks_of(targets), data, keys)

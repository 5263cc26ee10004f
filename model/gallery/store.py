"""A drawn chart, and its two files: SEED.svg and SEED.json."""

import json
from dataclasses import dataclass
from pathlib import Path

from model.gallery.truth import ChartTruth


@dataclass(frozen=True)
class DrawnChart:
    svg: str
    truth: ChartTruth

    def save(self, folder: Path) -> None:
        """The truth comes last and whole, so a chart that has one is complete."""
        stem = folder / self.truth["seed"]
        stem.with_suffix(".svg").write_text(self.svg, "utf-8")
        stem.with_suffix(".part").write_text(json.dumps(self.truth, separators=(",", ":"), allow_nan=False), "utf-8")
        stem.with_suffix(".part").replace(stem.with_suffix(".json"))


def charts_in(folder: Path) -> list[Path]:
    """The files of truth, in the order of their seeds."""
    return sorted((path for path in folder.glob("*.json") if path.stem.isdigit()), key=lambda path: int(path.stem))


def load(path: Path) -> DrawnChart:
    return DrawnChart(path.with_suffix(".svg").read_text("utf-8"), json.loads(path.read_text("utf-8")))

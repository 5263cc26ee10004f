"""Paints SVG with librsvg: into pixels, into a PDF, or only to measure it."""

import importlib
from functools import lru_cache
from pathlib import Path

import cairo
import cv2
import gi
import numpy as np

from model.scenes.geometry import Array, Box

gi.require_version("Rsvg", "2.0")
# Its version must be chosen before it is imported.
Rsvg = importlib.import_module("gi.repository.Rsvg")


def _viewport(width: float, height: float) -> object:
    viewport = Rsvg.Rectangle()
    viewport.x, viewport.y, viewport.width, viewport.height = 0, 0, width, height
    return viewport


def _paint(source: str, context: cairo.Context) -> None:
    handle = Rsvg.Handle.new_from_data(source.encode())
    _, width, height = handle.get_intrinsic_size_in_pixels()
    handle.render_document(context, _viewport(width, height))


def rasterise(source: str, size: tuple[int, int], placement: cairo.Matrix, paper: tuple[float, ...]) -> Array:
    """Rows by columns by red, green and blue, in bytes. `placement` takes page units to pixels."""
    pixels = np.zeros((size[1], size[0], 4), np.uint8)
    context = cairo.Context(cairo.ImageSurface.create_for_data(pixels, cairo.FORMAT_RGB24, *size))
    context.set_source_rgb(*paper)
    context.paint()
    context.transform(placement)
    _paint(source, context)
    return cv2.cvtColor(pixels, cv2.COLOR_BGRA2RGB)


def write_pdf(source: str, size: tuple[float, float], path: Path) -> None:
    """A page unit becomes a point."""
    with cairo.PDFSurface(str(path), *size) as surface:
        _paint(source, cairo.Context(surface))


@lru_cache(maxsize=4096)
def ink_box_of(element: str) -> Box:
    source = f'<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">{element}</svg>'
    _, ink, _ = Rsvg.Handle.new_from_data(source.encode()).get_geometry_for_layer(None, _viewport(100, 100))
    return Box(ink.x, ink.y, ink.x + ink.width, ink.y + ink.height)

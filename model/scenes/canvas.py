"""A picture being drawn, together with its truth."""

import math
from collections.abc import Generator
from contextlib import contextmanager

import cairo
import cv2
import numpy as np

from model.scenes.geometry import Array, Box, Point, Polyline
from model.scenes.styles import Colour, Font, Hatch, Paint, Pen
from model.scenes.truth import Truth, trace


class Canvas:
    def __init__(self, width: int, height: int, paper: Colour, rotation: float, is_smooth: bool) -> None:
        self.box = Box(0, 0, width, height)
        self._pixels = np.zeros((height, width, 4), np.uint8)
        self.context = cairo.Context(
            cairo.ImageSurface.create_for_data(self._pixels, cairo.FORMAT_RGB24, width, height)
        )
        self.context.set_source_rgb(*paper)
        self.context.paint()
        self.context.translate(width / 2, height / 2)
        self.context.rotate(rotation)
        self.context.translate(-width / 2, -height / 2)
        self.context.set_antialias(cairo.ANTIALIAS_GOOD if is_smooth else cairo.ANTIALIAS_NONE)
        self.context.set_miter_limit(3)
        options = cairo.FontOptions()
        options.set_hint_style(cairo.HINT_STYLE_NONE)
        options.set_antialias(cairo.ANTIALIAS_GRAY)
        self.context.set_font_options(options)
        self.truth = Truth(width, height, self.context.get_matrix())

    def image(self) -> Array:
        return cv2.cvtColor(self._pixels, cv2.COLOR_BGRA2RGB)

    @contextmanager
    def clipped(self, box: Box) -> Generator[None, None, None]:
        trace(self.context, box.outline())
        self.context.clip()
        self.truth.clip(box)
        yield
        self.context.reset_clip()
        self.truth.clip(None)

    def use(self, pen: Pen, opacity: float = 1) -> None:
        self.context.set_source_rgba(*pen.colour, opacity)
        self.context.set_line_width(pen.width)
        self.context.set_dash(pen.dashes)
        self.context.set_line_cap(cairo.LINE_CAP_ROUND if pen.is_round else cairo.LINE_CAP_BUTT)
        self.context.set_line_join(cairo.LINE_JOIN_ROUND if pen.is_round else cairo.LINE_JOIN_MITER)

    def stroke(self, line: Polyline, pen: Pen, ridge: str | None = None) -> None:
        """Draws a polyline, and marks it in the map that `ridge` names."""
        self.use(pen)
        trace(self.context, line)
        if tuple(line[0]) == tuple(line[-1]):
            self.context.close_path()
        self.context.stroke()
        if ridge:
            self.truth.ridge(ridge, line)

    def data_line(self, line: Polyline, pen: Pen) -> None:
        self.stroke(line, pen)
        self.truth.line(np.asarray(line), pen)

    def fill(self, polygon: Polyline, paint: Paint) -> None:
        corners = np.asarray(polygon)
        (left, top), (right, bottom) = corners.min(axis=0), corners.max(axis=0)
        if paint.colour:
            self.context.set_source_rgba(*paint.colour, paint.opacity)
            if paint.gradient:
                colour, is_across = paint.gradient
                gradient = cairo.LinearGradient(left, top, *((right, top) if is_across else (left, bottom)))
                gradient.add_color_stop_rgba(0, *paint.colour, paint.opacity)
                gradient.add_color_stop_rgba(1, *colour, paint.opacity)
                self.context.set_source(gradient)
            trace(self.context, polygon)
            self.context.fill()
        if paint.hatch:
            self._hatch(polygon, Box(left, top, right, bottom), paint.hatch)

    def _hatch(self, polygon: Polyline, bounds: Box, hatch: Hatch) -> None:
        reach = min(math.hypot(bounds.width, bounds.height) / 2, self.box.width)
        for angle in hatch.angles:
            self.context.save()
            trace(self.context, polygon)
            self.context.clip()
            self.context.translate(bounds.left + bounds.width / 2, bounds.top + bounds.height / 2)
            self.context.rotate(angle)
            for offset in np.arange(-reach, reach, hatch.spacing).tolist():
                self.context.move_to(-reach, offset)
                self.context.line_to(reach, offset)
            self.use(hatch.pen)
            self.context.stroke()
            self.context.restore()

    def text_width(self, text: str, font: Font) -> float:
        self.context.select_font_face(
            font.family,
            cairo.FONT_SLANT_ITALIC if font.is_italic else cairo.FONT_SLANT_NORMAL,
            cairo.FONT_WEIGHT_BOLD if font.is_bold else cairo.FONT_WEIGHT_NORMAL,
        )
        self.context.set_font_size(font.size)
        return self.context.text_extents(text).x_advance

    def text(self, text: str, at: Point, font: Font, anchor: float = 0, angle: float = 0, role: str = "note") -> float:
        """Draws text with `at` halfway up its digits, and the share `anchor` along it. Returns its width."""
        width = self.text_width(text, font)
        start, baseline = -anchor * width, 0.35 * font.size
        ink = self.context.text_extents(text)
        self.context.save()
        self.context.translate(*at)
        self.context.rotate(angle)
        self.context.move_to(start, baseline)
        self.context.set_source_rgb(*font.colour)
        self.context.show_text(text)
        self.context.restore()
        left, top = start + ink.x_bearing, baseline + ink.y_bearing
        corners = np.array(Box(left, top, left + ink.width, top + ink.height).grown(0.5).outline())[[3, 2, 1, 0]]
        turn = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
        self.truth.text(corners @ turn + at, font.size, role)
        return width

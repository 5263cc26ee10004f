"""What authors add to a program's drawing: reference lines, grid paper, notes, arrows, stars, brackets and pictures."""

import base64
import colorsys
import math
from xml.etree.ElementTree import Element, SubElement

import cv2
import numpy as np

from model.gallery.description import Chart, Plot, Series
from model.gallery.programs.drawing import Drawing
from model.gallery.svg import PART, Ink, Text, box_of, matrix_of, transformed
from model.scenes.chance import Chance
from model.scenes.geometry import Array, Box, Point, Polyline
from model.scenes.words import number, phrase, word

# Page units to a cell of the map of what is taken.
CELL = 3
# What a cell holds. Nothing is put on the last two: it would not show, or would hide what must be legible.
STROKE, PAINT, WORDS = 1, 2, 1000


class Room:
    """Where a plot is still empty."""

    def __init__(self, box: Box, ink: Ink) -> None:
        self._box, self._taken = box, np.zeros((int(box.height / CELL) + 1, int(box.width / CELL) + 1), np.float32)
        painted = np.zeros_like(self._taken)
        for shape in ink.shapes:
            if shape.part.startswith("layer"):
                lines = [self._cells(line) for line in shape.lines]
                cv2.polylines(self._taken, lines, False, STROKE)
                if shape.fill and shape.fill_opacity > 0.4:
                    cv2.fillPoly(painted, lines, PAINT if max(shape.box.width, shape.box.height) > 4 * CELL else STROKE)
        self._taken = np.maximum(self._taken, painted)
        for item in (*ink.shapes_of("legend"), *ink.texts):
            self.take(item.box)

    def _cells(self, points: Polyline) -> Array:
        return ((np.asarray(points) - (self._box.left, self._box.top)) / CELL).astype(np.int32)

    def take(self, box: Box) -> None:
        cv2.fillPoly(self._taken, [self._cells(box.grown(CELL).outline())], WORDS)

    def find(self, width: float, height: float, chance: Chance, tries: int) -> Box | None:
        """The emptiest of some places, unless even that has more than strokes."""
        inner = self._box.grown(-2 * CELL)
        if width > inner.width or height > inner.height:
            return None
        lefts = chance.uniforms(tries, inner.left, inner.right - width).tolist()
        tops = chance.uniforms(tries, inner.top, inner.bottom - height).tolist()
        boxes = [Box(left, top, left + width, top + height) for left, top in zip(lefts, tops, strict=True)]
        best = min(boxes, key=lambda box: self._within(box).sum())
        return best if self.claim(best, STROKE) else None

    def claim(self, box: Box, most: int) -> bool:
        """Takes the box if it is within the plot, and holds no more than `most`."""
        is_free = self._box.holds(np.array(box.outline())).all() and self._within(box).max() <= most
        if is_free:
            self.take(box)
        return bool(is_free)

    def _within(self, box: Box) -> Array:
        (left, top), (right, bottom) = self._cells([(box.left, box.top), (box.right, box.bottom)])
        return self._taken[top : bottom + 1, left : right + 1]


class Retoucher:
    def __init__(self, chance: Chance, chart: Chart, plot: Plot, drawing: Drawing, ink: Ink, label: Text) -> None:
        """What it writes is like `label`."""
        self._chance, self._chart, self._plot, self._drawing = chance, chart, plot, drawing
        self._box = drawing.transform.box
        self.room = Room(self._box, ink)
        self._font = label
        self._em = self._font.size
        self._colour = plot.dress.ink if plot.dress else "#000000"
        self._text_colour = self._colour
        self._width = plot.dress.rule_width if plot.dress else 1

    def retouch(self) -> None:
        chance, plot = self._chance, self._plot
        if not plot.series:
            self._picture(self._box.grown(-self._width))
        if self._chart.style == "default" or not plot.series:
            return
        if plot.dress and not plot.dress.grid and plot.x.kind == plot.y.kind == "linear" and chance.maybe(0.04):
            self._grid_paper()
        if chance.maybe(0.04) and (
            place := self.room.find(0.28 * self._box.width, 0.28 * self._box.height, chance, 30)
        ):
            self._picture(place)
        kinds = {self._note: 4, self._curve_labels: 3, self._arrow: 2, self._stars: 2, self._reference_line: 3.5}
        kinds |= {self._letter: 2, self._point_labels: 1.5, self._leaders: 1.5}
        kinds[self._bracket] = 4 if plot.x.kind == "category" else 0.3
        for _ in range(chance.choice((0, 0, 0, 1, 1, 2, 3))):
            self._text_colour = self._any_colour() if chance.maybe(0.3) else self._colour
            chance.weighted(kinds)()

    def _any_colour(self) -> str:
        """Of middle lightness, which shows on light and on dark pages."""
        if self._chart.is_line_art:
            return self._colour
        shares = colorsys.hls_to_rgb(
            self._chance.random(), self._chance.uniform(0.3, 0.5), self._chance.uniform(0.4, 1)
        )
        return "#" + "".join(f"{round(255 * share):02x}" for share in shares)

    def _path(self, part: str, line: Polyline, style: str = "") -> Element:
        pen = f"fill:none;stroke:{self._colour};stroke-width:{self._width:.2f};stroke-linejoin:miter;{style}"
        path = "M" + "L".join(f"{x:.2f},{y:.2f}" for x, y in np.asarray(line).tolist())
        return Element("path", {PART: part, "d": path, "style": pen})

    def _text(self, text: str, middle: Point, size: float, angle: float = 0) -> None:
        font = {"font-family": self._font.family, "font-size": f"{size:.1f}", "fill": self._text_colour}
        place = {
            "transform": f"translate({middle[0]:.2f},{middle[1]:.2f}) rotate({angle:.1f})",
            "y": f"{0.35 * size:.2f}",
        }
        SubElement(self._drawing.root, "text", {PART: "annotation", "text-anchor": "middle"} | font | place).text = text

    def _put_under_data(self, part: str, lines: list[Polyline], style: str) -> None:
        parents = {child: parent for parent in self._drawing.root.iter() for child in parent}
        first = next(element for element in parents if element.get(PART, "").startswith("layer"))
        matrix, ancestor = np.eye(3), first
        while (ancestor := parents.get(ancestor)) is not None:
            matrix = matrix_of(ancestor) @ matrix
        paths = [self._path(part, transformed(np.array(line), np.linalg.inv(matrix)), style) for line in lines]
        index = list(parents[first]).index(first)
        parents[first][index:index] = paths

    def _rule(self, axis: int, place: float) -> Polyline:
        box = self._box
        return [(box.left, place), (box.right, place)] if axis else [(place, box.top), (place, box.bottom)]

    def _reference_line(self) -> None:
        chance, transform = self._chance, self._drawing.transform
        axis = int(chance.maybe(0.7))
        (start, end), limits = transform.ends(axis), (transform.x, transform.y)[axis]
        place = start + (end - start) * chance.uniform(0.1, 0.9)
        if min(limits) < 0.1 * -abs(limits[1] - limits[0]) and max(limits) > 0.1 * abs(limits[1] - limits[0]):
            place = float(transform.place(axis, (0,))[0])
        dashes = chance.choice(("none", "none", "4,3", "6,4", "1.5,2.5"))
        colour = (
            self._colour
            if self._chart.is_line_art
            else chance.choice((self._colour, self._colour, "#888888", "#dd2222"))
        )
        self._put_under_data("reference", [self._rule(axis, place)], f"stroke:{colour};stroke-dasharray:{dashes}")

    def _grid_paper(self) -> None:
        chance, box = self._chance, self._box
        pitch = self._em * chance.uniform(0.4, 0.9) * (2 if self._chart.is_line_art else 1)
        colour = (
            self._colour if self._chart.is_line_art else chance.choice(("#e8a070", "#78b890", "#80a8d8", "#999999"))
        )
        across, up = np.arange(box.left, box.right, pitch)[1:], np.arange(box.bottom, box.top, -pitch)[1:]
        for every, weight in ((1, 0.45), (5, 0.9)):
            places = [(axis, at) for axis, ats in enumerate((across, up)) for at in ats[every - 1 :: every].tolist()]
            style = f"stroke:{colour};stroke-width:{weight * self._width:.2f}"
            self._put_under_data("grid", [self._rule(*place) for place in places], style)

    def _picture(self, box: Box) -> None:
        """Like a heat map, or like a micrograph."""
        chance = self._chance
        side, roughness = chance.choice((12, 30, 60, 120, 120)), chance.uniform(-1, 0.8)
        field = sum(
            cv2.resize(chance.noise(n * n).reshape(n, n), (side, side), interpolation=cv2.INTER_CUBIC) * n**roughness
            for n in (3, 8, 30)
        )
        pixels = cv2.normalize(field, None, 0, 255, cv2.NORM_MINMAX, cv2.CV_8U)
        pixels = cv2.resize(pixels, (120, 120), interpolation=cv2.INTER_NEAREST)
        if not self._chart.is_line_art and chance.maybe(0.65):
            pixels = cv2.applyColorMap(
                pixels, chance.choice((cv2.COLORMAP_VIRIDIS, cv2.COLORMAP_JET, cv2.COLORMAP_HOT))
            )
        data = base64.b64encode(cv2.imencode(".png", pixels)[1]).decode()
        place = {"x": box.left, "y": box.top, "width": box.width, "height": box.height}
        attributes = {PART: "picture", "preserveAspectRatio": "none", "href": f"data:image/png;base64,{data}"}
        SubElement(self._drawing.root, "image", attributes | {name: f"{value:.2f}" for name, value in place.items()})

    def _note(self) -> None:
        chance = self._chance
        size, rows = (
            self._em * chance.uniform(0.8, 1.3),
            [phrase(chance, 2) for _ in range(chance.choice((1, 1, 2, 3)))],
        )
        if box := self.room.find(0.6 * size * max(map(len, rows)), 1.25 * size * len(rows), chance, 8):
            for index, row in enumerate(rows):
                self._text(row, (box.left + box.width / 2, box.top + 1.25 * size * (index + 0.5)), size)

    def _letter(self) -> None:
        chance, box = self._chance, self._box
        text = chance.choice(("{}", "({})", "{})")).format(chance.choice("ABCDabcd"))
        self._label(
            text, (chance.choice((box.left + 2 * self._em, box.right - 2 * self._em)), box.top + 1.5 * self._em), STROKE
        )

    def _data(self, series: Series | None = None) -> Array:
        """The points of this series or of any, from left to right, that lie within the plot."""
        series = series or self._chance.choice([series for series in self._plot.series if series.kind != "band"])
        points = self._drawing.transform.points(series.x, series.y)
        points = points[self._box.holds(points)]
        return points[np.argsort(points[:, 0])]

    def _curve_labels(self) -> None:
        """In place of a legend: level or along their series, and often in its colour."""
        chance = self._chance
        are_coloured, are_turned = chance.maybe(0.65), chance.maybe(0.5)
        for series in self._plot.series:
            if series.kind == "band" or len(points := self._data(series)) < 2:
                continue
            own, index = series.layers[0].stroke, chance.randrange(len(points) - 1)
            if are_coloured:
                self._text_colour = own if isinstance(own, str) and series.kind == "curve" else self._any_colour()
            (x, y), (dx, dy) = (
                points[index].tolist(),
                (points[min(index + 5, len(points) - 1)] - points[index]).tolist(),
            )
            angle, away = math.atan2(dy, dx) * are_turned, self._em * chance.choice((0.75, 1, -0.85))
            self._label(phrase(chance, 1), (x + away * math.sin(angle), y - away * math.cos(angle)), STROKE, angle)

    def _label(self, text: str, middle: Point, most: int, angle: float = 0) -> bool:
        """Writes it if there is room."""
        along, across = 0.3 * self._em * len(text), 0.4 * self._em
        half_width, half_height = (max(across, along * abs(share)) for share in (math.cos(angle), math.sin(angle)))
        x, y = middle
        has_room = self.room.claim(Box(x - half_width, y - half_height, x + half_width, y + half_height), most)
        if has_room:
            self._text(text, middle, self._em * (1.2 if "*" in text else 1), math.degrees(angle))
        return has_room

    def _point_labels(self) -> None:
        """Names or values, each close beside its point, where they look much like a legend."""
        chance, points = self._chance, self._data().tolist()
        are_values = chance.maybe(0.4)
        for x, y in chance.sample(points, min(len(points), chance.randint(2, 10))):
            text = number(chance) if are_values else word(chance)
            middle = (x, y - 1.1 * self._em) if are_values else (x + self._em * (0.8 + 0.3 * len(text)), y)
            self._label(text, middle, STROKE)

    def _stars(self) -> None:
        chance = self._chance
        signs = chance.choice((("*", "**", "***"), ("*",), ("a", "b", "ab"), ("#", "†", "*")))
        points = self._data().tolist()
        for x, y in chance.sample(points, min(len(points), chance.randint(1, 6))):
            # Above its marker, bar and error bar.
            any(self._label(chance.choice(signs), (x, y - step * self._em / 3), 0) for step in range(2, 18))

    def _arrow(self) -> None:
        """One with a label, or several alike, as mark the times of doses."""
        chance, em = self._chance, self._em
        points, count = self._data(), chance.choice((1, 1, 1, 3))
        angle = -math.pi / 2 if count > 1 or chance.maybe(0.3) else chance.uniform(0, math.tau)
        back, across = np.array([math.cos(angle), math.sin(angle)]), np.array([-math.sin(angle), math.cos(angle)])
        length, head, is_solid = em * chance.uniform(1.5, 4), em * chance.uniform(0.45, 0.85), chance.maybe(0.65)
        for point in chance.sample(list(points), min(count, len(points))):
            tip = point + 0.7 * em * back
            tail = tip + length * back
            if not self.room.claim(box_of(np.array([tip, tail])), STROKE):
                continue
            barbs = [tip + head * (back + 0.38 * across), tip, tip + head * (back - 0.38 * across)]
            solid = f"fill:{self._colour};stroke:none" if is_solid else ""
            self._drawing.root.append(self._path("annotation", np.array([tip + is_solid * 0.8 * head * back, tail])))
            self._drawing.root.append(self._path("annotation", np.array(barbs), solid))
            if count == 1 and chance.maybe(0.6):
                text = phrase(chance, 1)
                self._label(text, tuple(tail + back * (0.3 * em * len(text) + 3 * CELL, 0.4 * em + 3 * CELL)), STROKE)

    def _leaders(self) -> None:
        """Plain lines from labels right onto their series, as on old figures."""
        chance, em = self._chance, self._em
        angle = chance.choice((-1, 1)) * chance.uniform(0.5, 2.6)
        for series in self._plot.series:
            if series.kind not in ("curve", "markers") or not len(points := self._data(series)):
                continue
            tip, turn = chance.choice(list(points)), angle + chance.uniform(-0.2, 0.2)
            back = np.array([math.cos(turn), math.sin(turn)])
            tail, text = tip + em * chance.uniform(1.5, 6) * back, chance.choice((number(chance), word(chance)))
            if self._label(text, tuple(tail + back * (0.3 * em * len(text) + CELL, 0.4 * em + CELL)), 0):
                self._drawing.root.append(self._path("annotation", np.array([tip, tail])))

    def _bracket(self) -> None:
        chance, em = self._chance, self._em
        if box := self.room.find(self._box.width * chance.uniform(0.12, 0.5), 1.8 * em, chance, 20):
            level, drop = box.top + 1.2 * em, em * chance.choice((0, 0.3, 0.5))
            corners = [(box.left, level + drop), (box.left, level), (box.right, level), (box.right, level + drop)]
            self._drawing.root.append(self._path("annotation", corners))
            text = chance.choice(("*", "**", "***", "ns", f"p = {number(chance)}"))
            self._text(text, (box.left + box.width / 2, level - 0.6 * em), em)

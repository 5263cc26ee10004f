"""A line of text as the reader gets it: worn, cut out by a box that is a little off, and scaled to one height."""

import re

import cv2
import numpy as np

from model.reader.alphabet import classes_of
from model.reader.network import HEIGHT, INK_HEIGHT
from model.reader.texts import any_text, number
from model.reader.typeset import typeset
from model.scenes.chance import Chance
from model.scenes.geometry import Array

# Text is set at this size in pixels, and then reduced.
SET_SIZE = 36
LONGEST_TEXT = 34
NO_TEXT = 0.04


def draw_strip(chance: Chance) -> tuple[Array, list[int]]:
    """Ink from 0 to 1, and the classes to be read there."""
    while True:
        text = any_text(chance)
        classes = classes_of(text)
        if len(classes) > LONGEST_TEXT:
            continue
        is_bitmap = chance.maybe(0.05)
        size = chance.randint(10, 18) if is_bitmap else SET_SIZE
        ink = typeset(text, size, chance, is_bitmap)
        if chance.maybe(NO_TEXT):
            ink, classes = _no_text(ink, text, size, chance), []
        ink = ink if is_bitmap else _distorted(ink, chance)
        box = cv2.boundingRect((ink > 60).astype(np.uint8))
        if min(box[2:]) == 0 or box[3] < 0.3 * size:
            continue
        _clutter(ink, box, size, chance)
        # Scripts are smaller than their line, and so is printed no smaller than they can bear.
        smallest = 10 if "{" in text else 7.5
        scale = 1 if is_bitmap else min(1, chance.log_uniform(smallest, 42) / size)
        worn = _worn(ink, scale, size * scale / smallest, chance)
        strip = _cut(worn, scale * np.array(box, float), chance)
        if strip.shape[1] > 3 * len(classes) + 4:
            return strip, classes


def _no_text(ink: Array, text: str, size: int, chance: Chance) -> Array:
    """Text the wrong way up, or marks that are no text."""
    if len(re.findall("[23457acefghkrtyABCEFGJKPRTY]", text)) > 1:
        return np.ascontiguousarray(ink[::-1, ::-1])
    if re.fullmatch("[2-79]", text):
        return np.ascontiguousarray(np.rot90(ink, chance.choice((1, 3))))
    marks = np.zeros((4 * size, 7 * size), np.uint8)
    if chance.maybe(0.3):
        for index in range(chance.randint(1, 3)):
            turned = np.rot90(typeset(chance.choice("23457") + number(chance)[:1], size, chance), chance.choice((1, 3)))
            part = turned[size : 5 * size, size : 3 * size]
            place = marks[: len(part), (1 + index) * size : (3 + index) * size]
            np.maximum(place, part, out=place)
        return marks
    kind, pen = (
        chance.choice((cv2.MARKER_SQUARE, cv2.MARKER_DIAMOND, cv2.MARKER_TRIANGLE_DOWN, None)),
        chance.randint(2, 9),
    )
    places = [
        (int(size * chance.uniform(2, 5)), int(size * chance.uniform(1.7, 2.3))) for _ in range(chance.randint(1, 4))
    ]
    for place in places:
        if kind is None:
            cv2.circle(marks, place, size // 3, 255, -1, cv2.LINE_AA)
        else:
            cv2.drawMarker(marks, place, 255, kind, int(0.6 * size), pen, cv2.LINE_AA)
    cv2.polylines(marks, [np.array(places[: chance.randint(1, 4)])], False, 255, 2, cv2.LINE_AA)
    return marks


def _distorted(ink: Array, chance: Chance) -> Array:
    if chance.maybe(0.5):
        return ink
    height, width = ink.shape
    stretch, shear = chance.log_uniform(0.75, 1.3), chance.weighted({0: 8, chance.uniform(-0.25, 0.08): 1})
    slope = chance.gauss(0, 1) * min(0.03, 2.5 / width)
    matrix = np.array([[stretch, shear, -shear * height / 2], [slope, 1, -slope * width / 2]])
    return cv2.warpAffine(ink, matrix, (int(width * stretch), height))


def _clutter(ink: Array, box: tuple[int, int, int, int], size: int, chance: Chance) -> None:
    """What stands by a label on a chart: its tick and axis, a grid line, a neighbour's edge, dust."""
    left, top, width, height = box
    pen = max(1, round(size * chance.uniform(0.03, 0.1)))
    if chance.maybe(0.08):
        x, y = left + width + int(size * chance.uniform(0, 0.4)), top + int(height * chance.uniform(0.3, 0.7))
        cv2.line(ink, (x, y), (ink.shape[1], y), 255, pen)
    if chance.maybe(0.04):
        gap = int(size * chance.uniform(0.1, 0.5))
        x = chance.choice((left - gap, left + width + gap))
        cv2.line(ink, (x, 0), (x, len(ink)), 255, pen)
    if chance.maybe(0.08):
        x, y = left + chance.randrange(width), top - int(size * chance.uniform(0, 0.15))
        cv2.line(ink, (x, 0), (x, y), 255, pen)
    if chance.maybe(0.06):
        y = chance.choice((top - pen - chance.randint(0, 3), top + height + pen + chance.randint(0, 3)))
        cv2.line(ink, (0, y), (ink.shape[1], y), 255, pen)
    if chance.maybe(0.06):
        rule = np.zeros_like(ink)
        x, y = left + chance.randrange(width), top + chance.randrange(height)
        ends = chance.choice((((x, 0), (x, len(ink))), ((0, y), (ink.shape[1], y))))
        np.maximum(ink, cv2.line(rule, *ends, chance.randint(25, 110), pen), out=ink)
    if chance.maybe(0.04):
        for _ in range(chance.randint(1, 3)):
            cv2.circle(ink, (left + chance.randrange(width), top + chance.randrange(height)), size // 30, 200, -1)


def _worn(ink: Array, scale: float, detail: float, chance: Chance) -> Array:
    """`detail` is 1 for the smallest text, which survives the least."""
    page = ink.astype(np.float32) / 255
    if chance.maybe(0.25) and len(ink) > 100:
        coarse = chance.arrays.standard_normal((len(ink) // 3, ink.shape[1] // 3), np.float32)
        rough = 1 + chance.uniform(0, 0.22) * cv2.resize(coarse, ink.shape[::-1])
        page = cv2.GaussianBlur(page, (0, 0), chance.uniform(0.6, 1.5)) * rough
        page = np.clip(0.5 + 5 * (page - chance.uniform(0.2, 0.58) * min(1, page.max())), 0, 1)
    page = cv2.resize(page, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA) ** chance.log_uniform(0.65, 1.4)
    if detail > 1.8 and chance.maybe(0.12):
        page = (page > chance.uniform(0.25, 0.55)).astype(np.float32)
    elif chance.maybe(0.4):
        page = cv2.GaussianBlur(page, (0, 0), chance.uniform(0.25, 0.5) * min(detail, 3.5))
    contrast = chance.uniform(110, 235)
    page = (
        245
        - contrast * page
        + chance.weighted({0: 4, chance.uniform(1, 7): 1}) * chance.noise(page.size).reshape(page.shape)
    )
    grey = np.clip(page, 0, 255).astype(np.uint8)
    if chance.maybe(0.35):
        quality = [cv2.IMWRITE_JPEG_QUALITY, chance.randint(25 if detail > 1.5 else 55, 92)]
        grey = cv2.imdecode(cv2.imencode(".jpg", grey, quality)[1], cv2.IMREAD_GRAYSCALE)
    return 255 - grey.astype(np.float32)


def _cut(page: Array, box: Array, chance: Chance) -> Array:
    """As src/vision/layout/text/strip.ts cuts it."""
    left, top, width, height = box
    slack = 0.5 + 0.04 * height
    above, below = (chance.uniform(-0.5, 1.2) * slack + chance.weighted({0: 14, 0.25 * height: 1}) for _ in range(2))
    top, height = top - above, height + above + below
    before, after = (height * chance.uniform(0.05, 0.6) for _ in range(2))
    scale = INK_HEIGHT / height
    if scale < 0.8:
        page = cv2.GaussianBlur(page, (0, 0), 0.35 / scale)
    origin = np.array([left - before, top - (HEIGHT - INK_HEIGHT) / 2 / scale]) + 0.5 / scale - 0.5
    matrix = np.array([[1 / scale, 0, origin[0]], [0, 1 / scale, origin[1]]])
    shape = (2 * int((before + width + after) * scale / 2 + 1), HEIGHT)
    strip = cv2.warpAffine(
        page, matrix, shape, flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP, borderMode=cv2.BORDER_REPLICATE
    )
    levels = np.sort(strip, axis=None)
    paper, ink = levels[len(levels) // 4], levels[int(0.985 * len(levels))]
    return np.clip((strip - paper) / max(20, ink - paper), 0, 1)

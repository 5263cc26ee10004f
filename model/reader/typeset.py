"""Sets one line of text, large and clean, in a typeface chosen at random."""

from dataclasses import dataclass
from functools import cache

import cairo
import cv2
import numpy as np

from model.reader.alphabet import Level, signs_of
from model.scenes.chance import Chance
from model.scenes.geometry import Array

# With how common each is.
FAMILIES = {
    **{"Liberation Sans": 16, "Nimbus Sans": 12, "DejaVu Sans": 8, "Liberation Serif": 8, "Nimbus Roman": 6},
    **{"CMU Serif": 8, "Carlito": 6, "STIXGeneral": 2, "CMU Sans Serif": 2, "Open Sans": 2, "Roboto": 2},
    **dict.fromkeys(("Liberation Sans Narrow", "DejaVu Serif", "Caladea", "Lato", "C059", "P052", "URW Gothic"), 1.3),
    **dict.fromkeys(("Routed Gothic", "Routed Gothic Wide", "Routed Gothic Half Italic", "Routed Gothic Narrow"), 1.3),
    **dict.fromkeys(("Liberation Mono", "Nimbus Mono PS", "DejaVu Sans Mono", "CMU Typewriter Text"), 0.7),
    **dict.fromkeys(("Old Standard TT", "EB Garamond", "Linux Libertine O", "URW Bookman", "CMU Bright"), 0.7),
    **dict.fromkeys(("IPAGothic", "IPAMincho", "Cantarell", "Comic Neue", "Humor Sans", "DkgHandwriting"), 0.6),
}
# Its small letters are capitals.
CAPITALS_ONLY = "Humor Sans"
FALLBACKS = ("STIXGeneral", "DejaVu Sans")
PLOTTER_FONTS = (cv2.FONT_HERSHEY_SIMPLEX, cv2.FONT_HERSHEY_DUPLEX, cv2.FONT_HERSHEY_COMPLEX, cv2.FONT_HERSHEY_TRIPLEX)


@dataclass(frozen=True)
class Face:
    family: str
    is_italic: bool
    is_bold: bool


@cache
def _font(face: Face) -> cairo.ToyFontFace:
    slant = cairo.FONT_SLANT_ITALIC if face.is_italic else cairo.FONT_SLANT_NORMAL
    return cairo.ToyFontFace(face.family, slant, cairo.FONT_WEIGHT_BOLD if face.is_bold else cairo.FONT_WEIGHT_NORMAL)


@cache
def _has(face: Face, character: str) -> bool:
    scaled = cairo.ScaledFont(_font(face), cairo.Matrix(xx=20, yy=20), cairo.Matrix(), cairo.FontOptions())
    return scaled.text_to_glyphs(0, 0, character, False)[0].index != 0


def _face_for(face: Face, character: str, fallback: str) -> Face:
    others = (Face(family, face.is_italic, face.is_bold) for family in (fallback, *FALLBACKS))
    return next((each for each in (face, *others) if _has(each, character)), Face(FALLBACKS[-1], False, False))


def typeset(text: str, size: float, chance: Chance, is_bitmap: bool = False) -> Array:
    """Ink from 0 to 255, with a wide margin. A bitmap has hinted glyphs without grey edges."""
    signs = signs_of(text)
    ink = np.zeros((int(4 * size), 4 * int(size * (len(signs) * 0.33 + 1.2))), np.uint8)
    context = cairo.Context(cairo.ImageSurface.create_for_data(ink, cairo.FORMAT_A8, ink.shape[1], ink.shape[0]))
    options = cairo.FontOptions()
    options.set_hint_style(cairo.HINT_STYLE_FULL if is_bitmap else cairo.HINT_STYLE_NONE)
    options.set_hint_metrics(cairo.HINT_METRICS_ON if is_bitmap else cairo.HINT_METRICS_OFF)
    options.set_antialias(cairo.ANTIALIAS_NONE if is_bitmap else cairo.ANTIALIAS_GRAY)
    context.set_font_options(options)
    face = Face(chance.weighted(FAMILIES), chance.maybe(0.07), chance.maybe(0.2))
    if face.family == CAPITALS_ONLY and text != text.upper():
        face = Face("Comic Neue", face.is_italic, face.is_bold)
    plotter = chance.choice(PLOTTER_FONTS) if chance.maybe(0.06) and text.isascii() and not is_bitmap else None
    small, fallback, is_maths = chance.uniform(0.58, 0.85), chance.choice(FALLBACKS), chance.maybe(0.1)
    drops = {Level.PLAIN: 0, Level.RAISED: -chance.uniform(0.3, 0.62), Level.LOWERED: chance.uniform(0.14, 0.34)}
    tracking, wobble = chance.weighted({0: 6, chance.uniform(-0.05, 0.14): 3}), chance.weighted({0: 12, 0.03: 1})
    x = 1.5 * size
    for character, level in signs:
        own = size if level == Level.PLAIN else round(size * small)
        y = size * (2.3 + drops[level] + chance.gauss(0, wobble))
        if character == "\u2009":
            x += 0.18 * size
        elif plotter is not None:
            pen = 1 + int(size * (0.07 if face.is_bold else 0.03))
            cv2.putText(ink, character, (round(x), round(y)), plotter, own / 30, 255, pen, cv2.LINE_AA)
            x += cv2.getTextSize(character, plotter, own / 30, 1)[0][0]
        else:
            leaning = Face(face.family, True, face.is_bold) if is_maths and character.isalpha() else face
            context.set_font_face(_font(_face_for(leaning, character, fallback)))
            context.set_font_size(own)
            context.move_to(x, y)
            context.show_text(character)
            x = context.get_current_point()[0] + tracking * size
    return ink[:, : int(x + 1.5 * size)]

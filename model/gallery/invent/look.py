"""The style of a chart, and of each of its series by number. Panels share it."""

import colorsys
from dataclasses import replace

from matplotlib.colors import to_hex, to_rgb

from model.gallery.description import Colour, Dress, Grid, Layer, Numbers, Style
from model.gallery.programs.drawing import Program
from model.scenes import styles
from model.scenes.chance import Chance
from model.scenes.markers import SPOKES, shape_of
from model.scenes.theme import MARKER_WEIGHTS, Theme

MOST_SERIES = 10
USUAL_DASHES: tuple[Numbers, ...] = ((), (4, 2), (1, 2), (6, 2, 1, 2), (8, 4), (2, 2), (6, 2, 1, 2, 1, 2))


class Look:
    def __init__(self, chance: Chance, program: Program, style: Style) -> None:
        self._chance, self.program, self._theme = chance, program, Theme(chance)
        theme, is_journal = self._theme, style == "journal"
        self.em = chance.randint(9, 14) if is_journal else 11
        # Page units to a pixel of the theme.
        self._unit = self.em / theme.font.size
        self.theme_number = chance.randint(1, 1000) if style == "theme" else 0
        self.dress = self._dress() if is_journal else None
        self.is_line_art = is_journal and theme.is_scan
        self.is_mono = is_journal and theme.is_mono
        self.ink, self.panel = (self.dress.ink, self.dress.panel) if self.dress else ("#000000", "#ffffff")
        self.rule_width = self.dress.rule_width if self.dress else None
        self.line_width = theme.line_width * self._unit if is_journal else None
        self.marker_size = theme.marker_size * self._unit if is_journal else None
        self._rgb = self._palette()
        # Neighbours share a colour, as a model and its measurement do, and differ in their dashes and markers.
        self._is_paired = style != "default" and not self.is_mono and chance.maybe(0.14)
        self._dashes = self._dash_cycle(style)
        self._markers = self._marker_cycle(style)
        self._paints = self._paint_cycle()
        self._is_outlined = chance.maybe(0.45 if is_journal else 0.2 if style == "theme" else 0)

    def _dress(self) -> Dress:
        chance, theme = self._chance, self._theme
        frame = chance.choices(("box", "open", "offset", "floor"), (10, 8, 1.5, 1))[0]
        return Dress(
            font=theme.font.family,
            font_size=self.em,
            is_bold=theme.font.is_bold,
            ink=to_hex(theme.ink),
            paper=to_hex(theme.paper),
            panel=to_hex(theme.panel),
            rule_width=theme.rule_width * self._unit,
            frame=frame,
            ticks=chance.choices(("in", "out", "none"), (5, 5, 0.7))[0],
            tick_length=self.em * chance.uniform(0.25, 0.65),
            has_mirrored_ticks=frame == "box" and chance.maybe(0.55),
            has_minor_ticks=chance.maybe(0.35),
            grid=self._grid() if chance.maybe(0.4) else None,
        )

    def _grid(self) -> Grid:
        chance, theme = self._chance, self._theme
        colour = styles.mixed(
            theme.ink, theme.panel, 0 if theme.is_scan or chance.maybe(0.2) else chance.uniform(0.4, 0.88)
        )
        if styles.contrast(theme.panel, theme.paper) > 0.1 and chance.maybe(0.6):
            colour = theme.paper
        width = self._unit * max(theme.thinnest, theme.rule_width * chance.uniform(0.4, 1))
        dashes = (chance.choice((1, 1, 2, 4)), chance.randint(2, 6)) if chance.maybe(0.4) else ()
        axes = chance.choices(("both", "y", "x"), (6, 3, 0.4))[0]
        return Grid(axes, to_hex(colour), width, dashes, has_minor=chance.maybe(0.35))

    def _palette(self) -> list[styles.Colour]:
        chance, theme = self._chance, self._theme
        family = "any" if theme.is_mono else chance.weighted({"any": 6, "pure": 2.5, "ramp": 1.5})
        if family == "pure":
            hues = [0, 2 / 3, 1 / 3, *chance.sample([5 / 6, 1 / 2, 1 / 12, 3 / 4, 1 / 6, 0.58], 6)]
            pure = [colorsys.hsv_to_rgb(hue, 1, chance.choice((1, 1, 0.7))) for hue in hues]
            return [*chance.sample([theme.ink, *pure[:3]], 4), *pure[3:]]
        if family == "ramp":
            hue, turn = chance.random(), chance.uniform(-0.1, 0.1)
            ramp = [colorsys.hsv_to_rgb((hue + turn * n) % 1, 0.9 - 0.11 * n, 0.45 + 0.11 * n) for n in range(5)]
            return ramp + [theme.colour() for _ in range(MOST_SERIES - len(ramp))]
        return [theme.colour() for _ in range(MOST_SERIES)]

    def _dash_cycle(self, style: Style) -> list[Numbers]:
        chance, width = self._chance, self._theme.line_width
        if self._is_paired:
            return [(), chance.choice(USUAL_DASHES[1:])]
        if not self.is_mono and chance.maybe(0.8 if style == "default" else 0.55):
            return [()]
        if not self.dress or chance.maybe(0.5):
            # Many programs keep the length of their dashes however thin the line.
            dash, gap = chance.choice(((1, 1), (1, 1), (1, 2), (1, 3), (2, 2), (3, 3), (0.5, 0.3), (0.45, 0.7)))
            return [tuple(n * (gap if k % 2 else dash) for k, n in enumerate(each)) for each in USUAL_DASHES]
        dashed = [tuple(dash / width for dash in self._theme.dashes(width)) for _ in range(MOST_SERIES - 3)]
        return [*chance.sample([(), dashed[0]], 2), *dashed[1:]]

    def _marker_cycle(self, style: Style) -> list[tuple[str, bool]]:
        """Shapes, each with whether it is open. Without colours, no two are alike."""
        chance = self._chance
        if style == "default" or (style == "theme" and not self._is_paired and chance.maybe(0.4)):
            return list(self.program.usual_markers)
        open_share = chance.choice((0.3, 0.5) if self.is_mono else (0, 0, 0, 0.4, 1))
        weights = {shape: MARKER_WEIGHTS[shape] for shape in self.program.shapes}
        markers: dict[tuple[str, bool], tuple[str, bool]] = {}
        for _ in range(200):
            shape = chance.weighted(weights)
            is_open = shape in SPOKES or chance.maybe(open_share)
            markers.setdefault((shape_of(shape), is_open), (shape, is_open))
        count = 2 if self._is_paired else 1 if not self.is_mono and chance.maybe(0.35) else MOST_SERIES
        return list(markers.values())[:count]

    def _paint_cycle(self) -> list[tuple[float, int]]:
        """How far each series' colour is paled, and its hatching."""
        chance = self._chance
        hatches = [(1.0, number) for number in chance.sample(range(1, 7), 6)] if self.program.has_hatching else []
        if self.is_mono or (not self.dress and self.program.has_grey_bars and not self.theme_number):
            if not self.dress:
                return [(0.75, 0), (0.3, 0), (0.9, 0), (0.55, 0), (1, 0)]
            tones = [(tone, 0) for tone in ((0, 1) if self.is_line_art and hatches else (0, 0.35, 0.6, 0.8, 1))]
            paints = tones + hatches[: 3 if self.is_line_art or chance.maybe(0.4) else 0]
            return chance.sample(paints, len(paints))
        if self.dress and hatches and chance.maybe(0.15):
            return [(chance.choice((0.5, 1)), hatch) for _, hatch in hatches]
        return [(chance.choice((0, 0, 0, 0.4, 0.7)) if self.dress else 0, 0)]

    def colour(self, number: int) -> Colour:
        number //= 2 if self._is_paired else 1
        return to_hex(self._rgb[number % MOST_SERIES]) if self.dress else number

    def _paled(self, colour: styles.Colour, share: float) -> str:
        return to_hex(styles.mixed(colour, self._theme.panel if self.dress else styles.WHITE, share))

    def line(self, number: int, x: Numbers, y: Numbers, widest: float = 100) -> Layer:
        width = self.line_width and min(widest, self.line_width * self._chance.choice((1, 1, 1, 1, 1, 0.7, 1.7)))
        dashes = self._dashes[number % len(self._dashes)]
        return Layer("line", x, y, stroke=self.colour(number), width=width, dashes=dashes)

    def points(self, number: int, x: Numbers, y: Numbers) -> Layer:
        chance, colour, size = self._chance, self.colour(number), self.marker_size
        shape, is_open = self._markers[number % len(self._markers)]
        size = size and (max(size, 0.5 * self.em) if is_open else size)
        width = size and max(0.06 * self.em, size * chance.log_uniform(0.07, 0.17))
        layer = Layer(
            "points", x, y, stroke=colour, fill=None if is_open else colour, width=width, shape=shape, size=size
        )
        if not self.dress or shape in SPOKES or not self.program.has_two_tone_markers:
            return layer
        if is_open:
            return replace(layer, fill=self.panel) if chance.maybe(0.55) else layer
        return replace(layer, stroke=self.ink, width=0.06 * self.em) if chance.maybe(0.2) else layer

    def painted(self, number: int, layer: Layer, palest: bool = False) -> Layer:
        """`palest` is for what will have dark marks drawn on it."""
        paleness, hatch = self._paints[number % len(self._paints)]
        is_grey = self.is_mono or (not self.dress and len(self._paints) > 1)
        if not self.dress and not is_grey:
            # R's first colour is black.
            fill = number + (palest and self.program.has_grey_bars)
            return replace(layer, fill=fill, stroke=self.ink if self._is_outlined else None)
        hatch = 0 if layer.form == "boxes" else hatch
        paleness = (1 if self.is_line_art else 0.45 + 0.55 * paleness) if palest else paleness
        colour = (self._theme.ink if self.dress else styles.BLACK) if is_grey else self._rgb[number % MOST_SERIES]
        is_outlined = self._is_outlined or is_grey or any(tone > 0.6 or hatched for tone, hatched in self._paints)
        stroke = (to_hex(colour) if hatch and paleness == 1 else self.ink) if is_outlined else None
        return replace(layer, fill=self._paled(colour, paleness), stroke=stroke, hatch=hatch, width=self.rule_width)

    def shows_ink_on(self, layer: Layer) -> bool:
        """Whether a stroke in the frame's ink can be seen on the layer's fill."""
        if not isinstance(layer.fill, str):
            # A first colour may be black or dark grey.
            return layer.fill != 0 or not self.program.may_start_dark
        return styles.contrast(to_rgb(layer.fill), to_rgb(self.ink)) > 0.3

"""What authors add to a plot that is not data: notes, arrows, brackets, reference lines, and the page around it."""

import math
from dataclasses import replace

from model.scenes.geometry import Box, Point
from model.scenes.plot import Plot
from model.scenes.styles import Paint, Pen, mixed
from model.scenes.theme import FONT_FAMILIES
from model.scenes.words import CAPITALS, number, phrase


def annotate(plot: Plot) -> None:
    kinds = {_draw_note: 5, _draw_letter: 1.5, _draw_arrow: 2, _draw_bracket: 1, _draw_reference_line: 1.5}
    for _ in range(plot.chance.choice((0, 1, 1, 2, 3, 5))):
        plot.chance.weighted(kinds)(plot)


def _draw_note(plot: Plot) -> None:
    chance, theme = plot.chance, plot.theme
    font = replace(
        theme.font,
        family=chance.weighted(FONT_FAMILIES) if chance.maybe(0.2) else theme.font.family,
        size=max(7, round(theme.font.size * chance.log_uniform(0.7, 1.5))),
        colour=theme.colour() if chance.maybe(0.4) else theme.ink,
        is_italic=chance.maybe(0.2),
    )
    x, y = plot.anywhere()
    if chance.maybe(0.2):
        plot.canvas.text(phrase(chance, 2), (x, y), font, 0.5, chance.uniform(-math.pi / 2, math.pi / 2))
    elif chance.maybe(0.25):
        # The one font here that surely has Greek and Cyrillic.
        symbols = "".join(chance.choices("αβγδθλμνπστφχΔΩΣ±→≈√∞ждлфщя|", k=chance.randint(1, 3)))
        width = plot.canvas.text(
            symbols, (x, y), replace(font, family=chance.choice(("DejaVu Serif", "Liberation Serif")))
        )
        small = replace(font, size=round(0.7 * font.size))
        plot.canvas.text(chance.choice("012eixo+"), (x + width, y + chance.sign() * 0.35 * font.size), small)
    else:
        for row in range(chance.choice((1, 1, 1, 2, 3))):
            plot.canvas.text(phrase(chance, 3), (x, y + 1.25 * row * font.size), font, 0.5)


def _draw_letter(plot: Plot) -> None:
    chance, font = plot.chance, plot.theme.font
    text = chance.choice(("{}", "({})", "{})")).format(chance.choice(CAPITALS[:8] + "abcde12345"))
    plot.canvas.text(
        text, plot.anywhere(), replace(font, size=round(font.size * chance.uniform(1, 1.9)), is_bold=chance.maybe(0.6))
    )


def _draw_arrow(plot: Plot) -> None:
    chance, theme, canvas = plot.chance, plot.theme, plot.canvas
    pen = Pen(theme.ink if chance.maybe(0.75) else theme.colour(), theme.rule_width)
    tip, length = plot.anywhere(), theme.font.size * chance.log_uniform(1.5, 6)
    angle = chance.randrange(4) * math.pi / 2 if chance.maybe(0.45) else chance.uniform(0, math.tau)

    def back(distance: float, turn: float = 0) -> Point:
        return (tip[0] + distance * math.cos(angle + turn), tip[1] + distance * math.sin(angle + turn))

    head, opening = max(4 * pen.width, theme.font.size * chance.uniform(0.4, 0.9)), chance.uniform(0.25, 0.5)
    canvas.stroke([back(pen.width), back(length)], pen, "annotation")
    barbs, form = (
        [back(head, opening), tip, back(head, -opening)],
        chance.weighted({"solid": 4, "open": 2, "none": 1.5}),
    )
    if form == "solid":
        canvas.fill(barbs, Paint(pen.colour))
        canvas.truth.area("annotation", barbs)
    elif form == "open":
        canvas.stroke(barbs, pen, "annotation")
    if form == "none" or chance.maybe(0.6):
        canvas.text(phrase(chance, 2), back(length + 0.7 * theme.font.size), theme.font, 0.5 - 0.5 * math.cos(angle))


def _draw_bracket(plot: Plot) -> None:
    chance, theme = plot.chance, plot.theme
    x, y = (
        plot.box.left + plot.box.width * chance.uniform(0, 0.7),
        plot.box.top + plot.box.height * chance.uniform(0, 0.3),
    )
    width, drop = theme.font.size * chance.uniform(2, 8), theme.font.size * chance.choice((0, 0.3, 0.5, 1))
    bracket = [(x, y + drop), (x, y), (x + width, y), (x + width, y + drop)]
    plot.canvas.stroke(bracket, Pen(theme.ink, theme.rule_width), "annotation")
    text = chance.choice(("*", "**", "***", "ns", "n.s.", f"p = {number(chance)}"))
    plot.canvas.text(text, (x + width / 2, y - 0.55 * theme.font.size), theme.font, 0.5)


def _draw_reference_line(plot: Plot) -> None:
    chance, theme = plot.chance, plot.theme
    colour = theme.ink if theme.is_scan else mixed(theme.ink, theme.panel, chance.choice((0, 0, 0.5)))
    pen = Pen(colour, theme.rule_width, theme.dashes(theme.rule_width) if chance.maybe(0.6) else ())
    share = chance.uniform(0.1, 0.9)
    ends = [(0, share), (1, share)] if chance.maybe(0.6) else [(share, 0), (share, 1)]
    plot.canvas.stroke(plot.pixels(ends), pen, "grid")


def draw_caption(plot: Plot, box: Box) -> None:
    chance, font = plot.chance, plot.theme.font
    font = replace(
        font, family=chance.weighted(FONT_FAMILIES), size=max(7, round(font.size * chance.uniform(0.8, 1.3)))
    )
    y = box.top + font.size / 2
    while y < box.bottom:
        plot.canvas.text(f"{phrase(chance, 6)} {phrase(chance, 6)}", (box.left, y), font, role="caption")
        y += 1.25 * font.size

"""What charts say: tick labels, dates, titles, units and the names of series."""

import string
from functools import cache
from pathlib import Path

from model.reader.alphabet import OFF_THE_LINE, ON_THE_LINE
from model.scenes import words
from model.scenes.chance import Chance


def _listed(text: str) -> list[str]:
    return text.split()


DICTIONARY = Path("/usr/share/dict/american-english")
COMMON = _listed("""
time of and the in at to for with from per vs no rate temperature concentration control placebo dose group
mean median model data fit experiment simulation theory total energy mass pressure velocity distance length depth number
frequency probability survival patients months years days weeks hours treatment response plasma serum level ratio
relative normalized change baseline percent fraction density intensity current voltage power efficiency flow stress
strain weight age high low measured predicted observed expected this work et al. Fig. Figure log index value score error
wavelength absorbance activity growth content yield area volume speed angle force events counts limit sample test case
wild type male female before after overall risk cumulative incidence free year day week month quarter output""")
UNITS = _listed("""
% h s min d m cm mm µm nm km kg g mg µg ng pg mol mmol µmol nmol L l mL ml dL M mM µM nM K °C °F Pa kPa MPa
GPa bar Hz kHz MHz GHz V mV A mA µA W kW MW J kJ eV keV MeV GeV TeV Å Ω N dB ppm a.u. rad deg yr ms µs ns mmHg IU pb fb
ft lb kWh ha""")
MONTHS = _listed("January February March April May June July August September October November December")
SUBSCRIPTS = _listed(
    "max min eff 0 1 2 3 i j x y z t T p c e s n d D B H oc sc ref tot obs 50 1/2 10 in out α β γ µ ν π χ"
)
FORMULAS = _listed("""
CO_{2} H_{2}O O_{2} N_{2} H_{2} CH_{4} NO_{3}^{-} NH_{4}^{+} Ca^{2+} Na^{+} TiO_{2} Al_{2}O_{3} SiO_{2} pH
^{13}C δ^{18}O log_{10} log_{2} R^{2} χ^{2} IC_{50} PM_{2.5} e^{+}e^{-} 1000/T √s""")
GREEK = "αβγδεζηθκλµνξπρστφχψωΓΔΔΔΘΛΠΣΦΨΩλσαβ"
MINUSES = "-−−–"


def any_text(chance: Chance) -> str:
    makers = {number: 46, power: 14, _date: 5, _multiplier: 2, _letter: 3, phrase: 27, _jumble: 3}
    return chance.weighted(makers)(chance)


def number(chance: Chance) -> str:
    step = chance.choice((1, 1, 2, 5, 5, 25, 4, 3)) * 10 ** chance.weighted(
        {-4: 0.3, -3: 1, -2: 3, -1: 5, 0: 6, 1: 4, 2: 2, 3: 1, 4: 0.4}
    )
    value = step * chance.randint(0, chance.choice((4, 10, 10, 40)))
    if chance.maybe(0.12):
        value = chance.randint(1900, 2050) if chance.maybe(0.3) else round(chance.log_uniform(0.1, 999), 2)
    text = f"{value:.6f}".rstrip("0").rstrip(".")
    if chance.maybe(0.22) and value < 1000:
        text += ("" if "." in text else ".") + "0" * chance.weighted({0: 1, 1: 8, 2: 3, 3: 1})
    if value >= 1000 and chance.maybe(0.3):
        text = f"{value:,.0f}".replace(",", chance.choice(",,,\u2009."))
    elif chance.maybe(0.06):
        text = text.replace(".", chance.choice(",,,·"))
    elif chance.maybe(0.06) and text.startswith("0.") and len(text) > 2:
        text = text[1:]
    elif chance.maybe(0.04):
        text = f"{value:.{chance.randint(0, 2)}{chance.choice('eE')}}".replace("+0", chance.choice(("+0", "+", "")))
    before = chance.weighted({"": 78, chance.choice(MINUSES): 19, "+": 1, chance.choice("$$€£<>"): 2})
    unit = chance.choice(("", " ")) + chance.choice(UNITS)
    return before + text + chance.weighted({"": 88, "%": 5, "°": 1, chance.choice("kKMBx×"): 2, unit: 3})


def power(chance: Chance) -> str:
    exponent = str(chance.randint(0, chance.choice((4, 9, 9, 14, 45)))) + chance.weighted({"": 40, ".5": 1})
    sign = chance.weighted({"": 10, chance.choice(MINUSES): 10, "+": 0.5})
    factor = chance.choice(("1", "2", "3", "4", "5", "6", "8", f"{chance.uniform(1, 9.9):.1f}"))
    times = chance.choice(("×", "×", "x", "\u2009×\u2009", "·"))
    base = chance.weighted({"10": 40, f"{factor}{times}10": 6, "2": 1.5, "e": 0.3})
    return f"{chance.weighted({'': 40, '−': 1})}{base}^{{{sign}{exponent}}}"


def _multiplier(chance: Chance) -> str:
    exponent = chance.choice(("", "", "−", "-")) + str(chance.randint(1, 12))
    forms = (f"1e{exponent}", f"×10^{{{exponent}}}", f"x 10^{{{exponent}}}", f"(×10^{{{exponent}}})", "×1000")
    return chance.choice((*forms, f"+{chance.uniform(1, 9):.{chance.randint(1, 3)}f}e{chance.randint(1, 9)}"))


def _date(chance: Chance) -> str:
    year, month, day = chance.randint(1950, 2040), chance.randint(1, 12), chance.randint(1, 31)
    name, short = MONTHS[month - 1][: chance.choice((3, 3, 3, 9))], f"{year % 100:02}"
    clock = f"{chance.randint(0, 23):02}:{chance.choice((0, 0, 30, chance.randint(0, 59))):02}"
    named = (name, f"{name} {year}", f"{name}-{short}", f"{day} {name}", f"{name} {day:02}", f"{day}-{name}-{short}")
    numbered = (f"{year}-{month:02}", f"{year}-{month:02}-{day:02}", f"{month}/{day}/{short}", f"'{short}", short)
    return chance.choice((*named, *numbered, f"{day:02}.{month:02}.{year}", f"{year} Q{month % 4 + 1}", clock, clock))


def _letter(chance: Chance) -> str:
    letter = chance.choice(chance.choice(("abcdefghABCDEFGH", string.ascii_letters)))
    return chance.choice((letter, letter, f"({letter})", f"{letter})", f"{letter}."))


@cache
def _dictionary() -> list[str]:
    return [word for word in DICTIONARY.read_text().split() if word.isascii() and word.isalpha() and len(word) < 13]


def _word(chance: Chance) -> str:
    word = chance.choice(COMMON if chance.maybe(0.45) else _dictionary()) if chance.maybe(0.9) else words.word(chance)
    word = chance.weighted({word: 5, word.capitalize(): 4, word.upper(): 1})
    plain, accented = chance.choice(("aä", "oö", "uü", "eé", "eè", "aá", "ií", "oó", "nñ", "cç", "sß"))
    return word.replace(plain, accented, 1) if chance.maybe(0.02) else word


def _unit(chance: Chance) -> str:
    first, second = chance.choices(UNITS, k=2)
    exponent = chance.choice("11223")
    return chance.choice(
        (
            *(first, first, f"{first}/{second}", f"{first}/{second}^{{{chance.choice('23')}}}"),
            *(f"{first}{chance.choice('  ·')}{second}^{{−{exponent}}}", f"{first}^{{{chance.choice('-−')}{exponent}}}"),
        )
    )


def _symbol(chance: Chance) -> str:
    letter = chance.choice(GREEK if chance.maybe(0.45) else string.ascii_letters)
    lowered = chance.choice(SUBSCRIPTS)
    forms = {letter: 4, f"{letter}_{{{lowered}}}": 5, f"{letter}^{{{chance.choice('2234+-')}}}": 1, f"Δ{letter}": 1}
    return chance.weighted({**forms, f"|{letter}|": 0.3, chance.choice(FORMULAS): 2})


def _token(chance: Chance) -> str:
    if chance.maybe(0.52):
        return _word(chance) + chance.weighted({"": 20, ",": 1, ".": 0.6, ":": 0.4, f"-{_word(chance)}": 0.8})
    space, capitals = (
        chance.choice(("", " ", " ")),
        "".join(chance.choices(string.ascii_uppercase, k=chance.randint(1, 4))),
    )
    equals = (
        space + chance.weighted({"=": 12, "<": 1, ">": 1, "≤": 0.5, "≥": 0.5, "±": 0.5, "~": 0.3, "→": 0.3}) + space
    )
    return chance.weighted(
        {
            f"({_unit(chance)})": 4,
            f"[{_unit(chance)}]": 1.5,
            f"{words.number(chance)}{space}{_unit(chance)}": 3,
            f"({chance.choice('nnN')}{space}={space}{chance.randint(3, 400)})": 1.2,
            f"{_symbol(chance)}{equals}{number(chance)}": 2.5,
            _symbol(chance): 4,
            capitals + chance.choice(("", "", str(chance.randint(1, 99)), f"-{chance.randint(1, 99)}")): 3,
            f"({_word(chance)})": 1,
            number(chance): 1,
            f"{chance.randint(0, 60)}{chance.choice('-–/')}{chance.randint(1, 99)}": 0.6,
            chance.choice("+/&-*#"): 1,
        }
    )


def phrase(chance: Chance) -> str:
    return " ".join(_token(chance) for _ in range(chance.choice((1, 1, 2, 2, 3))))


def _jumble(chance: Chance) -> str:
    """Every class, in no company that would give it away."""
    plain = "".join(chance.choices(ON_THE_LINE.replace(" ", "").replace("_", ""), k=chance.randint(1, 4)))
    script = "".join(chance.choices(OFF_THE_LINE, k=chance.randint(1, 3)))
    return _word(chance)[:3] + chance.choice((f"_{{{script}}}", f"^{{{script}}}", "_a", "")) + plain

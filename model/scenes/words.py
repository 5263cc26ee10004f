"""Text that looks like that of charts, and means nothing."""

from model.scenes.chance import Chance

# Repeats stand for how common a letter is.
CONSONANTS = "ttttnnnsssrrrhllldddccmmppfgbvwykxzqj"
VOWELS = "eeeeaaaoooiiiuy"
CAPITALS = "ABCDEFGHIJKLMNOOPQRSTUVWXYZ"
UNITS = ("(%)", "(h)", "[m/s]", "(µg/ml)", "[GeV]", "(°C)", "(mm²)", "/ nm", "(1/K)", "[-]", "×10³", "(± SE)")


def word(chance: Chance) -> str:
    letters = "".join(
        chance.choice(VOWELS if (index % 2 == 1) != chance.maybe(0.2) else CONSONANTS)
        for index in range(chance.randint(1, 9))
    )
    return chance.weighted({letters: 5, letters.capitalize(): 3, letters.upper(): 1.5})


def number(chance: Chance) -> str:
    return f"{chance.log_uniform(0.05, 2000):.{chance.choice((0, 0, 1, 2))}f}"


def phrase(chance: Chance, most_words: int) -> str:
    return " ".join(_token(chance) for _ in range(chance.randint(1, most_words)))


def _token(chance: Chance) -> str:
    if chance.maybe(0.68):
        return word(chance) + chance.weighted({"": 12, ",": 1, ".": 1, ":": 0.4})
    return chance.choice(
        (
            number(chance),
            number(chance) + "%",
            chance.choice(UNITS),
            f"{chance.choice(CAPITALS + 'np')} {chance.choice('==<>+×')} {number(chance)}",
            f"({number(chance)}-{number(chance)})",
            "".join(chance.choices(CAPITALS, k=chance.randint(1, 4))),
        )
    )


def tick_labels(chance: Chance, count: int) -> list[str]:
    step = chance.choice((1, 2, 5, 2.5, 4)) * 10 ** chance.randint(-2, 2)
    first = chance.choice((0, 0, 0, -2, -count // 2, 3))
    if chance.maybe(0.08):
        return [str(1950 + 5 * (first + index)) for index in range(count)]
    decimals = chance.choice(("g", "g", ".2f" if step < 0.1 else ".1f"))
    unit = chance.weighted({"": 15, "%": 1, "k": 0.3})
    return [f"{(first + index) * step:{decimals}}{unit}" for index in range(count)]

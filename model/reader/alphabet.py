"""The reader's classes. src/vision/layout/text/alphabet.ts lists the same, and a test holds the two together."""

import re
import string
from enum import IntEnum

ALPHANUMERIC = string.digits + string.ascii_letters
ON_THE_LINE = (
    ALPHANUMERIC + " .,:;-+=<>≤≥±×·/()[]{}|%‰°'\"*#&@$€£!?_~→∞√" + "αβγδεζηθκλµνξπρστφχψωΓΔΘΛΠΣΦΨΩ" + "Åäöüéèáíóñçß"
)
OFF_THE_LINE = ALPHANUMERIC + ".,-+/()αβγµνπχ"


class Level(IntEnum):
    PLAIN = 0
    RAISED = 1
    LOWERED = 2


# The first is the blank of connectionist temporal classification.
CLASSES = [
    ("", Level.PLAIN),
    *((character, Level.PLAIN) for character in ON_THE_LINE),
    *((character, level) for level in (Level.RAISED, Level.LOWERED) for character in OFF_THE_LINE),
]
INDEX_OF = {each: index for index, each in enumerate(CLASSES)}
MARKS = {Level.PLAIN: "", Level.RAISED: "^", Level.LOWERED: "_"}
NAMES = [MARKS[level] + character for character, level in CLASSES]
# Drawn differently, and read alike.
READ_AS = str.maketrans("−–’\u2009", "--'\0")

Sign = tuple[str, Level]


def signs_of(text: str) -> list[Sign]:
    """Text marks raised and lowered runs as TeX does: x^{2}, C_{max}."""
    levels = {mark: level for level, mark in MARKS.items()}
    runs = re.findall(r"([\^_])\{(.*?)\}|(.)", text)
    return [(character, levels[mark]) for mark, run, plain in runs for character in run or plain]


def classes_of(text: str) -> list[int]:
    return [INDEX_OF[sign] for sign in signs_of(text.translate(READ_AS).replace("\0", ""))]

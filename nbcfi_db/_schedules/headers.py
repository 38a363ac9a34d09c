"""What a column's header says: the name of an input, and perhaps a unit."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from nbcfi_db._core.program import Input
from nbcfi_db._schedules import units

_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(([^()]*)\)|\{([^{}]*)\}")
# Longer texts are titles or notes.
_LONGEST = 200


class Header(NamedTuple):
    """`Density (dry) [kg/m³]` has the name `Density` and two brackets."""

    name: str
    brackets: tuple[str, ...]


def parsed(header: str) -> Header:
    text = unicodedata.normalize("NFKC", header[:_LONGEST])
    brackets = ("".join(groups).strip() for groups in _BRACKETS.findall(text))
    return Header(_BRACKETS.sub(" ", text).strip(), tuple(filter(None, brackets)))


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+|%", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """A name without its case, spaces and punctuation."""
    return "".join(words(text))


def for_input(header: str, spec: Input | None) -> Header:
    """As `parsed`, with a unit of the input's quantity also taken from the end: `span_m`."""
    name, brackets = parsed(header)
    if spec is None or spec.kind != "number" or key(name) == key(spec.name):
        return Header(name, brackets)
    possible = units.conversions(spec.unit).keys() - {"1"}
    for gap in re.finditer(r"[\s_,/]+", name):
        unit = re.sub("_(per_)?", "/", name[gap.end() :])
        if gap.start() and units.key(unit) in possible:
            return Header(name[: gap.start()], (*brackets, unit))
    return Header(name, brackets)


def names(header: str, name: str, spec: Input | None) -> bool:
    """Whether this header is that of the input."""
    return key(name) in key(header[:_LONGEST]) and key(for_input(header, spec).name) == key(name)


def resembles(header: str, name: str, spec: Input | None) -> bool:
    """Whether it may have been meant to be: a slip of the pen, a word more or less, the symbol."""
    from rapidfuzz.distance import DamerauLevenshtein

    text = for_input(header, spec).name
    given, wanted = key(text), key(name)
    if not given:
        return False
    if spec and spec.symbol and given == key(spec.symbol):
        return True
    if DamerauLevenshtein.distance(given, wanted) <= min(len(wanted) // 4, 2):
        return True
    if len(wanted) >= 3 and set(words(name)) <= set(words(header[:_LONGEST])):
        return True
    if len(wanted) >= 4 and (given.startswith(wanted) or given.endswith(wanted)):
        return True
    return len(given) >= 4 and (given in words(name) or wanted.startswith(given))

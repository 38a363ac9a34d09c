"""Clause references as paths, so that spelling does not matter and a clause contains its parts."""

from __future__ import annotations

import re
import unicodedata
from itertools import takewhile
from typing import TypeAlias

# "6.1(1)P, Note 2B" is ("6", "1", "(", "1", "note", "2"), and "Annex C" is ("c",).
Path: TypeAlias = tuple[str, ...]

_FILLER = re.compile(r"\b(annex|appendix|chapter|section|clause|liite|luku|kohta)\b")
# P marks a principle and B a rule for buildings; neither tells two paragraphs apart.
_MARKS = re.compile(r"(?<=\))\s*[pb]\b|(?<=note \d)b\b")
_QUALIFIERS = ("note", "table")


def path(*pieces: str | None) -> Path:
    """Of a reference, or of a part and a clause in it."""
    text = unicodedata.normalize("NFKC", " ".join(filter(None, pieces))).lower()
    text = re.sub(r"(note|huomautus|huom)\W*", "note ", text).replace("taulukko", "table")
    return tuple(re.findall(r"\(|\d+|[^\W\d_]+", _FILLER.sub("", _MARKS.sub("", text))))


def within(inner: Path, outer: Path) -> bool:
    return inner[: len(outer)] == outer


def paragraph(reference: Path) -> Path:
    """Without its note or table."""
    return tuple(takewhile(lambda step: step not in _QUALIFIERS, reference))


def number(reference: Path) -> Path:
    """Without its paragraph."""
    return tuple(takewhile(lambda step: step != "(", paragraph(reference)))


def amended(reference: Path) -> Path:
    """The clause of another part that a reference such as "2.1 (3.1(2))" amends, if any."""
    return reference[reference.index("(") + 1 :] if reference.count("(") > 1 else ()


def is_lettered_annex(reference: Path) -> bool:
    return len(reference) == 1 and is_well_formed(reference) and reference[0].isalpha()


def is_well_formed(reference: Path) -> bool:
    shape = r"([0-9]+|[a-z]|bb)( [0-9(].*| note.*| table.*)?|ncci( .*)?"
    return bool(re.fullmatch(shape, " ".join(reference)))


def position(reference: Path) -> list[tuple[bool, int, str]]:
    """Sorts as a standard does: 2.9 before 2.10, and numbered clauses before lettered ones."""
    return [(step.isalpha(), len(step), step) for step in reference]

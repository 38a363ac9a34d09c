"""Reduces words and symbols to one spelling: γ_M, γM and gamma-m are all `gammam`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

GREEK = {
    chr(code): unicodedata.name(chr(code)).split()[-1].lower().replace("lamda", "lambda")
    for code in range(ord("α"), ord("ω") + 1)
}

# A number such as 1993-1-8 or 6.1(1), or a word or symbol such as load-bearing or λ_LT,0.
_TOKEN = re.compile(r"\d+(?:(?:[.,-]|\s?\()\d+)+|\w+(?:[-.,]\w+)*")
_GREEK_LETTER = re.compile(f"[{''.join(GREEK)}]")


def tokens(text: str) -> list[tuple[str, ...]]:
    """Each word or symbol as its pieces, without case, accents or a plural's s."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    bare = re.sub("[\u0300-\u036f]", "", letters)
    bare = re.sub(r"\b(?:sfs-?)?(?:en)?(?=199\d)", " ", re.sub("[\u2010-\u2013\u2212]", "-", bare))
    spelt = _GREEK_LETTER.sub(lambda letter: f"_{GREEK[letter[0]]}_", bare)
    return list(filter(None, map(_pieces, _TOKEN.findall(spelt))))


@lru_cache(maxsize=8192)
def _pieces(token: str) -> tuple[str, ...]:
    pieces = re.findall(r"[^\W_]+", token)
    if pieces and all(map(str.isdigit, pieces)):
        return (".".join(pieces),)
    return tuple(map(_singular, pieces))


def _singular(word: str) -> str:
    word = re.sub(r"(?<=..)ies$", "y", re.sub(r"sses$", "ss", word))
    return word[:-1] if len(word) > 3 and re.search("[^sui]s$", word) else word


def spellings(token: tuple[str, ...]) -> Iterator[str]:
    """Each run of a token's pieces as one word, so that `fire_k_s` is found by `ks`."""
    for start in range(len(token)):
        for end in range(start + 1, len(token) + 1):
            yield "".join(token[start:end])

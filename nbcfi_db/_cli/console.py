"""Prints to any console, file or pipe."""

from __future__ import annotations

import codecs
import io
import json
import re
import sys
from collections.abc import Iterable, Sequence
from typing import Any

from nbcfi_db._core.errors import NbcfiError, NoAnswer
from nbcfi_db._core.spelling import spelt

_ASCII = "nbcfi_ascii"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(spelt, error.object[error.start : error.end])), error.end


def _renamed_ascii(name: str) -> codecs.CodecInfo | None:
    """Typer takes a stream whose encoding is called ASCII for a mistake, and writes UTF-8 to it."""
    if name != _ASCII:
        return None
    known = codecs.lookup("ascii")
    return codecs.CodecInfo(
        known.encode,
        known.decode,
        incrementalencoder=known.incrementalencoder,
        incrementaldecoder=known.incrementaldecoder,
        name=name,
    )


def prepare() -> None:
    """Have a console that lacks γ, ₂ or − spell them out."""
    codecs.register_error("nbcfi-spell-out", _spell_out)
    codecs.register(_renamed_ascii)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_ascii = codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding=_ASCII if is_ascii else None, errors="nbcfi-spell-out")


def print_json(content: Any) -> None:
    """With escapes unless the output is UTF-8, so that nothing is spelt out in it."""
    utf8 = codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"
    print(json.dumps(content, indent=2, ensure_ascii=not utf8))


def printable(text: str) -> str:
    """Without the control characters by which a user's text could steer the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


def print_grid(header: Sequence[str], rows: Iterable[Sequence[str]], widest: int = 60) -> None:
    """Columns of plain text. A cell wider than `widest` is wrapped, never cut."""
    import itertools
    import textwrap

    def lines(cell: str) -> list[str]:
        text = printable(cell).encode(
            sys.stdout.encoding or "ascii", sys.stdout.errors or "replace"
        )
        shown = text.decode(sys.stdout.encoding or "ascii")
        return textwrap.wrap(shown, widest, break_on_hyphens=False, break_long_words=False) or [""]

    grid = [[lines(cell) for cell in row] for row in (header, *rows)]
    widths = [
        max(len(line) for cell in column for line in cell) for column in zip(*grid, strict=True)
    ]
    grid.insert(1, [["-" * width] for width in widths])
    for row in grid:
        for parts in itertools.zip_longest(*row, fillvalue=""):
            print(
                "  ".join(
                    part.ljust(width) for part, width in zip(parts, widths, strict=True)
                ).rstrip()
            )


def refuse(error: NbcfiError, as_json: bool) -> int:
    """Print a refusal, and give the exit code."""
    if as_json:
        print_json(error.to_dict())
    else:
        lead = error.status.replace("_", " ").capitalize()
        print(printable(f"{lead}: {error.message}"), file=sys.stderr)
        if error.citation and isinstance(error, NoAnswer):
            print(error.citation, file=sys.stderr)
    return 1 if isinstance(error, NoAnswer) else 2

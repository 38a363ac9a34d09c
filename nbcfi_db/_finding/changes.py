"""What changed between two editions of an annex."""

from __future__ import annotations

from dataclasses import asdict, dataclass, fields
from functools import cache
from typing import Any, Literal

from nbcfi_db._core.database import Database, current
from nbcfi_db._core.errors import InvalidInput
from nbcfi_db._finding.standards import editions, in_edition

SCOPE = (
    "Compared: table cells, values in running text, formulas, and each clause's category and "
    "openness to choice. The wording of rules and notes is not compared."
)


@dataclass(frozen=True)
class Change:
    """One difference. `old` is None for what was added, and `new` for what was removed."""

    __module__ = "nbcfi_db"

    kind: Literal["cell", "table", "text_value", "formula", "clause"]
    change: Literal["changed", "added", "removed"]
    subject: str
    old: str | None
    new: str | None
    old_citation: str | None
    new_citation: str | None

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


@dataclass(frozen=True)
class Diff:
    """The changes from one edition of an annex to another."""

    __module__ = "nbcfi_db"

    standard: str
    old_edition: str
    new_edition: str
    changes: tuple[Change, ...]

    def to_dict(self) -> dict[str, Any]:
        """The object that `--json` and the HTTP service give."""
        return {**vars(self), "changes": [each.to_dict() for each in self.changes], "scope": SCOPE}


def diff(standard: str, old_edition: str | None = None, new_edition: str | None = None) -> Diff:
    """What changed between two editions of an annex: `diff("1995-1-1", "pre-2016", "2016")`.

    By default it compares the superseded edition with the one in force.
    """
    database = current()
    annexes = editions(database, editions(database, standard)[0].standard)
    old, new = in_edition(annexes[::-1], old_edition), in_edition(annexes, new_edition)
    if old is new and None in (old_edition, new_edition):
        other = next((annex for annex in annexes if annex is not old), old)
        old, new = (other, new) if old_edition is None else (old, other)
    if len(annexes) == 1:
        raise InvalidInput(
            f"The database holds one edition of the annex to {new.standard}, {new.edition}, so "
            "there is nothing to compare."
        )
    return Diff(new.standard, old.edition, new.edition, _changes(database, old.id, new.id))


@cache
def _changes(database: Database, old_annex: str, new_annex: str) -> tuple[Change, ...]:
    columns = ", ".join(f'"{field.name}"' for field in fields(Change))
    with database.reading() as connection:
        rows = connection.execute(
            f"SELECT {columns} FROM catalog.edition_changes "
            "WHERE old_annex = ? AND new_annex = ? ORDER BY rowid",
            [old_annex, new_annex],
        ).fetchall()
    return tuple(Change(*row) for row in rows)

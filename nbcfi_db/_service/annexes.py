"""The annexes, each with its lookups and tables."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from nbcfi_db._core.database import Database, current
from nbcfi_db._core.tables import tables


@dataclass(frozen=True)
class Annex:
    id: str
    material: str
    standard: str
    edition: str
    title: str
    document: str
    superseded: bool
    lookups: tuple[str, ...]
    tables: tuple[str, ...]


@cache
def _annexes(database: Database) -> dict[str, Annex]:
    with database.reading() as connection:
        rows = connection.execute(
            "SELECT a.id, a.material, a.standard, a.edition, a.title, d.cited_as, "
            "d.superseded_by IS NOT NULL "
            "FROM catalog.annexes a JOIN catalog.documents d ON d.id = a.document ORDER BY a.rowid"
        ).fetchall()
        cited = connection.execute(
            "SELECT annex, name FROM catalog.lookups "
            "UNION SELECT annex, lookup FROM catalog.lookup_clauses ORDER BY ALL"
        ).fetchall()
    return {
        annex: Annex(
            annex,
            material,
            standard,
            edition,
            title,
            document,
            superseded,
            lookups=tuple(name for its, name in cited if its == annex),
            tables=tuple(table.id for table in tables() if table.annex == annex),
        )
        for annex, material, standard, edition, title, document, superseded in rows
    }


def annexes() -> dict[str, Annex]:
    """By id, in the order of the documents."""
    return _annexes(current())

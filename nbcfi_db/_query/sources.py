"""The sources behind the tables, views and macros that a query names."""

from __future__ import annotations

from collections.abc import Iterator

import duckdb
import sqlglot

from nbcfi_db._core.database import Database
from nbcfi_db._query.mistakes import lookup_of
from nbcfi_db._query.statement import Statement


def sources(
    statement: Statement, database: Database, connection: duckdb.DuckDBPyConnection
) -> dict[str, list[str]]:
    """Citations by name. They cover all that the name holds, not only the rows that were read."""
    tables = dict(
        connection.execute(
            "SELECT relation, list(citation ORDER BY document, first_line) "
            "FROM catalog.source_tables GROUP BY relation"
        ).fetchall()
    )
    views = dict(
        connection.execute(
            "SELECT schema_name || '.' || view_name, sql FROM duckdb_views() "
            "WHERE database_name = current_database() AND NOT internal"
        ).fetchall()
    )
    documents = connection.execute("SELECT cited_as FROM catalog.documents").fetchall()

    def citations(name: str) -> Iterator[str]:
        yield from tables.get(name, ())
        if lookup := lookup_of(name, database):
            yield database.signature(lookup).citation
        if name in views and name not in tables:
            inner = Statement(views[name], sqlglot.tokenize(views[name], "duckdb"), None)
            for other in inner.qualified_names():
                if other != name and not other.startswith("catalog."):
                    yield from citations(other)

    found = {}
    for name in statement.qualified_names():
        cited = list(dict.fromkeys(citations(name)))
        if not cited and name.startswith("catalog."):
            cited = [document for (document,) in documents]
        if cited:
            found[name] = cited
    return found

"""What an export holds: every public table and view, with its comments and units."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from nbcfi_db._core.database import Database

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

TITLE = "nbcfi-db: Finland's National Annexes to the Eurocodes for timber, steel and masonry"
NOTICE = "An unofficial, model-transcribed copy: the official text governs."

# A column's comment is "What it is [unit]", perhaps followed by a remark.
_UNIT = re.compile(r" \[([^][]+)\](?:$|[:;] )")


class Column(NamedTuple):
    name: str
    type: str
    unit: str | None
    comment: str | None


class Table(NamedTuple):
    schema: str
    short_name: str
    comment: str | None
    columns: Sequence[Column]
    rows: Sequence[Sequence[Any]]

    @property
    def name(self) -> str:
        return f"{self.schema}.{self.short_name}"

    @property
    def identifier(self) -> str:
        return f"{identifier(self.schema)}.{identifier(self.short_name)}"

    def description(self) -> dict[str, Any]:
        return {"comment": self.comment, "columns": [column._asdict() for column in self.columns]}


class Contents(NamedTuple):
    database: Database
    connection: DuckDBPyConnection
    tables: Sequence[Table]

    def about(self) -> dict[str, Any]:
        return {
            "title": TITLE,
            "notice": NOTICE,
            "format_version": self.database.format_version,
            "data_version": self.database.version,
        }

    def dictionary(self) -> Table:
        """The comments as a table, for a format that has no place for them."""
        names = ("table_name", "table_comment", "column_name", "type", "unit", "comment")
        return Table(
            "export",
            "columns",
            "Every column of this export, with its unit",
            [Column(name, "VARCHAR", None, None) for name in names],
            [(t.name, t.comment, *column) for t in self.tables for column in t.columns],
        )


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def as_json(content: Any, indent: int | None = None) -> str:
    """A date becomes its ISO text."""
    return json.dumps(content, ensure_ascii=False, allow_nan=False, default=str, indent=indent)


def read_contents(database: Database, connection: DuckDBPyConnection) -> Contents:
    listed = connection.execute(
        """
        WITH relations AS (
            SELECT database_name, schema_name, table_name, comment FROM duckdb_tables()
            UNION ALL
            SELECT database_name, schema_name, view_name, comment FROM duckdb_views()
        )
        SELECT schema_name, table_name, r.comment,
               list((column_name, data_type, c.comment) ORDER BY column_index)
        FROM relations r JOIN duckdb_columns() c USING (database_name, schema_name, table_name)
        WHERE database_name = current_database() AND schema_name <> 'internal'
        GROUP BY ALL ORDER BY schema_name, table_name
        """
    ).fetchall()
    tables = []
    for schema, name, comment, columns in listed:
        table = Table(schema, name, comment, [_column(*column) for column in columns], ())
        rows = connection.execute(f"SELECT * FROM {table.identifier}").fetchall()
        tables.append(table._replace(rows=rows))
    return Contents(database, connection, tables)


def _column(name: str, kind: str, comment: str | None) -> Column:
    unit = _UNIT.search(comment or "")
    return Column(name, kind, unit[1] if unit else None, comment)

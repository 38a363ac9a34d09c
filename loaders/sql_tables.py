"""A table of the database, and how it is written."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd
from duckdb import DuckDBPyConnection

from nbcfi_db._core.database import MATERIALS, sql_text

_SMALL = 20
_SHARED = "internal.small_tables"


class SqlTable(NamedTuple):
    """`columns` gives each name its type and its comment."""

    name: str
    comment: str
    columns: dict[str, tuple[str, str]]
    rows: Sequence[Sequence[Any]]


def write_tables(connection: DuckDBPyConnection, tables: Sequence[SqlTable]) -> None:
    """Write each table; a material's small ones become typed views of one shared table.

    In the storage version that DuckDB 1.1 opens, a table costs 16 kB and each column 3 kB more,
    however few its rows. For the small ones that would be a third of the file.
    """
    small = [t for t in tables if len(t.rows) < _SMALL and t.name.partition(".")[0] in MATERIALS]
    rows = [
        [table.name, [None if field is None else str(field) for field in row]]
        for table in small
        for row in table.rows
    ]
    columns = {"name": ("VARCHAR", "The view"), "fields": ("VARCHAR[]", "One of its rows")}
    write_table(connection, SqlTable(_SHARED, "The rows of the small tables", columns, rows))
    for table in tables:
        if table not in small:
            write_table(connection, table)
            continue
        # A plain CAST might be tried on another view's row before the filter drops it.
        fields = ", ".join(
            f'TRY_CAST(s.fields[{position}] AS {kind}) AS "{name}"'
            for position, (name, (kind, _)) in enumerate(table.columns.items(), 1)
        )
        query = f"SELECT {fields} FROM {_SHARED} AS s WHERE s.name = {sql_text(table.name)}"
        connection.execute(f"CREATE VIEW {table.name} AS {query}")
        _comment(connection, table, "VIEW")


def write_table(connection: DuckDBPyConnection, table: SqlTable) -> None:
    columns = ", ".join(f'"{name}" {kind}' for name, (kind, _) in table.columns.items())
    connection.execute(f"CREATE TABLE {table.name} ({columns})")
    _comment(connection, table, "TABLE")
    if table.rows:
        connection.register("incoming", pd.DataFrame(table.rows, dtype=object))
        connection.execute(f"INSERT INTO {table.name} SELECT * FROM incoming")
        connection.unregister("incoming")


def _comment(connection: DuckDBPyConnection, table: SqlTable, kind: str) -> None:
    statements = [f"COMMENT ON {kind} {table.name} IS {sql_text(table.comment)}"]
    for name, (_, comment) in table.columns.items():
        statements.append(f'COMMENT ON COLUMN {table.name}."{name}" IS {sql_text(comment)}')
    connection.execute("; ".join(statements))

"""A table of the database, and how it is written."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd
from duckdb import DuckDBPyConnection

from nbcfi_db._core.database import sql_text


class SqlTable(NamedTuple):
    """`columns` gives each name its type and its comment."""

    name: str
    comment: str
    columns: dict[str, tuple[str, str]]
    rows: Sequence[Sequence[Any]]


def write_table(connection: DuckDBPyConnection, table: SqlTable) -> None:
    columns = ", ".join(f'"{name}" {kind}' for name, (kind, _) in table.columns.items())
    statements = [
        f"CREATE TABLE {table.name} ({columns})",
        f"COMMENT ON TABLE {table.name} IS {sql_text(table.comment)}",
        *(
            f'COMMENT ON COLUMN {table.name}."{name}" IS {sql_text(comment)}'
            for name, (_, comment) in table.columns.items()
        ),
    ]
    connection.execute("; ".join(statements))
    if table.rows:
        connection.register("incoming", pd.DataFrame(table.rows, dtype=object))
        connection.execute(f"INSERT INTO {table.name} SELECT * FROM incoming")
        connection.unregister("incoming")

"""SQLite: the table `timber.x` becomes `timber_x`."""

from __future__ import annotations

import datetime
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from nbcfi_db._export.contents import Column, Contents, Table, as_json, identifier

_TYPES = {"DOUBLE": "REAL", "INTEGER": "INTEGER", "BIGINT": "INTEGER", "BOOLEAN": "INTEGER"}


def write_sqlite(contents: Contents, path: Path) -> None:
    about = contents.about()
    columns = [
        Column(name, "INTEGER" if isinstance(value, int) else "VARCHAR", None, None)
        for name, value in about.items()
    ]
    tables = [Table("export", "about", None, columns, [[*about.values()]]), contents.dictionary()]
    try:
        with closing(sqlite3.connect(path)) as connection:
            connection.execute("BEGIN")
            for table in (*tables, *contents.tables):
                _write_table(connection, table)
            connection.commit()
    except sqlite3.OperationalError as error:
        raise OSError(str(error)) from error


def _write_table(connection: sqlite3.Connection, table: Table) -> None:
    name = identifier(f"{table.schema}_{table.short_name}")
    columns = (f"{identifier(c.name)} {_TYPES.get(c.type, 'TEXT')}" for c in table.columns)
    connection.execute(f"CREATE TABLE {name} ({', '.join(columns)})")
    connection.executemany(
        f"INSERT INTO {name} VALUES ({', '.join('?' * len(table.columns))})",
        ([*map(_stored, row)] for row in table.rows),
    )


def _stored(value: Any) -> Any:
    if isinstance(value, list):
        return as_json(value)
    return value.isoformat() if isinstance(value, datetime.date) else value

"""The script: one transaction of plain SQL, which creates and never drops."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import resources
from pathlib import Path
from typing import Any

from sqlglot import exp

from nbcfi_db._core.database import MATERIALS, sql_text
from nbcfi_db._export.contents import Contents, Table, identifier
from nbcfi_db._export.postgres.expressions import array_text
from nbcfi_db._export.postgres.functions import function_statements


def write_postgres(contents: Contents, path: Path) -> None:
    about = [f"{name}: {value}" for name, value in contents.about().items()]
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(f"-- {line}\n" for line in about)
        file.writelines(f"\n{statement};\n" for statement in _statements(contents, about))


def _statements(contents: Contents, about: list[str]) -> Iterator[str]:
    yield "BEGIN"
    yield "SET LOCAL client_encoding = 'UTF8'"
    yield "SET LOCAL standard_conforming_strings = on"
    support = resources.files("nbcfi_db._export.postgres") / "support.sql"
    yield support.read_text(encoding="utf-8").rstrip(";\n")
    comment = sql_text("\n".join(about))
    for schema in sorted({*MATERIALS, *(table.schema for table in contents.tables)}):
        yield f"CREATE SCHEMA {identifier(schema)}"
        yield f"COMMENT ON SCHEMA {identifier(schema)} IS {comment}"
    for table in contents.tables:
        yield from _table_statements(table)
    for name in contents.database.names:
        yield from function_statements(name, contents.database.program)
    yield "COMMIT"


def _table_statements(table: Table) -> Iterator[str]:
    name = table.identifier
    columns = (
        f"    {identifier(c.name)} {exp.DataType.build(c.type, dialect='duckdb').sql('postgres')}"
        for c in table.columns
    )
    yield f"CREATE TABLE {name} (\n" + ",\n".join(columns) + "\n)"
    yield f"COMMENT ON TABLE {name} IS {_literal(table.comment)}"
    yield ";\n".join(
        f"COMMENT ON COLUMN {name}.{identifier(c.name)} IS {_literal(c.comment)}"
        for c in table.columns
    )
    if table.rows:
        rows = (f"({', '.join(map(_literal, row))})" for row in table.rows)
        yield f"INSERT INTO {name} VALUES\n" + ",\n".join(rows)


def _literal(value: Any) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, bool | int | float):
        return repr(value).upper()
    return sql_text(array_text(value) if isinstance(value, list) else str(value))

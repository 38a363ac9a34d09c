"""Runs a query on a connection of its own."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias

import duckdb

from nbcfi_db._core.database import connect, current
from nbcfi_db._core.errors import InvalidInput
from nbcfi_db._query.mistakes import check_arguments, check_parameters, explained
from nbcfi_db._query.sources import sources
from nbcfi_db._query.statement import Statement
from nbcfi_db._query.workbooks import register_workbooks

Parameters: TypeAlias = Mapping[str, object] | Sequence[object]

_SETTINGS = (
    "autoinstall_known_extensions",
    # Or a misspelt table could be taken for one of our own variables.
    "python_enable_replacements",
    # It would be drawn into the results.
    "enable_progress_bar",
)


class Result(NamedTuple):
    rows: duckdb.DuckDBPyRelation
    sources: dict[str, list[str]]
    data_version: str


@contextmanager
def running(
    statement: Statement, params: Parameters, tables: Mapping[str, object], cite: bool
) -> Iterator[Result]:
    """The rows are calculated as they are read, so DuckDB's errors in the block are the query's."""
    database = current()
    check_arguments(statement, database)
    with connect() as connection:
        for setting in _SETTINGS:
            connection.execute(f"SET {setting} = false")
        for name, table in tables.items():
            try:
                connection.register(name, table)
            except (duckdb.Error, TypeError):
                kind = type(table).__name__
                raise InvalidInput(f"The table {name!r} is a {kind}, not a DataFrame.") from None
        register_workbooks(statement, connection)
        cited = sources(statement, database, connection) if cite else {}
        try:
            parts = connection.extract_statements(statement.text)
            check_parameters({name for part in parts for name in part.named_parameters}, params)
            bound = dict(params) if isinstance(params, Mapping) else list(params)
            yield Result(
                connection.sql(statement.text, params=bound or None), cited, database.version
            )
        except duckdb.Error as error:
            raise explained(error, statement, database, connection) from None
        except RuntimeError as error:
            # This is how DuckDB reports Ctrl-C.
            if "interrupted" in str(error):
                raise KeyboardInterrupt from None
            raise

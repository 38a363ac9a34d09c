"""Lets a query name an xlsx file, which DuckDB reads only with a downloaded extension."""

from __future__ import annotations

import warnings
import zlib
from itertools import zip_longest
from pathlib import Path
from zipfile import BadZipFile

import duckdb
from sqlglot import exp

from nbcfi_db._core.errors import InvalidInput
from nbcfi_db._query.statement import Statement


def register_workbooks(statement: Statement, connection: duckdb.DuckDBPyConnection) -> None:
    """The first sheet of each becomes a table under the file's name."""
    names = {table.name for table in statement.tree.find_all(exp.Table)} if statement.tree else ()
    for name in names:
        if name.lower().endswith(".xlsx"):
            connection.register(name, _first_sheet(name))


def _first_sheet(name: str) -> object:
    # Not pandas.read_excel, which takes the text 007 for 7, and #N/A for an empty cell.
    import pandas as pd

    rows = [row for row in _cells(name) if any(cell is not None for cell in row)]
    if not rows:
        raise InvalidInput(f"The first sheet of {name} is empty.")
    header, *body = rows
    columns = []
    for place, (title, *cells) in enumerate(zip_longest(header, *body)):
        column = pd.Series(
            cells, name=f"column{place}" if title is None else str(title), dtype=object
        )
        # DuckDB would choose the type of a mixed column from a sample of it.
        kinds = {float if type(cell) is int else type(cell) for cell in cells if cell is not None}
        columns.append(column.convert_dtypes() if len(kinds) == 1 else column.astype("string"))
    return pd.concat(columns, axis="columns")


def _cells(name: str) -> list[tuple[object, ...]]:
    import openpyxl

    try:
        with Path(name).expanduser().open("rb") as file, warnings.catch_warnings(action="ignore"):
            sheet = openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets[0]
            # Some programs state a wrong size, which would cut the sheet short.
            sheet.reset_dimensions()
            return list(sheet.values)
    except (OSError, ValueError, LookupError, SyntaxError, BadZipFile, zlib.error) as error:
        cause = getattr(error, "strerror", None) or error
        raise InvalidInput(f"Cannot read the workbook {name}: {cause}.") from None

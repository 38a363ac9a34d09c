"""Lets a query name an xlsx file, which DuckDB reads only with a downloaded extension."""

from __future__ import annotations

from pathlib import Path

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
    import pandas as pd
    from python_calamine import CalamineError

    try:
        with Path(name).expanduser().open("rb") as file:
            # Left to itself, pandas would turn the text 007 into 7, and NA into nothing.
            sheet = pd.read_excel(
                file, engine="calamine", dtype=object, keep_default_na=False, na_values=[""]
            )
    except (OSError, ValueError, CalamineError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InvalidInput(f"Cannot read the workbook {name}: {cause}.") from None
    if sheet.columns.empty:
        raise InvalidInput(f"The first sheet of {name} is empty.")
    for column in sheet.columns:
        # DuckDB would choose the type of a mixed column from a sample of it.
        if any(isinstance(cell, str) for cell in sheet[column]):
            sheet[column] = sheet[column].astype("string")
    return sheet.convert_dtypes()

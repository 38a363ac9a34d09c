"""The user's files that a query names, where DuckDB alone would misread or not read them."""

from __future__ import annotations

import warnings
import zlib
from contextlib import suppress
from itertools import zip_longest
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import duckdb
from sqlglot import exp

from nbcfi_db._core.database import sql_text
from nbcfi_db._core.errors import InvalidInput
from nbcfi_db._query.statement import Statement

_LARGEST_SHEET = 10_000_000


def register_files(statement: Statement, connection: duckdb.DuckDBPyConnection) -> None:
    """Each such file becomes a table under the file's name."""
    names = {table.name for table in statement.tree.find_all(exp.Table)} if statement.tree else ()
    for name in names:
        kind = name.lower().removesuffix(".gz").removesuffix(".zst").rpartition(".")[2]
        if kind == "xlsx" and "." in name:
            connection.register(name, _first_sheet(name))
        elif kind in ("csv", "tsv", "json", "jsonl", "ndjson") and "." in name:
            _type_from_every_row(name, "read_json" if "json" in kind else "read_csv", connection)


def _type_from_every_row(name: str, reader: str, connection: duckdb.DuckDBPyConnection) -> None:
    """DuckDB types a column from its first rows, and would then round a later 37.6 to 38."""
    if Path(name).exists() and not Path(name).is_file():
        return
    sampled, whole = (
        f"FROM {reader}({sql_text(name)})",
        f"FROM {reader}({sql_text(name)}, sample_size = -1)",
    )
    # The query itself will meet the same error, and tell it.
    with suppress(duckdb.Error):
        if connection.sql(sampled).types != connection.sql(whole).types:
            connection.execute(
                f"CREATE TEMP VIEW {exp.to_identifier(name, quoted=True).sql()} AS {whole}"
            )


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


def _cells(name: str) -> list[list[object]]:
    """A cell that only looks empty must not be NULL, which a macro takes for the default."""
    values, formulas = _load(name, data_only=True), _load(name, data_only=False)
    if values.max_row * values.max_column > _LARGEST_SHEET:
        raise InvalidInput(f"{name} spans over {_LARGEST_SHEET:,} cells. Save it as CSV.")
    rows: list[list[object]] = [list(row) for row in values.values]
    for cell in (cell for row in formulas.iter_rows() for cell in row if cell.data_type == "f"):
        result = values[cell.coordinate]
        if result.value is None and result.data_type != "str":
            raise InvalidInput(
                f"Cell {cell.coordinate} of {name} is a formula without a stored result. "
                "Open and save the workbook."
            )
    for merged in values.merged_cells.ranges:
        left, top, right, bottom = merged.bounds
        if (value := rows[top - 1][left - 1]) is not None and right > left:
            raise InvalidInput(f"Cells {merged} of {name} are merged sideways. Unmerge them.")
        for row in rows[top:bottom]:
            row[left - 1] = value
    return rows


def _load(name: str, data_only: bool) -> Any:
    import openpyxl

    try:
        with Path(name).expanduser().open("rb") as file, warnings.catch_warnings(action="ignore"):
            return openpyxl.load_workbook(file, data_only=data_only).worksheets[0]
    except (OSError, ValueError, LookupError, SyntaxError, BadZipFile, zlib.error) as error:
        cause = getattr(error, "strerror", None) or error
        raise InvalidInput(f"Cannot read the workbook {name}: {cause}.") from None

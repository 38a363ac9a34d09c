"""xlsx: a sheet for each table, after one that lists them and one that describes the columns."""

from __future__ import annotations

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from nbcfi_db._core.errors import NbcfiError
from nbcfi_db._export.contents import Contents, as_json

_LONGEST_SHEET_NAME = 31
_WIDEST_COLUMN = 60


def write_xlsx(contents: Contents, path: Path) -> None:
    tables = [contents.dictionary(), *contents.tables]
    names = _sheet_names([table.name for table in tables])
    packed = io.BytesIO()
    with xlsxwriter.Workbook(packed, {"in_memory": True}) as workbook:
        bold = workbook.add_format({"bold": True})
        index = workbook.add_worksheet("About")
        about = [*contents.about().items(), ()]
        listed = [(name, t.name, t.comment) for name, t in zip(names, tables, strict=True)]
        _fill(index, [*about, ("sheet", "table", "comment"), *listed])
        index.set_row(len(about), None, bold)
        for row, (name, table) in enumerate(zip(names, tables, strict=True), len(about) + 1):
            index.write_url(row, 0, f"internal:'{name}'!A1", string=name)
            sheet = workbook.add_worksheet(name)
            header = [f"{c.name} [{c.unit}]" if c.unit else c.name for c in table.columns]
            _fill(sheet, [header, *table.rows])
            sheet.set_row(0, None, bold)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(table.rows), len(header) - 1)
    path.write_bytes(packed.getvalue())


def _sheet_names(names: Sequence[str]) -> list[str]:
    """Excel's limit cuts a long name; a number keeps the cut ones apart."""
    sheets: list[str] = []
    for name in names:
        if len(name) > _LONGEST_SHEET_NAME:
            start = name[: _LONGEST_SHEET_NAME - 3] + "~"
            name = f"{start}{1 + sum(sheet.startswith(start) for sheet in sheets)}"
        sheets.append(name)
    return sheets


def _fill(sheet: Any, rows: Sequence[Sequence[Any]]) -> None:
    widths: dict[int, int] = {}
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            if value is None:
                continue
            text = as_json(value) if isinstance(value, list) else str(value)
            widths[column] = max(widths.get(column, 0), len(text))
            if isinstance(value, bool):
                sheet.write_boolean(row, column, value)
            elif isinstance(value, int | float):
                sheet.write_number(row, column, value)
            # Plain `write` would take a text that starts with = for a formula.
            elif sheet.write_string(row, column, text):
                raise NbcfiError(f"Row {row + 1} of {sheet.name} has a text too long for xlsx.")
    for column, width in widths.items():
        sheet.set_column(column, column, min(width + 3, _WIDEST_COLUMN))

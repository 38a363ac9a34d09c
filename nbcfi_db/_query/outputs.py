"""A query's rows as text cells, or as a CSV, JSON or Parquet file."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from pathlib import Path

from duckdb import DuckDBPyRelation

from nbcfi_db._core.spreadsheets import FORMULA, SIGNED_NUMBER


def text_cells(rows: DuckDBPyRelation, limit: int) -> list[list[str]]:
    """In DuckDB's own notation. A number is never rounded, as that could favour it."""
    floats = [str(kind) in ("DOUBLE", "FLOAT") for kind in rows.types]
    texts = ", ".join(f"CAST(#{place} AS VARCHAR)" for place in range(1, len(floats) + 1))
    return [
        [
            "NULL" if cell is None else cell.removesuffix(".0") if is_float else cell
            for cell, is_float in zip(row, floats, strict=True)
        ]
        for row in rows.limit(limit).project(texts).fetchall()
    ]


def for_spreadsheets(rows: DuckDBPyRelation) -> DuckDBPyRelation:
    """With an apostrophe before each text that looks like a formula."""
    columns = []
    for place, (name, kind) in enumerate(zip(rows.columns, rows.types, strict=True), 1):
        cell = f"#{place}"
        if str(kind).startswith(("VARCHAR", "ENUM")) and not str(kind).endswith("]"):
            text = f"CAST({cell} AS VARCHAR)"
            formula, number = (
                f"regexp_full_match({text}, '{p}')" for p in (FORMULA, SIGNED_NUMBER)
            )
            cell = f"CASE WHEN {formula} AND NOT {number} THEN '''' || {text} ELSE {text} END"
        if re.fullmatch(FORMULA, name) and not re.fullmatch(SIGNED_NUMBER, name):
            name = f"'{name}"
        columns.append(f'''{cell} AS "{name.replace('"', '""')}"''')
    return rows.project(", ".join(columns))


def _write_csv(rows: DuckDBPyRelation, path: Path) -> None:
    rows.write_csv(str(path), header=True, sep=",")


def _write_parquet(rows: DuckDBPyRelation, path: Path) -> None:
    rows.write_parquet(str(path))


def _write_json(rows: DuckDBPyRelation, path: Path) -> None:
    """A list of objects, one to a line."""
    scratch = path.with_name(f"{path.name}.lines")
    objects = rows.set_alias("_nbcfi_row").project("to_json(_nbcfi_row)")
    objects.write_csv(str(scratch), header=False, sep="\t", quotechar="", escapechar="")
    with (
        scratch.open(encoding="utf-8") as lines,
        path.open("w", encoding="utf-8", newline="\n") as file,
    ):
        separator = "[\n"
        for line in lines:
            text = line.rstrip("\n")
            # DuckDB writes these bare, which is no JSON.
            if "NaN" in text or "Infinity" in text:
                content = json.loads(text, parse_constant=str)
                text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
            file.write(separator + text)
            separator = ",\n"
        file.write("[]\n" if separator == "[\n" else "\n]\n")


# Each may leave scratch files beside the path.
WRITERS: dict[str, Callable[[DuckDBPyRelation, Path], None]] = {
    "csv": _write_csv,
    "json": _write_json,
    "parquet": _write_parquet,
}

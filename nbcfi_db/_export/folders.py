"""CSV and Parquet: a folder with a file for each table, and a manifest."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path

from nbcfi_db._core.database import sql_text
from nbcfi_db._export.contents import TITLE, Contents, Table, as_json, identifier

MANIFEST = "manifest.json"


def write_csv(contents: Contents, folder: Path) -> None:
    def copy(table: Table, path: str) -> str:
        names = ((identifier(column.name), column.type) for column in table.columns)
        columns = (f"to_json({n}) AS {n}" if kind.endswith("[]") else n for n, kind in names)
        return f"COPY (SELECT {', '.join(columns)} FROM {table.identifier}) TO {path} (FORMAT csv)"

    _write(contents, folder, "csv", copy)


def write_parquet(contents: Contents, folder: Path) -> None:
    def copy(table: Table, path: str) -> str:
        # A file that leaves its folder still says what it is.
        about = sql_text(as_json({**contents.about(), "table": table.name, **table.description()}))
        options = f"FORMAT parquet, KV_METADATA {{nbcfi: {about}}}"
        return f"COPY (SELECT * FROM {table.identifier}) TO {path} ({options})"

    _write(contents, folder, "parquet", copy)


def _write(
    contents: Contents, folder: Path, suffix: str, copy: Callable[[Table, str], str]
) -> None:
    folder.mkdir()
    tables = {}
    for table in contents.tables:
        file = f"{table.name}.{suffix}"
        contents.connection.execute(copy(table, sql_text(str(folder / file))))
        tables[table.name] = {"file": file, "row_count": len(table.rows), **table.description()}
    manifest = as_json({**contents.about(), "tables": tables}, indent=2)
    (folder / MANIFEST).write_text(manifest + "\n", encoding="utf-8")


def foreign_entries(folder: Path) -> list[str]:
    """The names in a folder that no export put there."""
    try:
        manifest = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
        ours = {MANIFEST, *(table["file"] for table in manifest["tables"].values())}
        ours = ours if manifest["title"] == TITLE else set()
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        ours = set()
    return sorted(path.name for path in folder.iterdir() if path.name not in ours or path.is_dir())

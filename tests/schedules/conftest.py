from dataclasses import dataclass
from pathlib import Path

import duckdb
import openpyxl
import pytest

from nbcfi_db._schedules import Summary, answer_file


@dataclass
class Result:
    summary: Summary
    path: Path

    def __getitem__(self, name):
        """A column of the Parquet output."""
        with duckdb.connect() as connection:
            relation = connection.read_parquet(str(self.path))
            return [row[relation.columns.index(name)] for row in relation.fetchall()]

    @property
    def remarks(self):
        return " ".join(self.summary.remarks)

    @property
    def lines(self):
        return self.path.read_text(encoding="utf-8").splitlines()

    @property
    def worksheet(self):
        return openpyxl.load_workbook(self.path).active


@pytest.fixture
def batch(tmp_path):
    """Answer a text, bytes, an openpyxl workbook or a path."""

    def run(lookup, content, to=".parquet", **options):
        source = content if isinstance(content, Path) else tmp_path / "schedule"
        if isinstance(content, openpyxl.Workbook):
            content.save(source)
        elif not isinstance(content, Path):
            source.write_bytes(content.encode() if isinstance(content, str) else content)
        target = tmp_path / f"answers{to}"
        return Result(answer_file(lookup, source, target, **options), target)

    return run


@pytest.fixture
def spans(batch):
    """The final net deflection of a main girder, L/300, which shows how each span was read."""

    def run(content, **options):
        values = {"member": "main_girder", "measure": "w_net_fin", **options.pop("values", {})}
        return batch("timber.deflection_limit", content, values=values, **options)

    return run


@pytest.fixture
def workbook():
    def make(*rows):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        return book

    return make

import csv
import errno
import json
import os
import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import duckdb
import openpyxl
import pytest

import nbcfi_db
from nbcfi_db._cli.main import run
from nbcfi_db._core.database import current
from nbcfi_db._export import contents, formats, workbook
from tests.export.stored import stored_tables

K_S = "timber.fire_cross_section_factor"
PRINTED_K_S = [(38, 1.4), (45, 1.3), (60, 1.1), (90, 1.0)]


@pytest.fixture
def export(capsys, tmp_path, monkeypatch):
    """Runs `nbcfi export` in an empty folder, and gives the exit code and standard error."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: (run(["export", *arguments]), capsys.readouterr().err)


def assert_described(about):
    assert (about["format_version"], about["data_version"]) == (1, current().version)
    assert "the official text governs" in about["notice"]


def flattened(value):
    return json.dumps(value, ensure_ascii=False) if isinstance(value, list) else value


def test_json_holds_every_public_row_with_units(export):
    assert export("--format", "json") == (0, "")
    document = json.loads(Path("nbcfi.json").read_text(encoding="utf-8"))
    tables = document["tables"]
    assert_described(document)
    assert {name: table["rows"] for name, table in tables.items()} == stored_tables()
    assert [(row["width"], row["k_s"]) for row in tables[K_S]["rows"]] == PRINTED_K_S
    units = {c["name"]: c["unit"] for c in tables["masonry.fire_wall_thickness"]["columns"]}
    assert (units["density_min"], units["minutes"], units["wall"]) == ("kg/m³", "min", None)
    for column in (column for table in tables.values() for column in table["columns"]):
        assert bool(column["unit"]) == ("[" in (column["comment"] or "")), column


def test_parquet_holds_every_row_and_each_file_describes_itself(export):
    assert export("--format", "parquet") == (0, "")
    manifest = json.loads(Path("nbcfi-parquet/manifest.json").read_text(encoding="utf-8"))
    assert_described(manifest)
    assert manifest["tables"].keys() == stored_tables().keys()
    with nbcfi_db.connect() as connection:
        for name, table in manifest["tables"].items():
            written = connection.execute(f"FROM 'nbcfi-parquet/{table['file']}'").fetchall()
            assert written == connection.execute(f"FROM {name}").fetchall(), name
        [(about,)] = connection.execute(
            f"SELECT value FROM parquet_kv_metadata('nbcfi-parquet/{K_S}.parquet')"
        ).fetchall()
    assert_described(json.loads(about))
    assert json.loads(about)["columns"][0]["unit"] == "mm"


def test_csv_reads_back_by_the_manifests_types(export):
    assert export("--format", "csv", "-o", "it's here") == (0, "")
    manifest = json.loads(Path("it's here/manifest.json").read_text(encoding="utf-8"))
    assert_described(manifest)
    for name, rows in stored_tables().items():
        table = manifest["tables"][name]
        texts = {c["name"] for c in table["columns"] if c["type"] in ("VARCHAR", "DATE")}
        with Path("it's here", table["file"]).open(encoding="utf-8", newline="") as file:
            written = [
                {
                    key: text if key in texts or not text else json.loads(text)
                    for key, text in row.items()
                }
                for row in csv.DictReader(file)
            ]
        assert written == [{k: "" if v is None else v for k, v in row.items()} for row in rows]


def test_sqlite_holds_every_row_and_a_table_of_units(export):
    assert export("-o", "annexes.sqlite") == (0, "")
    with closing(sqlite3.connect("annexes.sqlite")) as connection:
        for name, rows in stored_tables().items():
            written = connection.execute(f"SELECT * FROM {name.replace('.', '_')}").fetchall()
            assert written == [tuple(map(flattened, row.values())) for row in rows], name
        unit = "SELECT unit FROM export_columns WHERE table_name = ? AND column_name = 'width'"
        assert connection.execute(unit, [K_S]).fetchall() == [("mm",)]
        connection.row_factory = sqlite3.Row
        assert_described(connection.execute("SELECT * FROM export_about").fetchone())


def test_xlsx_has_a_sheet_for_each_table_with_units_in_its_header(export):
    assert export("--format", "xlsx") == (0, "")
    with closing(openpyxl.load_workbook("nbcfi.xlsx", read_only=True)) as book:
        sheets = {sheet.title: list(sheet.values) for sheet in book}
    assert_described({row[0]: row[1] for row in sheets["About"][:4]})
    by_table = {table: sheets[sheet] for sheet, table, _ in sheets["About"][6:]}
    assert by_table[K_S][0][:2] == ("width [mm]", "k_s")
    for name, rows in stored_tables().items():
        header, *written = by_table[name]
        assert [re.sub(r" \[.*", "", title) for title in header] == list(rows[0])
        assert written == [tuple(map(flattened, row.values())) for row in rows], name


def test_text_stays_text_in_xlsx_and_long_names_stay_apart(tmp_path):
    cells = ["=1+1", "{=1+1}", "007", "mailto:x", -40]
    column = contents.Column("a", "VARCHAR", None, None)
    tables = [
        contents.Table("timber", "x" * 30 + end, None, [column], [[cell] for cell in cells])
        for end in "ab"
    ]
    workbook.write_xlsx(contents.Contents(current(), None, tables), tmp_path / "out.xlsx")
    first, second = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[2:]
    assert (first.title[-3:], second.title[-3:]) == ("x~1", "x~2")
    assert [(cell.value, cell.data_type) for cell in first["A"][1:]] == list(
        zip(cells, "ssssn", strict=True)
    )


def test_a_duckdb_export_can_be_pinned_and_its_macros_work(export, monkeypatch, tmp_path):
    assert export("--format", "duckdb") == (0, "")
    monkeypatch.setenv("NBCFI_DB", str(tmp_path / "nbcfi.duckdb"))
    assert run(["db", "verify"]) == 0
    with duckdb.connect() as connection:
        connection.execute("ATTACH 'nbcfi.duckdb' AS fi (READ_ONLY)")
        assert connection.execute("SELECT fi.timber.fire_k_s(45)").fetchall() == [(1.3,)]


def test_a_file_is_replaced_only_with_force(export):
    Path("nbcfi.json").write_text("mine")
    code, err = export("--format", "json")
    assert code == 2 and "Add --force" in err and Path("nbcfi.json").read_text() == "mine"
    assert export("--format", "json", "--force") == (0, "")
    assert_described(json.loads(Path("nbcfi.json").read_text(encoding="utf-8")))


def test_a_folder_is_replaced_only_if_all_in_it_is_an_earlier_export(export):
    Path("out").mkdir()
    assert export("--format", "csv", "-o", "out") == (0, "")
    assert "Add --force" in export("--format", "parquet", "-o", "out")[1]
    assert export("--format", "parquet", "-o", "out", "--force") == (0, "")
    assert not list(Path("out").glob("*.csv"))
    Path("out/notes.txt").write_text("mine")
    code, err = export("--format", "csv", "-o", "out", "--force")
    assert code == 2 and "holds notes.txt" in err and Path("out/notes.txt").read_text() == "mine"


def test_the_database_is_never_the_output(export, monkeypatch, tmp_path):
    pinned = shutil.copy(nbcfi_db.database_path(), tmp_path / "nbcfi.duckdb")
    monkeypatch.setenv("NBCFI_DB", str(pinned))
    code, err = export("--format", "duckdb", "--force")
    assert code == 2 and "is the database itself" in err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "duckdb, parquet, csv, json, xlsx, sqlite, postgres"),
        (["--format", "excel"], "xlsx"),
        (["--format", "json", "-o", "out.xlsx"], "named for xlsx"),
        (["--format", "json", "-o", "missing/out.json"], "there is no folder missing"),
        (["--format", "csv", "-o", "missing/out"], "Cannot write missing"),
        (["--format", "json", "-o", ".", "--force"], "is a folder"),
        (["--format", "csv", "-o", ".", "--force"], "the current folder"),
    ],
)
def test_a_wrong_format_or_place_is_refused(export, arguments, words):
    code, err = export(*arguments)
    assert code == 2 and words in err and not os.listdir()


@pytest.mark.parametrize("name", ["json", "csv"])
def test_a_full_disk_leaves_the_earlier_export_whole(export, monkeypatch, name):
    def files():
        return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}

    def write_some(_, path):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    export("--format", name)
    before = files()
    monkeypatch.setitem(formats.FORMATS, name, formats.FORMATS[name]._replace(write=write_some))
    code, err = export("--format", name, "--force")
    assert code == 2 and "No space left on device" in err and files() == before

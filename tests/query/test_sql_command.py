import io
import json
import os
import shutil
from pathlib import Path

import duckdb
import pytest

import nbcfi_db
from nbcfi_db._cli.main import run

JOISTS = "SELECT id, timber.fire_k_s(width := b) AS k_s FROM 'joists.csv'"
SCHEDULE = "id,b\n007,45\nkeittiö,30\n"
SOURCE = "NCCI 1 for SFS-EN 1995-1-2, 2.1, Table 1"


@pytest.fixture
def nbcfi(capsys, tmp_path, monkeypatch):
    """Runs `nbcfi sql` in a folder with a schedule, and gives the exit code and both streams."""
    monkeypatch.chdir(tmp_path)
    Path("joists.csv").write_text(SCHEDULE, encoding="utf-8")
    return lambda *arguments: (run(["sql", *arguments]), *capsys.readouterr())


def test_a_table_is_the_default(nbcfi):
    assert nbcfi(JOISTS) == (0, "id       k_s\n-------  ----\n007      1.3\nkeittiö  NULL\n", "")


def test_a_table_rounds_nothing_and_passes_on_no_control_character(nbcfi):
    _, out, _ = nbcfi("SELECT 35.9999999::DOUBLE, chr(27) || '[2J'")
    assert out.split()[-2:] == ["35.9999999", "\\x1b[2J"]


def test_a_long_table_says_that_it_is_cut_and_csv_is_not(nbcfi):
    assert "1999\nOnly the first 2000 rows" in nbcfi("FROM range(2001)")[1]
    assert nbcfi("FROM range(2001)", "--format", "csv")[1].endswith("\n2000\n")


def test_csv_and_json_go_to_standard_output(nbcfi):
    assert nbcfi(JOISTS, "--format", "csv") == (0, "id,k_s\n007,1.3\nkeittiö,\n", "")
    expected = [{"id": "007", "k_s": 1.3}, {"id": "keittiö", "k_s": None}]
    assert json.loads(nbcfi(JOISTS, "--json")[1]) == expected


def test_csv_keeps_a_formula_as_text_unless_verbatim(nbcfi):
    query = """SELECT '=1+1' AS "@a", '-40' AS b, -40 AS "c""d", '-' AS e"""
    assert nbcfi(query, "--format", "csv")[1] == """'@a,b,"c""d",e\n'=1+1,-40,-40,-\n"""
    assert nbcfi(query, "--format", "csv", "--verbatim")[1].endswith("\n=1+1,-40,-40,-\n")


def test_json_is_valid_whatever_the_values(nbcfi):
    query = """SELECT 'nan'::DOUBLE AS a, {'b': ['-inf'::DOUBLE]} AS a, e'"\\t\\\\\\n' AS c"""
    assert json.loads(nbcfi(query, "--json")[1]) == [
        {"a": "NaN", "a_1": {"b": ["-Infinity"]}, "c": '"\t\\\n'}
    ]
    assert json.loads(nbcfi("SELECT 1 WHERE false", "--json")[1]) == []


def test_a_refusal_is_json_on_request(nbcfi):
    code, out, _ = nbcfi("DROP TABLE x", "--json")
    assert (code, json.loads(out)["status"]) == (2, "invalid_input")


@pytest.mark.parametrize("name", ["out.parquet", "out.csv", "out.json"])
def test_the_outputs_suffix_picks_its_format(nbcfi, name):
    assert nbcfi(JOISTS, "-o", name)[:2] == (0, "")
    assert duckdb.connect().sql(f"FROM '{name}'").fetchall() == [("007", 1.3), ("keittiö", None)]
    assert sorted(os.listdir()) == ["joists.csv", name]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_query_comes_from_a_file_or_standard_input(nbcfi, monkeypatch, encoding):
    content = "-- Seinät\r\nSELECT 'ö' AS a;\r\n".encode(encoding)
    Path("query.sql").write_bytes(content)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(content)))
    assert nbcfi("-f", "query.sql") == nbcfi() == (0, "a\n-\nö\n", "")


@pytest.mark.parametrize(
    ("given", "value"),
    [
        ("1.5", 1.5),
        ("1,5", 1.5),
        ("−40", -40),
        ("true", True),
        ("007", "007"),
        ("'1'", "1"),
        ("a=b'; --", "a=b'; --"),
    ],
)
def test_a_parameter_has_the_type_that_it_looks(nbcfi, given, value):
    assert json.loads(nbcfi("SELECT $x AS x", "-p", f"x={given}", "--json")[1]) == [{"x": value}]


def test_sources_follow_a_table_but_stay_out_of_data(nbcfi):
    assert SOURCE in nbcfi(JOISTS, "--cite")[1]
    _, out, err = nbcfi(JOISTS, "--cite", "--json")
    assert len(json.loads(out)) == 2 and SOURCE in err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([JOISTS, "--format", "parquet"], "Add --output"),
        ([JOISTS, "-o", "out.txt"], "csv, json, parquet"),
        ([JOISTS, "-o", "out.csv", "--format", "json"], "named for csv"),
        ([JOISTS, "-o", "missing/out.csv"], "there is no folder missing"),
        ([JOISTS, "-f", "query.sql"], "not both"),
        (["-f", "query.sql"], "Cannot read query.sql"),
        (["query.sql"], "--file query.sql"),
        (["SELECT $x", "-p", "x"], "NAME=VALUE"),
        (["SELECT $x", "-p", "x=1,400"], "ambiguous"),
        (["SELECT $x", "-p", "x=1", "-p", "x=2"], "twice"),
        (["SELECT 1", "-o", "joists.csv"], "Add --force"),
        ([JOISTS, "-o", "./joists.csv", "--force"], "The query reads"),
        (["FROM read_csv('*.csv')", "-o", "joists.csv", "--force"], "The query reads"),
        (["FROM joists.csv", "-o", "joists.csv", "--force"], "The query reads"),
        (["FROM read_csv($f)", "-p", "f=joists.csv", "-o", "joists.csv", "--force"], "reads"),
        (["-f", "joists.csv", "-o", "joists.csv", "--force"], "holds the query"),
        (
            [
                "SELECT if(range < 9000, 0, error('late')) FROM range(9001)",
                "-o",
                "joists.csv",
                "--force",
            ],
            "late",
        ),
    ],
)
def test_a_refusal_names_its_cause_and_touches_no_file(nbcfi, arguments, words):
    code, out, err = nbcfi(*arguments)
    assert (code, out) == (2, "") and words in err
    assert os.listdir() == ["joists.csv"]
    assert Path("joists.csv").read_text(encoding="utf-8") == SCHEDULE


def test_force_replaces_a_file_but_never_the_database(nbcfi, monkeypatch, tmp_path):
    assert nbcfi("SELECT 1 AS a", "-o", "joists.csv", "--force")[0] == 0
    assert Path("joists.csv").read_text() == "a\n1\n"
    pinned = shutil.copy(nbcfi_db.database_path(), tmp_path / "pinned.duckdb")
    monkeypatch.setenv("NBCFI_DB", str(pinned))
    code, _, err = nbcfi("SELECT 1", "--format", "csv", "-o", "pinned.duckdb", "--force")
    assert code == 2 and "is the database itself" in err

import os
import signal
import threading

import duckdb
import pandas as pd
import pytest

import nbcfi_db
from nbcfi_db import InvalidInput, sql
from nbcfi_db._query.session import run_query
from nbcfi_db._query.statement import parse

K_S = "timber.fire_cross_section_factor"
K_S_SOURCE = "NBCFI Timber structures (2016), NCCI 1 for SFS-EN 1995-1-2, 2.1, Table 1"


def rows(*arguments, **options):
    return sql(*arguments, **options).to_numpy(dtype=object).tolist()


def refusal(*arguments, **options):
    with pytest.raises(InvalidInput) as raised:
        sql(*arguments, **options)
    return raised.value.message


@pytest.mark.parametrize("prefix", ["", "fi.", "FI . ", '"fi".', "nbcfi."])
def test_names_work_with_and_without_the_manuals_alias(prefix):
    query = f"SELECT k_s, {prefix}timber.fire_k_s(width := width), 'fi.timber.x' FROM {prefix}{K_S}"
    assert rows(query) == [[k_s, k_s, "fi.timber.x"] for k_s in (1.4, 1.3, 1.1, 1.0)]


def test_a_result_carries_the_data_version():
    version = nbcfi_db.lookup("timber.fire_k_s", width=50).data_version
    assert sql("SELECT 1").attrs == {"data_version": version}


@pytest.mark.parametrize(
    ("query", "params"),
    [
        ("SELECT timber.fire_k_s($b), $id", {"b": 45, "id": "'; DROP TABLE x; --"}),
        ("SELECT timber.fire_k_s(?), ?", (45, "'; DROP TABLE x; --")),
    ],
)
def test_parameters_are_bound_as_values(query, params):
    assert rows(query, params) == [[1.3, "'; DROP TABLE x; --"]]


@pytest.mark.parametrize(
    ("params", "words"),
    [
        (None, "No value was given for $b"),
        ({"b": 1, "c": 2}, "no parameter $c. Its parameters: $b"),
        ("45", "a dict or a list, not str"),
        ({"b": object()}, "object"),
    ],
)
def test_wrong_parameters_are_named(params, words):
    assert words in refusal("SELECT $b", params)


def test_own_frames_are_joined_by_name():
    joists = pd.DataFrame({"id": ["007", "008"], "b": [60, 38]})
    query = f"SELECT id, k_s FROM joists JOIN {K_S} ON width = b ORDER BY id"
    assert rows(query, tables={"joists": joists}) == [["007", 1.1], ["008", 1.4]]
    assert "not a DataFrame" in refusal(query, tables={"joists": 5})


def test_a_workbook_keeps_its_texts(tmp_path):
    path = tmp_path / "my joists.xlsx"
    pd.DataFrame({"id": ["007", "#N/A", 9], "b": [45, None, 52.5]}).to_excel(path, index=False)
    found = rows(f"SELECT id, coalesce(timber.fire_k_s(b), -1) FROM '{path}'")
    assert found == [["007", 1.3], ["#N/A", -1], ["9", pytest.approx(1.2)]]
    path.write_text("no workbook")
    assert "Cannot read the workbook" in refusal(f"FROM '{path}'")


@pytest.mark.parametrize(
    "statement",
    [
        f"INSERT INTO {K_S} (width) VALUES (1)",
        f"/* first */ update {K_S} SET k_s = 0",
        f"DROP TABLE {K_S}",
        f"SELECT 1; DELETE FROM {K_S}",
        f"WITH one AS (SELECT 1) DELETE FROM {K_S}",
        f"WITH gone AS (DELETE FROM {K_S} RETURNING *) FROM gone",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO 'out.csv'",
        "COPY (SELECT 1) TO 'out.csv'",
        "CREATE TEMP TABLE t AS SELECT 1",
        "ATTACH 'out.duckdb'",
        "SET threads = 1",
    ],
)
def test_anything_but_a_query_is_refused_before_it_runs(statement, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "is refused: the annex data is read-only" in refusal(statement)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("-- DROP TABLE x;\n(SELECT 'DELETE; it');; -- done", "DELETE; it"),
        (f"DESCRIBE {K_S}", "width"),
        (f"SUMMARIZE {K_S}", "width"),
        (f"PIVOT {K_S} ON width USING max(k_s) GROUP BY source_table", "en1995-1-2/2016/"),
        ("SHOW TABLES", "catalog.annexes"),
        ("EXPLAIN ANALYZE SELECT 1", "analyzed_plan"),
        ("SELECT 'ä' AS \"update\" FROM fi.catalog.meta", "ä"),
    ],
)
def test_every_kind_of_query_runs(query, first):
    assert rows(query)[0][0].startswith(first)


@pytest.mark.parametrize(
    ("dialect", "query", "params"),
    [
        ("postgres", "SELECT timber.fire_k_s(width => 45::float8) WHERE 'abc' ~ 'b'", None),
        ("PostgreSQL", "SELECT value FROM (SELECT (timber.fire_k_s_answer($1)).*) AS a", [45]),
        ("tsql", f"SELECT TOP 1 [k_s] FROM {K_S} WHERE width >= @b ORDER BY width", {"b": 40}),
        ("mysql", f'SELECT `k_s` FROM fi.{K_S} WHERE "a" = "a" ORDER BY width LIMIT 1, 1', None),
    ],
)
def test_other_dialects_are_translated(dialect, query, params):
    assert rows(query, params, dialect=dialect) == [[1.3]]


@pytest.mark.parametrize(
    ("query", "dialect", "words"),
    [
        ("SELECT 1 INTO copied", "postgres", "read-only"),
        ("SELECT FROM FROM", "mysql", "near 'FROM' on line 1"),
        ("SELECT 1", "postgre", "The nearest is postgres."),
        ("SELECT 'open", "duckdb", "not closed"),
        ("SELECT FROM WHERE", "duckdb", "syntax error"),
        (" -- nothing\n;", "duckdb", "empty"),
        ("SELECT 1; SELECT 2", "duckdb", "2 queries"),
        ("SELECT '\udcff'", "duckdb", "not UTF-8"),
        (None, "duckdb", "must be a text"),
    ],
)
def test_an_unreadable_query_gets_its_cause(query, dialect, words):
    assert words in refusal(query, dialect=dialect)


@pytest.mark.parametrize(
    ("query", "meant"),
    [
        ("FROM timber.fire_cross_sektion_factor", K_S),
        ("FROM timbr.fire_cross_section_factor", K_S),
        ("FROM fire_cross_section_facto", K_S),
        ("FROM steel.fire_cross_section_factor", K_S),
        ("WITH joists AS (SELECT 1) FROM joist", "joists"),
        (f"SELECT widht FROM {K_S}", "width"),
        (f"SELECT t.widht FROM {K_S} AS t", "width"),
        (f"FROM {K_S} AS a JOIN {K_S} AS b USING (widht)", "width"),
        ("SELECT spna FROM (SELECT 1 AS span, 2 AS depth)", "span"),
        ("SELECT timber.fire_ks(50)", "timber.fire_k_s"),
        ("SELECT fire_k_s(50)", "timber.fire_k_s"),
        ("SELECT timber.fire_k_s_answer(widht := 50)", "width"),
        ("SELECT timber.fire_k_s_answer(50).valeu", "value"),
    ],
)
def test_a_misspelt_name_gets_the_nearest(query, meant):
    assert refusal(query).partition("The nearest is ")[2].split()[0].rstrip(".;") == meant


def test_a_text_in_double_quotes_is_pointed_out():
    assert "single quotes" in refusal('FROM masonry.fire_wall_thickness WHERE material = "clay"')


def test_a_comparison_is_not_taken_for_a_named_input():
    query = "SELECT steel.ice_class(height = 120) FROM (SELECT 120 AS height)"
    assert "write height := " in refusal(query)


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_ctrl_c_stops_a_query_of_one_long_task():
    def interrupted(relation):
        threading.Timer(0.2, signal.pthread_kill, [waiting, signal.SIGINT]).start()
        try:
            relation.fetchall()
        except duckdb.InterruptException:
            stopped.append(True)

    waiting, stopped = threading.get_ident(), []
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            run_query(
                parse("SELECT sum(hash(range)) FROM range(30e9::BIGINT)"),
                (),
                {},
                False,
                interrupted,
            )
    finally:
        signal.signal(signal.SIGINT, before)
    assert stopped


def test_no_extension_is_downloaded():
    assert rows("SELECT current_setting('autoinstall_known_extensions')") == [[False]]


def test_sources_are_those_of_the_tables_views_and_macros_named():
    sources = sql(
        f"SELECT 'steel.k_haz', fi.timber.fire_k_s_answer(50) -- steel.gamma_m\n"
        f"FROM {K_S}, masonry.fire_wall_thickness_wide LIMIT 1",
        cite=True,
    ).attrs["sources"]
    walls = sources.pop("masonry.fire_wall_thickness_wide")
    assert sources == {"timber.fire_k_s_answer": [K_S_SOURCE], K_S: [K_S_SOURCE]}
    # Of Tables 2 to 25, those numbered 5, 11, 17 and 23 give lengths.
    numbers = [int(citation.rpartition("Table ")[2]) for citation in walls]
    assert numbers == [n for n in range(2, 26) if n not in (5, 11, 17, 23)]

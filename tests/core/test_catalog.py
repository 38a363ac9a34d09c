import pytest

import nbcfi_db

MATERIAL_COLUMNS = "FROM duckdb_columns() WHERE schema_name IN ('timber', 'steel', 'masonry')"


@pytest.fixture
def ask(attached):
    return lambda query: attached.execute(query).fetchall()


def test_the_catalog_has_all_that_the_documents_print(ask):
    counts = "SELECT document, count(*) FROM fi.catalog.{} GROUP BY ALL"
    assert dict(ask(counts.format("source_tables WHERE captioned"))) == {
        "timber-2016": 12,
        "steel-2019": 22,
        "masonry-2016": 37,
        "timber-pre-2016": 4,
        "fsitb-errata-2013": 1,
    }
    assert ask("SELECT count(*) FROM fi.catalog.annexes") == [(2 + 18 + 3 + 1,)]
    assert ask("SELECT count(*) FROM fi.catalog.clauses WHERE open_to_choice") == [
        (18 + 307 + 30 + 12,)
    ]


def test_only_tables_whose_labels_are_lost_have_no_lookup():
    assert {table.id for table in nbcfi_db.tables() if not table.lookups} == {
        "en1993-3-1/2019/table-4",
        "en1996-2/2016/table-2",
    }


def test_every_row_names_its_printed_table(ask):
    for (relation,) in ask("SELECT DISTINCT relation FROM fi.catalog.source_tables"):
        own = f"SELECT id FROM fi.catalog.source_tables WHERE relation = '{relation}'"
        assert sorted(ask(f"SELECT DISTINCT source_table FROM fi.{relation}")) == sorted(ask(own))


def test_columns_are_typed_and_carry_their_units(ask):
    query = f"SELECT column_name, data_type, comment {MATERIAL_COLUMNS} AND table_name = '{{}}'"
    for table, column in (
        ("thickness_limits", "thickness"),
        ("fire_cross_section_factor", "width"),
    ):
        [(_, kind, comment)] = [row for row in ask(query.format(table)) if row[0] == column]
        assert (kind, comment[-4:]) == ("DOUBLE", "[mm]")


def test_a_small_table_reads_like_any_other(ask):
    query = (
        "SELECT width, k_s, source_line FROM fi.timber.fire_cross_section_factor WHERE k_s > 1.2"
    )
    assert ask(query) == [(38, 1.4, 633), (45, 1.3, 634)]


def test_a_bound_is_no_number_in_its_table(ask):
    [(relation,)] = ask(
        "SELECT relation FROM fi.catalog.source_tables WHERE id LIKE '%1-2/2016/ncci1-table-3'"
    )
    query = f"SELECT t_f, t_f_cell FROM fi.{relation} WHERE assembly = 'wall' AND cladding = '2xF'"
    assert ask(query) == [(None, "> 60")]

from pathlib import Path

import duckdb
import pytest

import nbcfi_db
from nbcfi_db._core.database import sql_text

VIEWS = Path(__file__).parents[2] / "queries" / "views"


@pytest.fixture(scope="module")
def ask():
    """Under an alias of the user's choice, and without USE."""
    with duckdb.connect() as connection:
        path = sql_text(str(nbcfi_db.database_path()))
        connection.execute(f"ATTACH {path} AS any_alias (READ_ONLY)")
        yield lambda query: connection.execute(query).fetchall()


def test_every_view_is_shipped_with_a_comment_and_has_rows(ask):
    views = ask("SELECT schema_name, view_name, comment FROM duckdb_views() WHERE NOT internal")
    assert {name for _, name, _ in views} >= {path.stem for path in VIEWS.glob("*.sql")}
    for schema, name, comment in views:
        assert comment and ask(f"FROM any_alias.{schema}.{name} LIMIT 1"), name


def test_the_wide_fire_table_reads_like_the_printed_row(ask):
    assert ask(
        "SELECT COLUMNS('thickness_') FROM any_alias.masonry.fire_wall_thickness_wide "
        "WHERE (material, unit_group, criterion, mortar) = ('clay', '2', 'R', 'thin_layer')"
    ) == [(100, 150, 235, 365, 490, None)]


def test_the_wide_fire_table_loses_no_cell(ask):
    assert ask("SELECT 6 * count(*) FROM any_alias.masonry.fire_wall_thickness_wide") == ask(
        "SELECT count(*) FROM any_alias.masonry.fire_wall_thickness"
    )


def test_text_values_has_each_value_once_with_its_own_clause(ask):
    materials = ("timber", "steel", "masonry")
    count = sum(len(ask(f"FROM any_alias.{material}.text_values")) for material in materials)
    assert len(ask("FROM any_alias.catalog.text_values")) == count
    [(value, unit, citation)] = ask(
        "SELECT value, unit, citation FROM any_alias.catalog.text_values "
        "WHERE lookup = 'timber.floor_plate_point_load' AND annex = 'en1995-1-1/2016'"
    )
    assert (value, unit) == (2, "kN") and citation.endswith("SFS-EN 1995-1-1, 7.2(2)")


def test_cell_notes_has_a_row_for_each_note_on_each_cell(ask):
    assert ask("SELECT count(*) FROM any_alias.catalog.cell_notes") == ask(
        "SELECT sum(len(notes)) FROM any_alias.catalog.cells"
    )


def test_a_signature_shows_units_defaults_and_optional_inputs(ask):
    query = (
        "SELECT signature FROM any_alias.catalog.lookup_calls WHERE name = 'steel.max_thickness'"
    )
    assert ask(query) == [
        (
            "steel.max_thickness(grade, subgrade, temperature [°C], stress_ratio, "
            "charpy_temperature? [°C], interpolate := false)",
        )
    ]

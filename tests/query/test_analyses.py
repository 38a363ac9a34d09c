"""The analyses in queries/analyses, against the values that the annexes print."""

import math
import re
import shlex
from pathlib import Path

import pytest

import nbcfi_db
from nbcfi_db._cli.main import run

CHECKOUT = Path(__file__).parents[2]
ANALYSES = CHECKOUT / "queries" / "analyses"


def analysis(name, *key, **params):
    """Each row's other columns by its key, in the query's order, with None for NULL."""
    frame = nbcfi_db.sql((ANALYSES / f"{name}.sql").read_text(encoding="utf-8"), params)
    frame = frame.astype(object).where(frame.notna(), None).set_index(list(key))
    return {index: tuple(row) for index, *row in frame.itertuples()}


def test_each_wall_is_held_to_its_printed_thickness():
    assert analysis("wall_fire_check", "id") == {
        "W1": (130, 150, "tabulated", "too thin"),  # Table 3, row 1.1.1
        "W2": (130, 120, "tabulated", "passes"),  # Table 9, row 1.1.1
        "W3": (130, 120, "conservative", "passes"),  # Table 2, row 2.1.1, at 60 minutes
        "W4": (490, None, None, "no_value"),  # Table 4, row 2.1.1 has a dash
    }


def test_group_1s_units_give_the_thinnest_rei_120_wall():
    rows = analysis("thinnest_rei_walls", "material", "unit_group", "density_min")
    assert list(rows.items())[:2] == [
        (("calcium_silicate", "1S", 1700), (2400, 100, 120, 180)),  # Table 9
        (("clay", "1S", 1000), (2400, 100, 120, 180)),  # Table 3
    ]
    assert rows["dense_concrete", "1", 1200] == (2400, 130, 160, 210)  # Table 15


def test_thin_layer_mortar_strengthens_solid_clay_but_not_group_2():
    def row(f_b, usual, thin):
        down = [math.floor(100 * f_k / 1.8) / 100 for f_k in (usual, thin)]
        return (f_b, *down, round(100 * (thin / usual - 1)))

    rows = analysis("mortar_choice", "material", "unit_group")
    assert rows["clay", "1"] == row(25, 0.60 * 25**0.65 * 10**0.25, 0.75 * 25**0.85)
    assert rows["clay", "2"] == row(15, 0.50 * 15**0.65 * 10**0.25, 0.70 * 15**0.7)
    # f_m counts up to 2 f_b.
    assert rows["aac", "1"] == row(4, 0.65 * 4**0.65 * 8**0.25, 0.85 * 4**0.85)


def test_the_coldest_use_is_the_last_column_that_allows_the_thickness():
    rows = analysis("coldest_use", "subgrade", grade="S355", thickness=22, stress_ratio=0.75)
    # From -60 °C: ML 43, 35, 29, 24, 20; K2 28, 23, 19; J2 24, 20; J0 16; JR 11.
    assert {subgrade: row[1] for subgrade, row in rows.items()} == {
        **dict.fromkeys(["ML", "NL"], -90),
        **dict.fromkeys(["K2", "M", "N"], -70),
        "J2": -60,
        **dict.fromkeys(["J0", "JR"]),
    }


def test_cold_forming_subgrades_are_offered_up_to_20_mm():
    rows = analysis("coldest_use", "subgrade", grade="S355", thickness=20, stress_ratio=0.75)
    assert rows["MC"][1] == -70  # 23 mm there, and 19 mm at -80 °C


def test_ice_follows_the_height_above_terrain_at_two_thirds_of_each_section():
    assert analysis("mast_ice_profile", "bottom") == {
        0: (30, 60, "R2", 0.9, 0.45),
        30: (60, 90, "R2", 0.9, 0.45),
        60: (90, 120, "R3", 1.6, 0.50),
        90: (120, 150, "R4", 2.8, 0.55),
        120: (150, 180, "R4", 2.8, 0.55),
        150: (180, 210, "R5", 5.0, 0.60),
    }


def test_the_screw_count_is_rounded_up():
    rows = analysis("screw_count", "material", "diameter")
    assert len(rows) == 8
    assert rows["hardened_steel", 4.8] == (5200 / 1.25, 8)  # 30000 / 4160 = 7.2
    assert rows["stainless_steel", 8.0] == (14300 / 1.25, 3)  # 30000 / 11440 = 2.6


def test_studs_char_at_the_rate_of_each_phase():
    def depth(factored_minutes):
        return math.ceil(10 * 1.3 * 1.5 * 0.65 * factored_minutes) / 10

    rows = analysis("stud_charring", "cladding")
    assert rows["A"] == (depth(1.5 * 15), depth(1.5 * 45))
    assert rows["F"] == (depth(0.85 * 10), depth(0.85 * 30 + 3.8 * 10))
    assert rows["A+F"] == (0, depth(0.85 * 5))


def test_the_2016_annex_favours_solid_timber_and_costs_glulam():
    rows = analysis("timber_factor_changes", "material")
    assert rows["solid_timber"] == (1.4, 1.3, 7.7)
    assert rows["glulam"] == (1.2, 1.25, -4.0)
    assert "lvl" not in rows  # 1.2 in both


def test_the_open_clauses_add_up_to_the_annexes_lists():
    rows = analysis("national_choices", "document")
    listed = {"masonry-2016": 30, "steel-2019": 307, "timber-2016": 18, "timber-pre-2016": 12}
    assert {document: row[0] for document, row in rows.items()} == listed
    assert {document: sum(row[1:]) for document, row in rows.items()} == listed


def test_a_stray_one_among_dashes_is_an_inferred_reading_and_a_split_number_is_not():
    rows = analysis("inferred_readings", "source_table", "line")
    assert rows["en1996-1-1/2016/table-2", 257][1] == 1
    assert rows["en1996-1-2/2016/table-23", 1172][1] == 1
    assert not any(table == "en1993-1-10/2019/table-1" for table, _ in rows)


@pytest.mark.parametrize("name", sorted(path.name for path in ANALYSES.glob("*.sql")))
def test_the_manual_shows_each_analysis_with_its_true_output(name, capsys, monkeypatch):
    manual = (CHECKOUT / "docs" / "sql.md").read_text(encoding="utf-8")
    shown = re.search(rf"\$ nbcfi (sql -f queries/analyses/{name}.*)\n([^`]+)```", manual)
    monkeypatch.chdir(CHECKOUT)
    assert run(shlex.split(shown[1])) == 0
    pattern = re.escape(shown[2]).replace(re.escape("...\n"), "(.*\n)*")
    assert re.fullmatch(pattern, capsys.readouterr().out)

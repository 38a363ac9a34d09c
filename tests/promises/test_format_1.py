"""A file that a user copied from the first release. Of steel it holds one annex only."""

import gzip
import json
from pathlib import Path

import pytest
from pytest import approx

import nbcfi_db
from nbcfi_db import timber

FIXTURE = Path(__file__).parents[1] / "fixtures" / "format-1.duckdb.gz"


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("format") / "pinned.duckdb"
    path.write_bytes(gzip.decompress(FIXTURE.read_bytes()))
    return path


@pytest.fixture(autouse=True)
def pinned(file, command, monkeypatch):
    monkeypatch.setenv("NBCFI_DB", str(file))


def test_it_verifies_and_lends_answers_its_version(command):
    assert timber.fire_k_s(width=45).data_version in command("db", "verify").out
    assert "format 1" in command("db", "verify").out


def test_every_kind_of_instruction_still_runs():
    assert timber.fire_k_s(width=50).value == approx(1.3 - 0.2 * 5 / 15)
    assert (
        timber.deflection_limit(member="main_girder", measure="w_fin", span=6000).value
        == 6000 / 200
    )
    depth = timber.fire_char_depth(assembly="wall", cladding="F", width=45, minutes=60, beta_0=0.65)
    assert depth.value == approx(0.65 * 1.3 * 1.5 * (0.85 * 30 + 3.8 * 10))
    assert "expression (1.2)" in depth.explain()
    assert timber.fire_claddings(assembly="wall", minutes=60).value == "2xF"
    with pytest.raises(nbcfi_db.NoAnswer, match="dash"):
        timber.fire_k2(assembly="wall", cladding="A")


def test_the_other_doors_read_it_too(command, tmp_path):
    assert nbcfi_db.table("1995-1-2/ncci1-table-1").rows[1] == ("45", "1.3")
    assert nbcfi_db.search("k_s")[0].name.endswith("k_s")
    assert nbcfi_db.clause("1995-1-1", "7.2(2)")[0].open_to_choice
    assert "fire-k-s" in command("timber", "--help").out
    assert json.loads(command("sql", "SELECT timber.fire_k_s(width := 60) AS k", "--json").out) == [
        {"k": 1.1}
    ]
    (tmp_path / "in.csv").write_text("width\n38\n")
    assert (
        command("batch", "timber.fire_k_s", tmp_path / "in.csv", "-o", tmp_path / "out.csv").code
        == 0
    )
    assert "38,1.4," in (tmp_path / "out.csv").read_text("utf-8")


def test_a_lookup_that_it_lacks_is_refused():
    with pytest.raises(nbcfi_db.InvalidInput, match="Unknown lookup"):
        nbcfi_db.steel.ice_class(height=10)

"""Partial factors for steel: EN 1993-1-1 6.1(1) and EN 1993-3-1 6.1(1)."""

import pytest

from nbcfi_db import NoAnswer, steel


@pytest.mark.parametrize(("factor", "value"), [("M0", 1.0), ("M1", 1.0), ("M2", 1.25)])
def test_buildings_take_the_recommended_factors_and_say_so(factor, value):
    answer = steel.gamma_m(factor=factor)
    assert answer.value == value
    assert "secondary sources" in " ".join(answer.notes)


@pytest.mark.parametrize(("factor", "value"), [("M0", 1.0), ("M1", 1.0), ("M2", 1.1)])
def test_an_accident_changes_only_gamma_m2_and_excludes_fire(factor, value):
    answer = steel.gamma_m(factor=factor, situation="accidental")
    assert answer.value == value
    assert "fire" in " ".join(answer.notes)


@pytest.mark.parametrize(
    ("factor", "value"), [("M0", 1.0), ("M1", 1.0), ("M2", 1.25), ("Mg", 1.4), ("Mi", 2.0)]
)
def test_masts_have_five_factors_from_their_own_annex(factor, value):
    answer = steel.gamma_m(factor=factor, structure="mast")
    assert answer.value == value
    assert "1993-3-1" in answer.citation


@pytest.mark.parametrize("situation", ["persistent", "accidental"])
@pytest.mark.parametrize("factor", ["Mg", "Mi"])
def test_buildings_have_no_mast_factors(factor, situation):
    with pytest.raises(NoAnswer, match="masts only") as refusal:
        steel.gamma_m(factor=factor, situation=situation)
    assert refusal.value.status == "not_covered"


def test_the_accidental_factor_of_buildings_is_not_lent_to_masts():
    with pytest.raises(NoAnswer, match="stated for buildings") as refusal:
        steel.gamma_m(factor="M2", structure="mast", situation="accidental")
    assert refusal.value.status == "not_covered"


def test_gamma_m1_and_gamma_m2_carry_their_prerequisites():
    assert "buckling curve" in " ".join(steel.gamma_m(factor="M1").notes)
    assert "weld class C" in " ".join(steel.gamma_m(factor="M2").notes)

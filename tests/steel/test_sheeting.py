"""The annex to EN 1993-1-3: corrosion protection, rivets and screws."""

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, steel


def test_sheeting_is_in_cc1_unless_class_i_works_in_its_plane():
    assert steel.sheeting_consequence_class(structural_class="II").value == "CC1"
    assert steel.sheeting_consequence_class(structural_class="I", loading="bending").value == "CC1"
    with pytest.raises(NoAnswer) as refusal:
        steel.sheeting_consequence_class(structural_class="I", loading="in_plane")
    assert refusal.value.status == "not_covered"


def test_galvanised_sheet_needs_paint_from_class_c3():
    assert "paint" not in steel.sheet_corrosion_protection(corrosivity="C2").value
    assert "Z350 + paint" in steel.sheet_corrosion_protection(corrosivity="C3").value


@pytest.mark.parametrize(
    ("corrosivity", "coil", "paint", "years"),
    [("C2", 25, [40, 80], 5), ("C3", 25, [80, 120], 5), ("C4", 35, [120, 160], 3)],
)
def test_harsher_climates_need_thicker_coats_and_more_inspection(corrosivity, coil, paint, years):
    assert steel.sheet_coil_coating_thickness(corrosivity=corrosivity).value == coil
    assert f"{coil} µm" in " ".join(steel.sheet_corrosion_protection(corrosivity=corrosivity).notes)
    assert [
        steel.sheet_paint_thickness(corrosivity=corrosivity, service_interval=interval).value
        for interval in ("5_to_10_years", "10_to_20_years")
    ] == paint
    assert steel.sheet_inspection_interval(corrosivity=corrosivity).value == years


def test_class_c5_has_no_standard_coating():
    with pytest.raises(NoAnswer, match="each case"):
        steel.sheet_coil_coating_thickness(corrosivity="C5")


def test_metal_coatings_have_their_nominal_thickness():
    assert steel.sheet_metal_coating_thickness(coating="Z350").value == 25
    assert steel.sheet_metal_coating_thickness(coating="AZ150").value == 20


@pytest.mark.parametrize(
    ("material", "diameter", "strength"),
    [
        ("steel", 4, 1600),
        ("stainless_steel", 5.0, 4600),
        ("monel", 6.4, 6200),
        ("aluminium", 4.8, 1100),
    ],
)
def test_a_rivet_resists_its_strength_over_gamma_m2(material, diameter, strength):
    rivet = {"material": material, "diameter": diameter}
    assert steel.rivet_f_v_rk(**rivet).value == strength
    assert steel.rivet_resistance(**rivet, gamma_m2=1.25).value == approx(strength / 1.25)


@pytest.mark.parametrize(
    ("material", "diameter"), [("monel", 5.0), ("aluminium", 5.0), ("stainless_steel", 6.4)]
)
def test_a_dash_gives_no_rivet_resistance(material, diameter):
    with pytest.raises(NoAnswer) as refusal:
        steel.rivet_resistance(material=material, diameter=diameter, gamma_m2=1.25)
    assert refusal.value.status == "no_value"


def test_fastener_diameters_are_not_interpolated():
    with pytest.raises(InvalidInput, match=r"4\.8"):
        steel.rivet_f_v_rk(material="steel", diameter=4.5)


@pytest.mark.parametrize(
    ("material", "diameter", "strength"),
    [("hardened_steel", 4.8, 5200), ("hardened_steel", 6.3, 9800), ("stainless_steel", 8, 14300)],
)
def test_a_screw_resists_a_fifth_more_in_tension_than_in_shear(material, diameter, strength):
    screw = {"material": material, "diameter": diameter}
    assert steel.screw_f_v_rk(**screw).value == strength
    shear = steel.screw_resistance(**screw, action="shear", gamma_m2=1.25)
    tension = steel.screw_resistance(**screw, action="tension", gamma_m2=1.25)
    assert shear.value == approx(strength / 1.25)
    assert tension.value == approx(1.2 * strength / 1.25)


def test_a_partial_factor_below_one_is_refused():
    with pytest.raises(NoAnswer, match="gamma_m2"):
        steel.rivet_resistance(material="steel", diameter=4, gamma_m2=0.8)

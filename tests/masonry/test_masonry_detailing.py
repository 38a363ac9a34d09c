"""Deformation, durability and detailing in the annex to EN 1996-1-1."""

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, lookup, masonry


def notes(answer):
    return " ".join(map(str, answer.notes))


def refusal(function, **inputs):
    with pytest.raises(NoAnswer) as caught:
        function(**inputs)
    return caught.value


@pytest.mark.parametrize(
    ("material", "annex_g", "secant", "creep", "shrinkage", "expansion"),
    [
        ("clay", 500, 700, 0.75, -0.1, 6),
        ("calcium_silicate", 400, 700, 1.5, -0.2, 8),
        ("dense_concrete", 650, 1000, 1, -0.6, 10),
        ("lightweight_concrete", 700, 1400, 2, -0.6, 6),
        ("aac", 700, 1100, 1, -0.2, 8),
    ],
)
def test_deformation_is_as_printed(material, annex_g, secant, creep, shrinkage, expansion):
    assert masonry.k_e(material=material, modulus="annex_g").value == annex_g
    assert masonry.k_e(material=material, modulus="secant").value == secant
    assert masonry.creep_coefficient(material=material).value == creep
    assert masonry.shrinkage(material=material).value == shrinkage
    assert masonry.thermal_elongation(material=material).value == expansion


@pytest.mark.parametrize(
    ("material", "exposure", "location", "protection", "footnote"),
    [
        (
            "clay",
            "MX3",
            "mortar",
            "Stainless steel 1.4301 or galvanised carbon steel",
            "600 g/m²",
        ),
        (
            "clay",
            "MX4",
            "mortar",
            "Stainless steel 1.4301 or galvanised carbon steel",
            "1350 g/m²",
        ),
        ("calcium_silicate", "MX4", "concrete", "Stainless steel 1.4301", "1.4462"),
        ("aac", "MX3", "mortar", "Unprotected carbon steel", "30 mm"),
        (
            "aac",
            "MX4",
            "mortar",
            "Stainless steel 1.4301 or galvanised carbon steel",
            "1350 g/m²",
        ),
        ("dense_concrete", "MX5", "concrete", "Stainless steel", "each project"),
    ],
)
def test_a_protection_carries_its_footnote(material, exposure, location, protection, footnote):
    answer = masonry.reinforcement_protection(
        material=material, exposure_class=exposure, location=location
    )
    assert answer.value == protection
    assert footnote in notes(answer)


def test_galvanised_steel_is_no_option_in_thinly_covering_concrete():
    answer = masonry.reinforcement_protection(
        material="clay", exposure_class="MX2", location="concrete"
    )
    assert answer.value == "Stainless steel 1.4301"
    assert "zinc" not in notes(answer)


def test_mx1_in_concrete_is_a_dash():
    inputs = {"material": "clay", "exposure_class": "MX1", "location": "concrete"}
    assert refusal(masonry.reinforcement_protection, **inputs).status == "no_value"


@pytest.mark.parametrize(
    ("exposure", "classes"),
    [
        ("MX1", "X0"),
        ("MX2", "XC4"),
        ("MX3", "XC4, XF1"),
        ("MX4", "XC4, XD1, XS1, XF2"),
        ("MX5", "XA3"),
    ],
)
def test_each_masonry_class_has_its_concrete_classes(exposure, classes):
    assert masonry.concrete_exposure_classes(exposure_class=exposure).value == classes


def test_nominal_cover_adds_10_mm_unless_special_measures_are_taken():
    assert masonry.c_nom(c_min_dur=25).value == 25 + 10
    reduced = masonry.c_nom(c_min_dur=25, deviation=5)
    assert reduced.value == 25 + 5
    assert "needs special measures" in notes(reduced)
    with pytest.raises(InvalidInput, match="deviation"):
        masonry.c_nom(c_min_dur=25, deviation=-5)


def test_k_tef_is_the_ratio_of_the_moduli_up_to_two():
    assert masonry.k_tef(e_1=3000, e_2=4000).value == approx(3000 / 4000)
    assert masonry.k_tef(e_1=9000, e_2=3000).value == 2
    with pytest.raises(InvalidInput, match="e_2"):
        masonry.k_tef(e_1=3000, e_2=0)


@pytest.mark.parametrize(
    ("wall", "clause"),
    [("cavity", "8.5.2.2(2)"), ("veneer", "8.5.2.2(2)"), ("double_leaf", "8.5.2.3(2)")],
)
def test_leaves_that_work_together_need_four_ties_and_others_two(wall, clause):
    assert masonry.min_ties(wall=wall, leaves_interact=False).value == 2
    together = masonry.min_ties(wall=wall, leaves_interact=True)
    assert together.value == 4
    assert clause in together.citation


def test_insulated_blocks_have_a_minimum_of_ties_only_when_the_leaves_work_together():
    assert masonry.min_ties(wall="insulated_block", leaves_interact=True).value == 4
    assert "10 kN/m²" in str(
        refusal(masonry.min_ties, wall="insulated_block", leaves_interact=False)
    )


def test_vertical_chases_are_linear_in_wall_thickness():
    share = (130 - 115) / (175 - 115)
    assert masonry.vertical_chase_max_depth(thickness=130).value == approx(30)
    assert masonry.vertical_chase_max_width(thickness=130).value == approx(
        125 + share * (150 - 125)
    )
    remaining = masonry.inner_chase_min_remaining_thickness(thickness=130)
    assert remaining.value == approx(75 + share * (115 - 75))
    assert masonry.inner_chase_max_width(thickness=130).value == approx(300)


def test_vertical_chases_start_at_85_mm_and_hold_from_300():
    assert masonry.vertical_chase_max_width(thickness=85).value == 100
    assert masonry.vertical_chase_max_width(thickness=500).value == 200
    assert refusal(masonry.vertical_chase_max_width, thickness=84).status == "out_of_range"


def test_vertical_chases_together_take_a_share_of_the_wall():
    assert masonry.vertical_chase_max_total_width(wall_length=4000).value == approx(0.13 * 4000)


@pytest.mark.parametrize(
    ("thickness", "depth"),
    [(85, 0), (115, 0), (115.5, 0), (116, 30), (175.5, 30), (400, 30)],
)
def test_a_horizontal_chase_needs_a_wall_of_116_mm(thickness, depth):
    assert masonry.horizontal_chase_max_depth(thickness=thickness, length=500).value == depth


@pytest.mark.parametrize(("thickness", "length"), [(84, 500), (200, 501)])
def test_a_horizontal_chase_past_the_table_is_refused(thickness, length):
    refused = refusal(masonry.horizontal_chase_max_depth, thickness=thickness, length=length)
    assert refused.status == "out_of_range"


@pytest.mark.parametrize(("thickness", "depth"), [(175, 30), (176, 30 + 10)])
def test_a_machine_cut_goes_deeper_only_above_175_mm(thickness, depth):
    answer = masonry.horizontal_chase_max_depth(thickness=thickness, length=400, machine_cut=True)
    assert answer.value == depth


def test_a_horizontal_chase_is_half_as_wide_as_the_wall_behind_it():
    wall = {"thickness": 200, "length": 400}
    assert masonry.horizontal_chase_max_width(**wall, depth=30).value == (200 - 30) / 2
    assert refusal(masonry.horizontal_chase_max_width, **wall, depth=35).status == "out_of_range"
    deeper = masonry.horizontal_chase_max_width(**wall, depth=35, machine_cut=True)
    assert deeper.value == (200 - 35) / 2


def test_recesses_are_twice_their_width_apart():
    assert masonry.recess_min_spacing(width=150).value == 2 * 150
    with pytest.raises(InvalidInput, match="width"):
        masonry.recess_min_spacing(width=0)


def test_horizontal_chases_of_up_to_500_mm_are_twice_their_length_apart():
    assert masonry.horizontal_chase_min_spacing(length=400).value == 2 * 400
    assert refusal(masonry.horizontal_chase_min_spacing, length=501).status == "out_of_range"


@pytest.mark.parametrize(
    ("name", "value", "unit"),
    [
        ("shape_factor_max", 1.0, ""),
        ("zinc_coating_mx2_mx3", 600, "g/m²"),
        ("zinc_coating_mx4", 1350, "g/m²"),
        ("unprotected_steel_cover", 30, "mm"),
        ("reinforcement_min_clearance", 5, "mm"),
        ("lambda_c", 27, ""),
        ("t_min", 100, "mm"),
        ("insulation_min_bond", 10, "kN/m²"),
        ("low_chase_max_depth", 80, "mm"),
        ("low_chase_max_width", 120, "mm"),
        ("vertical_chase_min_spacing", 225, "mm"),
        ("horizontal_chase_opening_distance", 500, "mm"),
    ],
)
def test_a_value_in_running_text_has_its_unit_and_condition(name, value, unit):
    answer = lookup(f"masonry.{name}")
    assert (answer.value, answer.unit or "") == (value, unit)
    assert answer.notes

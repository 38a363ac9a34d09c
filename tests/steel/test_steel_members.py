"""The annex to EN 1993-1-1: bows, buckling curves, deflections and execution."""

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, steel


def test_only_the_bow_beyond_a_thousandth_of_the_length_adds_moment():
    answer = steel.bow_moment(n_ed=500, bow=8, length=6000)
    assert answer.value == approx(500 * (0.008 - 6 / 1000))
    assert answer.unit == "kNm"


@pytest.mark.parametrize("bow", [0, 4, 6])
def test_a_bow_within_a_thousandth_gives_no_negative_moment(bow):
    assert steel.bow_moment(n_ed=500, bow=bow, length=6000).value == 0


@pytest.mark.parametrize("length", [0, 6])
def test_a_member_is_longer_than_its_bow(length):
    with pytest.raises(InvalidInput, match="length"):
        steel.bow_moment(n_ed=500, bow=8, length=length)


def test_the_bow_tolerance_is_a_fraction_of_the_length():
    assert steel.bow_tolerance(length=6000).value == approx(6000 / 1000)
    assert steel.bow_tolerance(length=6000, occurrence="occasional").value == approx(6000 / 750)


@pytest.mark.parametrize(
    ("section", "plateau", "beta", "stocky", "slender"),
    [
        ("rolled_i", 0.4, 0.75, "b", "c"),
        ("hot_finished_hollow", 0.4, 0.75, "b", "c"),
        ("cold_formed_hollow", 0.4, 0.75, "c", "d"),
        ("welded_i", 0.2, 1.0, "c", "d"),
    ],
)
def test_cold_formed_tubes_take_rolled_parameters_but_welded_curves(
    section, plateau, beta, stocky, slender
):
    assert steel.lambda_lt_0(section=section).value == plateau
    assert steel.beta_lt(section=section).value == beta
    assert steel.lateral_torsional_buckling_curve(section=section, h_over_b=2).value == stocky
    assert steel.lateral_torsional_buckling_curve(section=section, h_over_b=2.01).value == slender


@pytest.mark.parametrize("h_over_b", [3.1, 4])
def test_a_deep_section_is_left_to_the_general_case(h_over_b):
    with pytest.raises(NoAnswer, match=r"6\.3\.2\.2") as refusal:
        steel.lateral_torsional_buckling_curve(section="rolled_i", h_over_b=h_over_b)
    assert refusal.value.status == "not_covered"


@pytest.mark.parametrize(
    ("h_over_b", "flange", "curve"),
    [(1.21, 40, "a"), (1.21, 40.5, "b"), (1.21, 100, "b"), (1.2, 10, "b"), (1.2, 100, "b")],
)
def test_s460_keeps_curve_a_only_when_deep_with_thin_flanges(h_over_b, flange, curve):
    assert steel.s460_buckling_curve(h_over_b=h_over_b, flange_thickness=flange).value == curve


@pytest.mark.parametrize(("flange", "axis"), [(101, "z-z"), (20, "y-y")])
def test_other_s460_curves_are_left_to_the_eurocode(flange, axis):
    with pytest.raises(NoAnswer, match=r"Table 6\.2") as refusal:
        steel.s460_buckling_curve(h_over_b=2, flange_thickness=flange, buckling_axis=axis)
    assert refusal.value.status == "not_covered"


@pytest.mark.parametrize(
    ("member", "divisor"),
    [
        ("roof_main_girder", 300),
        ("floor_main_girder", 400),
        ("cantilever", 150),
        ("roof_purlin", 200),
        ("wall_purlin", 150),
        ("roof_sheeting_without_risk", 100),
        ("floor_sheeting", 300),
        ("wall_sheeting", 100),
        ("cantilever_sheeting", 100),
        ("building_up_to_2_storeys", 150),
        ("building_over_2_storeys", 400),
    ],
)
def test_a_deflection_limit_is_a_fraction_of_the_span(member, divisor):
    assert steel.deflection_limit(member=member, span=7200).value == approx(7200 / divisor)


@pytest.mark.parametrize(
    ("span", "limit"), [(3000, 3000 / 150), (4500, 30), (5000, 30), (6000, 30), (7000, 7000 / 200)]
)
def test_roof_sheeting_at_risk_is_held_to_30_mm_between_4_5_and_6_m(span, limit):
    answer = steel.deflection_limit(member="roof_sheeting_with_risk", span=span)
    assert answer.value == approx(limit)


def test_a_zero_span_has_no_deflection_limit():
    with pytest.raises(InvalidInput, match="span"):
        steel.deflection_limit(member="cantilever", span=0)


def test_mc_and_nc_grades_have_their_own_product_standards():
    assert steel.additional_grade_standard(grade="S460MC").value == "SFS-EN 10149-2"
    assert steel.additional_grade_standard(grade="S260NC").value == "SFS-EN 10149-3"


def test_site_welding_needs_at_least_exc2():
    assert steel.min_execution_class(component="site_welded").value == "EXC2"


def test_single_values_for_members_are_as_printed():
    assert steel.compression_stress_ratio().value == 0.25
    assert steel.f_lt().value == 1.0
    assert steel.shell_temperature_limit().value == 150

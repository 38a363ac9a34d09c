"""Partial factors and strengths of the annex to EN 1996-1-1."""

from math import sqrt

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, masonry


def notes(answer):
    return " ".join(map(str, answer.notes))


def refusal(lookup, **inputs):
    with pytest.raises(NoAnswer) as caught:
        lookup(**inputs)
    return caught.value


@pytest.mark.parametrize(
    ("item", "printed"),
    [
        ("category_1_designed_mortar", 1.8),
        ("category_1_prescribed_mortar", 2.4),
        ("category_2", 2.5),
        ("anchorage", 1.8),
        ("reinforcement", 1.15),
        ("ancillary", 3.2),
    ],
)
def test_gamma_m_is_as_printed_and_one_in_an_accident(item, printed):
    assert masonry.gamma_m(item=item).value == printed
    assert masonry.gamma_m(item=item, situation="accidental").value == 1.0


def test_a_declared_failure_scales_the_factor_of_the_failing_material():
    mineral = masonry.gamma_m(item="ancillary_mineral_or_timber_failure", gamma_m1=1.5)
    assert mineral.value == approx(1.35 * 1.5)
    assert masonry.gamma_m(item="ancillary_metal_failure", gamma_m1=1.15).value == approx(
        1.1 * 1.15
    )


def test_gamma_m1_is_needed_only_for_a_declared_failure_in_the_persistent_situation():
    with pytest.raises(InvalidInput, match="gamma_m1"):
        masonry.gamma_m(item="ancillary_metal_failure")
    assert masonry.gamma_m(item="ancillary_metal_failure", situation="accidental").value == 1.0
    assert masonry.gamma_m(item="ancillary", gamma_m1=0.5).value == 3.2


def test_gamma_m1_below_one_is_refused():
    refused = refusal(masonry.gamma_m, item="ancillary_metal_failure", gamma_m1=0.8)
    assert refused.status == "out_of_range"


def test_category_2_carries_its_stray_footnote():
    assert "25 %" in notes(masonry.gamma_m(item="category_2"))


@pytest.mark.parametrize(
    ("material", "group", "mortar", "density", "printed"),
    [
        ("clay", "1", "general_purpose", None, 0.60),
        ("clay", "3", "thin_layer", None, 0.50),
        ("clay", "4", "lightweight", 600, 0.20),
        ("clay", "1", "lightweight", 1300, 0.45),
        ("calcium_silicate", "2", "thin_layer", None, 0.65),
        ("dense_concrete", "4", "general_purpose", None, 0.45),
        ("lightweight_concrete", "2", "lightweight", 700, 0.50),
        ("aac", "1", "thin_layer", None, 0.85),
    ],
)
def test_k_is_as_printed(material, group, mortar, density, printed):
    answer = masonry.k(material=material, unit_group=group, mortar=mortar, mortar_density=density)
    assert answer.value == printed


def test_the_lower_k_answers_at_the_shared_mortar_density():
    clay = {"material": "clay", "unit_group": 1, "mortar": "lightweight"}
    assert masonry.k(**clay, mortar_density=800).value == 0.35
    assert masonry.k(**clay, mortar_density=801).value == 0.45
    assert refusal(masonry.k, **clay, mortar_density=599).status == "out_of_range"
    with pytest.raises(InvalidInput, match="mortar_density"):
        masonry.k(**clay)


def test_the_stray_one_of_table_2_is_a_dash():
    units = {"material": "calcium_silicate", "unit_group": 1, "mortar": "lightweight"}
    assert refusal(masonry.k, **units, mortar_density=700).status == "no_value"


@pytest.mark.parametrize(
    ("material", "group"), [("aac", 2), ("calcium_silicate", 3), ("clay", "1S")]
)
def test_a_group_without_a_row_of_k_is_not_covered(material, group):
    assert refusal(masonry.k, material=material, unit_group=group).status == "not_covered"


@pytest.mark.parametrize(
    ("inputs", "alpha", "beta"),
    [
        ({}, 0.65, 0.25),
        ({"mortar": "lightweight"}, 0.65, 0.25),
        ({"mortar": "thin_layer", "material": "clay", "unit_group": 4}, 0.85, 0),
        ({"mortar": "thin_layer", "material": "clay", "unit_group": 3}, 0.7, 0),
        (
            {"mortar": "thin_layer", "material": "dense_concrete", "unit_group": 3},
            0.85,
            0,
        ),
    ],
)
def test_the_exponents_depend_on_the_units_in_thin_layer_mortar_only(inputs, alpha, beta):
    assert masonry.f_k_alpha(**inputs).value == alpha
    assert masonry.f_k_beta(**inputs).value == beta


def test_f_k_in_general_purpose_mortar_uses_both_strengths():
    answer = masonry.f_k(material="clay", unit_group=1, f_b=25, f_m=10)
    assert answer.value == approx(0.60 * 25**0.65 * 10**0.25)
    assert answer.value == approx(8.646, abs=5e-4)
    assert answer.method == "formula"
    assert "capped" not in notes(answer)


def test_f_k_needs_f_m_only_where_beta_is_not_zero():
    clay = {"material": "clay", "unit_group": 2, "f_b": 20}
    assert masonry.f_k(**clay, mortar="thin_layer").value == approx(0.70 * 20**0.7)
    assert masonry.f_k(**clay, mortar="thin_layer", f_m=99).value == approx(0.70 * 20**0.7)
    with pytest.raises(InvalidInput, match="f_m"):
        masonry.f_k(**clay)


@pytest.mark.parametrize(
    ("mortar", "f_b", "f_m", "expected", "cap"),
    [
        ("general_purpose", 90, 10, 0.60 * 75**0.65 * 10**0.25, 75),
        ("general_purpose", 25, 30, 0.60 * 25**0.65 * 20**0.25, 20),
        ("general_purpose", 4, 10, 0.60 * 4**0.65 * (2 * 4) ** 0.25, 8),
        ("thin_layer", 60, None, 0.75 * 50**0.85, 50),
        ("lightweight", 25, 5, 0.35 * 10**0.65 * 5**0.25, 10),
        ("lightweight", 8, 15, 0.35 * 8**0.65 * 10**0.25, 10),
    ],
)
def test_a_strength_above_its_limit_is_capped_with_a_note(mortar, f_b, f_m, expected, cap):
    answer = masonry.f_k(
        material="clay",
        unit_group=1,
        mortar=mortar,
        f_b=f_b,
        f_m=f_m,
        mortar_density=700,
    )
    assert answer.value == approx(expected)
    assert f"capped at {cap} N/mm²" in notes(answer)


def test_a_strength_at_its_limit_is_not_called_capped():
    assert "capped" not in notes(masonry.f_k(material="clay", unit_group=1, f_b=75, f_m=20))


def test_f_k_in_lightweight_mortar_carries_the_doubt_about_its_limit():
    answer = masonry.f_k(
        material="aac",
        unit_group=1,
        mortar="lightweight",
        f_b=4,
        f_m=5,
        mortar_density=900,
    )
    assert answer.value == approx(0.50 * 4**0.65 * 5**0.25)
    assert "probably meant for f_m" in notes(answer)


def test_f_k_passes_on_a_dash_and_refuses_a_zero_strength():
    units = {"material": "dense_concrete", "unit_group": 4, "mortar": "thin_layer"}
    assert refusal(masonry.f_k, **units, f_b=10).status == "no_value"
    with pytest.raises(InvalidInput, match="f_b"):
        masonry.f_k(material="clay", unit_group=1, f_b=0, f_m=10)


def test_thin_layer_mortar_has_no_limit_on_f_m():
    assert refusal(masonry.f_m_max, mortar="thin_layer").status == "not_covered"


def test_f_b1_scales_f_b_by_the_webs_share_of_the_solid():
    answer = masonry.f_b1(unit_group=2, f_b=20, ct=0.3, v_h=0.4)
    assert answer.value == approx(20 * 0.3 / (1 - 0.4))


def test_shells_and_webs_are_at_most_the_solid_share_of_the_unit():
    assert masonry.f_b1(unit_group=1, f_b=20, ct=0.8, v_h=0.2).value == approx(20)
    with pytest.raises(InvalidInput, match="solid share"):
        masonry.f_b1(unit_group=1, f_b=20, ct=0.81, v_h=0.2)


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({"unit_group": 4}, "not_covered"),
        ({"v_h": 1}, "out_of_range"),
        ({"ct": 30}, "out_of_range"),
    ],
)
def test_f_b1_is_for_groups_1_to_3_and_for_ratios(change, status):
    inputs = {"unit_group": 2, "f_b": 20, "ct": 0.3, "v_h": 0.4} | change
    assert refusal(masonry.f_b1, **inputs).status == status


@pytest.mark.parametrize(("filled", "clause"), [(True, "3.6.2(3)"), (False, "3.6.2(4)")])
def test_f_vlt_of_weak_units_follows_their_tensile_strength(filled, clause):
    f_bt = 0.15 * 4 * 0.5
    answer = masonry.f_vlt(f_b=4, ct=0.5, sigma_d=0.9, filled_perpends=filled)
    assert answer.value == approx(0.45 * f_bt * sqrt(1 + 0.9 / f_bt))
    assert clause in answer.citation


def test_f_vlt_of_weak_units_is_limited_by_the_strength_left():
    weak = {"f_b": 4, "ct": 1, "sigma_d": 3.8}
    assert masonry.f_vlt(**weak).value == approx(4 - 3.8)
    assert masonry.f_vlt(**weak, filled_perpends=False).value == approx(0.7 * (4 - 3.8))


@pytest.mark.parametrize(
    ("f_b", "filled", "expected"),
    [(10, True, 0.065 * 10), (20, True, 1), (20, False, 0.045 * 20), (25, False, 1)],
)
def test_f_vlt_of_strong_units_is_a_share_of_f_b_up_to_one(f_b, filled, expected):
    assert masonry.f_vlt(f_b=f_b, filled_perpends=filled).value == approx(expected)


def test_units_of_exactly_5_count_as_weak():
    assert masonry.f_vlt(f_b=5, ct=1, sigma_d=0).value == approx(0.45 * 0.15 * 5)
    with pytest.raises(InvalidInput, match="sigma_d"):
        masonry.f_vlt(f_b=5, ct=1)


def test_f_vlt_refuses_crushing_and_tension():
    assert refusal(masonry.f_vlt, f_b=4, ct=1, sigma_d=4).status == "out_of_range"
    with pytest.raises(InvalidInput, match="sigma_d"):
        masonry.f_vlt(f_b=4, ct=1, sigma_d=-0.1)


@pytest.mark.parametrize(
    ("f_b", "f_m", "f_xk1", "f_xk2"),
    [
        (10, 2, 0.15, 0.45),
        (10, 20, 0.20, 0.60),
        (25, 10, 0.25, 0.75),
        (60, 2, 0.20, 0.60),
        (60, 20, 0.35, 1.05),
    ],
)
def test_flexural_strengths_hold_past_the_printed_ends(f_b, f_m, f_xk1, f_xk2):
    assert masonry.f_xk1(f_b=f_b, f_m=f_m).value == f_xk1
    assert masonry.f_xk2(f_b=f_b, f_m=f_m).value == f_xk2


def test_flexural_strengths_are_bilinear():
    assert masonry.f_xk1(f_b=21, f_m=6).value == approx(0.8 * (0.15 + 0.01) + 0.2 * (0.20 + 0.01))
    answer = masonry.f_xk2(f_b=30, f_m=7.5)
    assert answer.value == approx((0.45 + 0.75 + 0.60 + 1.05) / 4)
    assert answer.method == "interpolated"
    assert len(answer.cells) == 4
    assert "clay and calcium silicate" in notes(answer)
    assert "general purpose or thin layer" in notes(answer)


def test_unfilled_perpends_reduce_f_xk2():
    assert masonry.f_xk2(f_b=35, f_m=10, filled_perpends=False).value == approx(0.7 * 1.05)


@pytest.mark.parametrize(
    ("f_m", "printed"), [(2, 1.8), (7, 1.8), (7.2, 1.8), (7.5, 2.7), (20, 2.7)]
)
def test_f_bok_rises_only_from_mortar_class_m7_5(f_m, printed):
    assert masonry.f_bok(f_m=f_m).value == printed


@pytest.mark.parametrize("f_m", [1, 25])
def test_f_bok_ends_at_m2_and_m20(f_m):
    assert refusal(masonry.f_bok, f_m=f_m).status == "out_of_range"

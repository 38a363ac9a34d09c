"""The annex to EN 1993-1-2: class 4 sections and stainless steel."""

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, steel


def test_class_4_sections_have_a_fixed_critical_temperature():
    assert steel.theta_crit().value == 450
    assert steel.k_p0_2_theta().value == 0.59


@pytest.mark.parametrize(
    ("grade", "temperature", "row"),
    [
        ("1.4318", 20, [1.00, 0.25, 1.00, 1.00]),
        ("1.4318", 800, [0.27, 0.26, 0.26, 0.63]),
        ("1.4318 C850", 500, [0.65, 0.25, 0.53, 0.76]),
        ("1.4571 C850", 900, [0.10, 0.40, 0.20, 0.45]),
    ],
)
def test_a_printed_temperature_gives_its_row(grade, temperature, row):
    assert [
        steel.stainless_fire_factor(grade=grade, factor=factor, temperature=temperature).value
        for factor in ("k_0_2", "g_2", "k_u", "k_E")
    ] == row


@pytest.mark.parametrize(("factor", "value"), [("k_0_2", 0.46), ("g_2", 0.25)])
def test_between_rows_the_smaller_neighbour_answers_hotter_or_not(factor, value):
    answer = steel.stainless_fire_factor(grade="1.4318", factor=factor, temperature=550)
    assert (answer.value, answer.method) == (value, "conservative")


def test_interpolation_is_given_on_request():
    answer = steel.stainless_fire_factor(
        grade="1.4318", factor="k_u", temperature=625, interpolate=True
    )
    assert answer.value == approx(0.52 - 0.12 * 25 / 100)
    assert answer.method == "interpolated"


@pytest.mark.parametrize(
    ("grade", "temperature"), [("1.4318", 801), ("1.4571 C850", 901), ("1.4318", -10)]
)
def test_each_grade_ends_where_its_rows_end(grade, temperature):
    with pytest.raises(NoAnswer) as refusal:
        steel.stainless_fire_factor(grade=grade, factor="k_E", temperature=temperature)
    assert refusal.value.status == "out_of_range"


def test_the_strength_at_2_per_cent_lies_between_proof_and_ultimate():
    answer = steel.stainless_f_2_theta(grade="1.4318", temperature=600, f_y=350, f_u=650)
    assert answer.value == approx(0.46 * 350 + 0.27 * (0.52 * 650 - 0.46 * 350))


def test_swapped_strengths_are_refused():
    with pytest.raises(InvalidInput, match="f_u"):
        steel.stainless_f_2_theta(grade="1.4318", temperature=600, f_y=650, f_u=350)


def test_the_hot_ultimate_strength_may_not_fall_below_the_proof_strength():
    # 0.61 · 600 = 366 against 0.77 · 500 = 385
    with pytest.raises(NoAnswer, match="below the proof strength"):
        steel.stainless_f_2_theta(grade="1.4318 C850", temperature=200, f_y=500, f_u=600)


def test_the_hot_modulus_is_a_share_of_200_gpa():
    assert steel.stainless_e_theta(grade="1.4318", temperature=700).value == approx(0.71 * 200_000)

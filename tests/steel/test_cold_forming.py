"""Strain and temperature shifts from cold forming: NCCI 1 for part 1-10."""

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, steel


@pytest.mark.parametrize(
    ("thickness", "radius", "per_cent"),
    [
        (25, 100, 100 * 25 / 225 * (1 - 10 / 25)),
        (20, 40, 100 * 20 / 100 * (1 - 10 / 20)),
        (12, 24, 100 * 12 / 60 / 2 * (12 / 20 + 8**2 / 240)),
        (10, 20, 100 * 10 / 50 / 2 * (10 / 20 + 10**2 / 200)),
        (6, 12, 100 * 6 / 30 / 2 * 6 / 10),
    ],
)
def test_effective_strain_follows_the_thickness_band_in_per_cent(thickness, radius, per_cent):
    answer = steel.cold_forming_strain(thickness=thickness, inner_radius=radius)
    assert (answer.value, answer.unit) == (approx(per_cent), "%")


@pytest.mark.parametrize(("thickness", "radius"), [(0, 10), (10, -1)])
def test_an_impossible_bend_is_invalid(thickness, radius):
    with pytest.raises(InvalidInput):
        steel.cold_forming_strain(thickness=thickness, inner_radius=radius)


@pytest.mark.parametrize(
    ("strain", "shift"), [(0, 0), (2, 0), (2.1, -3 * 2.1), (15, -3 * 15), (20, -45)]
)
def test_the_shift_starts_above_two_per_cent_and_ends_at_minus_45(strain, shift):
    assert steel.cold_forming_temperature_shift_from(strain=strain).value == approx(shift)


def shift(section, thickness, inner_radius=None):
    return steel.cold_forming_temperature_shift(
        section=section, thickness=thickness, inner_radius=inner_radius
    ).value


def test_a_bent_plate_is_shifted_by_its_effective_strain():
    assert shift("bent_plate", 6, 12) == approx(-3 * 100 * 6 / 30 / 2 * 6 / 10)


def test_a_circular_section_is_shifted_up_to_a_radius_of_15_thicknesses():
    assert shift("circular_hollow", 10, 150) == -20
    assert shift("circular_hollow", 10, 151) == 0


@pytest.mark.parametrize(("thickness", "printed"), [(16, -35), (16.1, -45), (40, -45)])
def test_a_rectangular_section_is_shifted_by_its_thickness(thickness, printed):
    assert shift("rectangular_hollow", thickness) == printed


def test_rectangular_sections_end_at_40_mm():
    with pytest.raises(NoAnswer, match="40 mm") as refusal:
        shift("rectangular_hollow", 41)
    assert refusal.value.status == "out_of_range"


@pytest.mark.parametrize("section", ["bent_plate", "circular_hollow"])
def test_a_curved_wall_needs_its_radius(section):
    with pytest.raises(InvalidInput, match="inner_radius"):
        shift(section, 10)

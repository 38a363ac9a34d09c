"""Fire resistance and thermal properties in the annex to EN 1996-1-2."""

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, masonry

MINUTES = (30, 60, 90, 120, 180, 240)
CLAY_2 = {"material": "clay", "unit_group": 2, "density": 900}
CLAY_1 = {"material": "clay", "unit_group": 1, "density": 1500}


def notes(answer):
    return " ".join(map(str, answer.notes))


def refusal(lookup, **inputs):
    with pytest.raises(NoAnswer) as caught:
        lookup(**inputs)
    return caught.value


def printed_row(lookup, table, **inputs):
    """The answers for the six printed times, written as the table prints them."""
    cells = []
    for minutes in MINUTES:
        try:
            answer = lookup(**inputs, minutes=minutes)
        except NoAnswer as refused:
            cells.append("-" if refused.status == "no_value" else refused.status)
        else:
            assert answer.citation.endswith(f"Table {table}")
            cells.append(f"{answer.value:g}")
    return " ".join(cells)


@pytest.mark.parametrize(
    ("table", "material", "group", "density", "criterion", "wall", "row"),
    [
        (2, "clay", "1S", 800, "EI", "single", "70 85 100 115 130 180"),
        (3, "clay", "2", 900, "REI", "single", "100 130 160 190 210 235"),
        (4, "clay", "2", 2200, "R", "single", "100 150 235 365 490 -"),
        (6, "clay", "1", 800, "EI-M", "single", "235 235 235 300 350 -"),
        (7, "clay", "1", 1400, "REI", "cavity", "85 85 105 130 - -"),
        (8, "calcium_silicate", "1", 1400, "EI", "single", "70 85 100 110 130 160"),
        (9, "calcium_silicate", "1S", 1700, "REI", "single", "100 100 100 120 180 200"),
        (10, "calcium_silicate", "1", 1800, "R", "single", "100 120 135 200 235 300"),
        (12, "calcium_silicate", "1", 1800, "REI-M", "single", "235 235 235 300 350 -"),
        (13, "calcium_silicate", "2", 1600, "REI", "cavity", "90 115 135 170 - -"),
        (14, "dense_concrete", "2", 1650, "EI", "single", "70 100 120 150 175 200"),
        (
            15,
            "lightweight_concrete",
            "1",
            700,
            "REI",
            "single",
            "100 100 120 150 200 200",
        ),
        (16, "dense_concrete", "2", 1000, "R", "single", "120 140 170 220 270 350"),
        (18, "dense_concrete", "1", 2000, "REI-M", "single", "200 200 240 300 350 -"),
        (19, "lightweight_concrete", "1", 700, "REI", "cavity", "90 90 110 140 - -"),
        (20, "aac", "1", 450, "EI", "single", "68 80 100 120 140 170"),
        (21, "aac", "1S", 451, "REI", "single", "100 100 100 150 175 200"),
        (22, "aac", "1", 400, "R", "single", "120 150 175 225 275 325"),
        (24, "aac", "1", 400, "EI-M", "single", "300 300 300 325 375 -"),
        (25, "aac", "1", 500, "REI", "cavity", "90 90 100 125 150 175"),
    ],
)
def test_each_thickness_table_gives_its_row(table, material, group, density, criterion, wall, row):
    units = {
        "material": material,
        "unit_group": group,
        "density": density,
        "mortar": "thin_layer",
    }
    assert (
        printed_row(masonry.fire_min_thickness, table, **units, criterion=criterion, wall=wall)
        == row
    )


@pytest.mark.parametrize(
    ("table", "material", "group", "density", "thickness", "row"),
    [
        (5, "clay", "1S", 800, 200, "365 490 600 1000 - -"),
        (11, "calcium_silicate", "1", 1800, 130, "490 900 - - - -"),
        (11, "calcium_silicate", "1", 1800, 300, "235 300 365 490 600 1000"),
        (17, "lightweight_concrete", "2", 700, 290, "200 240 300 365 490 1000"),
        (23, "aac", "1", 350, 365, "200 240 365 490 600 730"),
        (23, "aac", "1", 500, 200, "300 365 600 730 - -"),
    ],
)
def test_each_length_table_gives_its_row(table, material, group, density, thickness, row):
    units = {"material": material, "unit_group": group, "density": density}
    assert printed_row(masonry.fire_min_length, table, **units, thickness=thickness) == row


def test_a_time_between_columns_takes_the_longer_one():
    answer = masonry.fire_min_thickness(**CLAY_2, criterion="REI", minutes=61)
    assert (answer.value, answer.method) == (160, "conservative")


def test_times_hold_below_30_minutes_and_end_at_240():
    wall = CLAY_2 | {"criterion": "REI"}
    assert masonry.fire_min_thickness(**wall, minutes=15).value == 100
    assert refusal(masonry.fire_min_thickness, **wall, minutes=241).status == "out_of_range"
    with pytest.raises(InvalidInput, match="minutes"):
        masonry.fire_min_thickness(**wall, minutes=0)


def test_a_time_next_to_a_dash_has_no_value():
    refused = refusal(masonry.fire_min_thickness, **CLAY_2, criterion="R", minutes=181)
    assert refused.status == "no_value"


def test_a_density_bound_is_open_or_closed_as_each_table_prints_it():
    wall = {"material": "clay", "unit_group": 2, "density": 650, "minutes": 60}
    assert masonry.fire_min_thickness(**wall, criterion="EI").value == 120
    assert refusal(masonry.fire_min_thickness, **wall, criterion="REI").status == "out_of_range"


def test_lightweight_mortar_is_covered_in_clay_walls_only_if_they_bear_no_load():
    wall = CLAY_2 | {"mortar": "lightweight", "minutes": 60}
    assert masonry.fire_min_thickness(**wall, criterion="EI").value == 120
    assert refusal(masonry.fire_min_thickness, **wall, criterion="REI").status == "not_covered"


def test_impact_on_aerated_concrete_needs_filled_joints_of_thin_layer_mortar():
    wall = {
        "material": "aac",
        "unit_group": 1,
        "density": 500,
        "criterion": "REI-M",
        "minutes": 60,
    }
    assert refusal(masonry.fire_min_thickness, **wall).status == "not_covered"
    assert "perpend" in notes(masonry.fire_min_thickness(**wall, mortar="thin_layer"))


@pytest.mark.parametrize(
    "change",
    [
        {"unit_group": 3},
        {"criterion": "REI-M"},
        {"criterion": "EI", "wall": "cavity"},
        {"material": "dense_concrete", "wall": "cavity"},
        {"material": "lightweight_concrete", "unit_group": "1S"},
    ],
)
def test_valid_choices_without_a_row_are_not_covered(change):
    wall = CLAY_2 | {"criterion": "REI", "minutes": 60} | change
    assert refusal(masonry.fire_min_thickness, **wall).status == "not_covered"


def test_a_cavity_wall_carries_its_conditions():
    text = notes(masonry.fire_min_thickness(**CLAY_2, criterion="REI", minutes=60, wall="cavity"))
    assert "α ≤ 1.0" in text
    assert "each leaf" in text
    assert "4.1.2(2)" in text


def test_table_16_says_that_its_headings_are_inferred():
    units = {"material": "dense_concrete", "unit_group": 1, "density": 2000}
    assert "Table 15" in notes(masonry.fire_min_thickness(**units, criterion="R", minutes=60))


@pytest.mark.parametrize(("density", "doubted"), [(1200, False), (1201, True)])
def test_table_19_is_doubted_only_above_1200(density, doubted):
    units = {"material": "lightweight_concrete", "unit_group": 2, "density": density}
    wall = units | {"criterion": "REI", "wall": "cavity"}
    assert ("doubtful" in notes(masonry.fire_min_thickness(**wall, minutes=60))) == doubted
    assert ("doubtful" in notes(masonry.fire_resistance(**wall, thickness=100))) == doubted


def test_a_short_wall_takes_the_thinner_row_and_the_longer_time():
    assert masonry.fire_min_length(**CLAY_1, thickness=234, minutes=61).value == 600
    assert (
        refusal(masonry.fire_min_length, **CLAY_1, thickness=199, minutes=90).status == "no_value"
    )


def test_a_short_wall_holds_past_the_thickest_row_but_not_the_thinnest():
    assert masonry.fire_min_length(**CLAY_1, thickness=400, minutes=30).value == 235
    refused = refusal(masonry.fire_min_length, **CLAY_1, thickness=129, minutes=30)
    assert refused.status == "out_of_range"


def test_the_longer_wall_answers_at_the_shared_density():
    wall = {"material": "aac", "unit_group": 1, "thickness": 150}
    assert masonry.fire_min_length(**wall, density=450, minutes=30).value == 800
    assert masonry.fire_min_length(**wall, density=451, minutes=30).value == 600
    assert refusal(masonry.fire_min_length, **wall, density=450, minutes=90).status == "no_value"


@pytest.mark.parametrize(
    ("criterion", "thickness", "minutes"),
    [
        ("REI", 100, 30),
        ("REI", 159, 60),
        ("REI", 160, 90),
        ("REI", 170, 90),
        ("REI", 900, 240),
        ("R", 900, 180),
    ],
)
def test_a_wall_reaches_the_longest_time_whose_thickness_it_has(criterion, thickness, minutes):
    assert (
        masonry.fire_resistance(**CLAY_2, criterion=criterion, thickness=thickness).value == minutes
    )


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({"thickness": 99}, "no_value"),
        ({"density": 600}, "out_of_range"),
        ({"unit_group": 4}, "not_covered"),
    ],
)
def test_a_wall_without_a_rating_is_told_why(change, status):
    wall = CLAY_2 | {"criterion": "REI", "thickness": 170} | change
    assert refusal(masonry.fire_resistance, **wall).status == status


def test_a_short_wall_reaches_the_longest_time_whose_length_it_has():
    wall = CLAY_1 | {"thickness": 235}
    assert masonry.fire_short_wall_resistance(**wall, length=490).value == 90
    assert masonry.fire_short_wall_resistance(**wall, length=999).value == 120
    assert refusal(masonry.fire_short_wall_resistance, **wall, length=299).status == "no_value"
    assert refusal(masonry.fire_short_wall_resistance, **wall, length=1000).status == "out_of_range"


def test_thermal_elongation_is_printed_for_clay_and_calcium_silicate():
    assert masonry.fire_thermal_elongation(material="clay", density=900).value == 6
    assert masonry.fire_thermal_elongation(material="calcium_silicate", density=2000).value == 8
    refused = refusal(masonry.fire_thermal_elongation, material="clay", density=899)
    assert refused.status == "out_of_range"


@pytest.mark.parametrize(
    ("lookup", "material", "figure"),
    [
        ("fire_thermal_elongation", "aac", "Figure 2"),
        ("fire_thermal_elongation", "lightweight_concrete", "Figure 2"),
        ("fire_thermal_elongation", "dense_concrete", "Figure 2"),
        ("fire_thermal_conductivity", "dense_concrete", "Figure 4"),
    ],
)
def test_a_lost_curve_has_no_value_and_names_its_figure(lookup, material, figure):
    refused = refusal(getattr(masonry, lookup), material=material, density=650)
    assert refused.status == "no_value"
    assert figure in str(refused)


@pytest.mark.parametrize(
    ("material", "density", "c_a"),
    [
        ("clay", 1200, 600),
        ("clay", 1201, 900),
        ("calcium_silicate", 1500, 1000),
        ("lightweight_concrete", 600, 1000),
        ("aac", 700, 1050),
        ("dense_concrete", 2500, 900),
    ],
)
def test_specific_heat_is_as_printed_and_the_lower_at_a_shared_density(material, density, c_a):
    assert masonry.fire_specific_heat(material=material, density=density).value == c_a


@pytest.mark.parametrize(
    ("material", "density", "printed"),
    [
        ("clay", 1400, 0.35),
        ("calcium_silicate", 1500, 0.95),
        ("lightweight_concrete", 800, 0.25),
    ],
)
def test_conductivity_of_most_masonry_needs_no_temperature(material, density, printed):
    assert masonry.fire_thermal_conductivity(material=material, density=density).value == printed


def test_conductivity_of_aerated_concrete_is_stepped_unless_interpolation_is_asked_for():
    aac = {"material": "aac", "density": 400, "temperature": 450}
    assert masonry.fire_thermal_conductivity(**aac).value == 0.20
    interpolated = masonry.fire_thermal_conductivity(**aac, interpolate=True)
    assert interpolated.value == approx((0.12 + 0.16 + 0.19 + 0.20) / 4)


def test_conductivity_of_aerated_concrete_needs_a_temperature_within_the_table():
    aac = {"material": "aac", "density": 600}
    assert masonry.fire_thermal_conductivity(**aac, temperature=900).value == 0.29
    refused = refusal(masonry.fire_thermal_conductivity, **aac, temperature=901)
    assert refused.status == "out_of_range"
    with pytest.raises(InvalidInput, match="temperature"):
        masonry.fire_thermal_conductivity(**aac)


def test_emissivity_and_the_global_factor_are_as_printed():
    assert masonry.fire_epsilon_m().value == 0.7
    assert masonry.fire_gamma_glo().value == 2.4


def test_a_cavity_walls_loaded_leaf_is_sent_to_t_min_too():
    answer = masonry.fire_min_thickness(
        material="clay", unit_group=1, density=1400, criterion="REI", minutes=30, wall="cavity"
    )
    assert "t_min" in " ".join(answer.notes)

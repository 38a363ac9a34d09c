"""The tables and single values of the annex to EN 1995-1-1, in both editions."""

import math

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, timber

both_editions = pytest.mark.parametrize("edition", ["2016", "pre-2016"])


@pytest.mark.parametrize(
    ("material", "current", "earlier"),
    [
        ("solid_timber", 1.3, 1.4),
        ("round_timber", 1.3, 1.4),
        ("solid_timber_c35", 1.3, 1.25),
        ("glulam", 1.25, 1.2),
        ("lvl", 1.2, 1.2),
        ("plywood", 1.2, 1.25),
        ("osb", 1.2, 1.25),
        ("particleboard", 1.3, 1.25),
        ("fibreboard", 1.3, 1.25),
        ("nail_plate_anchorage", 1.25, 1.25),
        ("nail_plate_steel", 1.1, 1.1),
    ],
)
def test_gamma_m_follows_the_edition(material, current, earlier):
    assert timber.gamma_m(material=material).value == current
    assert timber.gamma_m(material=material, edition="pre-2016").value == earlier


@both_editions
@pytest.mark.parametrize("material", ["glulam", "connection", "nail_plate_steel"])
def test_gamma_m_is_one_in_an_accident(material, edition):
    assert timber.gamma_m(material=material, situation="accidental", edition=edition).value == 1.0


def test_only_the_adopted_factors_are_marked_as_the_eurocodes():
    adopted = timber.gamma_m(material="glulam")
    assert "EN 1995-1-1 Table 2.3" in adopted.citation
    assert "secondary sources" in " ".join(adopted.notes)
    assert "secondary sources" not in " ".join(timber.gamma_m(material="nail_plate_steel").notes)


def test_a_pre_2016_connection_has_no_factor_of_its_own():
    assert timber.gamma_m(material="connection").value == 1.3
    with pytest.raises(NoAnswer, match="factor of its timber") as refusal:
        timber.gamma_m(material="connection", edition="pre-2016")
    assert refusal.value.status == "not_covered"


def test_a_pre_2016_connection_takes_the_highest_factor_of_its_materials():
    joint = {"material": "lvl", "other_material": "solid_timber"}
    assert timber.connection_gamma_m(**joint, edition="pre-2016").value == max(1.2, 1.4)
    assert timber.connection_gamma_m(material="lvl", edition="pre-2016").value == 1.2
    assert timber.connection_gamma_m(**joint).value == 1.3


@both_editions
@pytest.mark.parametrize(
    ("action", "duration"),
    [
        ("earth_pressure", "permanent"),
        ("water_tank", "long_term"),
        ("snow", "medium_term"),
        ("moisture_variation", "medium_term"),
        ("stair_imposed", "short_term"),
        ("wind", "instantaneous"),
    ],
)
def test_each_load_has_its_duration_class(action, duration, edition):
    assert timber.load_duration_class(action=action, edition=edition).value == duration


@both_editions
@pytest.mark.parametrize(
    ("environment", "expected"), [("heated", 1), ("cold_attic", 2), ("exposed_to_weather", 3)]
)
def test_the_surroundings_set_the_service_class(environment, expected, edition):
    assert timber.service_class(environment=environment, edition=edition).value == expected


@pytest.mark.parametrize(
    ("support", "factor"), [("fixed_pinned", 0.85), ("pinned_pinned", 1.0), ("fixed_free", 2.5)]
)
def test_buckling_length_is_a_multiple_of_the_length(support, factor):
    assert timber.buckling_length(support=support, length=3000).value == approx(factor * 3000)


def test_a_braced_member_buckles_between_its_supports():
    assert timber.buckling_length(support="braced", length=3000, spacing=600).value == 600
    with pytest.raises(InvalidInput, match="spacing"):
        timber.buckling_length(support="braced", length=3000)


def test_only_solid_timber_in_heated_rooms_is_reduced_for_cracks():
    assert timber.k_cr(material="solid_timber", service_class=1).value == 0.67
    assert timber.k_cr(material="solid_timber", service_class=2).value == 1.0
    assert timber.k_cr(material="glulam", service_class=1).value == 1.0
    assert timber.k_cr(material="lvl").value == 1.0
    with pytest.raises(InvalidInput, match="service_class"):
        timber.k_cr(material="solid_timber")


@both_editions
@pytest.mark.parametrize(
    ("member", "measure", "divisor"),
    [
        ("main_girder", "w_inst", 400),
        ("main_girder", "w_net_fin", 300),
        ("main_girder", "w_fin", 200),
        ("secondary_girder", "w_net_fin", 200),
        ("secondary_girder", "w_fin", 150),
        ("building", "w_net_fin", 300),
    ],
)
def test_a_deflection_limit_is_a_share_of_the_span(member, measure, divisor, edition):
    answer = timber.deflection_limit(member=member, measure=measure, span=6000, edition=edition)
    assert answer.value == approx(6000 / divisor)


@both_editions
def test_a_cantilever_may_deflect_double_but_a_building_may_not(edition):
    case = {"measure": "w_net_fin", "span": 3000, "cantilever": True, "edition": edition}
    assert timber.deflection_limit(member="main_girder", **case).value == approx(2 * 3000 / 300)
    assert timber.deflection_limit(member="building", **case).value == approx(3000 / 300)


def test_the_instantaneous_limit_is_for_the_main_girders_of_floors():
    answer = timber.deflection_limit(member="main_girder", measure="w_inst", span=4000)
    assert "floors only" in " ".join(answer.notes)
    with pytest.raises(NoAnswer) as refusal:
        timber.deflection_limit(member="secondary_girder", measure="w_inst", span=4000)
    assert refusal.value.status == "no_value"


def test_a_span_of_zero_is_impossible():
    with pytest.raises(InvalidInput, match="span"):
        timber.deflection_limit(member="main_girder", measure="w_fin", span=0)


@both_editions
@pytest.mark.parametrize(("bays", "cosine"), [(2, 0), (3, 0.5), (4, math.sqrt(2) / 2)])
def test_bracing_k_s_follows_the_cosine_of_180_degrees_over_the_bays(bays, cosine, edition):
    assert timber.bracing_k_s(bays=bays, edition=edition).value == approx(2 + 2 * cosine)


def test_bracing_needs_a_whole_number_of_bays_from_two():
    with pytest.raises(NoAnswer) as refusal:
        timber.bracing_k_s(bays=1)
    assert refusal.value.status == "out_of_range"
    with pytest.raises(InvalidInput, match="whole"):
        timber.bracing_k_s(bays=2.5)


@both_editions
def test_the_bracing_force_factors_are_as_printed(edition):
    found = [timber.bracing_k_f(factor=f"k_f{i}", edition=edition).value for i in (1, 2, 3)]
    assert found == [50, 80, 50]


def test_smooth_nails_lose_most_as_the_timber_dries():
    assert timber.nail_withdrawal_factor(shank="smooth").value == 0.4
    assert timber.nail_withdrawal_factor(shank="other").value == 0.7


def test_truss_timber_is_thicker_only_past_18_metres():
    assert timber.truss_min_thickness(span=18).value == 42
    assert timber.truss_min_thickness(span=18.1).value == 45


def test_truss_widths_apply_past_5_metres_but_to_braced_members_always():
    assert timber.truss_min_width(member="outer", span=5.1).value == 90
    assert timber.truss_min_width(member="inner", span=5.1).value == 68
    assert timber.truss_min_width(member="braced_inner", span=4).value == 120
    with pytest.raises(NoAnswer) as refusal:
        timber.truss_min_width(member="outer", span=5)
    assert refusal.value.status == "not_covered"


@pytest.mark.parametrize(
    ("name", "edition", "value", "unit"),
    [
        ("site_glue_utilisation", "2016", 50, "%"),
        ("floor_plate_point_load", "2016", 2, "kN"),
        ("truss_combined_thickness", "2016", 48, "mm"),
        ("truss_bay_bow_limit", "2016", 15, "mm"),
        ("truss_bay_bow_limit", "pre-2016", 15, "mm"),
        ("floor_local_deflection_limit", "pre-2016", 0.5, "mm"),
    ],
)
def test_values_from_running_text_are_as_printed(name, edition, value, unit):
    answer = getattr(timber, name)(edition=edition)
    assert (answer.value, answer.unit) == (value, unit)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("buckling_length", {"support": "fixed_free", "length": 2000}),
        ("lateral_torsional_length", {"load_position": "at_supports", "spacing": 1200}),
        ("k_cr", {"material": "glulam"}),
        ("nail_withdrawal_factor", {"shank": "smooth"}),
        ("truss_min_thickness", {"span": 10}),
        ("truss_min_width", {"member": "outer", "span": 10}),
        ("truss_max_braced_members", {"length": 10}),
        ("joist_hole_min_distance", {"dimension": "l_v", "depth": 400}),
        ("joist_hole_max_size", {"dimension": "d", "depth": 400}),
        ("site_glue_utilisation", {}),
        ("floor_imposed_mass", {}),
    ],
)
def test_a_rule_that_came_in_2016_is_not_covered_before(name, inputs):
    with pytest.raises(NoAnswer) as refusal:
        getattr(timber, name)(**inputs, edition="pre-2016")
    assert refusal.value.status == "not_covered"


@pytest.mark.parametrize("material", ["solid_timber_c35", "round_timber"])
def test_every_kind_of_solid_timber_cracks_in_a_heated_room(material):
    assert timber.k_cr(material=material, service_class=1).value == 0.67

"""The tables of NCCI 1 and NCCI 2 for EN 1995-1-2."""

import pytest
from pytest import approx

from nbcfi_db import InvalidInput, NoAnswer, timber


def refusal_of(lookup, **inputs):
    with pytest.raises(NoAnswer) as refusal:
        lookup(**inputs)
    return refusal.value


def test_k_s_is_linear_between_printed_widths():
    answer = timber.fire_k_s(width=50)
    assert answer.value == approx(1.3 - 0.2 * 5 / 15)
    assert (answer.method, len(answer.cells)) == ("interpolated", 2)


def test_k_s_holds_from_90_mm_and_starts_at_38():
    assert timber.fire_k_s(width=200).value == 1.0
    assert timber.fire_k_s(width=38).value == 1.4
    assert refusal_of(timber.fire_k_s, width=37).status == "out_of_range"


@pytest.mark.parametrize(
    ("assembly", "cavity", "cladding", "t_ch", "t_f"),
    [
        ("floor", "insulated", "A", 10, 10),
        ("floor", "insulated", "2 x A", 30, 30),
        ("floor", "insulated", "F", 15, 30),
        ("floor", "insulated", "PI+F", 40, 45),
        ("floor", "void", "A+F", 40, 45),
        ("wall", "insulated", "F", 20, 50),
        ("wall", "insulated", "PI+A", 40, 40),
        ("wall", "void", "A", 15, 15),
        ("wall", "void", "A+F", 55, 77),
    ],
)
def test_the_times_are_those_of_the_assemblys_table(assembly, cavity, cladding, t_ch, t_f):
    case = {"assembly": assembly, "cavity": cavity, "cladding": cladding}
    assert (timber.fire_t_ch(**case).value, timber.fire_t_f(**case).value) == (t_ch, t_f)


def test_a_failure_time_over_60_minutes_is_a_bound():
    answer = timber.fire_t_f(assembly="wall", cladding="2xF")
    assert (answer.relation, answer.value) == (">", 60)


def test_a_cladding_that_fails_as_charring_starts_has_no_k2():
    assert timber.fire_k2(assembly="wall", cladding="F").value == 0.85
    assert refusal_of(timber.fire_k2, assembly="wall", cladding="A").status == "no_value"


def test_a_floors_k3_depends_on_how_the_insulation_is_held():
    floor = {"assembly": "floor", "cladding": "A+F"}
    exposed = timber.fire_k3(**floor, insulation_support="sides_exposed")
    assert exposed.value == 5.0
    assert "NCCI 1" in exposed.citation
    assert "Table 2" in exposed.citation
    assert timber.fire_k3(**floor, insulation_support="sides_protected").value == 3.8
    with pytest.raises(InvalidInput, match=r"sides_protected.*sides_exposed"):
        timber.fire_k3(**floor)


@pytest.mark.parametrize(
    ("assembly", "cavity", "cladding", "k3"),
    [
        ("floor", "insulated", "PI+F", 4.0),
        ("floor", "insulated", "PI+A", 3.0),
        ("wall", "insulated", "A", 1.5),
        ("wall", "insulated", "2xA", 1.0),
        ("wall", "void", "2xA", 2.0),
    ],
)
def test_a_single_k3_needs_no_insulation_support(assembly, cavity, cladding, k3):
    assert timber.fire_k3(assembly=assembly, cavity=cavity, cladding=cladding).value == k3


def test_a_cladding_that_outlasts_the_method_has_no_k3():
    assert refusal_of(timber.fire_k3, assembly="floor", cladding="2xF").status == "no_value"


def test_a_void_floor_borrows_all_but_k3_from_the_insulated_table():
    floor = {"assembly": "floor", "cavity": "void", "cladding": "F"}
    k2 = timber.fire_k2(**floor)
    assert k2.value == 0.85
    assert "NCCI 2 takes" in " ".join(k2.notes)
    refusal = refusal_of(timber.fire_k3, **floor)
    assert refusal.status == "not_covered"
    assert "3.4.3.2" in str(refusal)


@pytest.mark.parametrize("name", ["fire_t_ch", "fire_k2", "fire_t_f", "fire_k3"])
@pytest.mark.parametrize("cladding", ["F", "2xF"])
def test_a_void_wall_has_no_row_for_type_f_alone(name, cladding):
    wall = {"assembly": "wall", "cavity": "void", "cladding": cladding}
    assert refusal_of(getattr(timber, name), **wall).status == "not_covered"


@pytest.mark.parametrize(
    ("assembly", "cavity", "t_ch", "t_f", "relation", "table"),
    [
        ("floor", "insulated", 40, 45, "=", "Table 2"),
        ("wall", "insulated", 55, 60, ">", "Table 3"),
        ("wall", "void", 55, 77, "=", "Table 1"),
    ],
)
def test_a_thicker_panel_delays_both_times(assembly, cavity, t_ch, t_f, relation, table):
    case = {"assembly": assembly, "cavity": cavity, "cladding": "PI+F"}
    thick = {**case, "panel_thickness": 18, "beta_0": 0.9}
    failure = timber.fire_t_f(**thick)
    assert timber.fire_t_ch(**thick).value == approx(t_ch + (18 - 12) / 0.9)
    assert failure.value == approx(t_f + (18 - 12) / 0.9)
    assert failure.relation == relation
    assert table in failure.citation


def test_a_thicker_panel_needs_its_charring_rate_and_a_thinner_one_is_refused():
    wall = {"assembly": "wall", "cladding": "PI+A"}
    with pytest.raises(InvalidInput, match="beta_0"):
        timber.fire_t_ch(**wall, panel_thickness=15)
    assert refusal_of(timber.fire_t_ch, **wall, panel_thickness=9).status == "out_of_range"


def test_the_panel_thickness_means_nothing_without_a_panel():
    assert timber.fire_t_ch(assembly="wall", cladding="A", panel_thickness=18).value == 15


def test_the_notes_warn_of_glass_wool_and_of_pull_out():
    notes = " ".join(timber.fire_t_f(assembly="wall", cladding="F").notes)
    assert "glass wool" in notes
    assert "pull out" in notes
    assert "pull out" not in " ".join(timber.fire_t_f(assembly="wall", cladding="A").notes)


@pytest.mark.parametrize(
    ("assembly", "minutes", "claddings"),
    [("floor", 40, "A+F, 2xF, PI+F"), ("floor", 41, "2xF"), ("wall", 55, "A+F, 2xF, PI+F")],
)
def test_a_cladding_qualifies_up_to_its_own_t_ch(assembly, minutes, claddings):
    assert timber.fire_claddings(assembly=assembly, minutes=minutes).value == claddings


def test_no_floor_cladding_holds_off_charring_past_60_minutes():
    assert refusal_of(timber.fire_claddings, assembly="floor", minutes=61).status == "no_value"


def test_claddings_that_a_void_wall_lacks_are_named():
    answer = timber.fire_claddings(assembly="wall", cavity="void", minutes=45)
    assert answer.value == "A+F, PI+F"
    assert "2xF" in " ".join(answer.notes)


@pytest.mark.parametrize(
    ("action", "depth", "a0", "a1"),
    [
        ("bending_tension", 95, 0.60, 0.46),
        ("bending_tension", 500, 1.00, 0.51),
        ("bending_compression", 170, (0.55 + 0.65) / 2, (0.40 + 0.48) / 2),
        ("compression", 220, 0.67, 0.47),
    ],
)
def test_a0_and_a1_are_linear_in_the_depth(action, depth, a0, a1):
    assert timber.fire_a0(action=action, depth=depth).value == approx(a0)
    assert timber.fire_a1(action=action, depth=depth).value == approx(a1)


@pytest.mark.parametrize(
    ("buckling", "depth", "sides", "b0", "b1"),
    [
        ("out_of_plane", 120, 1, (0.50 + 0.60) / 2, (0.79 + 0.84) / 2),
        ("in_plane", 195, 1, 0.73, 0.63),
        ("out_of_plane", 145, 2, 0.37, 1.87),
        ("in_plane", 145, 2, 0.44, 2.18),
    ],
)
def test_b0_and_b1_are_linear_in_the_depth(buckling, depth, sides, b0, b1):
    stud = {"buckling": buckling, "depth": depth, "exposed_sides": sides}
    assert timber.fire_b0(**stud).value == approx(b0)
    assert timber.fire_b1(**stud).value == approx(b1)


def test_the_compression_row_ends_before_the_bending_rows():
    assert refusal_of(timber.fire_a0, action="compression", depth=221).status == "out_of_range"


def test_fire_on_both_sides_is_tabulated_only_for_compression_at_145_mm():
    stud = {"action": "compression", "depth": 145, "exposed_sides": 2}
    assert (timber.fire_a0(**stud).value, timber.fire_a1(**stud).value) == (0.39, 1.62)
    assert refusal_of(timber.fire_a0, **{**stud, "depth": 146}).status == "out_of_range"
    bending = {**stud, "action": "bending_tension"}
    assert refusal_of(timber.fire_a0, **bending).status == "not_covered"


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("fire_max_duration", 60),
        ("fire_max_profile_height", 25),
        ("fire_min_insulation_thickness", 100),
        ("fire_min_insulation_density", 30),
    ],
)
def test_the_limits_of_the_method_are_as_printed(name, value):
    assert getattr(timber, name)().value == value

"""Movement joints, deviations and winter work in the annex to EN 1996-2."""

import pytest

from nbcfi_db import NoAnswer, connect, lookup, masonry


@pytest.mark.parametrize(
    ("material", "metres"),
    [
        ("clay", 15),
        ("calcium_silicate", 10),
        ("lightweight_concrete", 6),
        ("dense_concrete", 6),
        ("aac", 6),
    ],
)
def test_movement_joints_are_spaced_in_metres_for_a_wall_3_m_high(material, metres):
    answer = masonry.movement_joint_spacing(material=material)
    assert (answer.value, answer.unit) == (metres, "m")
    assert any("3 m high" in str(note) for note in answer.notes)


def test_deviations_are_stored_with_their_labels_lost():
    query = "SELECT entry, label, percentage, distance FROM masonry.permissible_deviation"
    with connect() as database:
        assert set(database.execute(query).fetchall()) == {
            ("first", "lost", 0.5, 30),
            ("second", "lost", None, 50),
            ("third", "lost", None, 8),
            ("fourth", "lost", 0.4, None),
            ("fifth", "lost", 5, None),
            ("sixth", "lost", None, 15),
        }


@pytest.mark.parametrize(
    ("material", "binder", "hours"),
    [
        ("clay", "lime_cement", 48),
        ("calcium_silicate", "masonry_cement", 48),
        ("lightweight_concrete", "masonry_cement", 72),
        ("aac", "masonry_cement", 72),
    ],
)
def test_cured_masonry_may_freeze_and_thaws_at_60_percent(material, binder, hours):
    assert masonry.winter_curing_time(material=material, binder=binder).value == hours
    assert masonry.winter_cured_thaw_strength(material=material, binder=binder).value == 60


@pytest.mark.parametrize(
    ("material", "binder"),
    [("aac", "lime_cement"), ("dense_concrete", "masonry_cement")],
)
def test_other_masonry_has_no_curing_time(material, binder):
    with pytest.raises(NoAnswer) as caught:
        masonry.winter_curing_time(material=material, binder=binder)
    assert caught.value.status == "not_covered"


@pytest.mark.parametrize(
    ("name", "value", "unit"),
    [
        ("rigid_tie_height_limit", 6, "m"),
        ("pointing_depth", 15, "mm"),
        ("winter_air_temperature", 0, "°C"),
        ("winter_max_mortar_temperature", 40, "°C"),
        ("winter_max_water_temperature", 60, "°C"),
        ("winter_min_portland_cement", 65, "%"),
        ("winter_max_water_content", 6, "%"),
        ("winter_dried_thaw_strength", 40, "%"),
        ("winter_reinforced_curing_time", 48, "h"),
    ],
)
def test_a_limit_on_execution_is_as_printed(name, value, unit):
    answer = lookup(f"masonry.{name}")
    assert (answer.value, answer.unit) == (value, unit)

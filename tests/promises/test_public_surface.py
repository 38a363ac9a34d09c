from tests.promises.surface import promised, surface


def test_nothing_public_is_removed_or_renamed_and_all_that_is_new_is_recorded():
    now, before = surface(), promised()
    assert sorted(before - now) == [], "Released programs may rely on these."
    assert sorted(now - before) == [], "Run `python dev.py run -m tests.promises.surface`."

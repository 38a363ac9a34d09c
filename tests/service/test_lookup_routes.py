import json
import math
from urllib.parse import quote, quote_plus, urlencode

import pytest
from pytest import approx

import nbcfi_db
from nbcfi_db._core.database import current
from tests.questions import LOOKUPS, ask, questions

CODES = {"ok": 200, "no_value": 404, "out_of_range": 404, "not_covered": 404, "invalid_input": 422}
K_S = "/v1/timber/fire-k-s"


def route(name):
    return "/v1/" + name.replace(".", "/").replace("_", "-")


@pytest.mark.parametrize("name", LOOKUPS)
def test_every_lookup_gives_the_same_json_as_python(client, name):
    asked = questions(name, 16)
    listed = client.post(route(name), content=json.dumps([inputs for inputs, _ in asked]))
    assert listed.json() == [reply for _, reply in asked]

    for inputs in {reply["status"]: inputs for inputs, reply in asked}.values():
        texts = {key: str(value) for key, value in inputs.items() if value is not None}
        reply = client.get(f"{route(name)}?{urlencode(texts, quote_via=quote)}")
        assert reply.json() == ask(name, texts)
        assert reply.status_code == CODES[reply.json()["status"]]


@pytest.mark.parametrize("width", ["50", "50,0", "5e+1", "5e%2B1", "+50", "%2B50", "50.+"])
def test_a_number_may_be_written_as_a_person_or_a_form_writes_it(client, width):
    assert client.get(f"{K_S}?width={width}").json()["value"] == approx(1.3 - 0.2 * 5 / 15)


def test_a_plus_between_thousands_is_a_space(client):
    assert client.get(f"{K_S}?width=1+400").json()["inputs"] == {"width": 1400}


@pytest.mark.parametrize(
    ("written", "cladding"),
    [
        *((written, "A+F") for written in ("A+F", "A%2BF", "A+%2B+F", "A%20+%20F", "A+++F")),
        ("2+x+A", "2xA"),
        ("+F+", "F"),
        ("pi+a", "PI+A"),
    ],
)
def test_a_plus_in_a_cladding_is_what_makes_it_a_choice(client, written, cladding):
    reply = client.get(f"/v1/timber/fire-t-ch?assembly=floor&cladding={written}")
    assert reply.json()["inputs"]["cladding"] == cladding


def test_a_plus_is_a_space_where_no_choice_has_one(client):
    reply = client.get(
        "/v1/masonry/k?material=calcium+silicate&unit_group=1&mortar=general+purpose"
    )
    assert (reply.status_code, reply.json()["inputs"]["mortar"]) == (200, "general_purpose")


def test_no_terrain_type_loses_or_gains_its_plus(client):
    name = next(s.name for s in current().signatures() if [i.name for i in s.inputs] == ["terrain"])
    for terrain in ("0", "0+", "II", "II+"):
        for written in (terrain, quote_plus(terrain)):
            reply = client.get(f"{route(name)}?terrain={written}")
            assert reply.json()["inputs"] == {"terrain": terrain}
    for either in ("+0+", "II++", "I+I+"):
        assert client.get(f"{route(name)}?terrain={either}").status_code == 422


def test_a_lookup_that_offers_a_choice_offers_its_namesake_with_a_plus():
    """Otherwise `terrain=II+` would there be read as `II` and a space."""
    specs = [spec for signature in current().signatures() for spec in signature.inputs]
    plussed = {(s.name, c) for s in specs for c in s.choices if str(c).endswith("+")}
    assert plussed
    for name, choice in plussed:
        assert all(
            choice in s.choices for s in specs if s.name == name and choice[:-1] in s.choices
        )


@pytest.mark.parametrize(
    ("query", "named"),
    [
        ("width=50&widht=60", "no input 'widht'"),
        ("width=50&width=60", "'width' is given more than once"),
        ("width=50&%77idth=50", "'width' is given more than once"),
        ("width=50&=1", "no input ''"),
        ("width=1,400", "ambiguous"),
        ("width=", "finite number"),
        ("width=nan", "finite number"),
        ("width=%ff%00", "finite number"),
        ("", "width is needed"),
    ],
)
def test_a_bad_parameter_is_refused_by_name(client, query, named):
    reply = client.get(f"{K_S}?{query}")
    assert (reply.status_code, reply.json()["status"]) == (422, "invalid_input")
    assert named in reply.json()["message"]


def test_an_unknown_lookup_is_not_mistaken_for_a_gap_in_the_annex(client):
    reply = client.get("/v1/timber/fire-k-ss?width=50")
    assert (reply.status_code, reply.json()["status"]) == (404, "not_found")
    assert "timber.fire_k_s" in reply.json()["message"]
    assert client.get("/v1/concrete/k").json()["status"] == "not_found"


def test_nothing_can_be_changed(client):
    reply = client.delete(K_S)
    assert reply.status_code == 405
    assert set(reply.headers["allow"].split(", ")) == {"GET", "HEAD", "POST"}


def test_a_bad_row_gets_its_refusal_and_stops_no_other(client):
    rows = '{"width": 45}, {"width": 30}, 7, {"width": 45, "width": 60}, {"width": "\\ud800"}'
    reply = client.post(K_S, content=f'[{rows}, {{"width": 1{"0" * 400}}}, {{"width": "60,0"}}]')
    statuses = [row["status"] for row in reply.json()]
    assert statuses == ["ok", "out_of_range", *["invalid_input"] * 4, "ok"]
    assert [reply.json()[row]["value"] for row in (0, -1)] == [1.3, 1.1]


@pytest.mark.parametrize(
    ("body", "named"),
    [
        (b"", "not JSON"),
        (b'[{"width": 50}', "not JSON"),
        (b'{"width": 50}', "list of objects"),
        (b'["\xff"]', "UTF-8"),
        (b"[" + b"9" * 5000 + b"]", "absurd length"),
        (b'[{"width": [50]}]', "nested"),
        (b'[{"width": {"value": 50}}]', "nested"),
        (b"[[]]", "nested"),
        (b"[" * 500_000, "nested"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_body_that_is_no_flat_list_is_refused_whole(client, body, named):
    reply = client.post(K_S, content=body)
    assert reply.status_code == 422
    assert named in reply.json()["message"]


def test_post_does_not_ignore_parameters(client):
    assert client.post(f"{K_S}?width=50", json=[{}]).status_code == 422


def test_a_list_may_have_1000_rows_and_no_more(client):
    assert len(client.post(K_S, json=[{"width": 50}] * 1000).json()) == 1000
    reply = client.post(K_S, json=[{"width": 50}] * 1001)
    assert (reply.status_code, reply.json()["status"]) == (413, "too_large")


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize(("size", "code"), [(2**20, 200), (2**20 + 1, 413)])
def test_a_list_may_take_one_mebibyte_and_no_more(client, size, code, chunked):
    body = b"[]".ljust(size)
    assert client.post(K_S, content=iter([body]) if chunked else body).status_code == code


def test_a_long_url_is_refused(client):
    assert client.get(f"{K_S}?width={'5' * 9000}").status_code == 414


@pytest.mark.parametrize("path", [f"{K_S}?width=50", "/v1/lookups", "/v1/database"])
def test_the_etag_is_the_data_version_and_spares_a_second_download(client, path):
    etag = client.get(path).headers["etag"]
    assert etag == f'"{current().version}-{nbcfi_db.__version__}"'
    again = client.get(path, headers={"If-None-Match": f'"older", W/{etag}'})
    assert (again.status_code, again.content, again.headers["etag"]) == (304, b"", etag)
    assert client.get(path, headers={"If-None-Match": '"older"'}).status_code == 200


def test_a_refusal_is_never_reported_as_unchanged(client):
    assert client.get(f"{K_S}?width={math.pi}", headers={"If-None-Match": "*"}).status_code == 404

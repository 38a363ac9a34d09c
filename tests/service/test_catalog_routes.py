import pytest

import nbcfi_db
from nbcfi_db._core.database import current

TABLE = "en1995-1-2/2016/ncci1-table-1"


def test_health_names_the_data_version(client):
    assert client.get("/health").json() == {
        "status": "ok",
        "version": nbcfi_db.__version__,
        "data_version": current().version,
    }


def test_lookups_are_listed_whole_by_material_and_singly(client):
    assert [each["name"] for each in client.get("/v1/lookups").json()] == current().names
    steel = [each["name"] for each in client.get("/v1/lookups?material=steel").json()]
    assert steel == [name for name in current().names if name.startswith("steel.")]
    [width] = client.get("/v1/lookups/timber.fire-k-s").json()["inputs"]
    assert (width["name"], width["unit"], width["minimum"]) == ("width", "mm", 38)


def test_tables_come_with_their_rows(client):
    assert client.get("/v1/tables").json() == [table.to_dict() for table in nbcfi_db.tables()]
    table = client.get(f"/v1/tables/{TABLE}").json()
    assert [k_s for _, k_s in table["rows"]] == ["1.4", "1.3", "1.1", "1.0"]
    assert client.get("/v1/tables?match=timber.fire_k_s").json() == [table]


def test_an_annex_lists_its_lookups_and_tables(client):
    annexes = {annex["id"]: annex for annex in client.get("/v1/annexes").json()}
    assert len(annexes) == 24
    assert "timber.fire_k_s" in annexes["en1995-1-2/2016"]["lookups"]
    assert TABLE in annexes["en1995-1-2/2016"]["tables"]
    assert [name for name, annex in annexes.items() if annex["superseded"]] == [
        "en1995-1-1/pre-2016"
    ]


def test_clauses_search_and_diff_are_as_in_python(client):
    assert sum(each["open_to_choice"] for each in client.get("/v1/clauses").json()) == 367
    clauses = client.get("/v1/clauses?standard=SFS-EN+1993-1-1&reference=6.3.2.3").json()
    assert clauses == [each.to_dict() for each in nbcfi_db.clause("1993-1-1", "6.3.2.3")]
    hits = client.get("/v1/search?q=γM+timber&kind=lookup&limit=3").json()
    assert hits == [hit.to_dict() for hit in nbcfi_db.search("γM timber", kind="lookup", limit=3)]
    changes = client.get("/v1/diff?standard=1995-1-1&old_edition=pre-2016&new_edition=2016").json()
    assert changes == nbcfi_db.diff("1995-1-1", "pre-2016", "2016").to_dict()
    assert clauses and hits and changes["changes"]


def test_the_database_file_is_the_one_that_answers(client):
    assert client.get("/v1/database").content == nbcfi_db.database_path().read_bytes()


@pytest.mark.parametrize(
    ("path", "code", "named"),
    [
        ("/v1/lookups?materal=steel", 422, "'materal'"),
        ("/v1/lookups?material=steel&material=timber", 422, "more than once"),
        ("/v1/lookups?material=glass", 422, "'masonry'"),
        ("/v1/lookups/timber.fire_k_ss", 404, "timber.fire_k_s"),
        (f"/v1/tables/{TABLE}x", 404, "nearest"),
        ("/v1/clauses?reference=6.1", 422, "standard is needed"),
        ("/v1/clauses?standard=1993-1-1&reference=99.9", 404, "no entry"),
        ("/v1/search", 422, "q"),
        ("/v1/search?q=snow&limit=0", 422, "limit"),
        ("/v1/diff?standard=1996-2", 422, "one edition"),
        ("/v1/sql?q=select", 404, "nothing at"),
    ],
)
def test_a_bad_catalog_request_is_a_refusal_that_names_its_cause(client, path, code, named):
    reply = client.get(path)
    assert reply.status_code == code
    assert named in reply.json()["message"]


@pytest.mark.parametrize("path", ["/health", "/v1/database"])
def test_head_gives_the_size_without_the_body(client, path):
    reply = client.head(path)
    assert (reply.status_code, reply.content) == (200, b"")
    assert int(reply.headers["content-length"]) == len(client.get(path).content)

import duckdb
import pandas as pd
import pytest

import nbcfi_db
from nbcfi_db._core.database import current, sql_text
from tests.questions import LOOKUPS, questions

TYPES = {"number": "DOUBLE", "text": "VARCHAR", "boolean": "BOOLEAN"}


@pytest.fixture(scope="module")
def connection():
    with duckdb.connect() as opened:
        opened.execute(f"ATTACH {sql_text(str(nbcfi_db.database_path()))} AS fi (READ_ONLY)")
        yield opened


def same_value(value):
    return pytest.approx(value, rel=1e-9, abs=1e-12) if isinstance(value, float) else value


@pytest.mark.parametrize("name", LOOKUPS)
def test_both_macros_agree_with_python_over_the_whole_domain(connection, name):
    asked, specs = questions(name), current().signature(name).inputs
    assert any(reply["status"] == "ok" for _, reply in asked)
    # As text, since pandas would turn NaN into NULL.
    rows = [
        [i, *(None if v is None else str(v) for v in q.values())] for i, (q, _) in enumerate(asked)
    ]
    connection.register(
        "asked", pd.DataFrame(rows, columns=["_n", *(s.name for s in specs)], dtype=object)
    )
    arguments = ", ".join(f'"{s.name}" := CAST("{s.name}" AS {TYPES[s.kind]})' for s in specs)
    query = f"SELECT fi.{name}({arguments}), fi.{name}_answer({arguments}) FROM asked ORDER BY _n"

    for (inputs, python), (value, sql) in zip(
        asked, connection.execute(query).fetchall(), strict=True
    ):
        assert (sql["status"], sql["citation"]) == (python["status"], python["citation"]), inputs
        if python["status"] != "ok":
            assert (value, sql["value"], sql["message"]) == (None, None, python["message"]), inputs
            continue
        assert sql["value"] == same_value(python["value"]), inputs
        assert value == (sql["value"] if python["relation"] == "=" else None), inputs
        for field in ("unit", "relation", "method"):
            assert sql[field] == python[field], inputs
        assert sorted((sql["message"] or "").split()) == sorted(
            " ".join(python["notes"]).split()
        ), inputs

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import duckdb
import pytest
from hypothesis import HealthCheck, settings

import nbcfi_db
from nbcfi_db._cli.main import run
from nbcfi_db._core.database import sql_text

ROOT = Path(__file__).parent.parent

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


class Output(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def command(capsys, monkeypatch):
    """Runs a command line in this process."""
    # --db sets the variable, and this has it put back.
    monkeypatch.setenv("NBCFI_DB", "")

    def call(*arguments):
        return Output(run([str(argument) for argument in arguments]), *capsys.readouterr())

    return call


@pytest.fixture(scope="session")
def python():
    """Runs Python in a new process that imports this checkout."""

    def call(*arguments, env=None, **options):
        environment = {**os.environ, "PYTHONPATH": str(ROOT), **(env or {})}
        options = {"capture_output": True, "encoding": "utf-8", **options}
        return subprocess.run([sys.executable, *map(str, arguments)], env=environment, **options)

    return call


@pytest.fixture(scope="module")
def attached():
    """A client's own connection, with the file attached as `fi` and no USE."""
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH {sql_text(str(nbcfi_db.database_path()))} AS fi (READ_ONLY)")
        yield connection

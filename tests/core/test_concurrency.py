"""Each script runs in a new process, so that it includes the first use."""

import shutil

import pytest

import nbcfi_db

ASK = """
import multiprocessing, sys, threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from nbcfi_db import steel, timber

def ask(_):
    k_s = timber.fire_k_s(width=45)
    return k_s, steel.max_thickness(grade="S355", subgrade="MC", temperature=-35, stress_ratio=0.6)

def show(replies):
    print({(a.value, b.value, a.citation[-7:]) for a, b in replies})
"""
EXPECTED = "{(1.3, 42.0, 'Table 1')}\n"


@pytest.fixture(params=["packaged", "pinned"])
def script(request, python, tmp_path):
    pinned = request.param == "pinned" and shutil.copy(
        nbcfi_db.database_path(), tmp_path / "a.duckdb"
    )

    def run(body):
        (tmp_path / "script.py").write_text(ASK + body)
        done = python(tmp_path / "script.py", env={"NBCFI_DB": str(pinned or "")}, timeout=300)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


def test_sixteen_threads_agree_from_the_first_use(script):
    body = """
sys.setswitchinterval(1e-6)
together = threading.Barrier(16)
with ThreadPoolExecutor(16) as pool:
    show(pool.map(lambda n: ask(together.wait()), range(64)))
"""
    assert script(body) == EXPECTED


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_workers_agree_before_and_after_the_parent_has_asked(script, method):
    body = f"""
if __name__ == "__main__":
    for _ in range(2):
        with ProcessPoolExecutor(2, multiprocessing.get_context({method!r})) as pool:
            show([*pool.map(ask, range(4)), ask(0)])
"""
    assert script(body) == EXPECTED * 2


@pytest.mark.parametrize("read_only", [True, False])
@pytest.mark.parametrize("first", ["", "timber.fire_k_s(width=45); nbcfi_db.tables()"])
def test_a_users_own_connection_does_not_clash(python, tmp_path, read_only, first):
    copy = shutil.copy(nbcfi_db.database_path(), tmp_path / "copy.duckdb")
    code = f"""
import duckdb, nbcfi_db
from nbcfi_db import timber
{first}
theirs = duckdb.connect({str(copy)!r}, read_only={read_only}, config={{"threads": 1}})
query = "SELECT timber.fire_k_s(width := 60)"
ours = nbcfi_db.connect()
print(timber.fire_k_s(width=45).value, *(c.execute(query).fetchone()[0] for c in (theirs, ours)))
"""
    done = python("-c", code, env={"NBCFI_DB": str(copy)})
    assert done.stdout == "1.3 1.1 1.1\n", done.stderr

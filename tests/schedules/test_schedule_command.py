"""`nbcfi batch`, and what it leaves behind when it is stopped."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from nbcfi_db._cli.main import run

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "nbcfi_db", "batch", "timber.fire_k_s"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, beside an empty one for temporary files."""
    for name in ("work", "scratch"):
        (tmp_path / name).mkdir()
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setenv("TMPDIR", str(tmp_path / "scratch"))
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    return tmp_path / "work"


def left_behind(folder):
    return sorted(path.name for path in folder.parent.glob("*/*"))


@pytest.mark.parametrize(
    ("text", "code", "last"),
    [
        ("width\n45\n", 0, "1 row: 1 ok"),
        ("width\n45\n30\nx\n", 1, "3 rows: 1 ok, 1 invalid_input, 1 out_of_range"),
        ("depth\n45\n", 2, "Invalid input: in.csv: No column gives width."),
    ],
)
def test_the_exit_code_and_the_summary_tell_how_it_went(folder, capsys, text, code, last):
    Path("in.csv").write_text(text)
    assert run(["batch", "timber.fire_k_s", "in.csv", "-o", "out.csv"]) == code
    captured = capsys.readouterr()
    assert captured.out == ""
    assert captured.err.splitlines()[-1].startswith(last)
    assert Path("out.csv").exists() == (code < 2)


def test_it_works_in_a_pipe_with_map_and_set(folder):
    options = ["--map", "span=L=1 [m]", "--set", "member=main girder", "--set=measure=w_net_fin"]
    command = [*COMMAND[:-1], "timber.deflection-limit", "-", *options]
    done = subprocess.run(command, input=b"L=1 [m]\n6\n", capture_output=True, check=True)
    assert done.stdout.splitlines()[1].startswith(b"6,20,mm,=,")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["in.csv", "-o", "./in.csv"], "is the schedule itself"),
        (["in.csv", "-o", "link.csv"], "is the schedule itself"),
        (["in.csv", "-o", "out.xls"], "must end in .csv, .xlsx, .parquet"),
        (["in.csv", "-o", "none/out.csv"], "does not exist"),
        (["absent.csv"], "Cannot read absent.csv"),
        (["."], "Cannot read ."),
        (["in.csv", "--set", "width"], "--set takes"),
        (["in.csv", "--set", "width=45", "--set", "width=60"], "more than once"),
    ],
)
def test_wrong_arguments_are_refused_and_the_input_stays(folder, capsys, arguments, message):
    Path("in.csv").write_text("width\n45\n")
    os.link("in.csv", "link.csv")
    assert run(["batch", "timber.fire_k_s", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert Path("in.csv").read_text() == "width\n45\n"


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_file_name_may_be_in_another_encoding(folder):
    Path("in.csv").write_text("width\n45\n")
    first, second = os.fsdecode(b"\xe4.parquet"), os.fsdecode(b"\xf6.csv")
    assert run(["batch", "timber.fire_k_s", "in.csv", "-o", first]) == 0
    assert run(["batch", "timber.fire_k_s", first, "-o", second]) == 0
    assert Path(second).read_text(encoding="utf-8").splitlines()[1].startswith("45,1.3,")


def test_a_terminal_gets_a_progress_bar(folder, capsys, monkeypatch):
    monkeypatch.setattr("nbcfi_db._cli.batch._QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    Path("in.csv").write_text("width\n45\n")
    assert run(["batch", "timber.fire_k_s", "in.csv", "-o", "out.xlsx"]) == 0
    assert f"\rWriting  [{'#' * 30}] 100%" in capsys.readouterr().err


@posix
@pytest.mark.parametrize("name", ["SIGKILL", "SIGTERM", "SIGINT"])
def test_a_batch_stopped_midway_leaves_the_old_file_whole(folder, name):
    Path("in.csv").write_text("width\n" + "50\n" * 3_000_000)
    Path("out.csv").write_text("old")
    with subprocess.Popen(
        [*COMMAND, "in.csv", "-o", "out.csv"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not any(draft.stat().st_size for draft in folder.glob(".nbcfi-*/*")):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(getattr(signal, name))
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode == {"SIGKILL": -9, "SIGTERM": 143, "SIGINT": 130}[name]
    assert Path("out.csv").read_text() == "old"
    if name != "SIGKILL":
        assert left_behind(folder) == ["in.csv", "out.csv"]


@posix
@pytest.mark.parametrize("output", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_full_disk_leaves_the_old_file_whole(folder, output):
    import resource

    Path("in.csv").write_text("width\n" + "".join(f"{40 + n / 1000}\n" for n in range(5000)))
    Path(output).write_text("old")
    room = Path("in.csv").stat().st_size + 10_000
    done = subprocess.run(
        [*COMMAND, "in.csv", "-o", output],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert done.returncode == 2
    assert done.stderr == (
        f"Error: Could not write {output} or a temporary file: File too large. "
        "Nothing was overwritten.\n"
    )
    assert Path(output).read_text() == "old"
    assert left_behind(folder) == ["in.csv", output]

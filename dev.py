"""Work in this checkout with nothing installed but Python and pip.

Each task first makes .venv, installs what it needs there, and rebuilds a stale database.

  python dev.py nbcfi ARGUMENTS   run the nbcfi command
  python dev.py test [ARGUMENTS]  run the tests
  python dev.py generate          validate the data, rebuild, and rewrite the generated files
  python dev.py check             ruff, mypy, the import rule and the generated files' freshness
  python dev.py audit FOLDER      hold the data against the source texts in FOLDER
  python dev.py bench NAME        run benchmarks/NAME.py
  python dev.py run ARGUMENTS     run the environment's Python
"""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / "python")


def run(*command: str, folder: Path | None = ROOT) -> None:
    if code := subprocess.run(command, cwd=folder, check=False).returncode:
        sys.exit(code)


def install(extras: str) -> None:
    stamp = ENVIRONMENT / f"installed-{extras}"
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Setting up .venv; this takes a minute or two, once.", file=sys.stderr)
    if not any(SCRIPTS.glob("pip*")):
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    pip = [PYTHON, "-m", "pip", "install", "--disable-pip-version-check", "-e", f".[{extras}]"]
    done = subprocess.run(pip, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}The set-up failed; pip's output is above.")
    stamp.write_text(wanted)


def refresh_database() -> None:
    probe = [PYTHON, "-c", "import nbcfi_db; nbcfi_db.database_path()"]
    unpinned = {**os.environ, "NBCFI_DB": ""}
    if subprocess.run(probe, cwd=ROOT, env=unpinned, capture_output=True, check=False).returncode:
        run(PYTHON, "-m", "loaders", "--output", str(ROOT / "nbcfi_db" / "nbcfi.duckdb"))


def main() -> None:
    match sys.argv[1:]:
        case ["nbcfi", *arguments]:
            install("build,serve")
            refresh_database()
            run(str(SCRIPTS / "nbcfi"), *arguments, folder=None)
        case ["test", *arguments]:
            install("dev")
            refresh_database()
            run(PYTHON, "-m", "pytest", "-n", "auto", "--maxprocesses", "4", *arguments)
        case ["generate"]:
            install("build,serve")
            run(PYTHON, "-m", "loaders")
        case ["check"]:
            install("dev")
            run(PYTHON, "-m", "ruff", "check")
            run(PYTHON, "-m", "ruff", "format", "--check")
            run(PYTHON, "-m", "mypy")
            run(str(SCRIPTS / "lint-imports"))
            run(PYTHON, "-m", "loaders", "--check")
        case ["audit", folder]:
            install("build,serve")
            run(PYTHON, "-m", "loaders.audit", str(Path(folder).resolve()))
        case ["bench", name, *arguments]:
            install("bench")
            refresh_database()
            run(PYTHON, "-m", f"benchmarks.{name}", *arguments)
        case ["run", *arguments]:
            install("dev")
            refresh_database()
            run(PYTHON, *arguments)
        case ["-h" | "--help"]:
            print(__doc__)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)

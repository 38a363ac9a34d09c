"""Finds and runs the examples in a page of the manual."""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def blocks(page):
    return re.findall(r"^```(console|pycon|sql)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def run_console(text):
    """`$ cat FILE` makes the file, unless an earlier command has."""
    shim = f'nbcfi() {{ "{sys.executable}" -m nbcfi_db "$@"; }}\n'
    environment = {
        **os.environ,
        "PYTHONPATH": str(ROOT),
        "PYTHONUNBUFFERED": "1",
        "PYTHONUTF8": "1",
        "no_proxy": "127.0.0.1",
    }
    for line, expected in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
        if (name := re.fullmatch(r"cat (\S+)", line)) and not Path(name[1]).exists():
            Path(name[1]).write_text(expected, encoding="utf-8")
            continue
        output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        printed = subprocess.run(["bash", "-c", shim + line], env=environment, **output).stdout
        # A line of dots may stand for no lines at all.
        pattern = ".*".join(re.escape(" ".join(part.split())) for part in expected.split("..."))
        assert re.fullmatch(pattern, " ".join(printed.split())), f"$ {line}\n{printed}"

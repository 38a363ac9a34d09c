"""The process that answers one uploaded schedule: a job in as JSON, its summary out."""

from __future__ import annotations

import json
import os
import sys
from pathlib import Path
from typing import Any

from nbcfi_db._core.errors import NbcfiError


def _answer(job: dict[str, Any]) -> dict[str, Any]:
    from nbcfi_db._schedules import answer_file

    name, source, target = job.pop("name"), Path(job.pop("source")), Path(job.pop("target"))
    try:
        summary = answer_file(name, source, target, **job)
    except NbcfiError as error:
        return {"refusal": [error.status, error.message]}
    return {
        "rows": summary.rows,
        "counts": summary.counts,
        "remarks": summary.remarks,
        "header": summary.header,
        "preview": [
            {"number": row.number, "status": row.status, "cells": row.cells}
            for row in summary.preview
        ],
    }


if __name__ == "__main__":
    if sys.platform != "win32":
        # Lookups come first when the cores are busy.
        os.nice(10)
    json.dump(_answer(json.load(sys.stdin)), sys.stdout)

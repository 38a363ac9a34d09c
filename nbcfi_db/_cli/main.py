"""The entry point. A command's module is imported only when that command runs."""

from __future__ import annotations

import os
import sys
from functools import partial
from importlib import import_module
from typing import Annotated

import typer

from nbcfi_db import __version__
from nbcfi_db._cli import console
from nbcfi_db._cli.groups import Makers, application, lazy_group
from nbcfi_db._cli.lookups import material_group
from nbcfi_db._core.database import ENVIRONMENT_VARIABLE, MATERIALS, current
from nbcfi_db._core.errors import InvalidInput, NbcfiError

# Each command is the function or the group of that name in this module of the package.
_COMMANDS = {
    "lookups": "browse",
    "tables": "browse",
    "show": "browse",
    "search": "finding",
    "clause": "finding",
    "diff": "finding",
    "db": "db",
    "batch": "batch",
    "sql": "sql",
    "export": "export",
    "serve": "serve",
}


def _load(name: str) -> typer.Typer:
    found = getattr(import_module(f"nbcfi_db._cli.{_COMMANDS[name]}"), name)
    if isinstance(found, typer.Typer):
        return found
    command = application()
    command.command()(found)
    return command


def _makers() -> Makers:
    materials = {material: partial(material_group, material) for material in MATERIALS}
    return {**materials, **{name: partial(_load, name) for name in _COMMANDS}}


app = application(cls=lazy_group(_makers), add_completion=True, no_args_is_help=True)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"nbcfi-db {__version__}, data version {current().version}")
        raise typer.Exit


@app.callback()
def _options(
    db: Annotated[
        str | None,
        typer.Option(
            metavar="FILE", help="Answer from this copy of the database, as NBCFI_DB does."
        ),
    ] = None,
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, help="Print the package and data versions."
        ),
    ] = False,
) -> None:
    """Finland's National Annexes to the Eurocodes for timber, steel and masonry.

    An unofficial, model-transcribed copy: the official text governs. Each lookup's own --help shows
    its choices, units, ranges and source. Exit codes: 0 answered, 1 the annex gives no value, 2 bad
    input.

    Example: nbcfi timber fire-k-s --width 50
    """


def _without_database(arguments: list[str]) -> list[str]:
    """Take --db from wherever it stands: the commands themselves are made from that file."""
    rest, remaining = [], iter(arguments)
    for argument in remaining:
        if argument == "--":
            rest += [argument, *remaining]
        elif argument == "--db" or argument.startswith("--db="):
            path = next(remaining, "") if argument == "--db" else argument.removeprefix("--db=")
            if not path:
                raise InvalidInput("--db needs the path of a database file.")
            os.environ[ENVIRONMENT_VARIABLE] = path
        else:
            rest.append(argument)
    return rest


def run(arguments: list[str]) -> int:
    """Run one command line, and give its exit code."""
    as_json = "--json" in arguments
    try:
        code = app(_without_database(arguments), prog_name="nbcfi", standalone_mode=False)
    except NbcfiError as error:
        return console.refuse(error, as_json)
    except typer.Abort:
        return 130
    except typer.TyperException as error:
        if as_json:
            return console.refuse(InvalidInput(error.format_message()), as_json)
        getattr(error, "show")()  # noqa: B009 (typer keeps the class that has it private)
        return 2
    return code if isinstance(code, int) else 0


def main() -> None:
    console.prepare()
    try:
        code = run(sys.argv[1:])
        sys.stdout.flush()
    except OSError as error:
        # Python would flush again on its way out, and print a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            print(f"Error: {error}", file=sys.stderr)
        code = 141 if isinstance(error, BrokenPipeError) else 2
    sys.exit(code)

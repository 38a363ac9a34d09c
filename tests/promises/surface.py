"""The public surface, a line for each fact. Run it as a module to add new ones to the snapshot."""

import dataclasses
import inspect
from pathlib import Path

import typer

import nbcfi_db
from nbcfi_db._cli.app import app
from nbcfi_db._core.database import current
from nbcfi_db._core.notation import plain
from nbcfi_db._service import create_app

SNAPSHOT = Path(__file__).with_name("public-surface.txt")


def _listed(owner, members):
    return [owner, *(f"{owner}\t{member}" for member in members)]


def _parameters(function):
    for position, given in enumerate(inspect.signature(function).parameters.values()):
        yield given.name if given.kind == given.KEYWORD_ONLY else f"{given.name}@{position}"
        if given.default is not given.empty:
            yield f"{given.name}={given.default!r}"


def _python():
    for name in nbcfi_db.__all__:
        found = getattr(nbcfi_db, name)
        if inspect.ismodule(found):
            for function in found.__all__:
                yield from _listed(
                    f"python {name}.{function}", _parameters(getattr(found, function))
                )
        elif inspect.isclass(found):
            fields = dataclasses.fields(found) if dataclasses.is_dataclass(found) else ()
            members = {*dir(found), *(field.name for field in fields)} - {*dir(Exception)}
            yield from _listed(f"python {name}", (m for m in members if not m.startswith("_")))
        else:
            yield from _listed(f"python {name}", _parameters(found))


def _lookups():
    for signature in current().signatures():
        yield from _listed(
            f"lookup {signature.name}", [f"{signature.result.kind}[{signature.result.unit}]"]
        )
        for spec in signature.inputs:
            choices = [*map(plain, spec.choices), *(alias for alias, _ in spec.aliases)]
            yield from _listed(f"input {signature.name}.{spec.name}[{spec.unit}]", choices)


def _commands(command, path):
    yield from _listed(
        f"cli {path}", (flag for p in command.params for flag in (*p.opts, *p.secondary_opts))
    )
    for name in command.list_commands(None) if hasattr(command, "list_commands") else ():
        yield from _commands(command.get_command(None, name), f"{path} {name}")


def _routes():
    for path, methods in create_app().openapi()["paths"].items():
        for method, operation in methods.items():
            yield from _listed(
                f"http {method} {path}",
                (p["name"] for p in operation.get("parameters", ()) if "name" in p),
            )


def _sql():
    with nbcfi_db.connect() as connection:
        ours = "WHERE database_name = current_database() AND schema_name <> 'internal'"
        for query in (
            "SELECT schema_name || '.' || table_name, list(column_name || ':' || data_type) "
            f"FROM duckdb_columns() {ours} GROUP BY ALL",
            f"SELECT schema_name || '.' || function_name || '()', parameters "
            f"FROM duckdb_functions() {ours}",
        ):
            for owner, members in connection.execute(query).fetchall():
                yield from _listed(f"sql {owner}", members)


def surface():
    return {
        *_python(),
        *_lookups(),
        *_commands(typer.main.get_command(app), "nbcfi"),
        *_routes(),
        *_sql(),
    }


def promised():
    """The snapshot has a line for each owner, with its members after it."""
    lines = SNAPSHOT.read_text("utf-8").splitlines() if SNAPSHOT.exists() else []
    return {fact for line in lines for fact in _listed(line.split("\t")[0], line.split("\t")[1:])}


if __name__ == "__main__":
    owners = {}
    for fact in sorted(promised() | surface()):
        owner, *member = fact.split("\t")
        owners.setdefault(owner, [owner]).extend(member)
    SNAPSHOT.write_text("".join("\t".join(line) + "\n" for line in owners.values()), "utf-8")

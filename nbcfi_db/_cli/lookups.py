"""A command for each lookup, made from its signature."""

from __future__ import annotations

import inspect
from functools import partial
from typing import Annotated, Any

import typer

from nbcfi_db._cli.answers import print_answer
from nbcfi_db._cli.groups import JsonFlag, Makers, application, lazy_group
from nbcfi_db._core.database import current
from nbcfi_db._core.describe import input_help, result_help
from nbcfi_db._core.errors import InvalidInput
from nbcfi_db._core.inputs import choice_key
from nbcfi_db._core.notation import plain
from nbcfi_db._core.program import Input

_OUTPUTS: dict[str, Any] = {
    "_json": JsonFlag,
    "_value": Annotated[bool, typer.Option("--value", help="Print the value alone, unrounded.")],
    "_explain": Annotated[bool, typer.Option("--explain", help="Print the working as Markdown.")],
}


def material_group(material: str) -> typer.Typer:
    def makers() -> Makers:
        names = (name for name in current().names if name.startswith(f"{material}."))
        return {name.partition(".")[2].replace("_", "-"): partial(_command, name) for name in names}

    group = application(cls=lazy_group(makers), no_args_is_help=True)
    group.callback(help=f"Lookups in the annexes for {material} structures.")(lambda: None)
    return group


def _option(spec: Input) -> Any:
    flag = spec.name.replace("_", "-")
    text = input_help(spec) + (" Required." if spec.required else "")
    if spec.kind == "boolean":
        return Annotated[
            bool | None, typer.Option(f"--{flag}/--no-{flag}", help=text, show_default=False)
        ]

    def complete(incomplete: str) -> list[str]:
        start = choice_key(incomplete)
        return [text for text in map(plain, spec.choices) if choice_key(text).startswith(start)]

    # Text, so that the core reads it as on every door; a list, so that a repeat is noticed.
    metavar = "CHOICE" if spec.choices else "NUMBER"
    option = typer.Option(
        f"--{flag}", help=text, metavar=metavar, autocompletion=complete, show_default=False
    )
    return Annotated[list[str] | None, option]


def _command(name: str) -> typer.Typer:
    signature = current().signature(name)

    def run(_json: bool, _value: bool, _explain: bool, **given: Any) -> None:
        if _json + _value + _explain > 1:
            raise InvalidInput("Choose one of --json, --value and --explain.")
        output = "--json" if _json else "--value" if _value else "--explain" if _explain else None
        print_answer(name, {key: _once(key, value) for key, value in given.items()}, output)

    annotations = {spec.name: _option(spec) for spec in signature.inputs} | _OUTPUTS
    parameters = [
        inspect.Parameter(
            key,
            inspect.Parameter.KEYWORD_ONLY,
            default=False if key in _OUTPUTS else None,
            annotation=kind,
        )
        for key, kind in annotations.items()
    ]
    run.__dict__["__signature__"] = inspect.Signature(parameters)
    run.__annotations__ = annotations
    paragraphs = (f"{signature.summary}.", signature.description, f"Gives {result_help(signature)}")
    command = application()
    command.command(
        help="\n\n".join(filter(None, paragraphs)), epilog=f"Source: {signature.citation}"
    )(run)
    return command


def _once(name: str, given: Any) -> Any:
    if not isinstance(given, list):
        return given
    if len(set(given)) > 1:
        raise InvalidInput(f"--{name.replace('_', '-')} is given more than once.")
    return given[0] if given else None

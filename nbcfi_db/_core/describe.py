"""What a lookup takes and gives, in the words that every door's help uses."""

from __future__ import annotations

from typing import Any

from nbcfi_db._core.inputs import listed
from nbcfi_db._core.notation import plain
from nbcfi_db._core.program import Input, Signature


def input_help(spec: Input) -> str:
    sentences = [
        spec.help.rstrip(".") + (f", in {spec.unit}" if spec.unit and not spec.choices else "")
    ]
    if spec.choices and spec.kind != "boolean":
        sentences.append(f"One of: {listed(spec)}")
    if spec.limits:
        sentences.append(f"Range: {spec.limits}")
    if spec.whole:
        sentences.append("A whole number")
    if spec.default is not None:
        sentences.append(f"Default: {plain(spec.default)}")
    if spec.optional:
        sentences.append("Optional unless the case needs it")
    return ". ".join(sentences) + "."


def result_help(signature: Signature) -> str:
    result = signature.result
    kind = {"number": "a number", "text": "a text", "boolean": "true or false"}[result.kind]
    bound = ' It may be a bound such as "> 60".' if signature.may_be_bound else ""
    return f"{result.symbol}, {f'in {result.unit}' if result.unit else kind}.{bound}"


def signature_dict(signature: Signature) -> dict[str, Any]:
    """A lookup as `nbcfi lookups --json` and the HTTP service describe it."""
    fields = (
        "name",
        "help",
        "symbol",
        "unit",
        "default",
        "required",
        "limits",
        "minimum",
        "maximum",
    )
    return {
        "name": signature.name,
        "summary": signature.summary,
        "description": signature.description,
        "symbol": signature.result.symbol,
        "type": signature.result.kind,
        "unit": signature.result.unit,
        "citation": signature.citation,
        "tables": list(signature.tables),
        "inputs": [
            {field: getattr(spec, field) for field in fields}
            | {"type": spec.kind, "choices": list(spec.choices)}
            for spec in signature.inputs
        ],
    }

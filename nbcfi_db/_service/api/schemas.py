"""JSON Schemas of a lookup's inputs, of an answer and of a refusal."""

from __future__ import annotations

from typing import Any

from nbcfi_db._core.describe import input_help
from nbcfi_db._core.program import METHODS, Input

Schema = dict[str, Any]


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def input_schema(spec: Input) -> Schema:
    """The range is that of the answers: a number outside it is refused, as the annex ends there."""
    kind = "integer" if spec.whole else {"text": "string"}.get(spec.kind, spec.kind)
    schema: Schema = {"type": kind, "description": input_help(spec)}
    if spec.choices and spec.kind != "boolean":
        schema["enum"] = [_whole(choice) for choice in spec.choices]
    elif not spec.choices:
        # A limit reads "0 < h ≤ 300 mm", "0 ≤ h < 300 mm", "h > 0 mm" or "h < 300 mm".
        signs = [word for word in spec.limits.split() if word in ("<", "≤", ">", "≥")] or [""]
        if spec.minimum is not None:
            schema["exclusiveMinimum" if signs[0] in ("<", ">") else "minimum"] = spec.minimum
        if spec.maximum is not None:
            schema["exclusiveMaximum" if signs[-1] == "<" else "maximum"] = spec.maximum
    if spec.default is not None:
        schema["default"] = _whole(spec.default)
    if spec.unit:
        schema["x-unit"] = spec.unit
    return schema


def _whole(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _object(**properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "required": list(properties)}


def _field(kinds: str, description: str = "") -> Schema:
    first, *others = kinds.split()
    described = {"description": description} if description else {}
    return {"type": [first, *others] if others else first, **described}


def _list(items: Schema, description: str) -> Schema:
    return {"type": "array", "items": items, "description": description}


_TEXT, _TEXT_OR_NULL = _field("string"), _field("string null")
_VALUE = _field("number string boolean", "Never rounded.")
_RELATION = _field("string", "=, or > where the annex prints only a bound such as > 60.")
_METHOD = _field("string", f"One of: {', '.join(METHODS)}.") | {"enum": list(METHODS)}
_CELLS = _list(ref("Cell"), "Each cell used.")
_NOTES = _list(_TEXT, "The conditions, footnotes, corrections and doubts that bear on it.")
_VERSION = _field("string", "The content hash of the database.")

COMPONENTS = {
    "Answer": _object(
        lookup=_field("string", "The lookup's name."),
        inputs=_field("object", "The inputs as understood, defaults included."),
        status=_field("string", "Always ok.") | {"const": "ok"},
        value=_VALUE,
        unit=_field("string", "Empty for a pure number."),
        relation=_RELATION,
        method=_METHOD,
        citation=_field("string", "One line for a calculation report."),
        cells=_CELLS,
        steps=_list(ref("Step"), "For a calculation, each value in the order it was found."),
        notes=_NOTES,
        data_version=_VERSION,
    ),
    "Refusal": _object(
        status=_field(
            "string",
            "no_value, out_of_range, not_covered or invalid_input; about the request itself, also "
            "not_found, too_large or busy; about the service, error or database_error.",
        )
        | {"not": {"const": "ok"}},
        message=_field("string", "Why there is no answer."),
        lookup=_field("string null", "The lookup's name."),
        inputs=_field("object null", "The inputs, as far as they were understood."),
        citation=_field("string null", "Where to look."),
        cells=_list(ref("Cell"), "The cells that gave no value."),
        notes=_NOTES,
        data_version=_VERSION,
    ),
    "Cell": _object(
        table=_field("string", "The table's id."),
        row=_TEXT,
        column=_TEXT,
        value=_field("number string"),
        row_index=_field("integer", "Its place in the table's rows, from 0."),
        column_index=_field("integer", "Its place in that row, from 0."),
    ),
    "Step": _object(
        name=_TEXT,
        symbol=_TEXT,
        value=_VALUE,
        unit=_TEXT,
        relation=_RELATION,
        method=_METHOD,
        citation=_TEXT,
        description=_TEXT,
        formula=_TEXT_OR_NULL,
        working=_field("string null", "The formula with the numbers put in."),
        condition=_field("string null", "Why this formula applies, with the numbers put in."),
        cells=_CELLS,
        safe_side=_field("string null", "lower or higher: the less favourable way."),
    ),
}

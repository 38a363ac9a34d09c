"""A lookup's inputs as SQL: understood and refused as in Python."""

from __future__ import annotations

from dataclasses import replace

from nbcfi_db._core.database import sql_text
from nbcfi_db._core.inputs import (
    INNER_DASHES,
    QUOTED_LENGTH,
    SPACES,
    needed_message,
    number_message,
    spellings,
    unknown_message,
)
from nbcfi_db._core.notation import plain
from nbcfi_db._core.program import TOLERANCE, Input
from nbcfi_db._sqlgen.bindings import Bindings, both, case
from nbcfi_db._sqlgen.dialect import TYPES
from nbcfi_db._sqlgen.values import Variable, as_text, choice_slot, constant, is_finite, is_missing

# Each is a condition and its message.
Checks = list[tuple[str, str]]

_STRICTNESS = ("any", "non_negative", "positive")


def parameter(bindings: Bindings, spec: Input) -> tuple[Variable, Checks]:
    """An input that a user gives, of any SQL type."""
    dialect = bindings.dialect
    given = dialect.parameter(spec.name)
    absent, number = f"{given} IS NULL", dialect.to_number(given)
    if not spec.choices:
        or_nan = f"coalesce({number}, CAST('NaN' AS DOUBLE))"
        sql = bindings.bind_parameter(case([(absent, dialect.literal(spec.default))], or_nan))
        return _number(bindings, spec, Variable(sql, "number", nullable=spec.default is None))

    text = f"CAST({given} AS VARCHAR)"
    if spec.kind == "number":
        margins = [dialect.literal(TOLERANCE * abs(float(c))) for c in spec.choices]
        found = case(
            (f"abs({number} - {dialect.literal(choice)}) <= {margins[index]}", str(index + 1))
            for index, choice in enumerate(spec.choices)
        )
        shown = f"coalesce({dialect.number_text(number)}, {text})"
    else:
        found, shown = _spelt(bindings, spec, text), text
    default = 0 if spec.default is None else spec.choices.index(spec.default) + 1
    slot = case([(absent, str(default))], f"coalesce({found}, {len(spec.choices) + 1})")
    shown = bindings.bind_parameter(f"left({shown}, {QUOTED_LENGTH})")
    return _choice(bindings, spec, bindings.bind_parameter(slot), shown)


def _spelt(bindings: Bindings, spec: Input, text: str) -> str:
    """The slot by the exact spelling, which is cheap, or else by the key."""
    dialect = bindings.dialect
    exact = dialect.position(dialect.array([plain(c) for c in spec.choices], "VARCHAR"), text)
    key = f"regexp_replace(replace(lower({text}), '×', 'x'), {sql_text(SPACES)}, '', 'g')"
    key = f"regexp_replace({key}, {sql_text(INNER_DASHES)}, '\\1', 'g')"
    keys, choices = zip(*spellings(spec), strict=True)
    slots = dialect.array([spec.choices.index(choice) + 1 for choice in choices], "INTEGER")
    by_key = dialect.element(slots, dialect.position(dialect.array(keys, "VARCHAR"), key))
    return f"coalesce({exact}, {by_key})"


def argument(bindings: Bindings, spec: Input, given: Variable | None) -> tuple[Variable, Checks]:
    """An input that another lookup gives. The build has checked its constants."""
    dialect = bindings.dialect
    if given is None or given.constant is not None:
        return constant(dialect, spec.default if given is None else given.constant, spec.kind), []
    if given.nullable and spec.default is not None:
        sql = bindings.bind(f"coalesce({given.sql}, {dialect.literal(spec.default)})")
        given = Variable(sql, given.kind)
    if not spec.choices:
        return _number(bindings, spec, given)
    if given.choices and all(choice in spec.choices for choice in given.choices):
        return _present(spec, given, [])
    slot = choice_slot(bindings, given, spec.choices)
    return _choice(bindings, spec, slot, as_text(dialect, given))


def _present(spec: Input, variable: Variable, checks: Checks) -> tuple[Variable, Checks]:
    if not spec.required:
        return variable, checks
    missing = (is_missing(variable), sql_text(needed_message(spec)))
    return replace(variable, nullable=False), [missing, *checks]


def _choice(bindings: Bindings, spec: Input, slot: str, shown: str) -> tuple[Variable, Checks]:
    dialect = bindings.dialect
    sql = bindings.bind(dialect.element(dialect.array(spec.choices, TYPES[spec.kind]), slot))
    before, after = unknown_message(spec)
    parts = [sql_text(before + "'"), shown, sql_text("'" + after)]
    if spec.kind == "text" and (close := dialect.nearest([str(c) for c in spec.choices], shown)):
        parts += ["' The nearest is '", close, "'.'"]
    checks = [(f"({slot} > {len(spec.choices)})", f"concat({', '.join(parts)})")]
    if spec.required:
        checks.insert(0, (f"({slot} = 0)", sql_text(needed_message(spec))))
    return Variable(sql, spec.kind, spec.optional, choices=spec.choices, slot=slot), checks


def _number(bindings: Bindings, spec: Input, given: Variable) -> tuple[Variable, Checks]:
    as_strict = _STRICTNESS.index(given.sign) >= _STRICTNESS.index(spec.sign)
    if given.sign != "any" and as_strict and not spec.whole:
        return _present(spec, given, [])
    dialect, sql = bindings.dialect, given.sql
    sign = {"positive": f"{sql} > 0", "non_negative": f"{sql} >= 0", "any": "TRUE"}[spec.sign]
    valid, value = both(is_finite(sql), sign), sql
    if spec.whole:
        valid = both(
            valid, f"abs({sql} - round({sql})) <= {dialect.literal(TOLERANCE)} * abs({sql})"
        )
        value = bindings.bind(f"round({sql})")
    message = f"concat({sql_text(number_message(spec))}, {dialect.number_text(sql)}, '.')"
    variable = Variable(value, "number", given.nullable, sign=spec.sign)
    return _present(spec, variable, [(f"(NOT {valid})", message)])

"""A lookup's variables, refusals and messages as SQL."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nbcfi_db._core.answer import Value
from nbcfi_db._core.database import sql_text
from nbcfi_db._core.notation import PLACEHOLDER, plain
from nbcfi_db._core.program import kind_of
from nbcfi_db._sqlgen.bindings import Bindings, case
from nbcfi_db._sqlgen.dialect import TYPES, Dialect


@dataclass(frozen=True)
class Variable:
    """`slot` is a choice's position in `choices`: 0 if it is missing, one more if it is unknown."""

    sql: str
    kind: str
    nullable: bool = False
    constant: Value | None = None
    sign: str = "any"
    choices: Sequence[Value] = ()
    slot: str = "0"
    relation: str = "'='"
    method: str = "'formula'"
    citation: str = "NULL"


class Failure(NamedTuple):
    """A refusal. The first whose condition holds is the lookup's."""

    condition: str
    status: str
    message: str
    citation: str


def constant(dialect: Dialect, value: Value | None, kind: str = "number") -> Variable:
    if value is None:
        return Variable(f"CAST(NULL AS {TYPES[kind]})", kind, nullable=True)
    return Variable(dialect.literal(value), kind_of(value), constant=value)


def is_finite(number: str) -> str:
    # DuckDB and PostgreSQL sort NaN above every number, so it fails this too.
    return f"(abs({number}) <= 1.7976931348623157e308)"


def is_missing(variable: Variable) -> str:
    return f"({variable.sql} IS NULL)" if variable.nullable else "FALSE"


def choice_slot(bindings: Bindings, variable: Variable, choices: Sequence[Value]) -> str:
    if list(variable.choices) == list(choices):
        return variable.slot
    dialect = bindings.dialect
    position = dialect.position(dialect.array(choices, TYPES[variable.kind]), variable.sql)
    found = f"coalesce({position}, {len(choices) + 1})"
    return bindings.bind(case([(is_missing(variable), "0")], found))


def as_text(dialect: Dialect, variable: Variable) -> str:
    if variable.constant is not None:
        return sql_text(plain(variable.constant))
    text = variable.sql if variable.kind == "text" else f"CAST({variable.sql} AS VARCHAR)"
    if variable.kind == "number":
        text = dialect.number_text(variable.sql)
    return f"coalesce({text}, 'none')" if variable.nullable else text


def filled(
    dialect: Dialect, template: str, texts: Sequence[str], variables: Mapping[str, Variable]
) -> str:
    """The SQL `template`, which gives one of `texts`, with each `{name}` replaced."""
    for name in dict.fromkeys(name for text in texts for name in PLACEHOLDER.findall(text)):
        template = f"replace({template}, '{{{name}}}', {as_text(dialect, variables[name])})"
    return template

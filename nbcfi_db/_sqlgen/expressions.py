"""A stored expression as SQL that never raises: what is undefined is NULL."""

from __future__ import annotations

from collections.abc import Mapping

from nbcfi_db._core.expression import EXP_LIMIT
from nbcfi_db._core.program import TOLERANCE, Expr
from nbcfi_db._sqlgen.bindings import Bindings, both, case, either
from nbcfi_db._sqlgen.values import Variable, is_missing

_INFINITY = "'Infinity'"


def expression_sql(bindings: Bindings, expr: Expr, variables: Mapping[str, Variable]) -> str:
    return _Writer(bindings, variables, in_series=False).sql(expr)


def is_undefined(bindings: Bindings, number: str) -> str:
    """NULL, infinite or NaN."""
    return f"(NOT {bindings.dialect.is_finite(f'coalesce({number}, {_INFINITY})')})"


class _Writer:
    def __init__(
        self, bindings: Bindings, variables: Mapping[str, Variable], in_series: bool
    ) -> None:
        self.bindings, self.variables, self.in_series = bindings, variables, in_series
        self.literal = bindings.dialect.literal

    def repeatable(self, expr: Expr) -> str:
        sql = self.sql(expr)
        return sql if self.in_series or len(sql) < 40 else self.bindings.bind(sql)

    def sql(self, expr: Expr) -> str:
        if isinstance(expr, str):
            return self.variables[expr].sql
        if not isinstance(expr, list):
            return self.literal(expr)
        match expr:
            case ["text", text]:
                return self.literal(text)
            case ["=" | "in", str(name), *options] if slots := self._slots(name, options):
                return f"({self.variables[name].slot} IN ({', '.join(slots)}))"
            case ["+" | "-" | "*" | "=" as sign, left, right]:
                return f"({self.sql(left)} {sign} {self.sql(right)})"
            case ["/", left, float(right)] if right:
                return f"({self.sql(left)} / {self.literal(right)})"
            case ["/", left, right]:
                return f"({self.sql(left)} / nullif({self.sql(right)}, 0))"
            case ["<" | "<=" | ">" | ">=" | "near" as sign, left, right]:
                return self._comparison(sign, left, right)
            case ["neg", part]:
                return f"(0 - {self.sql(part)})"
            case ["and", *terms]:
                return both(*map(self.sql, terms))
            case ["or", *terms]:
                return either(*map(self.sql, terms))
            case ["not", term]:
                sql = self.sql(term)
                return {"TRUE": "FALSE", "FALSE": "TRUE"}.get(sql, f"(NOT {sql})")
            case ["missing", str(name)]:
                return is_missing(self.variables[name])
            case ["missing", part]:
                return f"({self.sql(part)} IS NULL)"
            case ["in", part, *options]:
                return f"({self.sql(part)} IN ({', '.join(map(self.sql, options))}))"
            case ["series", index, count, term]:
                name = f"_{index}"
                variables = {**self.variables, index: Variable(name, "number")}
                body = self.bindings.pin(_Writer(self.bindings, variables, True).sql(term))
                return self.bindings.dialect.series(name, int(count), body)
        return self._function(expr[0], expr[1:])

    def _slots(self, name: str, options: list[Expr]) -> list[str] | None:
        """A choice that is never missing is compared by its slot, and need not be spelt out."""
        variable = self.variables[name]
        slots = {repr(["text", choice]): str(n) for n, choice in enumerate(variable.choices, 1)}
        if variable.nullable or any(repr(option) not in slots for option in options):
            return None
        return [slots[repr(option)] for option in options]

    def _comparison(self, sign: str, left: Expr, right: Expr) -> str:
        side = 1 if sign in ("<=", ">") else -1
        if isinstance(right, float) and sign != "near":
            edge = self.literal(right + side * TOLERANCE * abs(right))
            return f"({self.sql(left)} {sign} {edge})"
        limit = self.repeatable(right)
        margin = f"{self.literal(TOLERANCE)} * abs({limit})"
        if sign == "near":
            return f"(abs({self.sql(left)} - {limit}) <= {margin})"
        return f"({self.sql(left)} {sign} {limit} {'+' if side > 0 else '-'} {margin})"

    def _function(self, name: str, operands: list[Expr]) -> str:
        match name, operands:
            case "sqrt", [part]:
                return f"sqrt({self._non_negative(part)})"
            case "ln", [part]:
                return f"ln(nullif(greatest({self.sql(part)}, 0), 0))"
            case "exp", [part]:
                limit = self.literal(EXP_LIMIT)
                return f"exp(nullif(least({self.sql(part)}, {limit}), {limit}))"
            case "power", [base, float(exponent)]:
                checked = self.sql(base) if exponent.is_integer() else self._non_negative(base)
                return f"power({checked}, {self.literal(exponent)})"
            case "power", _:
                a, b = map(self.repeatable, operands)
                return case([(f"{a} >= 0 OR {b} = floor({b})", f"power({a}, {b})")])
            case "sin" | "cos" | "floor" | "least" | "greatest", _:
                # least and greatest would pass over a NULL, and sin and cos raise at infinity.
                parts = [self.repeatable(part) for part in operands]
                finite = [
                    self.bindings.dialect.is_finite(sql)
                    for sql, part in zip(parts, operands, strict=True)
                    if not isinstance(part, float)
                ]
                return case([(both(*finite), f"{name}({', '.join(parts)})")])
        return f"{name}({', '.join(map(self.sql, operands))})"

    def _non_negative(self, expr: Expr) -> str:
        """NULL below zero, with the operand written once."""
        just_below = self.literal(-5e-324)
        return f"nullif(greatest({self.sql(expr)}, {just_below}), {just_below})"

"""A whole lookup as layers of SQL, with every lookup that it calls written in."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from nbcfi_db._core.database import sql_text
from nbcfi_db._core.engine import no_result_message
from nbcfi_db._core.program import (
    METHODS,
    Alias,
    Call,
    Expr,
    Formula,
    Instruction,
    Note,
    Program,
    Read,
    Refuse,
    Search,
)
from nbcfi_db._sqlgen import inputs
from nbcfi_db._sqlgen.bindings import Bindings, Layers, both, case, either
from nbcfi_db._sqlgen.dialect import TYPES, Dialect
from nbcfi_db._sqlgen.expressions import expression_sql
from nbcfi_db._sqlgen.reads import read_sql
from nbcfi_db._sqlgen.values import Failure, Variable, constant, filled, is_finite

Programs = Callable[[str], Program]


def lookup_layers(name: str, programs: Programs, dialect: Dialect, *, value_only: bool) -> Layers:
    """The output is `value` alone (NULL for a refusal or a bound), or the answer's seven fields."""
    bindings = Bindings(dialect)
    run = _Run(bindings, programs, name, None, value_only)
    result, label = run.result, run.signature.result
    element = TYPES[label.kind]
    if value_only:
        bounded = "FALSE" if result.relation == "'='" else f"({result.relation} <> '=')"
        refused = either(*(failure.condition for failure in run.failures), bounded)
        return bindings.layers(
            {"value": f"CAST({case([(refused, 'NULL')], result.sql)} AS {element})"}
        )

    failure = run.failure()
    notes = [case([(either(*conditions), text)]) for text, conditions in run.notes.items()]
    fields = {
        "value": ("NULL", result.sql),
        "unit": (sql_text(label.unit), sql_text(label.unit)),
        "relation": ("NULL", result.relation),
        "method": ("NULL", result.method),
        "status": (failure.status, "'ok'"),
        "citation": (failure.citation, result.citation),
        "message": (
            failure.message,
            f"nullif(concat_ws(' ', {', '.join(notes)}), '')" if notes else "NULL",
        ),
    }
    outputs = {}
    for field, (refused, answered) in fields.items():
        sql = case([(failure.condition, refused)], answered)
        outputs[field] = f"CAST({sql} AS {element if field == 'value' else 'VARCHAR'})"
    return bindings.layers(outputs)


class _Run:
    """One lookup's variables, refusals and notes. Without `arguments` it reads parameters."""

    def __init__(
        self,
        bindings: Bindings,
        programs: Programs,
        name: str,
        arguments: Mapping[str, Variable] | None,
        value_only: bool,
    ) -> None:
        self.bindings, self.programs, self.value_only = bindings, programs, value_only
        self.signature, instructions = programs(name)
        self.variables: dict[str, Variable] = {}
        self.failures: list[Failure] = []
        self.notes: dict[str, list[str]] = {}
        citation = sql_text(self.signature.citation)
        for spec in self.signature.inputs:
            self.variables[spec.name], checks = (
                inputs.parameter(bindings, spec)
                if arguments is None
                else inputs.argument(bindings, spec, arguments.get(spec.name))
            )
            self._fail("TRUE", [Failure(c, "'invalid_input'", m, citation) for c, m in checks])
        for instruction in instructions:
            if not isinstance(instruction, Refuse | Note):
                label = instruction.label
                self.variables.setdefault(label.name, constant(bindings.dialect, None, label.kind))
            self._follow(instruction, bindings.bind(self._sql(instruction.when)))
        self.result = self.variables[self.signature.result.name]

    def failure(self) -> Failure:
        """All refusals as one."""
        if not self.failures:
            return Failure("FALSE", "NULL", "NULL", "NULL")
        numbered = list(enumerate(self.failures, 1))
        first = self.bindings.bind(case(((f.condition, str(n)) for n, f in numbered), "0"))

        def of_first(texts: list[str]) -> str:
            numbers: dict[str, list[str]] = {}
            for number, text in enumerate(texts, 1):
                numbers.setdefault(text, []).append(str(number))
            *others, usual = sorted(numbers, key=lambda text: len(numbers[text]))
            branches = ((f"{first} IN ({', '.join(numbers[text])})", text) for text in others)
            return self.bindings.bind(case(branches, usual))

        _, statuses, messages, citations = map(list, zip(*self.failures, strict=True))
        return Failure(
            f"({first} > 0)", of_first(statuses), of_first(messages), of_first(citations)
        )

    def _sql(self, expr: Expr) -> str:
        return expression_sql(self.bindings, expr, self.variables)

    def _text(self, template: str) -> str:
        return filled(self.bindings.dialect, sql_text(template), [template], self.variables)

    def _fail(self, active: str, failures: list[Failure]) -> None:
        known = {"FALSE", *(failure.condition for failure in self.failures)}
        for failure in failures:
            condition = both(active, failure.condition)
            if not known & {condition, failure.condition}:
                self.failures.append(failure._replace(condition=condition))

    def _note(self, text: str, condition: str) -> None:
        if condition != "FALSE":
            self.notes.setdefault(text, []).append(condition)

    def _take_notes(self, active: str, callee: _Run) -> None:
        for text, conditions in callee.notes.items():
            self._note(text, both(active, either(*conditions)))

    def _set(self, active: str, name: str, new: Variable) -> None:
        """A name keeps what an earlier step gave it unless this one runs."""
        if active == "TRUE":
            self.variables[name] = new
            return
        old = self.variables[name]
        unset = old.citation == "NULL"

        def merged(now: str, before: str) -> str:
            return now if unset else self.bindings.bind(case([(active, now)], before))

        self.variables[name] = Variable(
            self.bindings.bind(case([(active, new.sql)], old.sql)),
            new.kind,
            nullable=True,
            relation=merged(new.relation, old.relation),
            method=merged(new.method, old.method),
            citation=merged(new.citation, old.citation),
        )

    def _follow(self, step: Instruction, active: str) -> None:
        match step:
            case Refuse(status=status, message=message, citation=citation):
                failure = Failure("TRUE", sql_text(status), self._text(message), sql_text(citation))
                self._fail(active, [failure])
            case Note(text=text):
                self._note(self._text(text), active)
            case Alias(label=label, source=source):
                self._set(active, label.name, self.variables[source])
            case Formula():
                self._formula(step, active)
            case Read(label=label):
                read = read_sql(self.bindings, step, self.variables, self.value_only)
                self._fail(active, read.failures)
                for text, condition in read.notes:
                    self._note(text, both(active, condition))
                self._set(active, label.name, read.variable)
            case Call(label=label):
                callee = self._callee(step, {})
                self._fail(active, callee.failures)
                self._take_notes(active, callee)
                self._set(active, label.name, replace(callee.result, nullable=False))
            case Search():
                self._search(step, active)

    def _formula(self, step: Formula, active: str) -> None:
        value, citation = self.bindings.bind(self._sql(step.expr)), sql_text(step.citation)
        undefined = f"({value} IS NULL)"
        if step.label.kind == "number":
            undefined = f"({is_finite(value)} IS NOT TRUE)"
        if isinstance(step.expr, str) or (isinstance(step.expr, list) and step.expr[0] != "text"):
            message = sql_text(no_result_message(step.label))
            self._fail(active, [Failure(undefined, "'out_of_range'", message, citation)])
        bounds = [self.variables[name] for name in step.bound]
        bounded = either(*(f"({b.relation} <> '=' AND {b.sql} IS NOT NULL)" for b in bounds))
        relation = self.bindings.bind(case([(bounded, "'>'")], "'='"))
        variable = Variable(value, step.label.kind, relation=relation, citation=citation)
        self._set(active, step.label.name, variable)

    def _callee(self, step: Call | Search, fixed: Mapping[str, Variable]) -> _Run:
        kinds = {spec.name: spec.kind for spec in self.programs(step.lookup).signature.inputs}
        arguments = dict(fixed)
        for name, expr in step.args.items():
            if isinstance(expr, str):
                arguments[name] = self.variables[expr]
            elif not isinstance(expr, list) or expr[0] == "text":
                value = expr[1] if isinstance(expr, list) else expr
                arguments[name] = constant(self.bindings.dialect, value)
            else:
                sql = self.bindings.bind(self._sql(expr))
                arguments[name] = Variable(sql, kinds[name], nullable=True)
        return _Run(self.bindings, self.programs, step.lookup, arguments, self.value_only)

    def _search(self, step: Search, active: str) -> None:
        bindings, dialect, name = self.bindings, self.bindings.dialect, step.label.name
        every = step.pick == "all"
        tolerated = "'no_value', 'not_covered'" if every else "'no_value'"
        kept: list[tuple[str, str, _Run]] = []
        uncovered, covered = [], []
        for candidate in step.candidates:
            fixed = {key: constant(dialect, value) for key, value in candidate.args.items()}
            callee = self._callee(step, fixed)
            failure = callee.failure()
            tried = both(active, self._sql(candidate.when))
            status = bindings.bind(
                case([(tried, case([(failure.condition, failure.status)], "'ok'"))], "'untried'")
            )
            fatal = f"({status} NOT IN ('ok', 'untried', {tolerated}))"
            self._fail("TRUE", [failure._replace(condition=fatal, status=status)])
            found = {**self.variables, **fixed, "found": callee.result}
            keep = bindings.bind(
                both(f"({status} = 'ok')", expression_sql(bindings, step.keep, found))
            )
            value = sql_text(candidate.label) if every else next(iter(fixed.values())).sql
            kept.append((keep, value, callee))
            uncovered.append(case([(f"{status} = 'not_covered'", sql_text(candidate.label))]))
            covered.append(f"({status} IN ('ok', 'no_value'))")
            if every:
                self._take_notes(f"({status} = 'ok')", callee)
        self._set(active, name, self._all(kept) if every else self._last(kept, step.label.kind))
        self.variables[f"{name}_uncovered"] = Variable(self._listed(uncovered), "text", True)
        self.variables[f"{name}_covered"] = Variable(bindings.bind(either(*covered)), "boolean")

    def _listed(self, texts: list[str]) -> str:
        return self.bindings.bind(f"nullif(concat_ws(', ', {', '.join(texts)}), '')")

    def _all(self, kept: list[tuple[str, str, _Run]]) -> Variable:
        methods = (
            (
                either(
                    *(both(keep, f"({run.result.method} = '{method}')") for keep, _, run in kept)
                ),
                f"'{method}'",
            )
            for method in reversed(METHODS[1:])
        )
        citations = [case([(keep, run.result.citation)]) for keep, _, run in kept]
        return Variable(
            self._listed([case([(keep, label)]) for keep, label, _ in kept]),
            "text",
            nullable=True,
            method=self.bindings.bind(case(methods, sql_text(METHODS[0]))),
            citation=self.bindings.bind(self.bindings.dialect.distinct_joined(citations, "; ")),
        )

    def _last(self, kept: list[tuple[str, str, _Run]], kind: str) -> Variable:
        numbered = list(enumerate(kept))
        last = self.bindings.bind(case((keep, str(n)) for n, (keep, _, _) in reversed(numbered)))
        for number, (_, _, run) in numbered:
            self._take_notes(f"({last} = {number})", run)

        def of_last(texts: list[str]) -> str:
            return self.bindings.bind(case((f"{last} = {n}", text) for n, text in enumerate(texts)))

        return Variable(
            of_last([value for _, value, _ in kept]),
            kind,
            nullable=True,
            method=of_last([run.result.method for _, _, run in kept]),
            citation=of_last([run.result.citation for _, _, run in kept]),
        )

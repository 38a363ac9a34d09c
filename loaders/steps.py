"""Compiles one lookup's steps into instructions, checking names, types and units."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from loaders import declarations as declared
from loaders.cells import parse_band, parse_choice
from loaders.citations import Place, cell_place, cite
from loaders.dataset import Dataset, Lookup, named
from loaders.expressions import Type, all_of, constant, parse, typed
from loaders.faults import DataError
from loaders.lookup_inputs import relation_read
from loaders.reads import Extent, compile_read
from loaders.searches import candidates
from nbcfi_db._core import program as ir
from nbcfi_db._core.expression import variables_in
from nbcfi_db._core.inputs import needed_message
from nbcfi_db._core.notation import PLACEHOLDER, plain, with_unit
from nbcfi_db._core.program import Expr, Label

_KINDS = ("read", "formula", "call", "search", "refuse", "need", "note")


@dataclass
class Compiled:
    """A lookup's program, and what the catalog tells of it. Sources include those it calls."""

    lookup: Lookup
    declared_inputs: dict[str, declared.Input]
    inputs: dict[str, ir.Input]
    instructions: list[ir.Instruction] = field(default_factory=list)
    result: Label | None = None
    types: dict[str, Type] = field(default_factory=dict)
    bounds: set[str] = field(default_factory=set)
    extents: dict[str, list[Extent]] = field(default_factory=dict)
    formulas: list[tuple[declared.Step, Label, Place]] = field(default_factory=list)
    own_places: list[Place] = field(default_factory=list)
    places: list[Place] = field(default_factory=list)
    tables: list[str] = field(default_factory=list)
    remarks: set[str] = field(default_factory=set)


class StepCompiler:
    def __init__(
        self, dataset: Dataset, compiled: Compiled, callee: Callable[[str], Compiled]
    ) -> None:
        self.dataset, self.compiled, self.callee = dataset, compiled, callee
        self.types = compiled.types
        self.types.update({n: Type(spec.kind, spec.choices) for n, spec in compiled.inputs.items()})
        self.labels: dict[str, Label] = {}
        self.symbols: dict[str, dict[str, None]] = {}
        self.always_set: set[str] = set()
        self.ranged = {n: spec.range for n, spec in compiled.declared_inputs.items() if spec.range}

    def add(self, step: declared.Step, place: Place) -> None:
        kinds = [kind for kind in _KINDS if getattr(step, kind) is not None]
        if len(kinds) != 1:
            raise DataError(f"a step has exactly one of: {', '.join(_KINDS)}")
        when = self._condition(step.when, self.types) if step.when else True
        # Without a clause of its own, a step is cited as its whole lookup is.
        citation = cite([place]) if place.clause or place.part else ""
        if step.refuse != "not_covered":
            self._check_ranges(True, variables_in(when, skip=("missing",)))
        if step.refuse:
            self._refuse(when, step.refuse, step.message, citation)
        elif step.need:
            self._need(when, step.need, citation)
        elif step.note:
            self._note(when, step.note)
        elif step.read:
            self._read(step, when)
        elif step.formula:
            self._formula(step, when, place, citation)
        elif step.call:
            self._call(step, when, self.callee(step.call))
        elif step.search:
            self._search(step, when, self.callee(step.search), citation)

    def finish(self) -> None:
        result = self.compiled.result
        if result is None:
            raise DataError("no step gives a value")
        self._check_ranges(True, [n for n in self.ranged if not self.compiled.inputs[n].optional])
        if len(symbols := self.symbols[result.name]) > 1:
            self.compiled.result = result = result._replace(symbol=" or ".join(symbols))
        if result.name not in self.always_set:
            message = f"The annex has no rule for {result.symbol} with these inputs."
            self._refuse(["missing", result.name], "out_of_range", message, "")

    def _condition(self, text: str, types: dict[str, Type]) -> Expr:
        expr, gives = typed(parse(text), types)
        if gives.kind != "boolean":
            raise DataError(f"{text!r} is no condition")
        return expr

    def _template(self, text: str) -> str:
        if not text:
            raise DataError("the message is missing")
        for name in PLACEHOLDER.findall(text):
            named(self.types, name, "variable")
        return text

    def _refuse(self, when: Expr, status: str, message: str, citation: str) -> None:
        self.compiled.instructions.append(
            ir.Refuse(when, status, self._template(message), citation)
        )

    def _need(self, when: Expr, names: Iterable[str], citation: str) -> None:
        for name in dict.fromkeys(names):
            spec = named(self.compiled.inputs, name, "input")
            if spec.optional:
                self._refuse(
                    all_of(when, ["missing", name]), "invalid_input", needed_message(spec), citation
                )

    def _note(self, when: Expr, name: str) -> None:
        remark = self.dataset.remark_id(self.compiled.lookup.annex, name)
        self.compiled.remarks.add(remark)
        self.compiled.instructions.append(
            ir.Note(when, self._template(*self.dataset.texts([remark])))
        )

    def _check_ranges(self, when: Expr, names: Iterable[str]) -> None:
        """Just before an input's first use, so that a case that ignores it is not refused."""
        for name in [name for name in dict.fromkeys(names) if name in self.ranged]:
            spec, band = self.compiled.inputs[name], parse_band(self.ranged[name])
            ends = [
                ["<" if band.low_closed else "<=", name, band.low],
                [">" if band.high_closed else ">=", name, band.high],
            ]
            outside: Expr = ["or", *(end for end in ends if end[2] not in (math.inf, -math.inf))]
            limits = band.written(spec.symbol or name, spec.unit)
            message = (
                f"{with_unit(f'{name} {{{name}}}', spec.unit)} is outside the limits: {limits}."
            )
            self._refuse(
                all_of(True if spec.required else when, outside), "out_of_range", message, ""
            )
            if spec.required or when is True:
                del self.ranged[name]

    def _label(self, step: declared.Step, base: Label) -> Label:
        name = step.name or base.name
        if not name or name in self.compiled.inputs:
            raise DataError("the step needs a name, and one that no input has")
        earlier = self.labels.get(name)
        if earlier and not base.name:
            base = earlier._replace(kind=base.kind)
        stated: dict[str, Any] = {
            k: v for k, v in step.given().items() if k in ("symbol", "unit", "safe", "help")
        }
        label = base._replace(name=name, **stated)
        if base.unit and base.name and label.unit != base.unit:
            raise DataError(f"{base.name} is in {base.unit}, not {label.unit!r}")
        if earlier and (earlier.kind, earlier.unit) != (label.kind, label.unit):
            raise DataError(f"{name} was a {earlier.kind} in {earlier.unit!r} in an earlier step")
        return label._replace(symbol=label.symbol or name)

    def _active(self, when: Expr, label: Label) -> Expr:
        return all_of(when, ["missing", label.name] if label.name in self.labels else True)

    def _set(
        self,
        step: declared.Step,
        instruction: ir.Instruction,
        label: Label,
        gives: Type,
        *,
        bound: bool,
    ) -> None:
        """Append the step with its notes, and make its name known."""
        name, earlier = label.name, self.types.get(label.name)
        texts = {
            n: self.dataset.texts([self.dataset.remark_id(self.compiled.lookup.annex, n)])[0]
            for n in step.notes
        }
        later = [note for note, text in texts.items() if f"{{{name}}}" in text]
        for note in (note for note in step.notes if note not in later):
            self._note(instruction.when, note)
        self.compiled.instructions.append(instruction)
        choices = gives.choices if gives.kind == "text" else ()
        if earlier:
            choices = (
                [*dict.fromkeys([*earlier.choices, *choices])]
                if earlier.choices and choices
                else ()
            )
        self.types[name], self.labels[name], self.compiled.result = (
            Type(gives.kind, choices),
            label,
            label,
        )
        self.symbols.setdefault(name, {})[label.symbol] = None
        if bound:
            self.compiled.bounds.add(name)
        passes_on = instruction.source if isinstance(instruction, ir.Alias) else None
        if not step.when and (passes_on is None or passes_on in self.always_set):
            self.always_set.add(name)
        for note in later:
            self._note(self._condition(step.when, self.types) if step.when else True, note)

    def _use(
        self, step: declared.Step, active: Expr, exprs: list[Expr], citation: str
    ) -> list[str]:
        """Check what the expressions read, and give the names among them that may be bounds."""
        names = [name for expr in exprs for name in variables_in(expr)]
        compound = (e for e in exprs if step.formula or not isinstance(e, str))
        needed = (name for e in compound for name in variables_in(e, skip=("coalesce", "missing")))
        self._need(active, (name for name in needed if name in self.compiled.inputs), citation)
        self._check_ranges(active, names)
        bounds = [name for name in dict.fromkeys(names) if name in self.compiled.bounds]
        if bounds and not (step.bound == "enough" or (step.bound and step.formula)):
            raise DataError(
                f"{bounds[0]} may be a bound such as '> 60': say bound = 'keep' or 'enough'"
            )
        return bounds

    def _source(self, text: declared.Choice, takes: Type, unit: str, what: str) -> Expr:
        """What feeds a key or a called input."""
        expr, gives = typed(parse(plain(text)), self.types)
        if gives.kind != takes.kind:
            raise DataError(f"{what} takes a {takes.kind}, not the {gives.kind} {text!r}")
        if (value := constant(expr)) is not None and takes.choices:
            parse_choice(plain(value), list(takes.choices))
        if (
            isinstance(expr, str)
            and (self.compiled.inputs.get(expr) or self.labels[expr]).unit != unit
        ):
            raise DataError(f"{what} is in {unit!r}, but {expr} is not")
        return expr

    def _read(self, step: declared.Step, when: Expr) -> None:
        compiled = self.compiled
        relation, value = relation_read(self.dataset, compiled.lookup, step)
        column = relation.values[value]
        label = self._label(
            step, Label(value, column.symbol, column.unit, column.type, column.safe, column.help)
        )
        for name in step.keys:
            named(relation.keys, name, "key")
        sources: dict[str, Expr | None] = {}
        for name, key in relation.keys.items():
            takes = Type(ir.kind_of(key.choices[0]) if key.choices else "number", key.choices)
            known = name in step.keys or name in self.types
            sources[name] = source = (
                self._source(step.keys.get(name, name), takes, key.unit, name) if known else None
            )
            if isinstance(source, list) and source[0] != "text":
                raise DataError(
                    f"the key {name} takes a variable or a literal; calculate it in a step"
                )
        if step.interpolate and named(self.types, step.interpolate, "input").kind != "boolean":
            raise DataError("`interpolate` names a boolean input")
        read, cells, extents = compile_read(
            self.dataset,
            relation,
            value,
            label,
            sources,
            step.interpolate,
            compiled.inputs,
            self.types,
        )
        active = self._active(when, label)
        in_cells = [
            name for o in read.outcomes if o.expr is not None for name in variables_in(o.expr)
        ]
        self._use(step, active, [*(s for s in sources.values() if s is not None), *in_cells], "")
        for name, extent in extents.items():
            compiled.extents.setdefault(name, []).append(extent)
        used = [cell for cell in relation.cells if cell in cells] or list(cells)
        compiled.own_places += map(cell_place, {(c.table, c.clause): c for c in used}.values())
        compiled.tables += dict.fromkeys(cell.table.id for cell in used)
        found = dict.fromkeys(o.value for o in read.outcomes if o.value is not None)
        texts = column.choices or list(map(str, found))
        bound = any(outcome.relation != "=" for outcome in read.outcomes)
        self._set(step, read._replace(when=active), label, Type(column.type, texts), bound=bound)

    def _formula(self, step: declared.Step, when: Expr, place: Place, citation: str) -> None:
        expr, gives = typed(parse(step.formula or ""), self.types)
        if isinstance(expr, str) and expr in self.labels and not step.expression:
            label = self._label(step, self.labels[expr])
            # Unless it says otherwise, it is called what the step that set its source is called.
            own = label._replace(symbol=step.symbol or "", help=step.help or "")
            alias = ir.Alias(self._active(when, label), own, expr)
            self._set(step, alias, label, gives, bound=expr in self.compiled.bounds)
            return
        label = self._label(step, Label("", kind=gives.kind))
        active = self._active(when, label)
        bounds = self._use(step, active, [expr], citation)
        kept = bounds if step.bound == "keep" else []
        self.compiled.formulas.append((step, label, place))
        self.compiled.places += [place] if citation else []
        self._set(
            step, ir.Formula(active, label, expr, citation, kept), label, gives, bound=bool(kept)
        )

    def _arguments(self, step: declared.Step, active: Expr, callee: Compiled) -> dict[str, Expr]:
        for name in step.args:
            named(callee.inputs, name, "input")
        args = {}
        for name, spec in callee.inputs.items():
            if name in step.over:
                continue
            if name in step.args or name in self.types:
                args[name] = self._source(
                    step.args.get(name, name), Type(spec.kind, spec.choices), spec.unit, name
                )
            elif spec.required:
                raise DataError(f"{callee.lookup.name} needs {name}")
        direct = {name: expr for name, expr in args.items() if isinstance(expr, str)}
        required = (
            v for n, v in direct.items() if callee.inputs[n].required and v in self.compiled.inputs
        )
        self._need(active, required, "")
        self._use(step, active, list(args.values()), "")
        for name, variable in direct.items():
            self.compiled.extents.setdefault(variable, []).extend(callee.extents.get(name, ()))
        self.compiled.places += [*callee.own_places, *callee.places]
        self.compiled.tables += callee.tables
        return args

    def _call(self, step: declared.Step, when: Expr, callee: Compiled) -> None:
        assert callee.result
        label = self._label(step, callee.result._replace(name=step.call or ""))
        active = self._active(when, label)
        call = ir.Call(active, label, callee.lookup.name, self._arguments(step, active, callee))
        self._set(
            step,
            call,
            label,
            callee.types[callee.result.name],
            bound=callee.result.name in callee.bounds,
        )

    def _search(self, step: declared.Step, when: Expr, callee: Compiled, citation: str) -> None:
        assert callee.result
        material = self.compiled.lookup.annex.material
        relation = named(self.dataset.relations, f"{material}.{step.rows}", "relation")
        tried = candidates(relation, step)
        over = {
            name: Type(ir.kind_of(value), relation.keys[name].choices)
            for name, value in tried[0].args.items()
        }
        if callee.result.name in callee.bounds and step.bound != "enough":
            raise DataError(
                f"{callee.lookup.name} may give a bound such as '> 60': say bound = 'enough'"
            )
        first = step.over[0]
        gives = Type("text") if step.pick == "all" else over[first]
        unit = relation.keys[first].unit if step.pick == "last" else ""
        label = self._label(step, Label("", unit=unit, kind=gives.kind))
        active = self._active(when, label)
        keep = self._condition(
            step.keep, {**self.types, **over, "found": callee.types[callee.result.name]}
        )
        self._need(active, (n for n in variables_in(keep) if n in self.compiled.inputs), citation)
        self._check_ranges(active, variables_in(keep))
        args = self._arguments(step, active, callee)
        self._set(
            step,
            ir.Search(active, label, callee.lookup.name, args, tried, keep, step.pick),
            label,
            gives,
            bound=False,
        )

        uncovered, covered = f"{label.name}_uncovered", f"{label.name}_covered"
        self.types.update({uncovered: Type("text"), covered: Type("boolean")})
        tried_in = f"{{{label.name}_citation}}"
        empty = all_of(when, ["missing", label.name])
        some_uncovered: Expr = ["not", ["missing", uncovered]]
        sentence = (
            f"The annex does not cover this case for: {{{uncovered}}}. {step.uncovered}".strip()
        )
        if step.pick == "all":
            self._refuse(
                all_of(empty, some_uncovered, covered),
                "no_value",
                f"{step.message} {sentence}",
                tried_in,
            )
            self._refuse(all_of(empty, some_uncovered), "not_covered", sentence, citation)
            self.compiled.instructions.append(ir.Note(some_uncovered, sentence))
        self._refuse(all_of(empty, covered), "no_value", step.message, tried_in)
        self._refuse(
            empty,
            "not_covered",
            f"The annex has no row for this case. {step.uncovered}".strip(),
            citation,
        )

"""A lookup's two DuckDB macros."""

from __future__ import annotations

from nbcfi_db._sqlgen.bindings import Layers, resolved
from nbcfi_db._sqlgen.dialect import Dialect
from nbcfi_db._sqlgen.lookups import Programs, lookup_layers

# With more, a layer carries the whole one before it: every client parses every macro on opening.
_CARRIED_SINGLY = 6


def macros(name: str, programs: Programs) -> dict[str, str]:
    """`CREATE MACRO` by qualified name, for the value and for the whole answer."""
    dialect, signature = Dialect(), programs(name).signature
    # Every parameter has a default, as DuckDB 1.1 takes no other by name.
    parameters = ", ".join(f"{dialect.parameter(spec.name)} := NULL" for spec in signature.inputs)
    statements = {}
    for suffix, value_only in (("", True), ("_answer", False)):
        body = _chained(lookup_layers(name, programs, dialect, value_only=value_only))
        statements[name + suffix] = f"CREATE MACRO {name}{suffix}({parameters}) AS {body}"
    return statements


def _chained(plan: Layers) -> str:
    """One expression. A comprehension over a one-element list names each layer's values.

    They are chained, not nested: DuckDB's time to bind nested lambdas doubles with each level.
    """

    def struct(fields: dict[str, str]) -> str:
        return "{" + ", ".join(f"'{name}': {sql}" for name, sql in fields.items()) + "}"

    output = struct(plan.outputs) if len(plan.outputs) > 1 else plan.outputs["value"]
    if not plan.layers:
        return output
    if [len(layer) for layer in plan.layers] == [1]:
        [only] = plan.layers[0].values()
        return f"[{resolved(output, lambda _: '_v')} FOR _v IN [{only}]][1]"
    chain, paths = f"[{struct(plan.layers[0])}]", {name: f"_v.{name}" for name in plan.layers[0]}
    for layer in plan.layers[1:]:
        fields = {name: resolved(sql, paths.__getitem__) for name, sql in layer.items()}
        carried = [name for name in layer if name in paths]
        moved = {}
        if len(carried) > _CARRIED_SINGLY:
            fields = {"p": "_v", **{n: sql for n, sql in fields.items() if n not in carried}}
            moved = {name: paths[name].replace("_v", "_v.p") for name in carried}
        chain = f"[{struct(fields)} FOR _v IN {chain}]"
        paths = {name: f"_v.{name}" for name in layer} | moved
    return f"[{resolved(output, paths.__getitem__)} FOR _v IN {chain}][1]"

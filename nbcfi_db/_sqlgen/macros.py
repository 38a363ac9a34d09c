"""A lookup's two DuckDB macros."""

from __future__ import annotations

from nbcfi_db._sqlgen.bindings import Layers, resolved
from nbcfi_db._sqlgen.curves import as_curve
from nbcfi_db._sqlgen.dialect import Dialect
from nbcfi_db._sqlgen.lookups import Programs, lookup_layers


def macros(name: str, programs: Programs) -> dict[str, str]:
    """`CREATE MACRO` by qualified name, for the value and for the whole answer."""
    dialect, signature = Dialect(), programs(name).signature
    # Every parameter has a default, as DuckDB 1.1 takes no other by name.
    parameters = ", ".join(f"{dialect.parameter(spec.name)} := NULL" for spec in signature.inputs)
    statements = {}
    for suffix, value_only in (("", True), ("_answer", False)):
        curve = as_curve(programs(name), dialect) if value_only else None
        body = curve or _chained(lookup_layers(name, programs, dialect, value_only=value_only))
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
    # Every client parses every macro on opening, so values that are carried far travel as a group.
    paths: dict[str, str] = {}
    chain = ""
    for number, layer in enumerate(plan.layers):
        new = {n: resolved(sql, paths.__getitem__) for n, sql in layer.items() if n not in paths}
        travelling = {
            n: sql
            for n, sql in new.items()
            if any(n in later for later in plan.layers[number + 2 :])
        }
        grouped = travelling if len(travelling) > 2 else {}
        fields = {
            paths[n].split(".")[1]: ".".join(paths[n].split(".")[:2]) for n in layer if n in paths
        }
        fields |= {n: sql for n, sql in new.items() if n not in grouped}
        fields |= {f"g{number}": struct(grouped)} if grouped else {}
        paths |= {n: f"_v.g{number}.{n}" if n in grouped else f"_v.{n}" for n in new}
        chain = f"[{struct(fields)} FOR _v IN {chain}]" if chain else f"[{struct(fields)}]"
    return f"[{resolved(output, paths.__getitem__)} FOR _v IN {chain}][1]"

"""A quicker macro for a lookup that interpolates along its only input."""

from __future__ import annotations

import math

from nbcfi_db._core.program import Note, Outcome, Program, Read
from nbcfi_db._sqlgen.dialect import Dialect
from nbcfi_db._sqlgen.reads import bisected


def as_curve(program: Program, dialect: Dialect, general: str) -> str:
    """Comparisons alone, with no lambda; or `general`, if the lookup is no such curve."""
    match program.signature.inputs, [s for s in program.instructions if not isinstance(s, Note)]:
        case [spec], [Read(when=True, axes=[axis], along=[_]) as read] if spec.required:
            outcomes = [read.outcomes[node] for node in axis.nodes[1:]]
        case _:
            return general
    if spec.whole or spec.sign != "positive" or any(o.expr or o.relation != "=" for o in outcomes):
        return general
    given = dialect.parameter(spec.name)
    number = dialect.to_number(given)

    def value(outcome: Outcome) -> str:
        if not outcome.plane:
            return dialect.literal(outcome.value)
        x0, _, a, b, *_ = map(dialect.literal, outcome.plane)
        return f"{a} + {b} * ({number} - {x0})"

    # A grid point takes the line that starts at it, which is exact there.
    values = [
        value(following if slot % 2 and following.plane else outcome)
        for slot, (outcome, following) in enumerate(
            zip(outcomes, [*outcomes[1:], outcomes[-1]], strict=True)
        )
    ]
    pieces = list(zip([math.ulp(0.0), *axis.edges], values, strict=True))
    pieces = [piece for n, piece in enumerate(pieces) if piece[1] != ["NULL", *values][n]]
    edges, results = [dialect.literal(edge) for edge, _ in pieces], [sql for _, sql in pieces]
    # NULL fails every comparison and NaN sorts last, so both end up in the last piece.
    results[-1] = f"CASE WHEN {dialect.is_finite(number)} THEN {results[-1]} END"
    curve = bisected(number, edges, ["NULL", *results])
    # A macro repeats its argument. One that differs from itself, like random(), must not be.
    steady = f"typeof({given}) <> 'BOOLEAN' AND {number} = {number}"
    return f"CASE WHEN {steady} THEN {curve} ELSE {general} END"

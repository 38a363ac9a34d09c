"""The units that a header or a cell may state, and the conversions between them."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from nbcfi_db._core.database import sql_text

_INCH = Fraction("25.4")
_POUND = Fraction("0.45359237")
_POUND_FORCE = _POUND * Fraction("9.80665")

# Per quantity: spellings, and their size in the quantity's own base unit.
_QUANTITIES: list[dict[str, Any]] = [
    {"- – — 1 pcs kpl": 1, "% percent": "0.01", "‰": "0.001"},
    {"µm um": "0.001", "mm": 1, "cm": 10, "dm": 100, "m": 1000, "km": 10**6}
    | {"in inch inches": _INCH, "ft feet": 12 * _INCH},
    {"mm2": 1, "cm2": 100, "m2": 10**6},
    {"N": 1, "kN": 1000, "MN": 10**6},
    {"Nmm": 1, "Nm kNmm": 1000, "kNm": 10**6, "MNm": 10**9},
    {"Pa N/m2": 1, "kPa kN/m2": 1000, "MPa N/mm2 MN/m2": 10**6, "GPa kN/mm2": 10**9}
    | {"psi": _POUND_FORCE / _INCH**2 * 10**6, "ksi": _POUND_FORCE / _INCH**2 * 10**9},
    {"N/m": 1, "kN/m N/mm": 1000},
    {"Nmm2": "0.000001", "Nm2": 1, "kNm2": 1000, "MNm2": 10**6},
    {"Nmm2/m": "0.000001", "Nmm2/mm": "0.001", "Nm2/m": 1, "kNm2/m": 1000, "MNm2/m": 10**6},
    {"g": "0.001", "kg": 1, "t": 1000},
    {"g/m": "0.001", "kg/m": 1, "t/m": 1000},
    {"g/m2": "0.001", "kg/m2": 1, "t/m2": 1000},
    {"kg/m3 kgm-3": 1, "t/m3 g/cm3 kg/dm3 kg/l": 1000}
    | {"lb/ft3 pcf": _POUND / (12 * _INCH / 1000) ** 3},
    {"s sec seconds": 1, "min mins minutes": 60, "h hr hours": 3600},
    {"mm/h": 1, "mm/min": 60, "mm/s": 3600, "km/h": 10**6, "m/s": 3_600_000},
    {"mm/s2": "0.001", "m/s2": 1},
    {"Hz 1/s": 1},
    {"J": 1, "kJ": 1000},
    {"° deg degrees": 1, "rad": "57.29577951308232"},
    {"°C C degC oC celsius": 1, "K °K kelvin": 1, "°F F degF": Fraction(5, 9)},
]
# What a temperature scale shows at 0 °C.
_FREEZING = dict.fromkeys(("k", "°k", "kelvin"), 273.15) | dict.fromkeys(("°f", "f", "degf"), 32.0)

# Characters of the first text become those of the second, or go where it has ended.
_FOLDED = ("²³μº˚⁻ \u00a0\u2009\u202f^·*.", "23µ°°-")
_FOLD = str.maketrans(_FOLDED[0][: len(_FOLDED[1])], _FOLDED[1], _FOLDED[0][len(_FOLDED[1]) :])


class Conversion(NamedTuple):
    """To the lookup's unit: (x − zero) · times / over."""

    zero: float = 0.0
    times: float = 1.0
    over: float = 1.0

    def sql(self, number: str) -> str:
        if self == Conversion():
            return number
        zero, times, over = (f"CAST('{part!r}' AS DOUBLE)" for part in self)
        return f"(({number} - {zero}) * {times} / {over})"


def key(unit: str) -> str:
    return unit.lower().translate(_FOLD)


def key_sql(unit: str) -> str:
    return f"translate(lower({unit}), {sql_text(_FOLDED[0])}, {sql_text(_FOLDED[1])})"


_SIZES = [
    {key(unit): Fraction(size) for spellings, size in sizes.items() for unit in spellings.split()}
    for sizes in _QUANTITIES
]


def is_unit(text: str) -> bool:
    return any(key(text) in sizes for sizes in _SIZES)


@cache
def conversions(unit: str) -> dict[str, Conversion]:
    """By key, each unit that can be converted to this one."""
    own = key(unit) or "-"
    sizes = next((sizes for sizes in _SIZES if own in sizes), {own: Fraction(1)})
    ratios = {other: size / sizes[own] for other, size in sizes.items()}
    return {
        other: Conversion(_FREEZING.get(other, 0.0), ratio.numerator, ratio.denominator)
        for other, ratio in ratios.items()
    }

# Generated from data/ by `python dev.py generate`. Do not edit.
"""Lookups in the National Annexes for timber structures."""

from __future__ import annotations

from typing import Literal

from nbcfi_db._core.answer import Answer
from nbcfi_db._core.engine import answer as _answer

__all__ = [
    "fire_k_s",
]


def fire_k_s(
    *,
    width: float,
) -> Answer[float]:
    """Cross-section factor of a joist or stud in an insulated cavity.

    Args:
        width: Width of the joist or stud, in mm. Range: b ≥ 38 mm.

    Returns:
        k_s, a number.

    Source: NBCFI Timber structures (2016), NCCI 1 for SFS-EN 1995-1-2, 2.1, Table 1.
    """
    return _answer("timber.fire_k_s", {"width": width})

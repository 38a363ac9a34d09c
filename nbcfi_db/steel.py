# Generated from data/ by `python dev.py generate`. Do not edit.
"""Lookups in the National Annexes for steel structures."""

from __future__ import annotations

from typing import Literal

from nbcfi_db._core.answer import Answer
from nbcfi_db._core.engine import answer as _answer

__all__ = [
]

"""Answers a lookup for every row of a schedule.

A reader puts the rows into DuckDB as a `Sheet`. `feeds` decides which column gives which input,
`answers` writes the query, and a writer streams its rows out.
"""

from nbcfi_db._schedules.files import FORMATS, answer_file
from nbcfi_db._schedules.summary import PreviewRow, Summary

__all__ = ["FORMATS", "PreviewRow", "Summary", "answer_file"]

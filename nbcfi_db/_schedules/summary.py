"""How a schedule fared."""

from __future__ import annotations

from dataclasses import dataclass

from nbcfi_db._core.answer import Value
from nbcfi_db._schedules.answers import RESULTS, Answers
from nbcfi_db._schedules.workspace import Workspace


@dataclass(frozen=True)
class PreviewRow:
    """`number` is the row's number in the source, as a spreadsheet shows it."""

    number: int
    status: str
    cells: tuple[Value | None, ...]


@dataclass(frozen=True)
class Summary:
    """`counts` has `ok` first, and `preview` the rows without an answer."""

    rows: int
    counts: dict[str, int]
    remarks: tuple[str, ...]
    header: tuple[str, ...]
    preview: tuple[PreviewRow, ...]


def summarise(answers: Answers, work: Workspace, preview: int, remarks: list[str]) -> Summary:
    tally = work.run(
        "Counting",
        f"SELECT status, count(*), count(*) FILTER (relation <> '=') FROM ({answers.query()}) "
        "GROUP BY status ORDER BY status <> 'ok', status",
    )
    counts = {status: count for status, count, _ in tally}
    total, answered = sum(counts.values()), counts.get("ok", 0)
    remarks = [*answers.remarks, *remarks, *answers.doubts]
    if bounds := sum(count for _, _, count in tally):
        remarks.append(
            f"Rows where the annex gives only a bound: {bounds:,}. "
            f"Read {answers.names[0]} together with {answers.names[2]}."
        )

    query = answers.query([column.text for column in answers.sheet.columns])
    rows: list[PreviewRow] = []
    for test, count in (("<>", total - answered), ("=", answered)):
        if wanted := min(count, preview - len(rows)):
            # The numbers come first: a filter on the answer would be copied into every layer.
            numbers = work.fetch(
                f"SELECT min(number, {wanted}) FILTER (status {test} 'ok') FROM ({answers.query()})"
            )[0][0]
            found = work.fetch(
                f"SELECT number, status, own.*, {', '.join(RESULTS)} FROM ({query}) "
                f"WHERE number BETWEEN {numbers[0]} AND {numbers[-1]} "
                f"AND list_contains({numbers}, number)"
            )
            rows += [PreviewRow(number, status, tuple(cells)) for number, status, *cells in found]
    return Summary(total, counts, tuple(remarks), tuple(answers.header), tuple(rows))

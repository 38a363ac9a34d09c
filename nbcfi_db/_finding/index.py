"""The words of every lookup, table and clause, each weighted by where it stands."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from nbcfi_db._core.database import Database
from nbcfi_db._core.notation import plain
from nbcfi_db._core.tables import Table, tables
from nbcfi_db._finding.clauses import register
from nbcfi_db._finding.words import spellings, tokens

Kind = Literal["lookup", "table", "clause"]

# What a word counts for in a thing's name, its keywords, its title, the rest of its text, and the
# details of its inputs or cells.
_NAME, _KEYWORD, _TITLE, _TEXT, _DETAIL = 1.0, 0.9, 0.8, 0.55, 0.4
# A piece of a longer name or symbol counts for a little less than the whole.
_PIECE = 0.93
_SUPERSEDED = 0.8


class Entry(NamedTuple):
    """`rank` scales its score: what answers a question comes before what points to an answer."""

    kind: Kind
    name: str
    annex: str
    title: str
    citation: str
    rank: float


class Index(NamedTuple):
    """`words` gives a word's weight in each entry that has it; `glossary` a term's phrases."""

    entries: list[Entry]
    words: dict[str, dict[int, float]]
    glossary: dict[str, list[list[str]]]


_Texts = list[tuple[float, str]]


@cache
def index(database: Database) -> Index:
    with database.reading() as connection:
        homes = dict(connection.execute("SELECT name, annex FROM catalog.lookups").fetchall())
        terms = connection.execute("SELECT finnish, english FROM catalog.glossary").fetchall()
        superseded = connection.execute(
            "SELECT a.id FROM catalog.annexes a JOIN catalog.documents d ON d.id = a.document "
            "WHERE d.superseded_by IS NOT NULL"
        ).fetchall()
        annexes = connection.execute("SELECT id, material, title FROM catalog.annexes").fetchall()
    context = {annex: f"{material} {title}" for annex, material, title in annexes}
    built = Index([], defaultdict(dict), {})
    things = (*_lookups(database, homes), *map(_table, tables()), *_clauses(database))
    for number, (entry, texts) in enumerate(things):
        old = (entry.annex,) in superseded
        built.entries.append(entry._replace(rank=entry.rank * _SUPERSEDED) if old else entry)
        texts += [(_TEXT, entry.annex.replace("/", " ")), (_DETAIL, context.get(entry.annex, ""))]
        for word, weight in _weighted(texts):
            built.words[word][number] = max(weight, built.words[word].get(number, 0))
    for finnish, english in terms:
        phrases = [["".join(token) for token in tokens(phrase)] for phrase in english]
        built.glossary["".join(piece for token in tokens(finnish) for piece in token)] = phrases
    return built._replace(words=dict(built.words))


def _weighted(texts: _Texts) -> Iterator[tuple[str, float]]:
    for weight, text in texts:
        for token in dict.fromkeys(tokens(text)):
            yield "".join(token), weight
            yield from ((piece, weight * _PIECE) for piece in spellings(token))


def _lookups(database: Database, homes: dict[str, str]) -> Iterator[tuple[Entry, _Texts]]:
    for lookup in database.signatures():
        inputs = (
            f"{spec.name} {spec.symbol} {' '.join(map(plain, spec.choices))}"
            for spec in lookup.inputs
        )
        texts = [
            (_NAME, f"{lookup.material} {lookup.short_name}"),
            (_KEYWORD, " ".join([lookup.result.symbol, *lookup.keywords])),
            (_TITLE, lookup.summary),
            (_DETAIL, " ".join([lookup.description, lookup.citation, *inputs])),
        ]
        home = homes[lookup.name]
        yield Entry("lookup", lookup.name, home, lookup.summary, lookup.citation, 1), texts


def _table(table: Table) -> tuple[Entry, _Texts]:
    words = (cell for row in table.rows for cell in row if not cell.replace(".", "").isdigit())
    texts = [
        (_TITLE, f"{table.material} {table.title} {table.id.rpartition('/')[2]}"),
        (_TEXT, " ".join([table.relation.partition(".")[2], *table.columns])),
        (_DETAIL, " ".join([table.citation, table.scope, *words, *table.notes])),
    ]
    return Entry("table", table.id, table.annex, table.title, table.citation, 0.95), texts


def _clauses(database: Database) -> Iterator[tuple[Entry, _Texts]]:
    for clause in register(database).values():
        texts = [(_NAME if not clause.part else _TITLE, clause.reference)]
        if clause.line or clause.see_also:
            texts += [(_TITLE, clause.title or ""), (_TEXT, clause.summary)]
        title = ": ".join(filter(None, (clause.title, clause.summary)))
        yield Entry("clause", clause.reference, clause.annex, title, clause.citation, 0.9), texts

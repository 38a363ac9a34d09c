"""The tables of the schemas `catalog` and `internal`."""

from __future__ import annotations

import json
import zlib

from loaders.citations import cell_place, cite, table_place
from loaders.dataset import Dataset
from loaders.declarations import Correction, Note
from loaders.layouts import cell_record, layout
from loaders.lookups import Built
from loaders.sql_tables import SqlTable
from nbcfi_db._core.notation import plain
from nbcfi_db._core.program import instructions_to_json

_ANNEX = ("VARCHAR", "STANDARD/EDITION: catalog.annexes.id, unless the document is no annex")
_DOCUMENT = ("VARCHAR", "catalog.documents.id")
_LOOKUP = ("VARCHAR", "catalog.lookups.name")
_MATERIAL = ("VARCHAR", "timber, steel or masonry")
_CITATION = ("VARCHAR", "One line for a calculation report")
_PLACE = {
    "part": ("VARCHAR", "Such as NCCI 1; NULL for the annex itself"),
    "clause": ("VARCHAR", "The clause, or the heading where there is no number"),
}
_LINES = {
    "first_line": ("INTEGER", "The first line in the document's text"),
    "last_line": ("INTEGER", "The last line in the document's text"),
}


def catalog_tables(dataset: Dataset, built: dict[str, Built]) -> list[SqlTable]:
    return [
        *_sources(dataset),
        *_remarks(dataset, built),
        *_lookups(dataset, built),
        *_internal(dataset, built),
    ]


def _sources(dataset: Dataset) -> list[SqlTable]:
    documents = SqlTable(
        "catalog.documents",
        "The sources. This copy is unofficial and model-transcribed: the official text governs",
        {
            "id": ("VARCHAR", "Its short name"),
            "title": ("VARCHAR", "Its full title"),
            "cited_as": ("VARCHAR", "How citations name it"),
            "publisher": ("VARCHAR", "NULL where the text does not say"),
            "edition": ("VARCHAR", "Its edition"),
            "date": ("DATE", "NULL where the text gives no day"),
            "binding": ("BOOLEAN", "False for a document that is no national annex"),
            "superseded_by": _DOCUMENT,
            "file": ("VARCHAR", "The name of its machine-read text"),
            "sha256": ("VARCHAR", "The hash of that text, whose lines the catalog counts"),
        },
        [[name, *document.model_dump().values()] for name, document in dataset.documents.items()],
    )
    annexes = SqlTable(
        "catalog.annexes",
        "A row for each national annex and edition",
        {
            "id": ("VARCHAR", "STANDARD/EDITION"),
            "material": _MATERIAL,
            "standard": ("VARCHAR", "The Eurocode part"),
            "edition": ("VARCHAR", "The annex's edition"),
            "title": ("VARCHAR", "The part's title"),
            "document": _DOCUMENT,
            **_LINES,
        },
        [
            [a.id, a.material, d.standard, a.edition, d.title, d.document, *d.lines]
            for a in dataset.annexes.values()
            for d in [a.declaration]
            if d.standard
        ],
    )
    tables = SqlTable(
        "catalog.source_tables",
        "A row for each printed table, and for each list of values in running text",
        {
            "id": ("VARCHAR", "STANDARD/EDITION/NAME"),
            "material": _MATERIAL,
            "annex": _ANNEX,
            "document": _DOCUMENT,
            **_PLACE,
            "number": ("VARCHAR", "The number in its caption"),
            "title": ("VARCHAR", "Its title"),
            "captioned": ("BOOLEAN", "Whether the document prints it with a numbered caption"),
            "origin": ("VARCHAR", "printed, or en_recommended where the annex adopts it unprinted"),
            "relation": ("VARCHAR", "The tidy table that holds its cells"),
            "citation": _CITATION,
            **_LINES,
        },
        [
            [
                *(t.id, t.annex.material, t.annex.id, t.annex.declaration.document),
                *(d.part or None, d.clause or None, d.number or None, d.title, bool(d.number)),
                *(d.origin, t.relation.name, cite([table_place(t)]), *d.lines),
            ]
            for t in dataset.tables.values()
            for d in [t.declaration]
        ],
    )
    cells = SqlTable(
        "catalog.cells",
        "Every stored cell, with its place on the page",
        {
            "source_table": ("VARCHAR", "catalog.source_tables.id"),
            "row_index": ("INTEGER", "Its row, from 0"),
            "column_index": ("INTEGER", "Its column, from 0"),
            "row_name": ("VARCHAR", "Its row in words"),
            "column_name": ("VARCHAR", "Its column in words"),
            "kind": ("VARCHAR", "number, text, dash, bound, expression or lost"),
            "text": ("VARCHAR", "The cell as stored"),
            "line": ("INTEGER", "Its line in the document's text"),
            "citation": _CITATION,
            "notes": ("VARCHAR[]", "Ids in catalog.notes and catalog.corrections"),
        },
        [
            [
                *(table.id, record[4], record[5], record[1], record[2]),
                *(
                    cell.content.kind,
                    cell.content.text,
                    cell.line,
                    cite([cell_place(cell)]),
                    list(cell.notes),
                ),
            ]
            for table in dataset.tables.values()
            for cell in table.cells
            if (record := cell_record(cell))
        ],
    )
    return [documents, annexes, tables, cells]


def _remarks(dataset: Dataset, built: dict[str, Built]) -> list[SqlTable]:
    on_table = {
        t.id: {note for cell in t.cells for note in cell.notes} for t in dataset.tables.values()
    }
    shared = {
        "id": ("VARCHAR", "STANDARD/EDITION/NAME"),
        "annex": _ANNEX,
        "document": _DOCUMENT,
        **_LINES,
        "source_tables": ("VARCHAR[]", "The tables with a cell that carries it"),
        "lookups": ("VARCHAR[]", "The lookups that add it themselves"),
    }
    notes, corrections = [], []
    for name, remark in dataset.remarks.items():
        said = remark.declaration
        row = [
            *(name, remark.annex.id, remark.annex.declaration.document, *said.span),
            [table for table, names in on_table.items() if name in names],
            [lookup for lookup, each in built.items() if name in each.compiled.remarks],
        ]
        match said:
            case Note():
                notes.append([*row, said.text])
            case Correction():
                corrections.append([*row, said.printed, said.stored, said.reason, said.certainty])
    correction_columns = {
        "printed": ("VARCHAR", "What the text has"),
        "stored": ("VARCHAR", "What the database holds"),
        "reason": ("VARCHAR", "Why"),
        "certainty": ("VARCHAR", "certain, inferred or lost"),
    }
    return [
        SqlTable(
            "catalog.notes",
            "Conditions and footnotes, in our own words",
            shared | {"text": ("VARCHAR", "The note; an answer fills in any {name}")},
            notes,
        ),
        SqlTable(
            "catalog.corrections",
            "Defects of the source texts",
            shared | correction_columns,
            corrections,
        ),
    ]


def _lookups(dataset: Dataset, built: dict[str, Built]) -> list[SqlTable]:
    signatures = {name: each.program.signature for name, each in built.items()}
    lookups = SqlTable(
        "catalog.lookups",
        "A row for each lookup. Its macros are NAME and NAME_answer",
        {
            "name": ("VARCHAR", "MATERIAL.NAME"),
            "material": _MATERIAL,
            "annex": _ANNEX,
            "summary": ("VARCHAR", "What it answers"),
            "description": ("VARCHAR", "More on how to use it"),
            "symbol": ("VARCHAR", "The symbol of its value"),
            "type": ("VARCHAR", "number, text or boolean"),
            "unit": ("VARCHAR", "The unit of its value"),
            "citation": ("VARCHAR", "Its sources; an answer cites the one that it used"),
            "source_tables": ("VARCHAR[]", "The tables that it may read"),
            "keywords": ("VARCHAR[]", "Other words for it, Finnish ones included"),
        },
        [
            [
                *(
                    name,
                    s.material,
                    built[name].compiled.lookup.annex.id,
                    s.summary,
                    s.description or None,
                ),
                *(
                    s.result.symbol,
                    s.result.kind,
                    s.result.unit,
                    s.citation,
                    [*s.tables],
                    [*s.keywords],
                ),
            ]
            for name, s in signatures.items()
        ],
    )
    inputs = SqlTable(
        "catalog.lookup_inputs",
        "A row for each input of each lookup",
        {
            "lookup": _LOOKUP,
            "position": ("INTEGER", "Its place among the inputs, from 1"),
            "name": ("VARCHAR", "The argument's name"),
            "help": ("VARCHAR", "What it is"),
            "type": ("VARCHAR", "number, text or boolean"),
            "unit": ("VARCHAR", "Its unit"),
            "choices": ("VARCHAR[]", "Its choices; empty for a free number"),
            "default_value": ("VARCHAR", "What NULL stands for"),
            "required": ("BOOLEAN", "Whether every case needs it"),
            "limits": ("VARCHAR", "Where a number has answers"),
        },
        [
            [
                *(
                    name,
                    position,
                    spec.name,
                    spec.help,
                    spec.kind,
                    spec.unit,
                    [*map(plain, spec.choices)],
                ),
                *(
                    None if spec.default is None else plain(spec.default),
                    spec.required,
                    spec.limits or None,
                ),
            ]
            for name, signature in signatures.items()
            for position, spec in enumerate(signature.inputs, 1)
        ],
    )
    places = SqlTable(
        "catalog.lookup_clauses",
        "The clauses that each lookup draws on, through the lookups that it calls too",
        {"lookup": _LOOKUP, "annex": _ANNEX, **_PLACE},
        list(
            dict.fromkeys(
                (name, place.annex.id, place.part or None, place.clause or None)
                for name, each in built.items()
                for place in (*each.compiled.own_places, *each.compiled.places)
            )
        ),
    )
    formulas = SqlTable(
        "catalog.formulas",
        "Each formula that a lookup evaluates",
        {
            "lookup": _LOOKUP,
            "name": ("VARCHAR", "The name of the step"),
            "symbol": ("VARCHAR", "The symbol of its value"),
            "unit": ("VARCHAR", "The unit of its value"),
            "formula": ("VARCHAR", "The expression, as SQL"),
            "condition": ("VARCHAR", "When it is used, as SQL; the first of a name that holds"),
            "annex": _ANNEX,
            **_PLACE,
            "expression": ("VARCHAR", "Its number in the annex"),
            **_LINES,
        },
        [
            [
                *(
                    name,
                    label.name,
                    label.symbol,
                    label.unit,
                    step.formula,
                    step.when,
                    place.annex.id,
                ),
                *(place.part or None, place.clause or None, place.expression or None, *step.span),
            ]
            for name, each in built.items()
            for step, label, place in each.compiled.formulas
        ],
    )
    return [lookups, inputs, places, formulas]


def _internal(dataset: Dataset, built: dict[str, Built]) -> list[SqlTable]:
    programs = {name: each.program for name, each in built.items()}
    layouts = [
        layout(
            dataset, table, [name for name, p in programs.items() if table.id in p.signature.tables]
        )
        for table in dataset.tables.values()
    ]
    private, packed = "For the Python package only", ("BLOB", "JSON, compressed with zlib")
    return [
        SqlTable(
            "internal.programs",
            private,
            {"name": _LOOKUP, "signature": packed, "instructions": packed},
            [
                [name, _packed(signature.to_json()), _packed(instructions_to_json(instructions))]
                for name, (signature, instructions) in programs.items()
            ],
        ),
        SqlTable(
            "internal.layouts",
            private,
            {"position": ("INTEGER", "Its place in the documents"), "layout": packed},
            [[position, _packed(json.dumps(each))] for position, each in enumerate(layouts)],
        ),
    ]


def _packed(text: str) -> bytes:
    return zlib.compress(text.encode(), 9)

"""What the database holds, read without the export code."""

import datetime
from functools import cache

import nbcfi_db


@cache
def stored_tables():
    """Each public table's and view's rows as JSON would give them."""
    tables = {}
    with nbcfi_db.connect() as connection:
        for _, schema, name, columns, *_ in connection.execute("SHOW ALL TABLES").fetchall():
            if schema != "internal":
                rows = connection.execute(f"FROM {schema}.{name}").fetchall()
                tables[f"{schema}.{name}"] = [
                    {
                        column: value.isoformat() if isinstance(value, datetime.date) else value
                        for column, value in zip(columns, row, strict=True)
                    }
                    for row in rows
                ]
    return tables

"""`nbcfi db`: the database file itself."""

from __future__ import annotations

from nbcfi_db._cli.groups import application
from nbcfi_db._core.database import current
from nbcfi_db._core.errors import DatabaseError
from nbcfi_db._core.hashing import content_hash

db = application(help="Find and verify the database file.", no_args_is_help=True)


@db.command()
def path() -> None:
    """Print the path of the database file."""
    print(current().path)


@db.command()
def verify() -> None:
    """Recompute the content hash, and compare it with the stored one."""
    database = current()
    with database.reading() as connection:
        found = content_hash(connection)
    if found != database.version:
        raise DatabaseError(
            f"{database.path} was changed after it was built: its content hashes to {found}, "
            f"not {database.version}. Copy or install it again."
        )
    print(f"{database.path} is intact: format {database.format_version}, data version {found}")

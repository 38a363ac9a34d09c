"""The database as a script for PostgreSQL, with the lookups as SQL functions."""

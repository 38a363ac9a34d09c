"""Writes a compiled lookup as self-contained SQL: no table, and no other macro."""

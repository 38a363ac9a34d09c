"""Finds things in the catalog: clauses, search hits and changes between editions."""

"""Holds the data against the source texts, and the texts against the data."""

"""Writes the whole database in another format. The front module is `formats`."""

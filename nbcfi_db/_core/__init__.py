"""The lookup core: reads the database file and answers. Every door is built on it."""

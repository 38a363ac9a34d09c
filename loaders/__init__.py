"""The compiler: reads `data/`, validates it, and writes the database and generated files."""

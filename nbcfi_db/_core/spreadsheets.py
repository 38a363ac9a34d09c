"""Which texts a spreadsheet would calculate. The patterns mean the same to Python and DuckDB."""

# A lone sign is text to it, and so is the relation `=`.
FORMULA = r"(?s)[ \t\r\n]*[-=+@].*[^ \t\r\n].*"
# These start like a formula, but must stay as they are.
SIGNED_NUMBER = " *[-+][0-9.,][0-9., \u00a0\u202f]*([eE][-+]?[0-9]+)?(%|°?[a-zA-Z]{0,3}) *"

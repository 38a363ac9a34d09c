CREATE VIEW catalog.text_values AS
SELECT
    v.material || '.' || v.name AS lookup, v.material, t.annex, v.clause,
    v.symbol, v.value, v.unit, v.summary, v.condition, c.citation, v.source_line
FROM (
    SELECT 'timber' AS material, * FROM timber.text_values
    UNION ALL BY NAME SELECT 'steel' AS material, * FROM steel.text_values
    UNION ALL BY NAME SELECT 'masonry' AS material, * FROM masonry.text_values
) AS v
JOIN catalog.source_tables AS t ON t.id = v.source_table
JOIN catalog.cells AS c ON c.source_table = v.source_table AND c.row_index = v.source_row
ORDER BY t.annex, v.source_line, lookup;

COMMENT ON VIEW catalog.text_values IS 'Every single value from running text, with its citation';

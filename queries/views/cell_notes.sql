CREATE VIEW catalog.cell_notes AS
SELECT
    c.source_table, c.row_index, c.column_index, c.row_name, c.column_name, c.text AS cell,
    r.id, r.kind, r.certainty, r.text, c.citation
FROM (SELECT *, unnest(notes) AS note FROM catalog.cells) AS c
JOIN (
    SELECT id, 'note' AS kind, NULL AS certainty, text FROM catalog.notes
    UNION ALL SELECT id, 'correction', certainty, reason FROM catalog.corrections
) AS r ON r.id = c.note
ORDER BY c.source_table, c.row_index, c.column_index, r.id, c.column_name;

COMMENT ON VIEW catalog.cell_notes IS 'A row for each note or correction on each cell';
